"""Arguments that several commands share."""

from pathlib import Path
from typing import Annotated

import typer


def _memory_size(text: str | None) -> str | None:
    from airledger.building import is_memory_size

    if text is not None and not is_memory_size(text):
        raise typer.BadParameter("give a size such as 500MB or 4GB")
    return text


Database = Annotated[Path, typer.Argument(metavar="DB", help="A database that `airledger build` wrote.")]
Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder of input tables, or one workbook.")]
Threads = Annotated[int | None, typer.Option(min=1, max=1024, help="Threads to use. Default: one per core.")]
MemoryLimit = Annotated[
    str | None,
    typer.Option(metavar="SIZE", callback=_memory_size, help="Memory to use before spilling to disk, such as 4GB."),
]
