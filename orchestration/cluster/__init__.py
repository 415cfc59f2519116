"""Runs on several machines: Dagster's storage is in PostgreSQL, and runs reach the workers through Redis."""

import os
from importlib.util import find_spec
from typing import Any

from assets.language import tr
from assets.workspace.problems import refusal

POSTGRES, REDIS = "DESPACHO_POSTGRES_URL", "DESPACHO_REDIS_URL"
_STORAGE = "DESPACHO_STORAGE_URL"
_CONNECT_SECONDS = 10


def is_clustered() -> bool:
    return any(map(os.environ.get, (POSTGRES, REDIS)))


def cluster_settings() -> dict[str, Any]:
    """Dagster's settings for a cluster. They refer to environment variables, so that no password is written to disk."""
    _require_servers()
    # SQLAlchemy's default driver is not the one that Dagster installs.
    os.environ[_STORAGE] = f"postgresql+psycopg2://{os.environ[POSTGRES].partition('://')[2]}"
    storages = {
        "run_storage": ("dagster_postgres", "PostgresRunStorage"),
        "schedule_storage": ("dagster_postgres", "PostgresScheduleStorage"),
        "event_log_storage": (f"{__name__}.event_log", "PooledEventLog"),
    }
    address = {"postgres_url": {"env": _STORAGE}}
    return {
        **{name: {"module": module, "class": kind, "config": address} for name, (module, kind) in storages.items()},
        "run_launcher": {
            "module": f"{__name__}.launcher",
            "class": "WatchfulLauncher",
            "config": {"broker": {"env": REDIS}, "backend": {"env": REDIS}},
        },
        # A run is `starting` for as long as it waits for a free worker.
        "run_monitoring": {"enabled": True, "poll_interval_seconds": 15, "start_timeout_seconds": 3600},
        # Retry a run whose worker was lost. Do not retry a failed step, since bad input would fail again.
        "run_retries": {"enabled": True, "max_retries": 2, "retry_on_asset_or_op_failure": False},
    }


def _require_servers() -> None:
    """Refuses at once if PostgreSQL or Redis is unreachable. Dagster and Celery would retry, then print a traceback."""
    if unset := [name for name in (POSTGRES, REDIS) if not os.environ.get(name)]:
        raise refusal(
            tr("{unset} is not set.", unset=unset[0]),
            tr("A cluster needs both {postgres} and {redis}.", postgres=POSTGRES, redis=REDIS),
        )
    if not all(map(find_spec, ("dagster_celery", "dagster_postgres", "redis"))):
        raise refusal(
            tr("The packages for a cluster are not installed."), tr("Install despacho with its extra `cluster`.")
        )
    import psycopg2
    import redis

    remedy = tr("Start it, or correct the address.")
    try:
        if "://" not in os.environ[POSTGRES]:
            raise psycopg2.ProgrammingError
        psycopg2.connect(os.environ[POSTGRES], connect_timeout=_CONNECT_SECONDS).close()
    except psycopg2.OperationalError as error:
        raise refusal(
            tr(
                "PostgreSQL does not answer at {postgres}: {reason}",
                postgres=POSTGRES,
                reason=str(error).splitlines()[0],
            ),
            remedy,
        ) from None
    except psycopg2.Error:  # the error's message may contain the password
        raise refusal(
            tr("{postgres} is no address.", postgres=POSTGRES),
            tr("Write it as postgresql://user:password@host/database."),
        ) from None
    try:
        with redis.Redis.from_url(os.environ[REDIS], socket_connect_timeout=_CONNECT_SECONDS) as broker:
            broker.ping()
    except (redis.RedisError, ValueError) as error:
        raise refusal(tr("Redis does not answer at {redis}: {error}", redis=REDIS, error=error), remedy) from None
