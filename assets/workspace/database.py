"""DuckDB as every stage uses it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar

import duckdb

from assets.workspace.digests import digest

Database = duckdb.DuckDBPyConnection
Item = TypeVar("Item")
Result = TypeVar("Result")
MEMORY_LIMIT = "3GB"  # past it, DuckDB works on the disk beside its file
MEMORY_LIMIT_BESIDE_A_SOLVER = "1500MB"
_SLOW_PLANNING = "common_subplan"  # it takes a fifth of a small month's time


def connect(path: Path | None = None) -> Database:
    """A database in that file or in memory, which never fetches an extension."""
    database = duckdb.connect(str(path) if path else ":memory:")
    database.execute("set autoinstall_known_extensions = false")
    hide_progress_bar(database)
    _use_usual_settings(database, has_file=path is not None)
    return database


def hide_progress_bar(database: Database) -> None:
    """In a notebook without ipywidgets the bar is off already, and DuckDB refuses to set it, even to off."""
    with suppress(duckdb.InvalidInputException):
        database.execute("set enable_progress_bar = false")


def _use_usual_settings(database: Database, has_file: bool) -> None:
    """Only a database with a file gets a memory limit, since only such a database has a folder to spill into."""
    database.execute(f"set disabled_optimizers = '{_SLOW_PLANNING}'")
    if has_file:
        database.execute(f"set memory_limit = '{MEMORY_LIMIT}'")


@contextmanager
def more_room(database: Database) -> Iterator[None]:
    """For SQL that ran out of memory: no limit of ours, and no join turned round on a wrong guess of its size."""
    database.execute(f"reset memory_limit; set disabled_optimizers = '{_SLOW_PLANNING},build_side_probe_side'")
    try:
        yield
    finally:
        _use_usual_settings(database, _has_file(database))


@contextmanager
def beside_a_solver(database: Database) -> Iterator[None]:
    """Leaves a core and half of the database's memory to a solver that runs meanwhile."""
    threads = thread_count(database)
    database.execute(f"set threads = {max(threads - 1, 1)}")
    if _has_file(database):
        database.execute(f"set memory_limit = '{MEMORY_LIMIT_BESIDE_A_SOLVER}'")
    yield
    database.execute(f"set threads = {threads}")
    _use_usual_settings(database, _has_file(database))


def _has_file(database: Database) -> bool:
    return scalar(database, "select path from duckdb_databases() where database_name = current_database()") is not None


def cursor_of(database: Database) -> Database:
    """A connection for another thread."""
    cursor = database.cursor()
    hide_progress_bar(cursor)
    return cursor


def side_by_side(database: Database, query: Callable[[Database, Item], Result], items: Sequence[Item]) -> list[Result]:
    """Calls `query` for each item, two at a time. DuckDB plans a query on one core, and small ones are mostly that."""
    if len(items) < 2 or thread_count(database) == 1:
        return [query(database, item) for item in items]

    def with_cursor(item: Item) -> Result:
        with cursor_of(database) as cursor:
            return query(cursor, item)

    pool = ThreadPoolExecutor(2)
    try:
        return list(pool.map(with_cursor, items))
    finally:
        pool.shutdown(cancel_futures=True)


def thread_count(database: Database) -> int:
    return int(scalar(database, "select current_setting('threads')"))


def literal(text: str | Path) -> str:
    """Text as an SQL string, for the few places that take no bound parameter."""
    return "'" + str(text).replace("'", "''") + "'"


def parquet(path: Path) -> str:
    """SQL that reads one file. DuckDB takes a path as a pattern, so a folder such as `[old]` is escaped."""
    pattern = "".join(f"[{c}]" if c in "[*?" else c for c in str(path))
    return f"read_parquet({literal(pattern)}, hive_partitioning = false)"


def no_rows(columns: Mapping[str, str]) -> str:
    """A query that has those columns, with their types, and no rows."""
    nulls = ", ".join(f'null::{sql_type} as "{column}"' for column, sql_type in columns.items())
    return f"select {nulls} where false"


def content_digest(database: Database, table: str) -> str:
    """A checksum of a table's rows, whatever their order. A sum of unsigned numbers would be a float."""
    sql = f"select count(*), sum((md5_number(each_row::varchar) >> 48)::hugeint) from {table} as each_row"
    return digest(database.execute(sql).fetchall())


def column_types(database: Database, table: str) -> dict[str, str]:
    return {name: kind for name, kind, *_ in database.execute(f"describe {table}").fetchall()}


def records(database: Database, sql: str, parameters: object = None) -> list[dict[str, Any]]:
    cursor = database.execute(sql, parameters)
    names = [column[0] for column in cursor.description]
    return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]


def scalar(database: Database, sql: str, parameters: object = None) -> Any:
    return database.execute(sql, parameters).fetchall()[0][0]


def create_table(database: Database, name: str, columns: Mapping[str, str], rows: object | None = None) -> None:
    """Replace a table by `rows`, an Arrow table or a data frame with those columns."""
    database.execute(_declaration(name, columns))
    if rows is not None:
        append(database, name, rows)


def create_tables(database: Database, columns: Mapping[str, Mapping[str, str]]) -> None:
    """Creates or replaces many empty tables. One transaction is much quicker than one for each table."""
    database.begin()
    try:
        database.execute("; ".join(_declaration(*each) for each in columns.items()))
    except BaseException:
        database.rollback()
        raise
    database.commit()


def _declaration(name: str, columns: Mapping[str, str]) -> str:
    declared = ", ".join(f'"{column}" {sql_type}' for column, sql_type in columns.items())
    return f"create or replace table {name} ({declared})"


def append(database: Database, name: str, rows: object) -> None:
    database.register("new_rows", rows)
    database.execute(f"insert into {name} by name from new_rows")
    database.unregister("new_rows")


def insert_rows(database: Database, name: str, rows: Sequence[Mapping[str, object]]) -> None:
    if rows:
        import pyarrow  # here, so that commands that only read never pay for it

        append(database, name, pyarrow.Table.from_pylist(list(rows)))
