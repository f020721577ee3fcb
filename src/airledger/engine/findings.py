"""What the checks find."""

from collections.abc import Iterable
from dataclasses import dataclass

PROBLEM_COLUMNS = {
    "input_table": "VARCHAR",
    "row_id": "BIGINT",
    "inventory": "VARCHAR",
    "row_key": "VARCHAR",
    "column_name": "VARCHAR",
    "found": "VARCHAR",
    "problem": "VARCHAR",
}


@dataclass(frozen=True)
class Finding:
    """One row of a failed check, in the columns of the macro `problem`."""

    check: str
    is_warning: bool
    input_table: str | None
    row_id: int | None
    inventory: str | None
    row_key: str | None
    column_name: str | None
    found: str | None
    problem: str

    def __str__(self) -> str:
        place = [
            self.input_table,
            self.row_id and f"line {abs(self.row_id)}",
            self.inventory,
            self.row_key,
            self.column_name and f"column {self.column_name}",
            self.found is not None and f"value '{self.found}'",
        ]
        return f"{', '.join(str(part) for part in place if part)}: {self.problem}"


def first_causes(findings: Iterable[Finding]) -> list[Finding]:
    """Drops what later checks say about a row that an earlier check has already refused."""
    refused_by: dict[tuple[str | None, int], str] = {}
    kept = []
    for finding in findings:
        if finding.row_id is not None:
            row = (finding.input_table, finding.row_id)
            if refused_by.get(row, finding.check) != finding.check:
                continue
            if not finding.is_warning:
                refused_by[row] = finding.check
        kept.append(finding)
    return kept
