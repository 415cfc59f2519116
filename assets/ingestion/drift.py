"""Puts back on the minute the times that a spreadsheet has let drift.

A column of times that is filled by dragging gains or loses a few milliseconds on each row: 01:00, 02:00,
02:59:59.995, 03:59:59.990. Over a month of readings that grows to many seconds. People do not type fractions of a
second, so a fraction shows drift. A time with whole seconds, such as 03:00:20, is left alone, and so refused, unless
another time in its column has drifted about as far.
"""

import re
from collections.abc import Sequence
from datetime import MAXYEAR, MINYEAR, datetime, timedelta

from assets.ingestion.dates import MINUTES_PER_DAY, cell_text

_WITH_SECONDS = re.compile(r"(\d?\d):(\d\d):(\d\d(?:[.,]\d+)?)$", re.ASCII)
_LARGEST_STEP = 0.5  # seconds of drift from one row to the next
_LARGEST_FINE_STEP = 0.02  # the same, for times that have seconds of their own


def without_drift(cells: Sequence[object]) -> list[object]:
    """Rounds drifted times to their minute.

    `cells` holds the distinct cells of one column, in the order of their first rows. A corrected cell becomes text.
    """
    clocks = {place: found for place, cell in enumerate(cells) if (found := _WITH_SECONDS.search(cell_text(cell)))}
    seconds = {place: float(found[3].replace(",", ".")) for place, found in clocks.items()}
    drifted_near = {round(each) % 60 for each in seconds.values() if not each.is_integer()}
    mended, drift = list(cells), 0.0
    for place, found in clocks.items() if drifted_near else ():
        second = seconds[place]
        if abs(step := _off_the_minute(second - drift)) <= _LARGEST_STEP:
            drift += step  # following the rows finds the right minute even after 30 seconds of drift
        elif second in drifted_near or not second.is_integer() or not second:
            drift = _off_the_minute(second)
        else:
            continue
        minute = int(found[1]) * 60 + int(found[2]) + round((second - drift) / 60)
        if int(found[2]) < 60 and second < 60 and 0 <= minute <= MINUTES_PER_DAY:
            mended[place] = f"{found.string[: found.start()]}{minute // 60:02}:{minute % 60:02}"
    return mended


def on_whole_seconds(cells: Sequence[object]) -> list[object]:
    """Removes the drift from a column that is read to the second, by following the drift from row to row."""
    mended, drift = list(cells), 0.0
    for place, cell in enumerate(cells):
        if isinstance(cell, datetime) and MINYEAR < cell.year < MAXYEAR:
            fraction = cell.microsecond / 1e6
            step = (fraction - drift + 0.5) % 1 - 0.5
            drift = drift + step if abs(step) <= _LARGEST_FINE_STEP else (fraction + 0.5) % 1 - 0.5
            mended[place] = cell.replace(microsecond=0) + timedelta(seconds=round(fraction - drift))
    return mended


def _off_the_minute(seconds: float) -> float:
    return (seconds + 30) % 60 - 30
