"""A calendar month, written `2020-02`, and the season that starts with one, written `season-2020-02`."""

import re
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from assets.language import tr
from assets.workspace.period import Kind, Period


@dataclass(frozen=True, order=True)
class Month(Period):
    kind = Kind.MONTH

    year: int
    number: int

    @classmethod
    def parse(cls, text: str) -> "Month":
        found = re.fullmatch(r"((?:19|20)\d\d)-(0[1-9]|1[0-2])", text, re.ASCII)
        if not found:
            raise ValueError(tr("{text!r} is not a month. Write it as 2020-02.", text=text))
        return cls(int(found[1]), int(found[2]))

    @staticmethod
    def containing(day: date) -> "Month":
        return Month(day.year, day.month)

    def __str__(self) -> str:
        return f"{self.year}-{self.number:02}"

    def __add__(self, months: int) -> "Month":
        year, index = divmod(self.year * 12 + self.number - 1 + months, 12)
        return Month(year, index + 1)

    def __sub__(self, months: int) -> "Month":
        return self + -months

    def through(self, last: "Month") -> list["Month"]:
        count = (last.year - self.year) * 12 + last.number - self.number + 1
        return [self + step for step in range(count)]

    @property
    def start(self) -> datetime:
        return datetime(self.year, self.number, 1)

    @property
    def end(self) -> datetime:
        return (self + 1).start

    @property
    def days(self) -> int:
        return (self.end - self.start).days

    @property
    def hours(self) -> list[datetime]:
        start = self.start
        return [start + timedelta(hours=hour) for hour in range(24 * self.days)]

    @property
    def first(self) -> "Month":
        return Month(self.year, self.number)

    @property
    def key(self) -> str:
        return str(self.first)


class Season(Month):
    """A seasonal programming: the twelve months from the start of a quarter. It is run and stored like a month."""

    kind = Kind.SEASON
    PREFIX = "season-"

    @classmethod
    def parse(cls, text: str) -> "Season":
        return Season.starting(Month.parse(text.removeprefix(cls.PREFIX)))

    @staticmethod
    def starting(first: Month) -> "Season":
        """The season that starts with that month. It is an `Update` unless the month starts a quarter."""
        season = Season.of(first)
        return season if season.first == first else Update(first.year, first.number)

    @staticmethod
    def of(month: Month) -> "Season":
        """The season of the quarter that the month is in. Quarters start in February, May, August and November."""
        first = month - (month.number - 2) % 3
        return Season(first.year, first.number)

    def __str__(self) -> str:
        return f"{self.PREFIX}{self.first}"

    @property
    def end(self) -> datetime:
        return (self + 12).start


class Update(Season):
    """A season's water values, worked out again from a month within the quarter (Anexo 22 §3.3, ROME art. 35)."""

    kind = Kind.UPDATE
