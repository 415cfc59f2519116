"""Dagster's event log in PostgreSQL, on a connection that stays open."""

from typing import Any, Self

from dagster_postgres import PostgresEventLogStorage
from dagster_postgres.utils import pg_url_from_config
from sqlalchemy import create_engine

from orchestration.event_log import KnownSchema


class PooledEventLog(KnownSchema, PostgresEventLogStorage):
    """Dagster would connect anew for each of a month's four thousand statements."""

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> Self:
        log = cls(pg_url_from_config(config_value), inst_data=inst_data)
        log._engine = create_engine(log.postgres_url, isolation_level="AUTOCOMMIT", pool_size=1, pool_pre_ping=True)
        return log

    def dispose(self) -> None:
        super().dispose()
        self._engine.dispose()
