"""Looks up rows in a draft or revision. Each table is opened when it is first needed."""

from typing import Any

from assets.workspace.database import records
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot

Row = dict[str, Any]
IN_FORCE = "valid_from <= ? and valid_to > ?"  # takes the same moment twice


class Stored:
    def __init__(self, snapshot: Snapshot, workspace: Workspace | None = None) -> None:
        """With `workspace`, a price can be followed into the issued programme that set it."""
        self.snapshot, self.workspace = snapshot, workspace
        self.ledger = "provisional_ledger" if snapshot.has("provisional_ledger") else "ledger"
        self._database = snapshot.connect()
        self._columns: dict[str, list[str]] = {}

    def columns(self, table: str) -> list[str]:
        if table not in self._columns:
            self.snapshot.attach(self._database, table)
            self._columns[table] = [name for name, *_ in self._database.execute(f"describe {table}").fetchall()]
        return self._columns[table]

    def query(self, table: str, sql: str, *parameters: object) -> list[Row]:
        """Runs SQL that reads `table`."""
        self.columns(table)
        return records(self._database, sql, parameters)

    def rows(self, table: str, where: str = "true", *parameters: object, **equal: object) -> list[Row]:
        """The sorted rows that meet `where` and equal each keyword, as in `rows("prices", node="EZEIZA")`."""
        conditions = " and ".join([where, *(f"{column} = ?" for column in equal)])
        return self.query(table, f"from {table} where {conditions} order by all", *parameters, *equal.values())
