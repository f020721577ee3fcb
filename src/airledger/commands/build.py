import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from airledger.commands.options import Folder, MemoryLimit, Threads, refuse_misleading_name
from airledger.problems import InputError


class Engine(StrEnum):
    DUCKDB = "duckdb"
    SPARK = "spark"


def command(
    folder: Folder,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            help="The database to write, or on Spark the folder. Default: airledger.duckdb, or airledger-marts.",
        ),
    ] = None,
    threads: Threads = None,
    memory_limit: MemoryLimit = None,
    show_confidential: Annotated[
        bool, typer.Option("--show-confidential", help="Show confidential throughputs and their factors.")
    ] = False,
    engine: Annotated[Engine, typer.Option(help="What runs the models. Spark writes Parquet.")] = Engine.DUCKDB,
    master: Annotated[
        str | None, typer.Option(metavar="URL", help="Spark's master. Default: a local Spark, started for the build.")
    ] = None,
) -> None:
    """Build a folder's inventories into a database, and print their totals."""
    from airledger import terminal
    from airledger.building import DEFAULT_OUTPUTS, build

    if master and engine != Engine.SPARK:
        raise typer.BadParameter("needs --engine spark", param_hint="--master")
    output = output or Path(DEFAULT_OUTPUTS[engine])
    refuse_misleading_name(output, ".duckdb" if engine is Engine.DUCKDB else None)
    try:
        with terminal.progress() as report:
            results = build(
                folder,
                output,
                engine=engine,
                master=master,
                threads=threads,
                memory_limit=memory_limit,
                show_confidential=show_confidential,
                on_progress=report,
            )
    except InputError as error:
        summary = f"{terminal.tally(error.problems)}; {output} was not written"
        print(*terminal.problem_lines(error.problems), summary, sep="\n", file=sys.stderr)
        raise typer.Exit(1) from error
    print(*terminal.problem_lines(results.warnings), f"wrote {output}", sep="\n", file=sys.stderr)
    terminal.print_totals(results.path)
