"""The `airledger` command."""

import io
import signal
import sys
from importlib import import_module
from typing import Annotated

import typer

from airledger import __version__
from airledger.errors import AirledgerError

# Each is a module of airledger.commands with a function `command`. A trailing underscore avoids a keyword.
COMMANDS: tuple[str, ...] = (
    "init",
    "check",
    "build",
    "import_",
    "export",
    "paving",
    "explain",
    "lineage",
    "diff",
    "report",
)

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"airledger {__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Air emission inventories that anyone can rerun and audit."""


for module in COMMANDS:
    app.command(module.rstrip("_"))(import_module(f"airledger.commands.{module}").command)


def main() -> None:
    # A run that is told to end cleans up as it does on Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A name that the terminal's encoding lacks must not end the run.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="airledger")
    except AirledgerError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(1)
    except OSError as error:
        print(f"error: {f'{error.filename}: ' if error.filename else ''}{error.strerror or error}", file=sys.stderr)
        sys.exit(1)
