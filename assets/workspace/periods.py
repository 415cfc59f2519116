"""The operator's short periods, and the names of all periods, such as `week-2020-02-03` and `day-2020-02-04`."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Self

from assets.language import tr
from assets.workspace.month import Month, Season
from assets.workspace.period import Kind, Period

ONE_DAY = timedelta(days=1)
ONE_WEEK = timedelta(weeks=1)


@dataclass(frozen=True, order=True)
class Dated(Period):
    """A period that is named by a date."""

    day: date

    @classmethod
    def parse(cls, text: str) -> Self:
        written = text.removeprefix(f"{cls.kind}-")
        try:
            if not re.fullmatch(r"(19|20)\d\d-\d\d-\d\d", written, re.ASCII):
                raise ValueError
            day = date.fromisoformat(written)
        except ValueError:
            raise ValueError(tr("{written!r} is not a date. Write it as 2020-02-03.", written=written)) from None
        return cls(day)

    def __str__(self) -> str:
        return f"{self.kind}-{self.day}"

    @property
    def key(self) -> str:
        return str(self.day)

    @property
    def named_date(self) -> date:
        return self.day

    @property
    def first(self) -> Month:
        return Month.containing(self.day)

    @property
    def start(self) -> datetime:
        return datetime.combine(self.day, time())

    @property
    def end(self) -> datetime:
        return datetime.combine(self.day + ONE_DAY, time())


class Week(Dated):
    """The weekly programme, from Monday to Sunday (§3.1, ROME art. 40)."""

    kind = Kind.WEEK

    @classmethod
    def parse(cls, text: str) -> Self:
        week = super().parse(text)
        if week.day.weekday():
            monday = cls.containing(week.day).day
            weekday = (tr("Tuesday"), tr("Wednesday"), tr("Thursday"), tr("Friday"), tr("Saturday"), tr("Sunday"))
            raise ValueError(
                tr(
                    "{day} is a {weekday}. A week is named by its Monday, which is {monday}.",
                    day=week.day,
                    weekday=weekday[week.day.weekday() - 1],
                    monday=monday,
                )
            )
        return week

    @classmethod
    def containing(cls, day: date) -> Self:
        return cls(day - timedelta(days=day.weekday()))

    @property
    def end(self) -> datetime:
        return self.start + ONE_WEEK

    @property
    def horizon(self) -> datetime:
        """It looks at the next Monday too, unless that is in another month, so that Sunday prepares for it."""
        return min(self.end + ONE_DAY, Month.containing(self.end - ONE_DAY).end)


class Day(Dated):
    """The daily predispatch, and its redispatches (§3.2.4, §3.3.3; ROME arts. 45, 48)."""

    kind = Kind.DAY

    @property
    def week(self) -> Week:
        return Week.containing(self.day)

    @property
    def horizon(self) -> datetime:
        """It looks as far as its week does, but not into another month."""
        return min(self.week.horizon, self.first.end)


class Results(Dated):
    """The results of a day's operation (§3.4.1, ROME art. 52). They cover the month up to that day."""

    kind = Kind.RESULTS

    @property
    def start(self) -> datetime:
        return self.first.start


_PARSERS = {
    Kind.MONTH: Month.parse,
    Kind.SEASON: Season.parse,
    Kind.UPDATE: Season.parse,
    Kind.WEEK: Week.parse,
    Kind.DAY: Day.parse,
    Kind.RESULTS: Results.parse,
}


def parse_period(text: str) -> Period:
    """Parses `2020-02`, `season-2020-02`, `week-2020-02-03`, `day-2020-02-04` or `results-2020-02-04`."""
    prefix = text.partition("-")[0]
    return period_of(Kind(prefix) if prefix in (Kind.SEASON, Kind.WEEK, Kind.DAY, Kind.RESULTS) else Kind.MONTH, text)


def period_of(kind: Kind, key: str) -> Period:
    """The period of that kind whose partition is `key`."""
    return _PARSERS[kind](key)


def months_of(period: Period) -> list[Month]:
    """The calendar months that a period falls in."""
    return period.first.through(Month.containing(period.end - ONE_DAY))
