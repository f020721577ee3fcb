"""Runs a plan's models and checks on DuckDB."""

import os
from collections.abc import Callable, Collection, Mapping
from queue import SimpleQueue

import duckdb

from airledger.database import CATALOG, Connection
from airledger.engine.findings import Finding
from airledger.engine.outcome import MOST_FINDINGS_PER_CHECK, Outcome, conclude
from airledger.engine.plan import Node, Plan, holds
from airledger.engine.schedule import run_in_order
from airledger.engine.seeds import is_no_rows
from airledger.sql import column_list

# Planning a query is serial and takes most of a small build's time, so several queries run at once.
MOST_QUERIES_AT_ONCE = 4


def run_plan(
    connection: Connection,
    plan: Plan,
    seed_queries: Mapping[str, str],
    on_done: Callable[[Node], None] = lambda node: None,
    large_seeds: Collection[str] = (),
) -> Outcome:
    """Fills the attached blank database. `seed_queries` gives each seed's rows, by the seed's name.

    Unlike dbt, it goes on after a failed check, so that one run reports every problem, and it keeps no seeds:
    the input models hold the same rows. A seed is done when nothing will read it again. A large one is never copied.
    """
    connection.execute(f"use {CATALOG}")
    ((threads,),) = connection.execute("select current_setting('threads')").fetchall()
    at_once = min(threads, os.cpu_count() or 1, MOST_QUERIES_AT_ONCE)
    run = _Run([connection.cursor().execute(f"use {CATALOG}") for _ in range(at_once)], seed_queries, large_seeds)

    def build(nodes: list[Node]) -> None:
        for node in run_in_order(nodes, run.task_for, at_once, run.interrupt):
            if node.kind != "seed":
                on_done(node)

    # Large inputs are read and checked first, so that their memory is free before the ledger needs it.
    readers = [node.name for node in plan.nodes.values() if node.schema == "inputs" or node.checks_input]
    first = plan.upstream_of(readers).nodes if large_seeds else plan.nodes
    try:
        if not large_seeds:
            # Handing out the parts of a small query costs more than they do.
            connection.execute("set threads = 1")
        build(list(first.values()))
        connection.execute("drop schema seeds cascade")
        for seed in (node for node in plan.nodes.values() if node.kind == "seed"):
            on_done(seed)
        build([node for node in plan.nodes.values() if node.name not in first])
    finally:
        for cursor in run.cursors:
            cursor.close()
    connection.execute(f"set threads = {threads}")
    return conclude(plan, run.findings, run.failures)


class _Run:
    def __init__(self, cursors: list[Connection], seed_queries: Mapping[str, str], large_seeds: Collection[str]):
        self.cursors = cursors
        self.idle_cursors: SimpleQueue[Connection] = SimpleQueue()
        for cursor in cursors:
            self.idle_cursors.put(cursor)
        self.seed_queries = seed_queries
        self.large_seeds = large_seeds
        self.empty_relations: set[str] = set()
        self.unbuilt: set[str] = set()
        self.findings: list[Finding] = []
        self.failures: list[duckdb.Error] = []

    def task_for(self, node: Node) -> Callable[[], None] | None:
        """None where the blank database has the node as it should be."""
        if self.unbuilt.intersection(node.parents):
            self.unbuilt.add(node.name)
        elif is_no_rows(self.seed_queries[node.name]) if node.kind == "seed" else self._is_empty(node):
            self.empty_relations.add(node.relation)
        elif node.kind != "view":
            return lambda: self._attempt(node)
        return None

    def interrupt(self) -> None:
        for cursor in self.cursors:
            cursor.interrupt()

    def _is_empty(self, node: Node) -> bool:
        return holds(node.empty_when, self.empty_relations)

    def _attempt(self, node: Node) -> None:
        cursor = self.idle_cursors.get()
        try:
            self._run(cursor, node)
        except (duckdb.DataError, duckdb.ProgrammingError) as error:
            error.add_note(f"in {node.name} ({node.path})")
            self.failures.append(error)
            self.unbuilt.add(node.name)
        finally:
            self.idle_cursors.put(cursor)

    def _run(self, cursor: Connection, node: Node) -> None:
        query = self.seed_queries[node.name] if node.kind == "seed" else node.live_sql(self.empty_relations)
        if node.name in self.large_seeds:
            cursor.execute(f"create or replace view {node.relation} as {query}")
        elif node.kind == "test" and not node.is_warning:
            self.findings += _findings(cursor, node, f"(\n{query}\n)")
        elif _store(cursor, node, query) == 0:
            self.empty_relations.add(node.relation)
        elif node.kind == "test":
            self.findings += _findings(cursor, node, node.relation)


def _store(cursor: Connection, node: Node, query: str) -> int:
    """Puts a table in the place of the blank view, and returns its row count."""
    cursor.execute(f"drop view {node.relation}; create table {node.relation} ({column_list(node.column_types)})")
    return int(cursor.execute(f"insert into {node.relation}\n{query}").fetchall()[0][0])


def _findings(cursor: Connection, node: Node, found: str) -> list[Finding]:
    first = cursor.execute(f"select * from {found} order by all limit {MOST_FINDINGS_PER_CHECK}").fetchall()
    return [Finding(node.name, node.is_warning, *row) for row in first]
