import sys
from pathlib import Path
from typing import Annotated

import typer

from airledger.commands.options import Database, refuse_misleading_name


def command(
    database: Database,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The HTML file to write.")],
    inventory: Annotated[
        str | None, typer.Option(help="Default: of those that are not scenarios, the one with the most sources.")
    ] = None,
    area: Annotated[list[str] | None, typer.Option(help="Only this area. May be repeated.")] = None,
    pollutant: Annotated[list[str] | None, typer.Option(help="Only this pollutant. May be repeated.")] = None,
) -> None:
    """Write the inventory document, as one HTML file that needs no network."""
    from airledger.database import open_database
    from airledger.ids import as_stored
    from airledger.problems import printable
    from airledger.report import document
    from airledger.report.scope import inventories_by_rank

    refuse_misleading_name(output, ".html", ".htm")
    with open_database(database) as connection:
        document.require_replaceable(output)
        if inventory is None:
            inventory, *others = inventories_by_rank(connection)
            if others:
                note = f"note: reporting {inventory}; --inventory chooses another: {', '.join(sorted(others))}"
                print(printable(note), file=sys.stderr)
        areas = [as_stored(connection, "area", name) for name in area or ()]
        pollutants = [as_stored(connection, "pollutant", name) for name in pollutant or ()]
        html = document.render(connection, as_stored(connection, "inventory", inventory), areas, pollutants)
    document.write(html, output)
    print(output)
