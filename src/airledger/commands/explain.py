import sys
from typing import Annotated

import typer

from airledger.commands.options import Database

_MOST_ZONES = 4
_WIDTHS = range(72, 121)


def command(
    database: Database,
    area: Annotated[str, typer.Option(help="An area, or one zone.")],
    pollutant: Annotated[str, typer.Option(help="A pollutant.")],
    inventory: Annotated[str | None, typer.Option(help="Needed where the database has several.")] = None,
    category: Annotated[str | None, typer.Option(help="The category to explain.")] = None,
    source: Annotated[str | None, typer.Option(help="One source, in place of the whole category.")] = None,
    every: Annotated[bool, typer.Option("--all", help="Work out every source and zone, not only the largest.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print every calculation as JSON.")] = False,
) -> None:
    """Show how a figure was worked out, from its cited inputs."""
    import json
    import os
    import shutil
    from dataclasses import asdict

    from airledger.database import open_database
    from airledger.explaining.names import only_inventory
    from airledger.explaining.reading import explain
    from airledger.explaining.text import MOST_SOURCES, render
    from airledger.ids import as_stored

    if category is None and source is None:
        raise typer.BadParameter("give --category or --source")
    limits = (None, None) if every or as_json else (_MOST_ZONES, 1)
    with open_database(database) as connection:
        inventory = as_stored(connection, "inventory", inventory) if inventory else only_inventory(connection)
        area, pollutant = as_stored(connection, "area", area), as_stored(connection, "pollutant", pollutant)
        category = category and as_stored(connection, "category", category)
        source = source and as_stored(connection, "source", source)
        explanation = explain(connection, inventory, area, category, pollutant, source, *limits)
    if as_json:
        print(json.dumps(asdict(explanation), indent=2))
        return
    width = min(max(shutil.get_terminal_size((100, 0)).columns, _WIDTHS[0]), _WIDTHS[-1])
    styled = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    text = render(explanation, width, most_sources=None if every else MOST_SOURCES, styled=styled)
    typer.echo(_encodable(text, sys.stdout.encoding))


def _encodable(text: str, encoding: str) -> str:
    """Some Windows code pages lack the multiplication sign, or a letter of a name."""
    if not "×".encode(encoding, "ignore"):
        text = text.replace("×", "x")
    return text.encode(encoding, "replace").decode(encoding)
