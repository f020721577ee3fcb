"""Reads the folder that an import adds to, and writes the new rows into it: all of them, or none."""

import shutil
from pathlib import Path

from airledger.database import Connection
from airledger.engine import seeds
from airledger.engine.plan import Plan
from airledger.errors import AirledgerError
from airledger.exchange.appending import Addition, append_to_csv, append_to_parquet, write_new_csv
from airledger.exchange.staging import DEFAULTS, Staging
from airledger.exchange.text import plain_name
from airledger.exchange.workbooks import append_to_workbook, sheet_names
from airledger.problems import InputError
from airledger.reading.folder import read_folder
from airledger.sql import identifier, literal
from airledger.storing import in_use, scratch_beside

_APPENDERS = {".csv": append_to_csv, ".parquet": append_to_parquet}


def existing_rows(connection: Connection, plan: Plan, folder: Path, scratch: Path) -> dict[str, str]:
    """A query for each seed, as a build of the folder would start from."""
    if folder.exists() and not folder.is_dir():
        raise AirledgerError(f"{folder}: is a file; --into names a folder")
    if not _table_files(folder):
        return {node.name: seeds.bundled_rows(plan, node, []) for node in plan.nodes.values() if node.kind == "seed"}
    inputs = read_folder(connection, plan, folder, scratch)
    if errors := [problem for problem in inputs.problems_with([], lambda kind: []) if not problem.is_warning]:
        raise InputError(errors)
    return inputs.seed_queries


def write_additions(staging: Staging, folder: Path) -> None:
    filled = staging.additions()
    if not filled:
        return
    homes = _homes(folder, staging.plan)
    # A folder with one inventory need not name it in its rows; with a second it must.
    before = staging.inventories_at_start
    unnamed = before[0] if len(before) == 1 and "inventories" in filled else None
    additions = {
        table: Addition(staging.connection, staging.plan.tables[table], filled.get(table, []), unnamed)
        for table in [*filled, *(homes if unnamed else [])]
    }
    with scratch_beside(folder / "inventories") as scratch:
        written = scratch / "written"
        written.mkdir()
        by_file: dict[Path, list[Addition]] = {}
        for table, addition in additions.items():
            by_file.setdefault(homes.get(table, folder / f"{table}.csv"), []).append(addition)
        for path, held in by_file.items():
            if not path.exists():
                write_new_csv(written / path.name, held[0])
            elif path.suffix.lower() in _APPENDERS:
                _APPENDERS[path.suffix.lower()](path, written / path.name, held[0])
            else:
                append_to_workbook(path, written / path.name, held)
        changed = [path for path in by_file if (written / path.name).exists()]
        if edited := {table: path for table, path in homes.items() if table in additions and path in changed}:
            _require_same_reading(staging, folder, written, edited)
        _replace_all(changed, written, scratch)


def _table_files(folder: Path) -> list[Path]:
    return [
        path
        for path in (sorted(folder.iterdir()) if folder.is_dir() else [])
        if path.suffix.lower() in (*_APPENDERS, ".xlsx", ".xlsm") and not path.name.startswith(("_", ".", "~$"))
    ]


def _homes(folder: Path, plan: Plan) -> dict[str, Path]:
    """The file that holds each table."""
    return {
        plain_name(name): path
        for path in _table_files(folder)
        for name in ([path.stem] if path.suffix.lower() in _APPENDERS else sheet_names(path))
        if plain_name(name) in plan.tables and not name.startswith("_")
    }


def _require_same_reading(staging: Staging, folder: Path, written: Path, edited: dict[str, Path]) -> None:
    """Reads the folder as it would become: each edited table must hold its old rows and the new, and no other."""
    for path in _table_files(folder):
        if not (written / path.name).exists():
            shutil.copyfile(path, written / path.name)
    if (folder / "reference").is_dir():
        shutil.copytree(folder / "reference", written / "reference")
    expected = {table: staging.rows(table) for table in edited}
    scratch = staging.scratch / "reread"
    scratch.mkdir()
    # A cursor has temporary tables of its own, so the second reading leaves the first alone.
    with staging.connection.cursor() as cursor:
        cursor.execute("create schema reread; use reread")
        try:
            queries = existing_rows(cursor, staging.plan, written, scratch)
        except InputError as error:
            raise AirledgerError(
                f"{folder}: could not be read with the new rows, so it is unchanged:\n{error}"
            ) from error
        for table, path in edited.items():
            columns = (column for column in staging.plan.tables[table].columns if column.kind != "text")
            cells = ", ".join(f"lower(cast(try_cast({identifier(c.name)} as {c.type}) as varchar))" for c in columns)
            digest = (
                f"select count(*), sum(hash({cells})) from {{}} where inventory is distinct from {literal(DEFAULTS)}"
            )
            wanted, found = (
                cursor.execute(digest.format(rows)).fetchall() for rows in (expected[table], f"({queries[table]})")
            )
            if wanted != found:
                raise AirledgerError(
                    f"{path}: rows cannot be added safely to {table} as it is laid out; "
                    "save it as a CSV file with its column names on the first line"
                )


def _replace_all(paths: list[Path], written: Path, scratch: Path) -> None:
    done: list[tuple[Path, Path]] = []
    try:
        for path in paths:
            target, kept = path.resolve(), scratch / path.name
            if target.exists():
                shutil.copy2(target, kept)
                shutil.copymode(target, written / path.name)
            (written / path.name).replace(target)
            done.append((target, kept))
    except BaseException as error:
        for target, kept in done:
            if kept.exists():
                kept.replace(target)
            else:
                target.unlink()
        if isinstance(error, PermissionError):
            raise in_use(path) from error
        if isinstance(error, OSError):
            raise AirledgerError(f"{path}: cannot be written: {error.strerror}") from error
        raise
