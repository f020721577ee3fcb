"""Times whole processes side by side, with their peak memory, and checks that their totals agree."""

import argparse
import json
import math
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path
from shutil import rmtree

import duckdb
from rich.console import Console
from rich.table import Column, Table

HERE = Path(__file__).parent
AIRLEDGER = [sys.executable, "-m", "airledger"]
# ru_maxrss is in bytes on macOS, and in kibibytes elsewhere.
MEGABYTES_PER_RSS_UNIT = 1e-6 if sys.platform == "darwin" else 1024e-6

Totals = dict[str, list[float]]


@dataclass(frozen=True)
class Program:
    name: str
    command: list[str | Path]
    output: Path
    # The relation that holds the result; {} stands for the output's path where that is no database.
    result: str


@dataclass(frozen=True)
class Timing:
    case: str
    program: str
    rows: int
    seconds: float
    peak_mb: float
    all_seconds: list[float]


def national_programs(scratch: Path, scale: float, options: argparse.Namespace) -> list[Program]:
    folder = scratch / "inputs"
    # A child starts with its parent's peak memory, so the inputs are made in a process of their own.
    run([sys.executable, HERE / "generate.py", folder, str(scale), options.format], scratch)

    def airledger(name: str, output: Path, *flags: str, result: str = "marts.emissions_by_zone") -> Program:
        return Program(name, [*AIRLEDGER, "build", folder, "-o", output, *flags], output, result)

    def peer(name: str, script: str, output: Path, result: str) -> Program:
        return Program(name, [sys.executable, HERE / script, folder, options.format, output], output, result)

    programs = [
        airledger("airledger", scratch / "built.duckdb"),
        airledger("airledger, 1GB limit", scratch / "limited.duckdb", "--memory-limit", "1GB"),
        peer("pandas", "pandas_peer.py", scratch / "pandas.parquet", "'{}'"),
        peer("DuckDB floor", "floor.py", scratch / "floor.duckdb", "emissions"),
    ]
    if options.spark:
        result = "'{}/emissions_by_zone/*.parquet'"
        programs.append(airledger("airledger on Spark", scratch / "spark", "--engine", "spark", result=result))
    return programs


def maricopa_programs(scratch: Path) -> list[Program]:
    folder, built, reference = scratch / "inputs", scratch / "built.duckdb", scratch / "airledger.duckdb"
    run([*AIRLEDGER, "init", folder, "--from", "maricopa_2005"], scratch)
    dbt = [Path(sys.executable).with_name("dbt"), "build", "--target-path", scratch / "target"]
    result = "marts.emissions_by_zone where inventory = 'maricopa_2005'"
    return [
        Program("airledger", [*AIRLEDGER, "build", folder, "-o", built], built, result),
        Program("dbt build", dbt, reference, result),
    ]


def run(command: list[str | Path], scratch: Path) -> tuple[float, float]:
    """Returns the seconds taken and the peak resident megabytes."""
    environment = os.environ | {"AIRLEDGER_DATABASE": str(scratch / "airledger.duckdb")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=HERE.parent, env=environment, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            sys.exit(f"{' '.join(map(str, command))} failed:\n{log.read().decode(errors='replace')[-3000:]}")
    return seconds, usage.ru_maxrss * MEGABYTES_PER_RSS_UNIT


def totals_of(program: Program) -> Totals:
    """By pollutant: rows, tons, pounds a day and uncontrolled tons. Read by a child, to keep this process small."""
    database = program.output if program.output.suffix == ".duckdb" else ":memory:"
    query = f"""
        select pollutant, [count(*), sum(tons_per_year), sum(lbs_per_day), sum(uncontrolled_tons_per_year)]
        from {program.result.format(program.output)} group by pollutant
    """
    read = (
        "import duckdb, json, sys; c = duckdb.connect(sys.argv[1]); c.execute('set enable_progress_bar = false');"
        "print(json.dumps(dict(c.execute(sys.argv[2]).fetchall())))"
    )
    totals: Totals = json.loads(subprocess.check_output([sys.executable, "-c", read, database, query]))
    return totals


def agree(left: Totals, right: Totals) -> bool:
    return left.keys() == right.keys() and all(
        math.isclose(one, other, rel_tol=1e-9) for key in left for one, other in zip(left[key], right[key], strict=True)
    )


def time_case(case: str, prepare: Callable[[Path], list[Program]], repeats: int) -> list[Timing]:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        programs = prepare(scratch)
        runs: dict[str, list[tuple[float, float]]] = {program.name: [] for program in programs}
        # The programs take turns, so that a slow spell of the machine falls on all of them.
        for repeat in range(repeats):
            for program in programs:
                print(f"{case}: {program.name}, run {repeat + 1}", file=sys.stderr)
                rmtree(program.output) if program.output.is_dir() else program.output.unlink(missing_ok=True)
                runs[program.name].append(run(program.command, scratch))
        expected = totals_of(programs[0])
        for program in programs[1:]:
            if not agree(found := totals_of(program), expected):
                sys.exit(f"{case}: {program.name} gives {found}, but airledger {expected}")
    rows = int(sum(figures[0] for figures in expected.values()))
    timings = []
    for program_name, measured in runs.items():
        seconds, peaks = map(list, zip(*measured, strict=True))
        timings.append(Timing(case, program_name, rows, statistics.median(seconds), max(peaks), seconds))
    return timings


def print_table(timings: list[Timing], machine: str) -> None:
    figures = (Column(name, justify="right") for name in ("rows", "seconds", "peak MB", "against airledger"))
    table = Table("case", "program", *figures, caption=f"Median seconds. Totals agree to 1e-9. {machine}")
    own = {timing.case: timing.seconds for timing in timings if timing.program == "airledger"}
    for t in timings:
        cells = f"{t.rows:,}", f"{t.seconds:.2f}", f"{t.peak_mb:,.0f}", f"{t.seconds / own[t.case]:.2f}x"
        table.add_row(t.case, t.program, *cells)
    Console(width=110).print(table)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("--scale", type=float, default=1, help="1 is 3,143 counties; a tenth of it is timed too")
    parser.add_argument("--format", choices=["csv", "parquet"], default="csv", help="of the national inputs")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only", choices=["national", "maricopa"])
    parser.add_argument("--spark", action="store_true", help="time the Spark engine too; its memory is not measured")
    parser.add_argument("--json", action="store_true")
    options = parser.parse_args()
    if options.scale <= 0 or options.repeats < 1:
        parser.error("--scale and --repeats must be above zero")

    # A checkout compiles its plan on first use, which an installed package never does.
    subprocess.run([sys.executable, "-c", "from airledger.engine.plan import load_plan; load_plan()"], check=True)
    timings = []
    for scale in [options.scale / 10, options.scale] if options.only != "maricopa" else []:
        timings += time_case(
            f"nation x {scale:g}", lambda s, x=scale: national_programs(s, x, options), options.repeats
        )
    if options.only != "national":
        timings += time_case("Maricopa", maricopa_programs, options.repeats)

    machine = f"{os.cpu_count()} cores, {platform.machine()}, DuckDB {duckdb.__version__}, {options.format} inputs."
    if options.json:
        print(json.dumps({"machine": machine, "timings": [asdict(timing) for timing in timings]}, indent=2))
    else:
        print_table(timings, machine)


if __name__ == "__main__":
    main()
