"""A calendar month, written `2020-02`, and the season that starts with one, written `season-2020-02`."""

import re
from dataclasses import dataclass
from datetime import date, datetime, timedelta


@dataclass(frozen=True, order=True)
class Month:
    year: int
    number: int

    @classmethod
    def parse(cls, text: str) -> "Month":
        found = re.fullmatch(r"((?:19|20)\d\d)-(0[1-9]|1[0-2])", text, re.ASCII)
        if not found:
            raise ValueError(f"{text!r} is not a month. Write it as 2020-02.")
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
        """The first calendar month of the period, as a plain `Month`. For a month, that is the month itself."""
        return Month(self.year, self.number)


class Season(Month):
    """A seasonal programming: the twelve months from the start of a quarter. It is run and stored like a month."""

    PREFIX = "season-"

    @classmethod
    def parse(cls, text: str) -> "Season":
        first = Month.parse(text.removeprefix(cls.PREFIX))
        if (season := cls.of(first)).first != first:
            raise ValueError(f"No quarter starts in {first}. They start in February, May, August and November.")
        return season

    @classmethod
    def of(cls, month: Month) -> "Season":
        first = month - (month.number - 2) % 3
        return cls(first.year, first.number)

    def __str__(self) -> str:
        return f"{self.PREFIX}{self.first}"

    @property
    def end(self) -> datetime:
        return (self + 12).start


def parse_period(text: str) -> Month:
    """Parses a month such as `2020-02`, or a season such as `season-2020-02`."""
    return (Season if text.startswith(Season.PREFIX) else Month).parse(text)
