"""Parses the cells of a column into typed values. Each distinct cell is parsed only once."""

import re
import unicodedata
from collections.abc import Callable, Container, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from assets.ingestion.arrow_arrays import from_numpy, from_values, to_numpy
from assets.ingestion.dates import from_1904, parse_clock, parse_instant, parse_month, parse_time
from assets.ingestion.drift import on_whole_seconds, without_drift
from assets.ingestion.measures import concerns, fits, may_be_pesos, parse_unit, units_in
from assets.ingestion.numbers import Mark, parse_number
from assets.ingestion.spreadsheets import formats
from assets.ingestion.spreadsheets.marked import Formatted, Merged
from assets.ingestion.unknown_values import UNCALCULATED, is_error, require_known
from assets.language import joined, tr
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem, suggestion
from assets.workspace.schemas.model import Column, Kind
from assets.workspace.schemas.units_in_words import unit_in_words
from assets.workspace.text import fold

Rows = NDArray[np.int64]
Locate = Callable[[int], tuple[str, int]]  # gives a row's file and line

NUMERIC: set[Kind] = {"number", "ratio", "integer"}
TEMPORAL: set[Kind] = {"date", "time", "month", "clock"}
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
# For each kind of number: the last decimal place that is kept, and the size from which a number is refused.
_PRECISION: dict[Kind, tuple[Decimal, int]] = {
    "number": (Decimal("1e-6"), 10**15),
    "ratio": (Decimal("1e-12"), 10**12),
    "integer": (Decimal(1), 10**9),
}
_MAX_QUOTED = 60
_FREE_TEXT = ("name", "reason")  # every other column of text holds codes
_FRACTIONS = ("", "share", "p.u.")  # the units of the columns in which 5 % may stand for 0.05
_SHORTENED = re.compile(r"\d([.,]\d+)?E\+\d\d")  # how a spreadsheet writes a long number into a CSV file
_WITH_UNIT = re.compile(
    r"(?P<sign>-)?(?:(?P<before>[A-Za-z$€]{1,4}) *(?P<trailing>-?\d[\d.,]*)"
    r"|(?P<leading>\d[\d.,]*) *(?P<after>[A-Za-z$€][A-Za-z$/]*))"
)
_EXACT_BELOW = 10**15  # a spreadsheet keeps 15 digits
_AS_TEXT = tr("Give the column the format Text, and type the code again.")


@dataclass(frozen=True)
class Notation:
    """How a file writes the figures of a column."""

    mark: Mark | None
    currency: str | None = None  # the market's, where it is known
    is_percent: bool = False  # whether the column's heading or a title says that it is in %


@dataclass(frozen=True)
class Cells:
    """A column's cells, dictionary-encoded: the distinct cells, and an index into them for each row."""

    distinct: list[object]  # an empty cell is ""
    codes: Rows  # for each row, the index of its cell in `distinct`

    @classmethod
    def of(cls, array: pa.Array) -> "Cells":
        encoded = array.dictionary_encode()
        distinct, codes = [tidy(cell) for cell in encoded.dictionary.to_pylist()], encoded.indices.cast(pa.int64())
        if codes.null_count:
            distinct, codes = [*distinct, ""], codes.fill_null(len(distinct))
        return cls(distinct, to_numpy(codes))

    @classmethod
    def coded(cls, cells: Iterable[object]) -> "Cells":
        seen: dict[object, int] = {}
        codes = np.array([seen.setdefault(cell, len(seen)) for cell in cells], dtype=np.int64)
        return cls(list(seen), codes)


def tidy(cell: object) -> object:
    """A cell without the white space around it. A missing cell becomes the empty string."""
    if isinstance(cell, str):
        return (
            cell.strip()
            if cell.isascii()
            else unicodedata.normalize("NFC", cell).replace("\xa0", " ").strip("\u200b").strip()
        )
    return "" if cell is None else cell


def own_cell(cell: object) -> object:
    """A tidied cell. A cell that is only covered by a merged cell counts as empty."""
    return "" if isinstance(cell, Merged) else tidy(cell)


def first_cell(row: Sequence[object], read: Container[int]) -> object | None:
    """A row's first filled cell, or None.

    An error value such as `#N/A` counts as filled only in the columns that are read. `read` holds their indices.
    """
    if row.count("") < len(row):
        for place, cell in enumerate(map(own_cell, row)):
            if cell != "" and (place in read or not is_error(cell)):
                return cell
    return None


def sheet_cell(column: Column, cell: object, counts_from_1904: bool) -> object:
    """Prepares a spreadsheet's cell for a column.

    A code, a time or a rate that is merged over several rows holds for each of those rows. A merged amount such as 100
    MW could hold for each row or for all together, so it stays marked as merged, and is refused later.
    """
    is_amount = column.kind == "number" and column.name != "multiplier" and not column.unit.startswith("currency/")
    if isinstance(cell, Merged) and cell.is_below and not is_amount:
        cell = cell.value
    if column.kind in TEMPORAL:
        cell = cell.number if isinstance(cell, Formatted) else cell
        cell = from_1904(cell) if counts_from_1904 else cell
    return tidy(cell)


def is_fraction(column: Column) -> bool:
    return column.kind in ("number", "ratio") and column.unit in _FRACTIONS


def read_column(column: Column, cells: Cells, notation: Notation, locate: Locate) -> tuple[pa.Array, list[Problem]]:
    """Parses a column. A bad cell becomes null, and is reported as a problem."""
    if column.kind in TEMPORAL:
        cells = Cells((on_whole_seconds if column.step == "second" else without_drift)(cells.distinct), cells.codes)
    values, problems = parse_each(cells, column.label, lambda c: read_cell(column, c, notation), locate)
    return from_values(values, _ARROW_TYPES[column.kind]).take(from_numpy(cells.codes)), problems


def parse_each(
    cells: Cells, label: str, parse: Callable[[object], object], locate: Locate
) -> tuple[list[object], list[Problem]]:
    """Parses each distinct cell, and reports the first rows whose cells fail.

    `parse` raises ValueError(what is wrong with the cell, remedy). A cell that fails gets the value None. In
    Spanish, the subject of what is wrong is always `El valor`.
    """
    values: list[object] = []
    faults = {}
    for code, cell in enumerate(cells.distinct):
        try:
            values.append(parse(cell))
        except ValueError as error:
            values.append(None)
            fault, remedy = error.args
            if cell in ("", UNCALCULATED):
                cause = tr("{column} {fault}.", context="a bad cell", column=label, fault=fault)
            else:
                cause = tr("{column} {cell!r} {fault}.", column=label, cell=str(cell)[:_MAX_QUOTED], fault=fault)
            faults[code] = (cause, remedy)
    if not faults:
        return values, []
    bad_rows = np.flatnonzero(np.isin(cells.codes, list(faults)))[: MAX_SHOWN_PER_FILE + 1]
    return values, [Problem(*locate(int(row)), *faults[int(cells.codes[row])]) for row in bad_rows]


def require_certain(cell: object) -> None:
    """Raises ValueError(what is wrong, remedy) for a merged cell, an error value or an uncalculated formula."""
    if isinstance(cell, Merged):
        raise ValueError(
            tr("is merged over the cells {area}", area=cell.area), tr("Unmerge them, and give each cell its own value.")
        )
    require_known(cell)


def read_cell(column: Column, cell: object, notation: Notation) -> object:
    """Parses one cell as the column's kind of value. Raises ValueError(what is wrong with the cell, remedy)."""
    if column.name not in _FREE_TEXT or not isinstance(cell, str) or cell == UNCALCULATED:
        require_certain(cell)
    if cell == "":
        if column.required and not column.may_be_empty:
            raise ValueError(tr("is empty"), tr("Fill it in: a missing value is never taken as zero."))
        return [] if column.kind == "choices" else column.default
    if column.kind in NUMERIC:
        return _checked_number(column, _parse_figure(column, cell, notation))
    if column.kind == "month":
        return parse_month(cell)
    if column.kind == "clock":
        return parse_clock(cell)
    if column.step == "second":
        return parse_instant(cell)
    if column.kind in ("date", "time"):
        return _checked_time(column, parse_time(cell))
    text = code_text(cell) if column.kind == "text" and column.name not in _FREE_TEXT else _text(cell)
    if column.kind == "choices":
        return sorted({_choice(column, word) for word in text.replace(",", " ").split()})
    return _choice(column, text) if column.kind == "choice" else text


def _text(cell: object) -> str:
    """A cell as text. A spreadsheet turns a code such as 00123 into a number, and may keep its zeros in the format."""
    number = cell.number if isinstance(cell, Formatted) else cell
    if isinstance(number, int | float) and float(number).is_integer():
        return formats.shown_digits(cell.code, int(number)) if isinstance(cell, Formatted) else str(int(number))
    return str(number)


def code_text(cell: object) -> str:
    """A cell as a code.

    Raises ValueError if a spreadsheet has changed the code beyond repair. For example, a spreadsheet turns `1-2` into a
    date, and `1E5` into 100000.
    """
    if isinstance(cell, date | time | timedelta):
        raise ValueError(tr("is a date or time, which a spreadsheet may have made of a code"), _AS_TEXT)
    number, code = (cell.number, cell.code) if isinstance(cell, Formatted) else (cell, "")
    is_shortened = bool(_SHORTENED.fullmatch(cell)) if isinstance(cell, str) else formats.is_scientific(code)
    if is_shortened or (isinstance(number, float) and not abs(number) < _EXACT_BELOW):
        raise ValueError(
            tr("is a scientific or very long number, which a spreadsheet may have made of a code"), _AS_TEXT
        )
    return _text(cell)


def _parse_figure(column: Column, cell: object, notation: Notation) -> Decimal:
    """Parses a number, and checks any unit that the cell, its format or its heading shows."""
    if isinstance(cell, str) and cell.endswith("%") and is_fraction(column):
        return parse_number(cell[:-1].strip(), notation.mark) / 100
    if isinstance(cell, str) and (found := _WITH_UNIT.fullmatch(cell)):
        cell = _without_unit(column, found, notation)
    code = cell.code if isinstance(cell, Formatted) else ""
    number = parse_number(cell.number if isinstance(cell, Formatted) else cell, notation.mark)
    if formats.is_percent(code):
        if not is_fraction(column):
            unit = unit_in_words(column.unit, notation.currency)
            remedy = (
                tr("Give it in {unit}, as a plain number.", unit=unit)
                if unit
                else tr("Give it in full, as a plain number.")
            )
            raise ValueError(tr("is shown as a percentage"), remedy)
        return number
    if number and (notation.is_percent or ("%" in formats.label(code) and is_fraction(column))):
        remedy = tr("Write 5% with its sign, or write 0.05 and take the % out of the heading, title or format.")
        raise ValueError(
            tr("is said to be in %, so it may be {number} or {hundredth}", number=number, hundredth=number / 100),
            remedy,
        )
    for stated in units_in(label := formats.label(code)) if code else ():
        # A bare $ is the default format of money on many machines, whatever the currency.
        if label != "$" and concerns(stated, column.unit) and not fits(stated, column.unit, notation.currency):
            unit = unit_in_words(column.unit, notation.currency)
            raise ValueError(
                tr("is shown in {label}", label=label),
                tr("Give it in {unit}, and mend the cell's number format.", unit=unit),
            )
    return number


def _without_unit(column: Column, found: re.Match[str], notation: Notation) -> str:
    """Takes the unit off a text such as `-$ 1.234,50` or `12 MW`, if it is the column's unit.

    Otherwise the text is returned whole.
    """
    stated = parse_unit(found["before"] or found["after"])
    if (
        stated
        and fits(stated, column.unit, notation.currency)
        and not may_be_pesos(stated, column.unit, notation.currency)
    ):
        return f"{found['sign'] or ''}{found['trailing'] or found['leading']}"
    return found.string


def _checked_number(column: Column, number: Decimal) -> Decimal | int:
    last_place, too_large = _PRECISION[column.kind]
    if abs(number) >= too_large:
        raise ValueError(tr("is too large"), tr("The limit is {limit:,}.", limit=too_large))
    rounded = number.quantize(last_place, ROUND_HALF_UP)
    if column.kind == "integer" and rounded != number:
        raise ValueError(tr("is not a whole number"), tr("Write it without decimals."))
    if column.at_least is not None and rounded < column.at_least:
        raise ValueError(
            tr("is below {at_least}", at_least=column.at_least),
            tr("It must be {at_least} or more.", at_least=column.at_least),
        )
    if column.above is not None and rounded <= column.above:
        raise ValueError(tr("is too small"), tr("It must be above {above}.", above=column.above))
    if column.at_most is not None and rounded > column.at_most:
        raise ValueError(
            tr("is above {at_most}", at_most=column.at_most),
            tr("It must be {at_most} or less.", at_most=column.at_most),
        )
    return int(rounded) if column.kind == "integer" else rounded


def _checked_time(column: Column, moment: datetime) -> date:
    if column.step == "month" and (moment.day > 1 or moment.hour or moment.minute):
        raise ValueError(
            tr("is not the start of a month"), tr("This table goes by whole months: use the 1st, at 00:00.")
        )
    if (column.kind == "date" or column.step == "day") and (moment.hour or moment.minute):
        raise ValueError(tr("is not the start of a day"), tr("This table goes by whole days: use 00:00."))
    if column.step == "hour" and moment.minute:
        raise ValueError(tr("is not on the hour"), tr("This table goes by whole hours."))
    if column.step == "quarter" and moment.minute % 15:
        raise ValueError(tr("is not on a quarter hour"), tr("Meters go by whole quarter hours."))
    return moment.date() if column.kind == "date" else moment


def _choice(column: Column, text: str) -> str:
    for value, spellings in column.choices.items():
        if fold(text) in map(fold, (value, *spellings)):
            return value
    guess = suggestion(text, [word for value, others in column.choices.items() for word in (value, *others)])
    remedy = guess + tr("Use one of {names}.", names=joined(", ", map(column.spelling, column.choices)))
    raise ValueError(tr("is not a known value"), remedy)
