from enum import StrEnum
from importlib import import_module
from pathlib import Path
from typing import Annotated

import typer

from airledger.commands.options import Database, refuse_misleading_name


class Format(StrEnum):
    """Each is a module of airledger.exporting with a function `write(connection, inventory, output)`."""

    CSV = "csv"
    PARQUET = "parquet"
    XLSX = "xlsx"
    FF10 = "ff10"


def command(
    database: Database,
    file_format: Annotated[Format, typer.Option("--format", case_sensitive=False, help="The form to write.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="A folder, or for xlsx a file.")],
    inventory: Annotated[str | None, typer.Option(help="Only this inventory.")] = None,
) -> None:
    """Write the marts as files for other programs, or an inventory as FF10 files for SMOKE."""
    from airledger.database import open_database
    from airledger.ids import as_stored
    from airledger.results import require_inventory

    refuse_misleading_name(output, ".xlsx" if file_format is Format.XLSX else None)
    with open_database(database) as connection:
        inventory = inventory and as_stored(connection, "inventory", inventory)
        require_inventory(connection, inventory)
        for path in import_module(f"airledger.exporting.{file_format}").write(connection, inventory, output):
            print(path)
