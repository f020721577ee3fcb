"""Arguments that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

# By these a person or a program takes a file for a document, a table or a database.
_TELLING_SUFFIXES = (".csv", ".docx", ".duckdb", ".htm", ".html", ".json", ".pdf", ".txt", ".xls", ".xlsx", ".zip")


def refuse_misleading_name(output: Path, suffix: str | None, *other_suffixes: str) -> None:
    """Refuses a name that promises another format than is written. A `suffix` of None stands for a folder."""
    if output.suffix.lower() in set(_TELLING_SUFFIXES) - {suffix, *other_suffixes}:
        written = f"a file such as {output.with_suffix(suffix)}" if suffix else "a folder"
        raise typer.BadParameter(f"this writes {written}, not a {output.suffix} file", param_hint="--output")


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
