"""Runs SQL on the tables of stored results."""

import re
from typing import Any

from assets.workspace.database import Database
from assets.workspace.snapshots import Snapshot

_TABLE = re.compile(r"\{([\w.]+)\}")


def has_rows(result: Snapshot, table: str) -> bool:
    return result.has(table) and result.manifest["tables"][table]["rows"] > 0


def on_tables_of(result: Snapshot, sql: str) -> str:
    """Replaces each `{table}` in SQL with a scan of that table of the result, after verifying its checksum."""
    return _TABLE.sub(lambda found: result.scan(found[1]), sql)


def query(database: Database, result: Snapshot, sql: str, **parameters: object) -> list[tuple[Any, ...]]:
    """Runs SQL that names the result's tables in braces, as in `from {ledger}`."""
    return database.execute(on_tables_of(result, sql), parameters).fetchall()
