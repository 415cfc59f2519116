"""Dagster's own event log, in the same files, made quicker for a command that writes many events and then exits."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property, partial
from typing import Any, Self

from alembic.config import Config
from alembic.script import ScriptDirectory
from dagster._core.storage.event_log import SqlEventLogStorage, SqliteEventLogStorage, polling_event_watcher
from sqlalchemy import Connection, Engine, StaticPool, create_engine

from orchestration.plain_failures import PlainFailures

BUSY_SECONDS = 30
MOST_OPEN_FILES = 4  # there is a file for each run, and each takes three descriptors

# After a long dispatch with no events, Dagster would take up to 16 s to show the next one on the run's page.
polling_event_watcher.MAX_POLL_PERIOD = 1.0

_load_migrations, _migrations = ScriptDirectory.from_config, dict[str | None, ScriptDirectory]()


def read_migrations_once() -> None:
    """Has Alembic keep the migration scripts that it loads. Dagster loads them all for each SQLite file, twice."""

    def remembered(config: Config) -> ScriptDirectory:
        if (location := config.get_main_option("script_location")) not in _migrations:
            _migrations[location] = _load_migrations(config)
        return _migrations[location]

    ScriptDirectory.from_config = remembered  # type: ignore[method-assign]


class KnownSchema(SqlEventLogStorage):
    """Remembers which tables and columns exist. Dagster would ask the database again for each event."""

    @cached_property
    def _known(self) -> set[str]:
        return set()

    def _remembered(self, name: str, ask: Callable[[], bool]) -> bool:
        if name not in self._known and ask():
            self._known.add(name)
        return name in self._known

    def has_table(self, table_name: str) -> bool:
        return self._remembered(table_name, partial(super().has_table, table_name))  # type: ignore[safe-super]

    def _has_asset_key_col_on_connection(self, conn: Connection, column_name: str) -> bool:
        ask = partial(super()._has_asset_key_col_on_connection, conn, column_name)
        return self._remembered(f"asset_keys.{column_name}", ask)


class OpenEventLog(PlainFailures, KnownSchema, SqliteEventLogStorage):
    """Keeps a few SQLite files open. Dagster would open one, compile its SQL and sync its journal for each event."""

    def __init__(self, base_dir: str, inst_data: Any = None) -> None:
        self._engines: dict[str, Engine] = {}  # in the order of their last use
        self._poller = polling_event_watcher.SqlPollingEventWatcher(self)
        super().__init__(base_dir, inst_data)

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> Self:
        return cls(inst_data=inst_data, **config_value)

    @contextmanager
    def _connect(self, shard: str) -> Iterator[Connection]:
        with self._db_lock:
            engine = self._engines.pop(shard) if shard in self._engines else self._open(shard)
            self._engines[shard] = engine
            if len(self._engines) > MOST_OPEN_FILES:
                self._engines.pop(next(iter(self._engines))).dispose()
            with engine.begin() as connection:
                yield connection

    def _open(self, shard: str) -> Engine:
        options = {"timeout": BUSY_SECONDS, "check_same_thread": False}
        engine = create_engine(self.conn_string_for_shard(shard), poolclass=StaticPool, connect_args=options)
        self._initdb(engine)
        with engine.connect() as connection:
            # A power cut may then lose the last events, but cannot damage the file.
            connection.exec_driver_sql("pragma synchronous = normal")
        return engine

    def watch(self, run_id: str, cursor: str | None, callback: Any) -> None:
        """Polls for a run's events, as Dagster does with PostgreSQL.

        Dagster's watcher for SQLite waits for the main file to change. While a file is kept open, new events go only
        to its write-ahead log, so a run's page would never move.
        """
        self._poller.watch_run(run_id, cursor, callback)

    def end_watch(self, run_id: str, handler: Any) -> None:
        self._poller.unwatch_run(run_id, handler)

    def dispose(self) -> None:
        self._poller.close()
        super().dispose()
        with self._db_lock:
            while self._engines:
                self._engines.popitem()[1].dispose()
