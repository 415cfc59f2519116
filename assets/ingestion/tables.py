"""Reads a file against a table's schema, and returns typed rows with all their problems."""

import io
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pyarrow as pa

from assets.ingestion.arrow_arrays import from_numpy, from_values
from assets.ingestion.cells import NUMERIC, Cells, Notation, read_column
from assets.ingestion.headers import HeaderMatcher
from assets.ingestion.library_errors import reason_of
from assets.ingestion.limits import require_rows, require_size
from assets.ingestion.numbers import decimal_mark
from assets.ingestion.sheets import market_sheet, open_sheets
from assets.ingestion.table_body import Body, accept_header, find_table, other_sheets, read_body
from assets.ingestion.titles import Title, says_percent, title_problems
from assets.ingestion.totals import doubtful_totals, ends_in_sums
from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.problems import Problem, refusal
from assets.workspace.schemas.model import Table
from assets.workspace.sources import Sources
from assets.workspace.sources.market_workbooks import sheet_place

PARQUET_MAGIC = b"PAR1"


@dataclass
class ReadTable:
    rows: pa.Table | None = None  # None if the file could not be read at all
    problems: list[Problem] = field(default_factory=list)
    damaged: set[str] = field(default_factory=set)  # columns in which a bad cell became null
    titles: list[Title] = field(default_factory=list)


def read_source(workspace: Workspace, sources: Sources, table: Table, path: Path) -> ReadTable:
    """Reads one of a period's tables, from a file of its own or from its sheet of a market's workbook."""
    file, currency = workspace.relative(path), workspace.market.currency
    if not (name := sources.sheet_of(table.name, path)):
        return read_table_file(table, file, path, currency)
    require_size(file, path.stat().st_size)
    sheet = market_sheet(file, path.read_bytes(), name)
    matcher, place = HeaderMatcher(table, currency), sheet_place(file, name)
    return typed_rows(matcher, place, read_body(matcher, place, find_table(matcher, place, [sheet]), is_excerpt=False))


def read_table_file(
    table: Table, file: str, path: Path, currency: str | None = None, is_excerpt: bool = False
) -> ReadTable:
    """Reads a table from disk, unless the file is past the size limit. `file` is the file's name in messages."""
    require_size(file, path.stat().st_size)
    return read_table(table, file, path.read_bytes(), currency, is_excerpt)


def read_table(
    table: Table, file: str, content: bytes, currency: str | None = None, is_excerpt: bool = False
) -> ReadTable:
    """Reads a table from a file's content. Raises UserError only if no row can be read.

    `currency` is the market's currency, and any currency that the file names must match it. `is_excerpt` says that the
    table is part of a larger document, such as a bill, so that other columns and tables need no note.
    """
    matcher = HeaderMatcher(table, currency)
    if content.startswith(PARQUET_MAGIC):
        return typed_rows(matcher, file, _parquet_body(matcher, file, content, is_excerpt))
    sheets = open_sheets(file, content)
    located = find_table(matcher, file, sheets)
    read = typed_rows(matcher, file, read_body(matcher, file, located, is_excerpt))
    read.problems += other_sheets(file, sheets, located.sheet, is_excerpt)
    return read


def typed_rows(matcher: HeaderMatcher, file: str, body: Body) -> ReadTable:
    table, units = matcher.table, body.header.units
    empty = Cells([""], np.zeros(len(body.lines), dtype=np.int64))
    cells = {column.name: body.cells.get(column.name, empty) for column in table.columns}
    figures = [column for column in table.columns if column.kind in NUMERIC and column.name in body.cells]
    mark = decimal_mark((cell for column in figures for cell in cells[column.name].distinct), body.delimiter)

    result, columns = ReadTable(problems=body.problems, titles=body.titles), {}
    result.problems += title_problems(file, body.titles, figures, matcher.currency)
    if any(not problem.is_notice for problem in result.problems):
        result.damaged = {column.sql_name for column in table.columns}
    for column in table.columns:
        is_percent = units[column.name].is_percent if column.name in units else says_percent(body.titles, column)
        columns[column.sql_name], problems = read_column(
            column,
            cells[column.name],
            Notation(mark, matcher.currency, is_percent),
            lambda row: (file, int(body.lines[row])),
        )
        if problems:
            result.problems += problems
            result.damaged.add(column.sql_name)
    files = pa.DictionaryArray.from_arrays(from_numpy(empty.codes), from_values([file], pa.string()))
    result.rows = pa.table({**columns, "file": files, "line": from_numpy(body.lines)})
    if body.totals and not result.damaged:
        result.problems += doubtful_totals(table, file, body.totals, result.rows, Notation(mark))
    if ends_in_sums(table, result.rows):
        result.rows = result.rows[:-1]
        cause, remedy = tr("This row adds up the others, and is left out."), tr("If it is data, move it higher up.")
        result.problems.append(Problem(file, int(body.lines[-1]), cause, remedy, is_notice=True))
    return result


def _parquet_body(matcher: HeaderMatcher, file: str, content: bytes, is_excerpt: bool) -> Body:
    import pyarrow.parquet as pq  # here, because few inputs are Parquet files and the import is slow

    try:
        metadata = pq.read_metadata(io.BytesIO(content))
        require_rows(file, metadata.num_rows)
        require_size(file, sum(metadata.row_group(each).total_byte_size for each in range(metadata.num_row_groups)))
        labels = metadata.schema.to_arrow_schema().names
        header = matcher.match(1, labels)
        problems = accept_header(matcher, header, file, is_excerpt)
        read = {name: label for name, label in zip(header.names, labels, strict=True) if name}
        # Texts stay dictionary-encoded. A long text repeated on every row would otherwise fill the memory.
        stored = pq.ParquetFile(io.BytesIO(content), read_dictionary=read.values()).read(list(read.values()))
        cells = {name: Cells.of(stored[label].combine_chunks()) for name, label in read.items()}
    except (pa.ArrowException, OSError, ValueError, KeyError, OverflowError) as error:
        raise refusal(
            tr("This Parquet file is damaged ({error}).", error=reason_of(error)), tr("Write it again."), file
        ) from None
    return Body(header, cells, np.arange(1, stored.num_rows + 1), problems=problems)
