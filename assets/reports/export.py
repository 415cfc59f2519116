"""Reads the exported tables of any kind of period, and writes them as CSV, xlsx or Parquet."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from shutil import copyfileobj
from string import Template
from tempfile import TemporaryDirectory
from typing import BinaryIO

from duckdb import DuckDBPyRelation

from assets.language import tr
from assets.reports.capacity_export import CAPACITY_EXPORTS
from assets.reports.csv_export import write_csv
from assets.reports.export_spec import Export
from assets.reports.month_export import EXPORTS
from assets.reports.programme_export import PROGRAMME_EXPORTS, RESULTS_EXPORTS
from assets.reports.season_export import SEASON_EXPORTS
from assets.results.comparisons import COMPARISONS, open_tables
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.periods import Week
from assets.workspace.problems import refusal, suggestion
from assets.workspace.snapshots import Snapshot

_EXPORTS_BY_KIND = {
    Kind.MONTH: EXPORTS | CAPACITY_EXPORTS,
    Kind.SEASON: SEASON_EXPORTS,
    Kind.UPDATE: SEASON_EXPORTS,
    Kind.WEEK: PROGRAMME_EXPORTS,
    Kind.DAY: PROGRAMME_EXPORTS,
    Kind.RESULTS: RESULTS_EXPORTS,
}
_INVOICE_COMPARISONS = ("carried_invoices", "invoices_due")


class Format(StrEnum):
    """The value is also the suffix of the file."""

    CSV = "csv"
    XLSX = "xlsx"
    PARQUET = "parquet"

    @property
    def media_type(self) -> str:
        return {
            Format.CSV: "text/csv; charset=utf-8",
            Format.XLSX: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Format.PARQUET: "application/vnd.apache.parquet",
        }[self]


def exports_of(kind: Kind) -> dict[str, Export]:
    """Every table that a period of this kind can have, under any rule set."""
    return _EXPORTS_BY_KIND[kind]


def exported_tables(snapshot: Snapshot) -> list[str]:
    """The tables that this result has, even if empty. They depend on its country and on the version that made it."""

    def is_held(table: str) -> bool:
        if table in COMPARISONS:
            return snapshot.has("invoices" if table in _INVOICE_COMPARISONS else "ledger")
        return snapshot.has(table)

    return [name for name, spec in exports_of(snapshot.month.kind).items() if is_held(spec.source or name)]


def export_source(snapshot: Snapshot, table: str) -> str:
    """The stored table, or the comparison, that an exported table is read from."""
    spec = _spec(snapshot, table)
    source = spec.source or table
    return spec.fallback if spec.fallback and _is_empty(snapshot, source) else source


def export_query(snapshot: Snapshot, table: str, rows: str) -> str:
    """The SQL of an exported table, without its order. `rows` is SQL that reads the table's `export_source`."""
    spec, period = _spec(snapshot, table), snapshot.month
    where = Template(spec.where).substitute(
        day=f"date '{period.named_date}'",
        end=f"timestamp '{period.end}'",
        sunday=f"date '{Week.containing(period.named_date).day}' + 6",
    )
    columns = spec.columns.replace("$revision", str(snapshot.revision or "null"))
    return f"select {columns} from {rows} where {where}"


@contextmanager
def open_export(workspace: Workspace, snapshot: Snapshot, table: str) -> Iterator[DuckDBPyRelation]:
    """An exported table's rows, in order, for the length of the block. `to_arrow_table()` keeps exact decimals."""
    source = export_source(snapshot, table)
    with open_tables(workspace, snapshot, source) as database:
        yield database.sql(f"{export_query(snapshot, table, source)} order by {_spec(snapshot, table).order}")


def export_caveats(snapshot: Snapshot, table: str) -> list[str]:
    """The warnings that a reader of this table needs, besides those about the whole result."""
    return list(filter(None, [_spec(snapshot, table).caveat(snapshot)]))


def export(
    workspace: Workspace,
    snapshot: Snapshot,
    table: str,
    output: BinaryIO,
    file_format: Format = Format.CSV,
    notes: Sequence[str] = (),
) -> list[str]:
    """Writes the table to `output`, and returns the warnings about the table and about how it was written.

    A workbook is passed on without the screen's messages. So it also holds those warnings and any `notes` in a sheet.
    """
    warnings = export_caveats(snapshot, table)
    with open_export(workspace, snapshot, table) as rows:
        return warnings + write_rows(rows, table, output, file_format, [*notes, *warnings])


def write_rows(
    rows: DuckDBPyRelation, title: str, output: BinaryIO, file_format: Format, notes: Sequence[str] = ()
) -> list[str]:
    """Writes any rows to `output`, and returns the warnings about how they were written."""
    warnings: list[str] = []
    with TemporaryDirectory() as folder:
        path = Path(folder, f"export.{file_format}")
        if file_format == Format.CSV:
            warnings += write_csv(rows, path)
        elif file_format == Format.XLSX:
            from assets.reports.xlsx_export import write_xlsx  # imported late, so that a CSV starts sooner

            warnings += write_xlsx(rows, path, title, notes)
        else:
            rows.write_parquet(str(path), compression="zstd")
        with path.open("rb") as file:
            copyfileobj(file, output)
    return warnings


def _spec(snapshot: Snapshot, table: str) -> Export:
    known = exports_of(snapshot.month.kind)
    if table not in known:
        raise refusal(
            tr("There is no table called {table}.", table=table),
            suggestion(table, known) + tr("They are {tables}.", tables=", ".join(exported_tables(snapshot))),
        )
    return known[table]


def _is_empty(snapshot: Snapshot, table: str) -> bool:
    with snapshot.connect(table) as database:
        return not database.table(table).limit(1).fetchall()
