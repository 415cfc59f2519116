"""A read-only DuckDB connection with a view of each exported table across months.

The views are in a small temporary database, because only a database in a file can be opened as read-only. They read
the results' Parquet files where they are, and take no lock.
"""

import weakref
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from shutil import rmtree
from tempfile import mkdtemp

import duckdb

from assets.language import tr
from assets.reports.export import export_caveats, export_query, export_source, exported_tables
from assets.results.comparisons import COMPARISONS, open_tables
from assets.workspace.database import Database, column_types, connect, create_table, hide_progress_bar, literal, no_rows
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot, latest_revision
from despacho._choosing import doubts, is_replaced
from despacho._errors import warn
from despacho._files import PREFIX, ResultFiles

# Each month's running account repeats those of the months before it, so a view would count each amount many times.
_LEFT_OUT = ("running_account",)
_RESULTS = {"month": "varchar", "revision": "integer", "rules": "varchar", "currency": "varchar"}
# Every view starts with this branch, which has no rows. DuckDB works out the argument of `range` before it opens any
# file and whatever the query's filters are, so no query can read a draft that has been replaced.
_GUARD = (
    "select null::varchar as month, null::integer as revision "
    "from range(coalesce(error(nullif(replaced_draft(), '')), 0))"
)
_LOCK = f"""
    set autoinstall_known_extensions = false;
    set allowed_directories = ['{PREFIX}'];
    set enable_external_access = false;
    set allowed_configs = ['memory_limit', 'threads'];
    set lock_configuration = true
"""


def connect_to(workspace: Workspace, results: Sequence[Snapshot]) -> Database:
    """`results` has one result for each month."""
    for result in results:
        warn(doubts(workspace, result))
    if len(currencies := sorted({result.currency for result in results})) > 1:
        listed = ", ".join(currencies)
        warn([tr("The months are in different currencies ({currencies}). See the view results.", currencies=listed)])
    results = [_as_issued(workspace, result) for result in results]

    files, folder = ResultFiles(), Path(mkdtemp(prefix="despacho-"))
    weakref.finalize(files, rmtree, folder, ignore_errors=True)  # the database keeps `files` for as long as it is open
    path = folder / "despacho.duckdb"

    def replaced_draft() -> str:
        if replaced := ", ".join(str(each.month) for each in results if is_replaced(workspace, each)):
            return str(tr("A later run has replaced the draft of {months}. Call `connect()` again.", months=replaced))
        return ""

    with _equipped(connect(path), files, replaced_draft) as database:
        _Views(database, workspace, files).create(results)
    database = _equipped(duckdb.connect(path, read_only=True), files, replaced_draft)
    hide_progress_bar(database)
    database.execute(_LOCK)
    return database


def _as_issued(workspace: Workspace, result: Snapshot) -> Snapshot:
    """The revision that a draft was issued as, if it was."""
    latest = latest_revision(workspace, result.month)
    return latest if latest and latest.id == result.id else result


def _equipped(database: Database, files: ResultFiles, replaced_draft: Callable[[], str]) -> Database:
    database.register_filesystem(files)
    database.create_function("replaced_draft", replaced_draft)
    return database


class _Views:
    def __init__(self, database: Database, workspace: Workspace, files: ResultFiles) -> None:
        self._database, self._workspace, self._files = database, workspace, files

    def create(self, results: Sequence[Snapshot]) -> None:
        holders = defaultdict(list)
        for result in results:
            for table in exported_tables(result):
                if table not in _LEFT_OUT:
                    holders[table].append(result)
        self._database.begin()
        self._database.execute("create schema internal")
        for table, its_results in holders.items():
            self._create_view(table, its_results)
        create_table(self._database, "internal.results", _RESULTS)
        self._database.executemany(
            "insert into internal.results values (?, ?, ?, ?)",
            [(str(each.month), each.revision, each.manifest["basis"]["rules"], each.currency) for each in results],
        )
        self._database.execute(f"create view results as {_GUARD} union all by name from internal.results")
        self._database.commit()

    def _create_view(self, table: str, results: Sequence[Snapshot]) -> None:
        """A month whose table lacks a column that another month's has gets nulls in that column."""
        scans = [self._scan(result, export_source(result, table)) for result in results]
        columns = [column_types(self._database, f"from {scan}") for scan in scans]
        every = {name: kind for each in columns for name, kind in each.items()}
        queries = []
        for result, scan, own in zip(results, scans, columns, strict=True):
            lacking = {name: kind for name, kind in every.items() if name not in own}
            rows = f"(from {scan} union all by name {no_rows(lacking)})" if lacking else scan
            queries.append(export_query(result, table, rows))
            warn(export_caveats(result, table))
        names = column_types(self._database, queries[0])
        renamed = ", ".join(f'"{name}" as "{"row_" if name in ("month", "revision") else ""}{name}"' for name in names)
        branches = (
            f"select {literal(str(result.month))} as month, {result.revision or 'null'}::integer as revision, "
            f"{renamed} from ({query})"
            for result, query in zip(results, queries, strict=True)
        )
        self._database.execute(f"create view {table} as {' union all by name '.join([_GUARD, *branches])}")

    def _scan(self, result: Snapshot, source: str) -> str:
        """SQL that reads a result's table. A comparison that the result does not store is worked out and kept."""
        if source in COMPARISONS and not result.has(source):
            name = f'internal."{source} {result.month}"'
            with open_tables(self._workspace, result, source) as other:
                rows = other.table(source).to_arrow_table()
                create_table(self._database, name, column_types(other, source), rows)
            return name
        if not result.has_file(source):
            return result.scan(source)
        result.require_intact(source)
        address = self._files.offer(f"{result.month}/{source}.parquet", result.path(source))
        return f"read_parquet({literal(address)})"
