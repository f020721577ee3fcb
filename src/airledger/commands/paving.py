import json
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Order(StrEnum):
    COST = "cost"
    BENEFIT = "benefit"


def command(
    path: Annotated[
        Path, typer.Argument(metavar="DIR|DB", help="A folder or workbook of input tables, or a built database.")
    ],
    inventory: Annotated[str | None, typer.Option(help="The inventory to rank. Default: all that have roads.")] = None,
    treatment: Annotated[
        str | None,
        typer.Option(help="Rank the roads for one treatment, such as asphalt. Default: each one's cheapest."),
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="List every treatment of every road.")] = False,
    sort: Annotated[Order, typer.Option(help="Lowest cost per ton first, or most worst-day benefit.")] = Order.COST,
    as_json: Annotated[bool, typer.Option("--json", help="Print every column, unrounded, as JSON.")] = False,
) -> None:
    """Rank unpaved roads for paving or another dust treatment."""
    from airledger import paving
    from airledger.ids import as_stored

    if every and treatment is not None:
        raise typer.BadParameter("give --treatment or --all, not both")
    with paving.database_of(path) as connection:
        inventory = inventory and as_stored(connection, "inventory", inventory)
        treatment = treatment and as_stored(connection, "treatment", treatment)
        ranking = paving.ranking(connection, inventory, treatment, every=every, by_benefit=sort is Order.BENEFIT)
    if as_json:
        print(json.dumps(ranking, indent=2))
    else:
        paving.print_ranking(ranking)
    if defaults := sorted({row["treatment"] for row in ranking if row["is_default_treatment"]}):
        print(
            f"note: the default 2005 prices and best-case efficiencies stand for {', '.join(defaults)}; "
            "road_treatments takes your own",
            file=sys.stderr,
        )
