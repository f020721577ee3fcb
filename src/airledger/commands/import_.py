import re
import sys
from pathlib import Path
from typing import Annotated

import typer

from airledger.commands.options import MemoryLimit, Threads


def _fips_codes(codes: list[str] | None) -> list[str] | None:
    if not all(re.fullmatch("[0-9]{2}|[0-9]{5}", code) for code in codes or []):
        raise typer.BadParameter("give two digits for a state, or five for a county")
    return codes


def _id(text: str | None) -> str | None:
    if text is not None and not re.fullmatch(r"\w([\w .-]*\w)?", text):
        raise typer.BadParameter("give an id of letters, digits and underscores")
    return text


def command(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Files, each recognized by its content.")],
    into: Annotated[Path, typer.Option(metavar="DIR", help="The folder of input tables; made if it does not exist.")],
    year: Annotated[int | None, typer.Option(min=1900, max=2200, help="The year of a file that states none.")] = None,
    inventory: Annotated[
        str | None, typer.Option(callback=_id, help="The inventory to add to. Default: the one of the file's year.")
    ] = None,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="FIPS", callback=_fips_codes, help="Keep only this state or county. May be repeated."),
    ] = None,
    threads: Threads = None,
    memory_limit: MemoryLimit = None,
) -> None:
    """Add EPA, Census and weather files to a folder of input tables."""
    from airledger.exchange.importing import import_files
    from airledger.exchange.job import Options

    options = Options(year, inventory, tuple(only or ()))
    for report in import_files(files, into, options, threads=threads, memory_limit=memory_limit):
        print(report)
        for warning in report.warnings:
            print(f"warning: {warning}", file=sys.stderr)
