"""A folder of input tables."""

import csv
import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from airledger.database import Connection
from airledger.engine import seeds
from airledger.engine.findings import Finding
from airledger.engine.plan import Plan
from airledger.problems import InputError, Problem
from airledger.sql import literal


@dataclass
class Inputs:
    seed_queries: dict[str, str]
    files: list[Path]
    size_bytes: int = 0

    def checksums(self) -> dict[str, str]:
        return {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in self.files}

    def problems_with(self, findings: list[Finding], known_ids: Callable[[str], list[str]]) -> list[Problem]:
        return [
            Problem(f.problem, f"{f.input_table}.csv", None, f.row_id, f.column_name, f.found, f.row_key, f.is_warning)
            for f in findings
        ]


def read_folder(
    connection: Connection, plan: Plan, folder: Path, scratch: Path, *, show_confidential: bool = False
) -> Inputs:
    if not (folder / "inventories.csv").is_file():
        raise InputError([Problem("has no inventories table", str(folder))])
    with (folder / "inventories.csv").open(encoding="utf-8-sig", newline="") as file:
        listed = list(csv.DictReader(file))
    own = [row["inventory"] for row in listed]
    bases = [row["extends"] for row in listed if row.get("extends") and row["extends"] not in own]
    queries = {node.name: seeds.bundled_rows(plan, node, bases) for node in plan.nodes.values() if node.kind == "seed"}
    files = [path for path in sorted(folder.glob("*.csv")) if path.stem in plan.tables]
    for path in files:
        inventory = f"coalesce(inventory, {literal(own[0])})" if len(own) == 1 else "inventory"
        rows = seeds.clean_csv_rows(plan.tables[path.stem], path)
        queries[path.stem] += f" union all select * replace ({inventory} as inventory) from ({rows})"
    return Inputs(queries, files)
