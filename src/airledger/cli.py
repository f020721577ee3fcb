"""The `airledger` command."""

import sys
from importlib import import_module

import typer

from airledger.errors import AirledgerError

# Each is a module of airledger.commands with a function `command`. A trailing underscore avoids a keyword.
COMMANDS: tuple[str, ...] = (
    "init",
    "check",
    "build",
    "import_",
    "export",
    "paving",
)

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


@app.callback()
def options() -> None:
    """Air emission inventories that anyone can rerun and audit."""


for module in COMMANDS:
    app.command(module.rstrip("_"))(import_module(f"airledger.commands.{module}").command)


def main() -> None:
    try:
        app(prog_name="airledger")
    except AirledgerError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(1)
