"""Reading a built database."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from airledger.errors import AirledgerError
from airledger.sql import literal

Connection = duckdb.DuckDBPyConnection
Row = dict[str, Any]

# dbt compiles this name into every model, so a file of any name is attached under it.
CATALOG = "airledger"


def connect() -> Connection:
    """A session with no database attached, which never downloads an extension."""
    return duckdb.connect(config={"autoinstall_known_extensions": False})


@contextmanager
def open_database(path: Path) -> Iterator[Connection]:
    """The database, read-only."""
    if not path.is_file():
        raise AirledgerError(f"{path}: no such database; `airledger build` writes one")
    with connect() as connection:
        try:
            connection.execute(f"attach {literal(path)} as {CATALOG} (type duckdb, read_only); use {CATALOG}")
            connection.execute("select inventory from marts.inventories limit 0")
        except duckdb.Error as error:
            cause = "another program has it open for writing" if "lock" in str(error).lower().split() else None
            raise AirledgerError(f"{path}: {cause or 'not a database that airledger built'}") from error
        yield connection


def rows(connection: Connection, query: str, parameters: Sequence[object] | dict[str, object] = ()) -> list[Row]:
    cursor = connection.execute(query, parameters)
    names = [column[0] for column in cursor.description]
    return [dict(zip(names, values, strict=True)) for values in cursor.fetchall()]
