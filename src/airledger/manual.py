"""The declarations as Markdown, for the docs and for the guide that `init` leaves in a folder."""

from collections.abc import Iterable

from airledger.engine.declarations import Column, Table

_TYPE_NAMES = {"varchar": "text", "double": "number", "integer": "whole number", "boolean": "true or false"}
_KIND_NAMES = {"fips": "FIPS code", "scc": "SCC", "printed_number": "number, as printed", "reading": "number or code"}


def markdown_table(header: list[str], rows: Iterable[Iterable[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(map(_cell, line))} |\n" for line in lines)


def column_notes(column: Column) -> str:
    """What a cell may hold."""
    if column.values:
        notes = [f"one of {', '.join(map(str, column.values))}"]
    elif column.refers_to:
        notes = [f"{column.refers_to.replace('_', ' ')} id"]
    else:
        notes = [_KIND_NAMES.get(column.kind or "") or _TYPE_NAMES.get(column.type, column.type)]
    bounds = {"at least": column.min, "above": column.above, "at most": column.max}
    notes += [f"{words} {bound}" for words, bound in bounds.items() if bound is not None]
    if column.default is not None:
        notes.append(f"default {str(column.default).lower() if column.type == 'boolean' else column.default}")
    return ("Required: " if column.required else "Optional: ") + "; ".join(notes) + "."


def input_table_section(table: Table, level: int, omit: Iterable[Column] = ()) -> str:
    key = ", ".join(f"`{name}`" for name in table.key) or "`inventory`"
    defaults = " Has defaults, which a row with the same key overrides." if table.has_defaults else ""
    rows = [
        (f"`{column.name}`", column.unit or "", column_notes(column), column.description)
        for column in table.columns
        if column not in omit
    ]
    columns = markdown_table(["column", "unit", "takes", "meaning"], rows)
    return f"{'#' * level} {table.name}\n\n{table.description.strip()}\n\nKey: {key}.{defaults}\n\n{columns}"


def _cell(text: str) -> str:
    return " ".join(text.split()).replace("|", "\\|")
