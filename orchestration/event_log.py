"""Dagster's own event log, in the same files, for a command that writes a thousand events and exits."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Self

from dagster._core.storage.event_log import SqliteEventLogStorage
from sqlalchemy import Connection, Engine, StaticPool, create_engine

BUSY_SECONDS = 30


class OpenEventLog(SqliteEventLogStorage):
    """Dagster opens a file, compiles its SQL and writes the journal back for each event. This keeps them open."""

    def __init__(self, base_dir: str, inst_data: Any = None) -> None:
        self._engines: dict[str, Engine] = {}
        super().__init__(base_dir, inst_data)

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> Self:
        return cls(inst_data=inst_data, **config_value)

    @contextmanager
    def _connect(self, shard: str) -> Iterator[Connection]:
        with self._db_lock:
            if shard not in self._engines:
                options = {"timeout": BUSY_SECONDS, "check_same_thread": False}
                engine = create_engine(self.conn_string_for_shard(shard), poolclass=StaticPool, connect_args=options)
                self._initdb(engine)
                with engine.connect() as connection:
                    # A power cut may then lose the last events, but cannot damage the file.
                    connection.exec_driver_sql("pragma synchronous = normal")
                self._engines[shard] = engine
            with self._engines[shard].begin() as connection:
                yield connection

    def dispose(self) -> None:
        super().dispose()
        while self._engines:
            self._engines.popitem()[1].dispose()
