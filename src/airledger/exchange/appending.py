"""Adds rows to the end of a table's file, and keeps all that the user wrote there."""

import codecs
import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from airledger.database import Connection
from airledger.engine.declarations import Table
from airledger.errors import AirledgerError
from airledger.exchange.text import MOST_TITLE_ROWS, TextFile, plain_name
from airledger.sql import identifier, literal


@dataclass(frozen=True)
class Addition:
    """The change to one table."""

    connection: Connection
    table: Table
    # The columns that the new rows fill; none if there are no new rows.
    columns: list[str]
    # The inventory to write into old rows that name none.
    unnamed_inventory: str | None

    def names_in(self, row: Sequence[object]) -> int:
        return len({plain_name(str(cell)) for cell in row} & set(self.table.column_names))

    def missing_from(self, header: list[str]) -> list[str]:
        needed = self.columns or ["inventory"]
        return [name for name in needed if name not in header]

    def is_number(self, name: str) -> bool:
        return any(column.name == name and column.type in ("double", "integer") for column in self.table.columns)

    def query(self, header: list[str], *, for_csv: bool = False) -> str:
        cells = []
        for name in header:
            cell = identifier(name) if name in self.columns else "null"
            if for_csv and name in self.columns and not self.is_number(name):
                # The space keeps a spreadsheet from running the text as a formula, and is dropped on reading.
                cell = f"case when {cell}[1] in ('=', '+', '-', '@') then ' ' || {cell} else {cell} end as {cell}"
            cells.append(cell)
        return f"select {', '.join(cells)} from added.{self.table.name}"

    def rows(self, header: list[str], *, for_csv: bool = False) -> Iterator[tuple[str | None, ...]]:
        if self.columns:
            cursor = self.connection.execute(self.query(header, for_csv=for_csv))
            while batch := cursor.fetchmany(10_000):
                yield from batch


def is_data(cells: Sequence[object], header: list[str]) -> bool:
    """False for a blank row, or one that holds only a comment."""
    return any(
        cell is not None and str(cell).strip() and name != "comment" for cell, name in zip(cells, header, strict=False)
    )


def write_new_csv(path: Path, addition: Addition) -> None:
    addition.connection.execute(
        f"copy ({addition.query(addition.columns, for_csv=True)}) to {literal(path)} (format csv)"
    )


def append_to_csv(path: Path, written: Path, addition: Addition) -> None:
    """Writes nothing if nothing changes."""
    try:
        is_changed = _copy_csv(path, written, addition)
    except csv.Error as error:
        raise AirledgerError(f"{path}: rows cannot be added to it: {error}") from error
    if not is_changed:
        written.unlink()


def _copy_csv(path: Path, written: Path, addition: Addition) -> bool:
    def read(delimiter: str) -> Iterator[list[str]]:
        return csv.reader((text + "\n" for _, text in TextFile(path).lines()), delimiter=delimiter)

    tops = {delimiter: list(islice(read(delimiter), MOST_TITLE_ROWS)) or [[]] for delimiter in ",;\t|"}
    delimiter = max(tops, key=lambda delimiter: max(map(addition.names_in, tops[delimiter])))
    names = max(tops[delimiter], key=addition.names_in)
    missing = addition.missing_from([plain_name(name) for name in names])
    header = [plain_name(name) for name in names] + missing
    numbers = [position for position, name in enumerate(header) if addition.is_number(name)]
    inventory = header.index("inventory")
    is_changed, has_decimal_commas = bool(addition.columns), False
    with path.open("rb") as original:
        start = original.read(65536)
    # Excel takes a file for UTF-8 only if it is marked so.
    is_marked = start.startswith(codecs.BOM_UTF8) or "\ufffd" in start[:-4].decode("utf-8", "replace")
    with written.open("w", encoding="utf-8-sig" if is_marked else "utf-8", newline="") as file:
        writer = csv.writer(file, delimiter=delimiter, lineterminator="\r\n" if b"\r" in start else "\n")
        rows = read(delimiter)
        writer.writerows(islice(rows, tops[delimiter].index(names)))
        writer.writerow(next(rows, []) + missing)
        for row in rows:
            if is_data(row, header) and not row[0].startswith("#"):
                row[len(names) : len(names)] = [""] * (len(missing) + max(0, len(names) - len(row)))
                if addition.unnamed_inventory and not row[inventory].strip():
                    row[inventory], is_changed = addition.unnamed_inventory, True
                if delimiter == ";" and not has_decimal_commas:
                    has_decimal_commas = any(re.search(",[0-9]+$", row[position]) for position in numbers)
            writer.writerow(row)
        for cells in addition.rows(header, for_csv=True):
            writer.writerow(
                (cell.replace(".", ",") if cell and at in numbers else cell for at, cell in enumerate(cells))
                if has_decimal_commas
                else cells
            )
    return is_changed


def append_to_parquet(path: Path, written: Path, addition: Addition) -> None:
    rows = f"select * from read_parquet({literal(path)}, hive_partitioning = false)"
    new = addition.query(addition.columns) if addition.columns else "select '' as inventory where false"
    inventory = literal(addition.unnamed_inventory) if addition.unnamed_inventory else "null"
    addition.connection.execute(f"""
        copy (select * replace (coalesce(inventory, {inventory}) as inventory) from ({rows} union all by name {new}))
        to {literal(written)} (format parquet)
    """)
