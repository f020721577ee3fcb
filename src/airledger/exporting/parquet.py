from pathlib import Path

from airledger.database import Connection
from airledger.exporting.marts import write_files


def write(connection: Connection, inventory: str | None, output: Path) -> list[Path]:
    return write_files(connection, inventory, output, "parquet")
