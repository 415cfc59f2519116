"""From what stands in a column's cells to typed values. Each distinct cell is read only once."""

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from assets.ingestion.dates import parse_clock, parse_instant, parse_month, parse_time
from assets.ingestion.numbers import Mark, parse_number
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem, suggestion
from assets.workspace.schemas.model import Column, Kind
from assets.workspace.text import fold

Rows = NDArray[np.int64]
Locate = Callable[[int], tuple[str, int]]  # from a row to its file and line

NUMERIC: set[Kind] = {"number", "ratio", "integer"}
_ARROW_TYPES: dict[Kind, pa.DataType] = {
    "text": pa.string(),
    "choice": pa.string(),
    "choices": pa.list_(pa.string()),
    "number": pa.decimal128(24, 6),
    "ratio": pa.decimal128(24, 12),
    "integer": pa.int32(),
    "date": pa.date32(),
    "time": pa.timestamp("s"),
    "month": pa.date32(),
    "clock": pa.int32(),
}
# The last place kept, and the size from which a number is refused.
_PRECISION: dict[Kind, tuple[Decimal, int]] = {
    "number": (Decimal("1e-6"), 10**15),
    "ratio": (Decimal("1e-12"), 10**12),
    "integer": (Decimal(1), 10**9),
}
_MAX_QUOTED = 60


@dataclass(frozen=True)
class Cells:
    distinct: list[object]  # an empty cell is ""
    codes: Rows  # for each row, its place in `distinct`

    @classmethod
    def of(cls, array: pa.Array) -> "Cells":
        encoded = array.dictionary_encode()
        distinct, codes = [tidy(cell) for cell in encoded.dictionary.to_pylist()], encoded.indices.cast(pa.int64())
        if codes.null_count:
            distinct, codes = [*distinct, ""], codes.fill_null(len(distinct))
        return cls(distinct, codes.to_numpy())


def tidy(cell: object) -> object:
    if isinstance(cell, str):
        return (
            cell.strip()
            if cell.isascii()
            else unicodedata.normalize("NFC", cell).replace("\xa0", " ").strip("\u200b").strip()
        )
    return "" if cell is None else cell


def read_column(column: Column, cells: Cells, mark: Mark | None, locate: Locate) -> tuple[pa.Array, list[Problem]]:
    """The column's values, null where a cell is bad, and a problem for each such cell."""
    values, problems = parse_each(cells, column.name, lambda c: _value(column, c, mark), locate)
    return pa.array(values, _ARROW_TYPES[column.kind]).take(cells.codes), problems


def parse_each(
    cells: Cells, label: str, parse: Callable[[object], object], locate: Locate
) -> tuple[list[object], list[Problem]]:
    """`parse` raises ValueError(what is wrong with the cell, remedy)."""
    values: list[object] = []
    faults = {}
    for code, cell in enumerate(cells.distinct):
        try:
            values.append(parse(cell))
        except ValueError as error:
            values.append(None)
            shown = f"{str(cell)[:_MAX_QUOTED]!r} " if cell != "" else ""
            faults[code] = (f"{label} {shown}{error.args[0]}.", error.args[1])
    bad_rows = np.flatnonzero(np.isin(cells.codes, list(faults)))[: MAX_SHOWN_PER_FILE + 1]
    return values, [Problem(*locate(int(row)), *faults[int(cells.codes[row])]) for row in bad_rows]


def _value(column: Column, cell: object, mark: Mark | None) -> object:
    if cell == "":
        if column.required and not column.may_be_empty:
            raise ValueError("is empty", "Fill it in: a missing value is never taken as zero.")
        return [] if column.kind == "choices" else column.default
    if column.kind in NUMERIC:
        return _number(column, parse_number(cell, mark))
    if column.kind == "month":
        return parse_month(cell)
    if column.kind == "clock":
        return parse_clock(cell)
    if column.step == "second":
        return parse_instant(cell)
    if column.kind in ("date", "time"):
        return _time(column, parse_time(cell))
    # A spreadsheet turns a code such as 123 into a number.
    text = str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)
    if column.kind == "choices":
        return sorted({_choice(column, word) for word in text.replace(",", " ").split()})
    return _choice(column, text) if column.kind == "choice" else text


def _number(column: Column, number: Decimal) -> Decimal | int:
    last_place, too_large = _PRECISION[column.kind]
    if abs(number) >= too_large:
        raise ValueError("is too large", f"The limit is {too_large:,}.")
    rounded = number.quantize(last_place, ROUND_HALF_UP)
    if column.kind == "integer" and rounded != number:
        raise ValueError("is not a whole number", "Write it without decimals.")
    if column.at_least is not None and rounded < column.at_least:
        raise ValueError(f"is below {column.at_least}", f"It must be {column.at_least} or more.")
    if column.above is not None and rounded <= column.above:
        raise ValueError("is too small", f"It must be above {column.above}.")
    if column.at_most is not None and rounded > column.at_most:
        raise ValueError(f"is above {column.at_most}", f"It must be {column.at_most} or less.")
    return int(rounded) if column.kind == "integer" else rounded


def _time(column: Column, time: datetime) -> date:
    if column.step == "month" and (time.day > 1 or time.hour or time.minute):
        raise ValueError("is not the start of a month", "This table goes by whole months: use the 1st, at 00:00.")
    if (column.kind == "date" or column.step == "day") and (time.hour or time.minute):
        raise ValueError("is not the start of a day", "This table goes by whole days: use 00:00.")
    if column.step == "hour" and time.minute:
        raise ValueError("is not on the hour", "This table goes by whole hours.")
    if column.step == "quarter" and time.minute % 15:
        raise ValueError("is not on a quarter hour", "Meters go by whole quarter hours.")
    return time.date() if column.kind == "date" else time


def _choice(column: Column, text: str) -> str:
    for value, spellings in column.choices.items():
        if fold(text) in map(fold, (value, *spellings)):
            return value
    remedy = f"{suggestion(text, column.choices)}Use one of {', '.join(column.choices)}."
    raise ValueError("is not a known value", remedy)
