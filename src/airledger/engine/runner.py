"""Runs a plan's models and checks on DuckDB."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import duckdb

from airledger.database import CATALOG, Connection
from airledger.engine.findings import Finding, first_causes
from airledger.engine.plan import Node, Plan
from airledger.sql import identifier, literal

MOST_FINDINGS_PER_CHECK = 1000


@dataclass(frozen=True)
class Outcome:
    errors: list[Finding]
    warnings: list[Finding]


def run_plan(
    connection: Connection,
    plan: Plan,
    seed_queries: Mapping[str, str],
    on_done: Callable[[Node], None] = lambda node: None,
) -> Outcome:
    """Builds every node in the attached catalog. `seed_queries` gives each seed's rows, by the seed's name.

    Unlike dbt, it goes on after a failed check, so that one run reports every problem.
    """
    connection.execute(f"use {CATALOG}")
    for schema in {node.schema for node in plan.nodes.values()}:
        connection.execute(f"create schema if not exists {identifier(schema)}")
    findings: list[Finding] = []
    broken: dict[str, duckdb.Error | None] = {}
    for node in plan.nodes.values():
        if any(parent in broken for parent in node.parents):
            broken[node.name] = None
            continue
        try:
            if node.kind == "test":
                findings += _check(connection, node)
            else:
                _create(connection, node, seed_queries[node.name] if node.kind == "seed" else node.sql)
        except (duckdb.DataError, duckdb.ProgrammingError) as error:
            error.add_note(f"in {node.name} ({node.path})")
            broken[node.name] = error
        on_done(node)
    causes = [finding for finding in findings if "backstop" not in plan.nodes[finding.check].tags]
    # Bad input can break a later model or trip a backstop. Either is news only when no check named a cause.
    if all(finding.is_warning for finding in causes):
        for failure in filter(None, broken.values()):
            raise failure
        causes = findings
    causes = first_causes(causes)
    return Outcome([f for f in causes if not f.is_warning], [f for f in causes if f.is_warning])


def _create(connection: Connection, node: Node, query: str) -> None:
    kind = "view" if node.kind == "view" else "table"
    statements = [f"create {kind} {node.relation} as (\n{query}\n)"]
    if node.is_documented:
        statements.append(f"comment on {kind} {node.relation} is {literal(node.description)}")
        statements += [
            f"comment on column {node.relation}.{identifier(name)} is {literal(column['description'])}"
            for name, column in node.columns.items()
        ]
    connection.execute(";\n".join(statements))


def _check(connection: Connection, node: Node) -> list[Finding]:
    found = f"(\n{node.sql}\n)"
    if node.is_warning:
        _create(connection, node, node.sql)
        found = node.relation
    query = f"select * from {found} order by all limit {MOST_FINDINGS_PER_CHECK}"
    return [Finding(node.name, node.is_warning, *row) for row in connection.execute(query).fetchall()]
