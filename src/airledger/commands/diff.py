import json
import math
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from airledger.commands.options import Database


class Detail(StrEnum):
    CATEGORY = "category"
    SOURCE = "source"


def _finite(number: float) -> float:
    if not math.isfinite(number):
        raise typer.BadParameter("give a number")
    return number


def command(
    database: Database,
    base: Annotated[str, typer.Argument(help="The inventory to compare from.")],
    other: Annotated[str, typer.Argument(help="The inventory to compare to.")],
    other_db: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The database that holds OTHER. Default: DB.")
    ] = None,
    area: Annotated[str | None, typer.Option(help="Only this area.")] = None,
    pollutant: Annotated[str | None, typer.Option(help="Only this pollutant.")] = None,
    by: Annotated[Detail, typer.Option(help="What a row stands for.")] = Detail.CATEGORY,
    large_pct: Annotated[
        float, typer.Option(min=0, callback=_finite, help="The least percentage of a large change.")
    ] = 10,
    large_tons: Annotated[
        float, typer.Option(min=0, callback=_finite, help="The least tons a year of a large change.")
    ] = 1,
    as_json: Annotated[bool, typer.Option("--json", help="Print every column, unrounded, as JSON.")] = False,
) -> None:
    """Show what changed between two inventories, and why."""
    from airledger.comparing.changes import Side, Thresholds, compare
    from airledger.comparing.text import print_comparison
    from airledger.database import open_database
    from airledger.ids import as_stored

    with open_database(database) as connection:
        base = as_stored(connection, "inventory", base)
    with open_database(other_db or database) as connection:
        other = as_stored(connection, "inventory", other)
        area = area and as_stored(connection, "area", area)
        pollutant = pollutant and as_stored(connection, "pollutant", pollutant)
    comparison = compare(
        Side(database, base),
        Side(other_db or database, other),
        Thresholds(large_pct, large_tons),
        area=area,
        pollutant=pollutant,
        by_source=by is Detail.SOURCE,
    )
    if as_json:
        print(json.dumps(asdict(comparison), indent=2, default=str))
    else:
        print_comparison(comparison)
