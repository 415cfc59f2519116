"""Fingerprints of what each table holds and of what it was made from, so that only what a change reaches is redone."""

import json
from dataclasses import dataclass
from typing import Any

from assets.engine.project import Table
from assets.workspace.database import Database
from assets.workspace.digests import digest


@dataclass(frozen=True)
class Content:
    rows: int
    fingerprint: str  # of the columns and the rows, in any order; Dagster shows it as the data version


def content_of(database: Database, table: Table) -> Content:
    values = []
    for name, column in table.columns.items():
        values.append(f'"{name}"')
        # DuckDB hashes an empty list like a null, and a 128-bit number of 0 like one of minus its last place.
        is_wide = column.type.startswith(("decimal", "hugeint"))
        if column.type.endswith("]"):
            values.append(f'"{name}"::varchar' if is_wide else f'len("{name}")')
        elif is_wide:
            values.append(f'"{name}" < 0')
    # The second hash mixes the last column in. Without the cast, the sum would be a float.
    sql = f"select count(*), sum(hash(hash({', '.join(values)}))::hugeint) from {table.name}"
    ((rows, total),) = database.execute(sql).fetchall()
    return Content(rows, digest(table.types, rows, total)[:32])


def empty_content(table: Table) -> Content:
    return Content(0, digest(table.types, 0, None)[:32])


class Fingerprints:
    """For each piece of work in a database: the fingerprint of what it was made from, and a note on its result.

    Call `forget` before changing a table and `keep` after it, so that a step that fails leaves no false entry.
    """

    def __init__(self, database: Database) -> None:
        self._database = database
        database.execute("create table if not exists main.fingerprints (entries varchar)")
        # They are taken out, so that a run that ends without saving them leaves none that have become false.
        stored = database.execute("delete from main.fingerprints returning entries").fetchall()
        self._entries: dict[str, list[Any]] = json.loads(stored[0][0]) if stored else {}

    def holds(self, name: str, made_from: str) -> bool:
        return name in self._entries and self._entries[name][0] == made_from

    def has_note(self, name: str) -> bool:
        return name in self._entries and self._entries[name][1] is not None

    def note(self, name: str) -> Any:
        return self._entries[name][1]

    def forget(self, *names: str) -> None:
        for name in names:
            self._entries.pop(name, None)

    def keep(self, name: str, made_from: str, note: object = None) -> None:
        self._entries[name] = [made_from, note]

    def save(self) -> None:
        """Writes the entries to the database, for the next run."""
        sql = "create or replace table main.fingerprints as select ?::varchar as entries"
        self._database.execute(sql, [json.dumps(self._entries)])
