"""What each table of a month's database was made from, so that only what has changed is made again."""

import json
from typing import Any

from assets.workspace.database import Database, scalar


class Fingerprints:
    """Forget a table before changing it and keep it after, so that a killed run leaves no false entry."""

    def __init__(self, database: Database) -> None:
        self._database = database
        database.execute("create table if not exists main.memo (name varchar, fingerprint varchar, note varchar)")

    def holds(self, name: str, fingerprint: str) -> bool:
        return self.fingerprints().get(name) == fingerprint

    def fingerprints(self) -> dict[str, str]:
        return dict(self._database.execute("select name, fingerprint from main.memo").fetchall())

    def note(self, name: str) -> Any:
        return json.loads(scalar(self._database, "select note from main.memo where name = ?", [name]))

    def forget(self, *names: str) -> None:
        self._database.execute("delete from main.memo where list_contains(?, name)", [list(names)])

    def keep(self, name: str, fingerprint: str, note: object = None) -> None:
        self.forget(name)
        self._database.execute("insert into main.memo values (?, ?, ?)", [name, fingerprint, json.dumps(note)])

    def keep_all(self, fingerprints: dict[str, str]) -> None:
        """Of tables that were forgotten."""
        sql = "insert into main.memo select unnest(?), unnest(?), 'null'"
        self._database.execute(sql, [list(fingerprints), list(fingerprints.values())])
