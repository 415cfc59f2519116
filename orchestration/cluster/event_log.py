"""Dagster's event log in PostgreSQL, on a connection that stays open."""

from collections.abc import Mapping
from itertools import takewhile
from time import time
from typing import Any, Self

from dagster import EventLogEntry
from dagster_postgres import PostgresEventLogStorage
from dagster_postgres.utils import pg_url_from_config
from sqlalchemy import create_engine

from orchestration.event_log import KnownSchema
from orchestration.plain_failures import PlainFailures

SETTLING_SECONDS = 5


class PooledEventLog(PlainFailures, KnownSchema, PostgresEventLogStorage):
    """Reuses one connection. Dagster would open a new one for each of a month's four thousand SQL statements."""

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> Self:
        log = cls(pg_url_from_config(config_value), inst_data=inst_data)
        log._engine = create_engine(log.postgres_url, isolation_level="AUTOCOMMIT", pool_size=1, pool_pre_ping=True)
        return log

    def get_logs_for_all_runs_by_log_id(self, *arguments: Any, **options: Any) -> Mapping[int, EventLogEntry]:
        """Returns only events that are at least `SETTLING_SECONDS` old.

        A run's failure is logged just before its status changes. If Dagster reads the event between the two, it never
        retries the run.
        """
        events, settled = super().get_logs_for_all_runs_by_log_id(*arguments, **options), time() - SETTLING_SECONDS
        return dict(takewhile(lambda each: each[1].timestamp < settled, events.items()))

    def dispose(self) -> None:
        super().dispose()
        self._engine.dispose()
