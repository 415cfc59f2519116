"""Parses dates and times as people and spreadsheets write them."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from functools import lru_cache

from assets.language import tr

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
_NAMED_MONTH = re.compile(
    r"(\b\d\d?(?: de)?[ -])?\b(enero|febrero|marzo|abril|mayo|junio|julio|agosto|sep?tiembre|octubre|noviembre"
    r"|diciembre|january|february|march|april|may|june|july|august|september|october|november|december)"
    r"(?: del?)?[ /-]+(20\d\d)\b"
)
_NUMBERED_MONTH = re.compile(r"(?<![\w/.-])(?:(20\d\d)-(0[1-9]|1[0-2])|(0[1-9]|1[0-2])/(20\d\d))(?![\w/-])")
_EXCEL_EPOCH = datetime(1899, 12, 30)
_EXCEL_DAYS = range(29_221, 73_051)  # 1980 to 2099
_DAYS_TO_1904 = 1462
_DAY = timedelta(days=1)
_FIRST_DAYS = {1900: datetime(1900, 1, 1), 1904: datetime(1904, 1, 2)}  # day 1 of each date system, by its year
_FIRST_TWO_DIGIT_YEAR = 1970
MINUTES_PER_DAY = 24 * 60


@lru_cache(maxsize=100_000)
def parse_stamp(text: str, month_first: bool = False) -> tuple[date | None, int | None]:
    """Parses a text into a day and a minute of the day. Either may be None, but not both. `24:00` is minute 1440."""
    found = _STAMP.fullmatch(" ".join(text.lower().split()))
    if found and any(found.groups()):
        with suppress(ValueError, KeyError):
            return _day(found, month_first), _minute(found)
    example = tr("2/29/20 18:00, month first") if month_first else tr("2020-02-29 18:00 or 29/02/2020 18:00")
    raise ValueError(tr("is not a date and time"), tr("Write it as {example}, in the market's time.", example=example))


def parse_time(cell: object) -> datetime:
    cell = from_spreadsheet(cell, 60)
    day, minute = parse_stamp(str(cell))
    if day is None:
        raise ValueError(tr("has no date"), tr("Write it as 2020-02-29 18:00."))
    if (day, minute) == (date.max, MINUTES_PER_DAY):
        raise ValueError(tr("is past the end of the calendar"), tr("Write an earlier day."))
    return datetime(day.year, day.month, day.day) + timedelta(minutes=minute or 0)


def parse_instant(cell: object) -> datetime:
    """Parses a date and time that may have seconds."""
    cell = from_spreadsheet(cell, 1)
    found = _SECONDS.search(text := str(cell))
    if not found:
        return parse_time(cell)
    return parse_time(text[: found.start()] + text[found.end() :]) + timedelta(seconds=int(found[1]))


def parse_clock(cell: object) -> int:
    """Parses a time of day into minutes since midnight.

    A bare hour is refused, because `1` may mean the hour that ends at 01:00 or the hour that starts then.
    """
    with suppress(ValueError):
        day, minute = parse_stamp(cell_text(cell))
        if day is None and minute is not None:
            return minute
    raise ValueError(tr("is not a time of day"), tr("Write the interval's end, from 00:15 to 24:00."))


def cell_text(cell: object) -> str:
    """A cell as text, with 24:00 restored.

    A spreadsheet keeps 24:00 as a duration, or as the first day of its calendar.
    """
    if isinstance(cell, date) and (first_day := _FIRST_DAYS.get(cell.year)):
        cell = (cell if isinstance(cell, datetime) else datetime.combine(cell, time())) - first_day + _DAY
    if isinstance(cell, timedelta) and _DAY <= cell < _DAY + timedelta(minutes=1):
        return "24" + str(cell - _DAY).removeprefix("0").removesuffix(":00")
    return str(cell)


def from_1904(cell: object) -> object:
    """Converts a date's serial number from a workbook that counts days from 1904 to the usual count from 1900."""
    return cell + _DAYS_TO_1904 if isinstance(cell, int | float) and cell + _DAYS_TO_1904 >= _EXCEL_DAYS.start else cell


def parse_month(cell: object) -> date:
    """Parses a month, written as `2020-02` or as its first day, into that first day."""
    text = re.sub(r"^(\d{4}[-/]\d\d?)$", r"\1-01", str(cell))
    text = re.sub(r"^(\d\d?/\d{4}|[A-Za-z]{3,10}[-/ ]\d{2,4})$", r"1/\1", text)
    with suppress(ValueError):
        start = parse_time(text)
        if start == datetime(start.year, start.month, 1):
            return start.date()
    raise ValueError(tr("is not a month or its first day"), tr("Write it as 2020-02."))


def months_in(title: str) -> set[date]:
    """The first days of the months that a title names, such as `mayo de 2025` or `2025-05`.

    A full date names no month.
    """
    found = _NAMED_MONTH.findall(title.lower())
    named = {(int(year), _MONTH_NAMES[name[:3]]) for day, name, year in found if not day}
    numbered = {(int(a or d), int(b or c)) for a, b, c, d in _NUMBERED_MONTH.findall(title)}
    return {date(year, month, 1) for year, month in named | numbered}


def from_spreadsheet(cell: object, seconds: int) -> object:
    """Converts a spreadsheet's serial number of days to a time, rounded to a multiple of `seconds`.

    A time with a fraction of a second is rounded to the second. Any other cell is returned unchanged.
    """
    if isinstance(cell, str) and re.fullmatch(r"\d{5}([.,]\d+)?", cell, re.ASCII):
        cell = float(cell.replace(",", "."))
    if isinstance(cell, int | float) and _EXCEL_DAYS.start <= cell < _EXCEL_DAYS.stop:
        return _EXCEL_EPOCH + timedelta(seconds=seconds * round(cell * MINUTES_PER_DAY * 60 / seconds))
    if isinstance(cell, datetime) and cell.microsecond and cell.year < datetime.max.year:
        return (cell + timedelta(milliseconds=500)).replace(microsecond=0)
    return cell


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
