import sys

import typer

from airledger.commands.options import Folder, MemoryLimit, Threads


def command(folder: Folder, threads: Threads = None, memory_limit: MemoryLimit = None) -> None:
    """List every problem in a folder's inputs, and write nothing."""
    from airledger import terminal
    from airledger.building import check

    with terminal.progress() as report:
        problems = check(folder, threads=threads, memory_limit=memory_limit, on_progress=report)
    for line in terminal.problem_lines(problems, every=True):
        print(line, file=sys.stderr)
    print(terminal.tally(problems))
    if not all(problem.is_warning for problem in problems):
        raise typer.Exit(1)
