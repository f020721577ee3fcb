import sys
from pathlib import Path
from typing import Annotated

import typer

from airledger.commands.options import Folder, MemoryLimit, Threads
from airledger.problems import InputError


def command(
    folder: Folder,
    output: Annotated[Path, typer.Option("--output", "-o", help="The database to write.")] = Path("airledger.duckdb"),
    threads: Threads = None,
    memory_limit: MemoryLimit = None,
    show_confidential: Annotated[
        bool, typer.Option("--show-confidential", help="Show confidential throughputs and their factors.")
    ] = False,
) -> None:
    """Build a folder's inventories into a database, and print their totals."""
    from airledger import terminal
    from airledger.building import build

    try:
        with terminal.progress() as report:
            results = build(
                folder,
                output,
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
