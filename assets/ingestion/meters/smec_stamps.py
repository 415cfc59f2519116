"""Works out the time of each SMEC row. Most rows give only the time of day, and take their date from another row."""

import re
from datetime import date

import numpy as np
from numpy.typing import NDArray

from assets.ingestion.cells import Cells, Locate, Rows, parse_each, require_certain
from assets.ingestion.dates import MINUTES_PER_DAY, cell_text, from_spreadsheet, parse_stamp
from assets.ingestion.drift import without_drift
from assets.language import tr
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem
from assets.workspace.schemas.model import Column

STAMP = Column("time", "time", "The interval's end.", ())
_EPOCH = date(1970, 1, 1).toordinal()
_UNKNOWN = -(10**9)
_Integers = NDArray[np.int32]


def interval_ends(
    stamps: Cells, file_of_row: Rows, month_first: bool, locate: Locate
) -> tuple[NDArray[np.datetime64], list[Problem]]:
    """The end of each row's interval, or NaT where a problem is reported."""
    stamps = Cells(without_drift(stamps.distinct), stamps.codes)
    parsed, problems = parse_each(
        stamps, tr("The time", context="a bad cell"), lambda c: _stamp(c, month_first), locate
    )
    distinct = np.array([each or (_UNKNOWN, _UNKNOWN) for each in parsed], np.int32)
    day, minute = distinct[:, 0].take(stamps.codes), distinct[:, 1].take(stamps.codes)
    readable = np.flatnonzero(minute != _UNKNOWN) if problems else slice(None)
    day[readable] = _days(day[readable], minute[readable], file_of_row[readable])

    undated = (day == _UNKNOWN) & (minute != _UNKNOWN)
    for row in np.flatnonzero(undated & ~np.roll(undated, 1) | undated.all())[:MAX_SHOWN_PER_FILE]:
        cause = tr("The day of this row and of those after it cannot be told.")
        problems.append(Problem(*locate(int(row)), cause, tr("Write the date on each day's first row.")))
    ends = ((day.astype(np.int64) * MINUTES_PER_DAY + minute) * 60).view("datetime64[s]")
    ends[day == _UNKNOWN] = np.datetime64("NaT")
    return ends, problems


def with_hours(days: list[object], hours: list[object]) -> list[object]:
    """Joins a column `Fecha` to a column `Hora`, unless the dates have times of their own."""
    bare = [re.sub(r"[T ]+0?0:00(:00)?$", "", str(day).strip()) for day in days]
    if any(":" in day for day in bare) or not any(str(hour).strip() for hour in hours):
        return days
    return [
        f"{day} {cell_text(hour) or '?'}" if day else cell_text(hour) for day, hour in zip(bare, hours, strict=True)
    ]


def _stamp(cell: object, month_first: bool) -> tuple[int, int]:
    """Parses a stamp into days since 1970 and a minute from 1 to 1440. Midnight is minute 1440 of the day before."""
    if not (isinstance(cell, str) and ":" in cell):
        require_certain(cell)
        cell = cell_text(cell if isinstance(cell, date) else from_spreadsheet(cell, 60))
    day, minute = parse_stamp(cell, month_first)
    if day is None:
        return _UNKNOWN, minute or MINUTES_PER_DAY
    days = day.toordinal() - _EPOCH
    return (days, minute) if minute else (days - 1, MINUTES_PER_DAY)


def _days(day: _Integers, minute: _Integers, file: Rows) -> _Integers:
    """Each row's day. A run is a stretch of one file in which the time of day does not fall."""
    dated, begins_run = day != _UNKNOWN, np.ones(len(day), np.bool_)
    begins_run[1:] = (file[1:] != file[:-1]) | (minute[1:] < minute[:-1])
    # Adjacent undated rows of one run all get the same day, so only the first of them is worked out.
    firsts = np.flatnonzero(begins_run | dated | np.roll(dated, 1))
    days = _days_in_runs(day[firsts], minute[firsts], begins_run[firsts].cumsum())
    return np.repeat(days, np.diff(firsts, append=len(day)))


def _days_in_runs(day: _Integers, minute: _Integers, run: Rows) -> _Integers:
    """An undated row takes the date above it in its run, or else that of the midnight that ends its run.

    If the run has both dates and they differ, the row's day is unknown.
    """
    dated, rows = day != _UNKNOWN, np.arange(len(day))
    above = np.maximum.accumulate(np.where(dated, rows, 0))
    below = np.minimum.accumulate(np.where(dated, rows, len(day) - 1)[::-1])[::-1]
    opening = np.where(run[above] == run, day[above], _UNKNOWN)
    closes = (run[below] == run) & (minute[below] == MINUTES_PER_DAY)
    closing = np.where(closes, day[below], _UNKNOWN)
    agree = (closing == opening) | (closing == _UNKNOWN)
    return np.where(opening == _UNKNOWN, closing, np.where(agree, opening, _UNKNOWN))
