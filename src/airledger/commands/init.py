from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Format(StrEnum):
    CSV = "csv"
    XLSX = "xlsx"


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write. No file in it is replaced.")],
    inventory: Annotated[
        str | None, typer.Option("--from", metavar="INVENTORY", help="A bundled inventory, such as maricopa_2005.")
    ] = None,
    file_format: Annotated[
        Format, typer.Option("--format", case_sensitive=False, help="A file per table, or one workbook.")
    ] = Format.CSV,
    tables: Annotated[
        list[str] | None,
        typer.Option("--table", metavar="TABLE", help="A further table to write, empty, or `all`. May be repeated."),
    ] = None,
    defaults: Annotated[
        bool, typer.Option("--defaults", help="Copy the defaults too, so that no upgrade can change them.")
    ] = False,
) -> None:
    """Write a small working inventory to edit, or a copy of a bundled one."""
    from airledger.engine.plan import load_plan
    from airledger.templates import write_templates

    as_workbook = file_format is Format.XLSX
    written = write_templates(
        load_plan(), folder, inventory, as_workbook=as_workbook, tables=tables or [], defaults=defaults
    )
    print(*written, sep="\n")
