"""Runs a plan's models and checks on DuckDB."""

import os
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from graphlib import TopologicalSorter
from queue import SimpleQueue

import duckdb

from airledger.database import CATALOG, Connection
from airledger.engine.findings import Finding
from airledger.engine.outcome import MOST_FINDINGS_PER_CHECK, Outcome, conclude
from airledger.engine.plan import Node, Plan, holds
from airledger.engine.seeds import is_no_rows
from airledger.sql import column_list, identifier, literal

__all__ = ["Outcome", "run_plan"]

# Planning a query is serial and takes most of a small build's time, so several queries run at once.
MOST_QUERIES_AT_ONCE = 4


def run_plan(
    connection: Connection,
    plan: Plan,
    seed_queries: Mapping[str, str],
    on_done: Callable[[Node], None] = lambda node: None,
    large_seeds: Collection[str] = (),
) -> Outcome:
    """Builds every node in the attached catalog. `seed_queries` gives each seed's rows, by the seed's name.

    Unlike dbt, it goes on after a failed check, so that one run reports every problem, and it keeps no seeds:
    the input models hold the same rows. A seed is done when nothing will read it again. A large one is never copied.
    """
    connection.execute(f"use {CATALOG}")
    for schema in {node.schema for node in plan.nodes.values()}:
        connection.execute(f"create schema if not exists {identifier(schema)}")
    ((threads,),) = connection.execute("select current_setting('threads')").fetchall()
    at_once = min(threads, os.cpu_count() or 1, MOST_QUERIES_AT_ONCE)
    reading = plan.upstream_of(
        node.name for node in plan.nodes.values() if node.schema == "inputs" or node.checks_input
    )
    run = _Run(connection, seed_queries, large_seeds)
    run.build(list(reading.nodes.values()), at_once, lambda node: None if node.kind == "seed" else on_done(node))
    connection.execute("drop schema if exists seeds cascade")
    for seed in (node for node in plan.nodes.values() if node.kind == "seed"):
        on_done(seed)
    run.build([node for node in plan.nodes.values() if node.name not in reading.nodes], at_once, on_done)
    return conclude(plan, run.findings, run.failures)


class _Run:
    def __init__(self, connection: Connection, seed_queries: Mapping[str, str], large_seeds: Collection[str]):
        self.connection = connection
        self.seed_queries = seed_queries
        self.large_seeds = large_seeds
        self.empty_relations: set[str] = set()
        self.unbuilt: set[str] = set()
        self.findings: list[Finding] = []
        self.failures: list[duckdb.Error] = []

    def build(self, nodes: list[Node], at_once: int, on_done: Callable[[Node], None]) -> None:
        by_name = {node.name: node for node in nodes}
        order = TopologicalSorter({node.name: [p for p in node.parents if p in by_name] for node in nodes})
        order.prepare()
        cursors = [self.connection.cursor().execute(f"use {CATALOG}") for _ in range(at_once)]
        idle: SimpleQueue[Connection] = SimpleQueue()
        finished: SimpleQueue[Future[Node]] = SimpleQueue()
        for cursor in cursors:
            idle.put(cursor)
        pool = ThreadPoolExecutor(at_once)
        try:
            while order.is_active():
                for name in order.get_ready():
                    pool.submit(self._attempt, by_name[name], idle).add_done_callback(finished.put)
                node = finished.get().result()
                order.done(node.name)
                on_done(node)
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
            for cursor in cursors:
                cursor.interrupt()
            pool.shutdown()
            for cursor in cursors:
                cursor.close()

    def _attempt(self, node: Node, idle: SimpleQueue[Connection]) -> Node:
        if self.unbuilt.intersection(node.parents):
            self.unbuilt.add(node.name)
            return node
        cursor = idle.get()
        try:
            self._run(cursor, node)
        except (duckdb.DataError, duckdb.ProgrammingError) as error:
            error.add_note(f"in {node.name} ({node.path})")
            self.failures.append(error)
            self.unbuilt.add(node.name)
        finally:
            idle.put(cursor)
        return node

    def _run(self, cursor: Connection, node: Node) -> None:
        query = self.seed_queries[node.name] if node.kind == "seed" else node.live_sql(self.empty_relations)
        is_empty = is_no_rows(query) if node.kind == "seed" else holds(node.empty_when, self.empty_relations)
        row_count = None
        if node.name in self.large_seeds:
            cursor.execute(f"create view {node.relation} as {query}")
        elif node.kind != "test" or node.is_warning:
            row_count = _create_empty(cursor, node) if is_empty else _create(cursor, node, query)
        if row_count == 0:
            self.empty_relations.add(node.relation)
        elif node.kind == "test" and not is_empty:
            self.findings += _findings(cursor, node, query)
        if node.is_documented:
            _describe(cursor, node)


def _kind(node: Node) -> str:
    return "view" if node.kind == "view" else "table"


def _create(cursor: Connection, node: Node, query: str) -> int | None:
    """Returns a table's row count."""
    if node.kind != "seed" and query != node.sql:
        _create_empty(cursor, node)
        return int(cursor.execute(f"insert into {node.relation}\n{query}").fetchall()[0][0])
    counted = cursor.execute(f"create {_kind(node)} {node.relation} as (\n{query}\n)").fetchall()
    return None if node.kind == "view" else counted[0][0]


def _create_empty(cursor: Connection, node: Node) -> int:
    if node.kind == "view":
        blanks = ", ".join(f"cast(null as {kind}) as {identifier(name)}" for name, kind in node.column_types.items())
        cursor.execute(f"create view {node.relation} as select {blanks} where false")
    else:
        cursor.execute(f"create table {node.relation} ({column_list(node.column_types)})")
    return 0


def _describe(cursor: Connection, node: Node) -> None:
    comments = [f"comment on {_kind(node)} {node.relation} is {literal(node.description)}"] + [
        f"comment on column {node.relation}.{identifier(name)} is {literal(column['description'])}"
        for name, column in node.columns.items()
    ]
    cursor.execute(";\n".join(comments))


def _findings(cursor: Connection, node: Node, query: str) -> list[Finding]:
    found = node.relation if node.is_warning else f"(\n{query}\n)"
    first = cursor.execute(f"select * from {found} order by all limit {MOST_FINDINGS_PER_CHECK}").fetchall()
    return [Finding(node.name, node.is_warning, *row) for row in first]
