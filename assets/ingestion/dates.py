"""Dates and times as people and spreadsheets write them."""

import re
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import lru_cache

_MONTH_NAMES = {
    name: number
    for names in (
        "ene feb mar abr may jun jul ago sep oct nov dic",
        "jan feb mar apr may jun jul aug set oct nov dec",
    )
    for number, name in enumerate(names.split(), 1)
}
_ISO = r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)"
_LOCAL = r"(?P<first>\d\d?)[-/. ](?P<second>\d\d?|[a-z]{3,10}\.?)[-/. ](?P<last>\d{4}|\d\d)(?![:\d])"
_CLOCK = r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::00(?:\.0+)?)? ?(?:(?P<half>[ap])\.? ?m\.?)?"
_STAMP = re.compile(rf"(?:{_ISO}|{_LOCAL})?[t, ]*(?:{_CLOCK})?", re.ASCII)
_SECONDS = re.compile(r"(?<=\d:\d\d):([0-5]\d)(?:\.0+)?(?!\d)", re.ASCII)
_EXCEL_EPOCH = datetime(1899, 12, 30)
_EXCEL_DAYS = range(29_221, 73_051)  # 1980 to 2099
_FIRST_TWO_DIGIT_YEAR = 1970
MINUTES_PER_DAY = 24 * 60


@lru_cache(maxsize=100_000)
def parse_stamp(text: str, month_first: bool = False) -> tuple[date | None, int | None]:
    """The day and the minute of the day, of which one may be missing. `24:00` is minute 1440."""
    found = _STAMP.fullmatch(" ".join(text.lower().split()))
    if found and any(found.groups()):
        with suppress(ValueError, KeyError):
            return _day(found, month_first), _minute(found)
    example = "2/29/20 18:00, month first" if month_first else "2020-02-29 18:00 or 29/02/2020 18:00"
    raise ValueError("is not a date and time", f"Write it as {example}, in the market's time.")


def parse_time(cell: object) -> datetime:
    cell = _from_spreadsheet(cell, 60)
    day, minute = parse_stamp(str(cell))
    if day is None:
        raise ValueError("has no date", "Write it as 2020-02-29 18:00.")
    return datetime(day.year, day.month, day.day) + timedelta(minutes=minute or 0)


def parse_instant(cell: object) -> datetime:
    """A time that may have seconds."""
    cell = _from_spreadsheet(cell, 1)
    found = _SECONDS.search(text := str(cell))
    if not found:
        return parse_time(cell)
    return parse_time(text[: found.start()] + text[found.end() :]) + timedelta(seconds=int(found[1]))


def parse_clock(cell: object) -> int:
    """The minute of the day. A bare hour is refused: 1 may be the first hour's end or the second's start."""
    with suppress(ValueError):
        day, minute = parse_stamp(cell_text(cell))
        if day is None and minute is not None:
            return minute
    raise ValueError("is not a time of day", "Write the interval's end, from 00:15 to 24:00.")


def cell_text(cell: object) -> str:
    """A spreadsheet keeps 24:00 as a length of time."""
    return "24:00" if cell == timedelta(days=1) else str(cell)


def parse_month(cell: object) -> date:
    """The first day of a month that is written as such, or as that day."""
    text = re.sub(r"^(\d{4}[-/]\d\d?)$", r"\1-01", str(cell))
    text = re.sub(r"^(\d\d?/\d{4}|[A-Za-z]{3,10}[-/ ]\d{2,4})$", r"1/\1", text)
    with suppress(ValueError):
        start = parse_time(text)
        if start == datetime(start.year, start.month, 1):
            return start.date()
    raise ValueError("is not a month or its first day", "Write it as 2020-02.")


def _from_spreadsheet(cell: object, seconds: int) -> object:
    """Spreadsheets keep times as fractions of a day. A bare one is rounded to so many seconds."""
    if isinstance(cell, str) and re.fullmatch(r"\d{5}([.,]\d+)?", cell, re.ASCII):
        cell = float(cell.replace(",", "."))
    if isinstance(cell, int | float) and _EXCEL_DAYS.start <= cell < _EXCEL_DAYS.stop:
        return _EXCEL_EPOCH + timedelta(seconds=seconds * round(cell * MINUTES_PER_DAY * 60 / seconds))
    return (cell + timedelta(milliseconds=500)).replace(microsecond=0) if isinstance(cell, datetime) else cell


def _day(found: re.Match[str], month_first: bool) -> date | None:
    if found["year"]:
        year, month, day = int(found["year"]), int(found["month"]), int(found["day"])
    elif not found["last"]:
        return None
    else:
        year, day = int(found["last"]), int(found["first"])
        is_named = not found["second"].isdigit()
        month = _MONTH_NAMES[found["second"][:3]] if is_named else int(found["second"])
        if month_first and not is_named:
            day, month = month, day
        if len(found["last"]) == 2:
            year = _FIRST_TWO_DIGIT_YEAR + (year - _FIRST_TWO_DIGIT_YEAR) % 100
    return date(year, month, day)


def _minute(found: re.Match[str]) -> int | None:
    if not found["hour"]:
        return None
    hour, minute = int(found["hour"]), int(found["minute"])
    if found["half"]:
        hour = hour % 12 + (12 if found["half"] == "p" else 0)
    if minute >= 60 or hour * 60 + minute > MINUTES_PER_DAY:
        raise ValueError
    return hour * 60 + minute
