"""Turns `dbt compile`'s manifest into a plan."""

import json
import os
import subprocess
import sys
import tempfile
from graphlib import TopologicalSorter
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import duckdb

from airledger.database import CATALOG, Connection, connect
from airledger.engine.compile_emptiness import branches, empty_when
from airledger.engine.findings import PROBLEM_COLUMNS
from airledger.engine.plan import Node
from airledger.engine.seeds import DEFAULTS_PREFIX
from airledger.errors import AirledgerError
from airledger.sql import column_list, identifier

Json = dict[str, Any]


def compile_plan(project_dir: Path, destination: Path) -> None:
    write_plan(_compiled_nodes(project_dir), destination)


def write_plan(manifest_nodes: dict[str, Json], destination: Path) -> None:
    analyses = {n["name"]: n["compiled_code"] for n in manifest_nodes.values() if n["resource_type"] == "analysis"}
    nodes = {
        node["name"]: _plan_node(node, manifest_nodes)
        for node in manifest_nodes.values()
        if node["resource_type"] in ("seed", "model", "test")
    }
    order = TopologicalSorter({name: nodes[name]["parents"] for name in sorted(nodes)}).static_order()
    with connect() as connection:
        tables = [json.loads(row[0]) for row in connection.execute(analyses.pop("input_declarations")).fetchall()]
        plan: Json = {"nodes": [nodes[name] for name in order], "tables": tables, "analyses": analyses}
        _add_shapes(connection, plan["nodes"], {table["name"]: table for table in tables})
    destination.parent.mkdir(parents=True, exist_ok=True)
    unfinished = destination.with_suffix(f".{os.getpid()}")
    unfinished.write_text(json.dumps(plan), encoding="utf-8")
    unfinished.replace(destination)


def _add_shapes(connection: Connection, nodes: list[Json], tables: dict[str, Json]) -> None:
    """Gives each node the types of its columns and the condition under which it has no rows."""
    connection.execute(f"attach ':memory:' as {CATALOG}; use {CATALOG}")
    for stored in nodes:
        node = Node(**stored)
        if node.kind == "seed":
            declared = tables[node.name.removeprefix(DEFAULTS_PREFIX)]["columns"]
            types = {column["name"]: "VARCHAR" for column in declared} | {"row_id": "BIGINT"}
        else:
            types = _column_types(connection, node) if node.kind != "test" else PROBLEM_COLUMNS
            stored["empty_when"] = empty_when(node.sql)
            stored["branches"] = branches(node.sql) if node.kind != "view" else []
        stored["column_types"] = types
        connection.execute(f"create schema if not exists {identifier(node.schema)}")
        connection.execute(f"create table {node.relation} ({column_list(types)})")


def _column_types(connection: Connection, node: Node) -> dict[str, str]:
    try:
        described = connection.execute(f"describe select * from (\n{node.sql}\n)").fetchall()
    except duckdb.Error as error:
        raise AirledgerError(f"{node.path}: {error}") from error
    return {name: "INTEGER" if kind == '"NULL"' else kind for name, kind, *_ in described}


def _compiled_nodes(project_dir: Path) -> dict[str, Json]:
    if find_spec("dbt") is None:
        raise AirledgerError("a checkout compiles its models with dbt: install it with the `dbt` extra")
    with tempfile.TemporaryDirectory() as scratch:
        command = [sys.executable, "-c", "from dbt.cli.main import cli; cli()", "compile", "--quiet"]
        command += ["--select", "fqn:*", "--exclude", "resource_type:unit_test", "--no-populate-cache"]
        command += ["--profiles-dir", str(project_dir), "--target-path", scratch, "--log-path", scratch]
        # A user's own dbt settings must not shape the plan.
        environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
        environment["AIRLEDGER_DATABASE"] = str(Path(scratch) / f"{CATALOG}.duckdb")
        done = subprocess.run(command, cwd=project_dir, env=environment, capture_output=True, text=True)
        if done.returncode:
            raise AirledgerError(f"dbt could not compile the project:\n{done.stdout}{done.stderr}")
        nodes: dict[str, Json] = json.loads((Path(scratch) / "manifest.json").read_bytes())["nodes"]
    return nodes


def _plan_node(node: Json, manifest_nodes: dict[str, Json]) -> Json:
    config = node["config"]
    return {
        "name": node["name"],
        "kind": config["materialized"],
        "schema": node["schema"],
        "alias": node["alias"],
        "path": node["original_file_path"].replace("\\", "/"),
        "sql": node.get("compiled_code", "").strip(),
        "parents": sorted({manifest_nodes[parent]["name"] for parent in node["depends_on"].get("nodes", [])}),
        "description": node["description"],
        "meta": config["meta"],
        "columns": {
            name: {"description": column["description"], "meta": column["config"]["meta"]}
            for name, column in node["columns"].items()
        },
        "is_documented": bool(config.get("persist_docs")),
        "is_warning": config.get("severity", "").lower() == "warn",
        "tags": node["tags"],
    }
