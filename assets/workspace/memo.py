"""What each table of a month's database was made from, so that only what has changed is made again."""

import json
from typing import Any

from assets.workspace.database import Database, scalar


class Memo:
    """Forget a table before changing it and keep it after, so that a killed run leaves no false entry."""

    def __init__(self, database: Database) -> None:
        self._database = database
        database.execute("create table if not exists main.memo (name varchar, fingerprint varchar, note varchar)")

    def holds(self, name: str, fingerprint: str) -> bool:
        return self.fingerprint(name) == fingerprint

    def fingerprint(self, name: str) -> str | None:
        found: str | None = scalar(self._database, "select max(fingerprint) from main.memo where name = ?", [name])
        return found

    def note(self, name: str) -> Any:
        return json.loads(scalar(self._database, "select note from main.memo where name = ?", [name]))

    def forget(self, *names: str) -> None:
        self._database.execute("delete from main.memo where list_contains(?, name)", [list(names)])

    def keep(self, name: str, fingerprint: str, note: object = None) -> None:
        self.forget(name)
        self._database.execute("insert into main.memo values (?, ?, ?)", [name, fingerprint, json.dumps(note)])
