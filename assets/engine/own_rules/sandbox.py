"""Runs the SQL of a workspace's own rules in a database that holds copies of its tables, and can reach nothing else."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from threading import Timer

import duckdb

from assets.engine.own_rules.offered import columns_of
from assets.engine.project import Node
from assets.workspace.database import Database

MOST_SECONDS = 120  # for one query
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
            raise duckdb.Error(f"The query did not end within {MOST_SECONDS} seconds, which is the limit.") from None
        finally:
            timer.cancel()


def database_for(node: Node, database: Database) -> AbstractContextManager[Database]:
    """The database to run a query in: the month's for a built-in one, and a locked one for that of an own rule."""
    return _with_copies(node.reads, database) if node.own_rule else nullcontext(database)


def build(model: Node, database: Database) -> None:
    """Builds a model in the month's database. Only the rows of an own rule's model get there, and never its SQL."""
    if not model.own_rule:
        database.execute(f"create or replace table main.{model.name} as {model.sql}")
        return
    with _with_copies(model.reads, database) as locked:
        _copy(locked, model.sql, database, f"main.{model.name}")


@contextmanager
def _with_copies(tables: list[str], database: Database) -> Iterator[Database]:
    with locked_database() as locked:
        for table in tables:
            _copy(database, f"select {columns_of(table)} from {table}", locked, table)
        yield locked


def _copy(source: Database, query: str, target: Database, table: str) -> None:
    # The result is a table first, so that its size counts against the limit on memory.
    source.execute(f"create or replace temp table rows_to_copy as from (\n{query}\n)")
    target.register("copied_rows", source.sql("from temp.rows_to_copy").to_arrow_table())
    source.execute("drop table temp.rows_to_copy")
    target.execute(f"create or replace table {table} as from copied_rows")
    target.unregister("copied_rows")
