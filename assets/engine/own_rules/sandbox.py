"""Runs the SQL of a workspace's own rules in a database that holds copies of its tables, and can reach nothing else."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from threading import Timer

import duckdb

from assets.engine.own_rules.offered import columns_of
from assets.engine.project import Node
from assets.language import tr
from assets.workspace.database import Database

MOST_SECONDS = 120  # from the opening of a locked database, which runs one model or check
_SETTINGS = {
    "enable_progress_bar": "false",
    "TimeZone": "'UTC'",
    "memory_limit": "'2GB'",
    "temp_directory": "''",  # DuckDB would still allow files in this folder, so it must be set before the next
    "enable_external_access": "false",
    "autoinstall_known_extensions": "false",
    "autoload_known_extensions": "false",
    "python_enable_replacements": "false",  # otherwise a table's name could be that of a variable in Python
    "lock_configuration": "true",
}


@contextmanager
def locked_database() -> Iterator[Database]:
    """An empty database in memory that cannot read or write a file, reach a network, or load an extension.

    Its settings cannot be changed. A query that is still running after `MOST_SECONDS` raises a `duckdb.Error`.
    """
    with duckdb.connect(":memory:") as database:
        for name, value in _SETTINGS.items():
            database.execute(f"set {name} = {value}")
        database.execute("create schema inputs")
        timer = Timer(MOST_SECONDS, database.interrupt)
        timer.daemon = True
        timer.start()
        try:
            yield database
        except duckdb.InterruptException:
            raise duckdb.Error(
                tr(
                    "The query did not end within {seconds} seconds, which is the limit.",
                    seconds=MOST_SECONDS,
                )
            ) from None
        finally:
            timer.cancel()


def database_for(node: Node, database: Database) -> AbstractContextManager[Database]:
    """The database to run a query in: the month's for a built-in one, and a locked one for that of an own rule."""
    return _with_copies(node.reads, database) if node.own_rule else nullcontext(database)


def build(model: Node, database: Database) -> None:
    """Builds a model in the month's database. An own rule's model runs in a locked one, and its rows are copied."""
    if not model.own_rule:
        database.execute(f"create or replace table main.{model.name} as {model.sql}")
        return
    with _with_copies(model.reads, database) as locked:
        # The result is made a table first, so that its size counts against the limit on memory.
        locked.execute(f"create table main.{model.name} as from (\n{model.sql}\n)")
        _copy(f"main.{model.name}", locked, database)


@contextmanager
def _with_copies(tables: list[str], database: Database) -> Iterator[Database]:
    with locked_database() as locked:
        for table in tables:
            _copy(table, database, locked, columns_of(table))
        yield locked


def _copy(table: str, source: Database, target: Database, columns: str = "*") -> None:
    target.register("copied_rows", source.sql(f"select {columns} from {table}").to_arrow_table())
    target.execute(f"create or replace table {table} as from copied_rows")
    target.unregister("copied_rows")
