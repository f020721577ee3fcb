"""Starts Spark, or joins the session that a notebook already has."""

import logging
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from airledger.errors import AirledgerError

if TYPE_CHECKING:
    from pyspark.sql import SparkSession

_DEFAULT_MEMORY = "2GB"

_SQL_SETTINGS = {
    # An overflow or a bad cast is an error, as in DuckDB, and never a silent null.
    "spark.sql.ansi.enabled": "true",
    "spark.sql.parquet.datetimeRebaseModeInRead": "CORRECTED",
    "spark.sql.parquet.datetimeRebaseModeInWrite": "CORRECTED",
    # Inferring filters takes time that grows exponentially with a query's aliases.
    "spark.sql.constraintPropagation.enabled": "false",
}
_LOCAL_SETTINGS = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    # What fails is raised, and so reported once.
    "spark.log.level": "OFF",
}


def what_is_missing() -> str | None:
    if find_spec("pyspark") is None:
        return "the Spark engine needs pyspark: install airledger with its `spark` extra"
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=Path(home) / "bin" if home else None):
        place = f"JAVA_HOME ({home}) holds none" if home else "there is none on the PATH"
        return f"the Spark engine needs Java 17 or later, and {place}"
    return None


@contextmanager
def spark_session(master: str | None, threads: int | None, memory_limit: str | None) -> Iterator["SparkSession"]:
    """A session whose views and settings are its own. It stops Spark only if it started it."""
    from py4j.protocol import Py4JError
    from pyspark.errors import PySparkException
    from pyspark.sql import SparkSession

    running = SparkSession.getActiveSession()
    if running and master not in (None, running.sparkContext.master):
        raise AirledgerError(f"Spark is already running here on {running.sparkContext.master}, not on {master}")
    master = master or f"local[{threads or '*'}]"
    try:
        spark = running or SparkSession.builder.config(map=_start_settings(master, memory_limit)).getOrCreate()
    except (Py4JError, PySparkException) as error:
        raise AirledgerError(f"Spark did not start on {master}; it needs Java 17 or later: {gist(error)}") from error
    # pyspark logs each error that it raises, with the whole plan.
    logger = logging.getLogger("SQLQueryContextLogger")
    was_disabled, logger.disabled = logger.disabled, True
    try:
        own = spark.newSession()
        for name, value in _SQL_SETTINGS.items():
            own.conf.set(name, value)
        yield own
    finally:
        logger.disabled = was_disabled
        if not running:
            # Ctrl-C reaches Java too, which may have ended.
            with suppress(Py4JError, ConnectionError):
                spark.stop()


def _start_settings(master: str, memory_limit: str | None) -> dict[str, str | float | bool | None]:
    is_local = master.startswith("local")
    settings: dict[str, str | float | bool | None] = {
        "spark.master": master,
        "spark.app.name": "airledger",
        "spark.ui.showConsoleProgress": "false",
    }
    if is_local:
        settings |= _LOCAL_SETTINGS | {"spark.driver.memory": java_size(memory_limit or _DEFAULT_MEMORY)}
    elif memory_limit:
        settings["spark.executor.memory"] = java_size(memory_limit)
    return settings


def java_size(size: str) -> str:
    """1.5GB as 1536m."""
    number, prefix = re.findall(r"([\d.]+) ?(.)", size.upper())[0]
    return f"{float(number) * 1024 ** ('KMGT'.index(prefix) - 1):.0f}m"


def gist(error: BaseException) -> str:
    """A Java error without its stack."""
    lines = [line.strip(": ") for line in str(error).splitlines() if line and not line.startswith("An error occurred")]
    return lines[0][:500] if lines else type(error).__name__
