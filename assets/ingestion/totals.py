"""Tells a row of totals from a row of data. The label alone cannot tell, because an agent may be called TOTAL."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from assets.ingestion.cells import NUMERIC, Notation, read_cell
from assets.ingestion.unknown_values import UNCALCULATED
from assets.language import tr
from assets.workspace.problems import Problem
from assets.workspace.schemas.model import Column, Table
from assets.workspace.text import fold

_LABELS = {"total", "totales", "totals", "totalgeneral", "grandtotal"}
_ROUNDING = Decimal("0.005")  # allowed for each row, since a sheet may show fewer decimals than it adds up

NamedCells = Mapping[str | None, object]


def is_totals_label(cell: object) -> bool:
    return isinstance(cell, str) and fold(cell) in _LABELS


def is_totals(table: Table, cells: NamedCells, label: object) -> bool:
    """Whether a row that begins with that label is a row of totals.

    It is, if its other cells are all figures and it could not be a complete row of data.
    """
    filled = [column for column in table.columns if cells.get(column.name, "") != ""]
    labelled = [column for column in filled if cells[column.name] == label]
    others = [column for column in filled if column not in labelled[:1]]
    is_whole = all(column in filled for column in table.columns if column.required and not column.may_be_empty)
    may_be_a_code = is_whole and bool(others) and all(column.kind == "text" for column in labelled)
    return not may_be_a_code and all(column.kind in NUMERIC for column in others)


def doubtful_totals(
    table: Table, file: str, totals: Mapping[int, NamedCells], rows: pa.Table, notation: Notation
) -> Iterator[Problem]:
    """Yields a note for each row that was left out as totals, but that holds no sum of the rows above it."""
    lines, since = rows["line"].to_numpy(), 0
    for line, cells in totals.items():
        end = int(np.searchsorted(lines, line))
        figures = [each for each in table.columns if each.kind in NUMERIC and each.name in cells]
        spans = (rows[since:end], rows[:end])  # a subtotal, or the total
        if not any(_adds_up(column, cells[column.name], above, notation) for column in figures for above in spans):
            cause = tr("This row is called TOTAL and is left out, although it holds no sum of the rows above it.")
            remedy = tr("If it is data, fill in its other cells. If not, delete it.")
            yield Problem(file, line, cause, remedy, is_notice=True)
        since = end


def ends_in_sums(table: Table, rows: pa.Table) -> bool:
    """Whether the last row is labelled as a total, and its figures are the sums of the other rows."""
    if len(rows) < 3:
        return False
    last = rows[-1:].to_pylist()[0]
    if not any(is_totals_label(last[each.sql_name]) for each in table.columns if each.kind == "text"):
        return False
    figures = [each for each in table.columns if each.kind in NUMERIC]
    sums = [each for each in figures if pc.sum(rows[each.sql_name][:-1]).as_py() == last[each.sql_name]]
    return any(last[each.sql_name] for each in sums) and all(each in sums for each in figures if each.required)


def _adds_up(column: Column, cell: object, above: pa.Table, notation: Notation) -> bool:
    if cell == UNCALCULATED:
        return True
    try:
        total = read_cell(Column(column.name, "number", "", (), column.unit), cell, notation)
    except ValueError:
        return False
    assert isinstance(total, Decimal)
    return abs(total - (pc.sum(above[column.sql_name]).as_py() or 0)) <= _ROUNDING * len(above)
