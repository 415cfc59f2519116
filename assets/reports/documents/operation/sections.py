"""A section of an operator's document, and the tables with a column for each day that most sections hold."""

from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any, Literal

from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Column, Kind, Sheet
from assets.workspace.periods import Week


@dataclass(frozen=True)
class Section:
    """`audience` says which agents' pages have the section besides the report.

    With `own`, the sheet's first column names an agent, and each agent gets only its own rows.
    """

    sheet: Sheet
    audience: Literal["report", "everyone", "own"] = "report"
    note: str = ""
    is_always_shown: bool = False  # whether the report says so if there are no rows

    def for_agent(self, agent: str) -> "Section | None":
        if self.audience == "own":
            own = self.sheet.for_party(agent)
            return replace(self, sheet=own.without_first_column()) if own.rows else None
        return self if self.audience == "everyone" and self.sheet.rows else None


def in_period(edition: Edition, column: str = "start") -> str:
    """SQL that keeps the rows of the week or the day itself."""
    period = edition.snapshot.month
    return f"{column} >= date '{period.named_date}' and {column} < timestamp '{period.end}'"


def programmed_dates(edition: Edition) -> list[date]:
    """The period's own days. A day's predispatch also estimates the rest of its week, as far as it looked."""
    first = edition.snapshot.month.named_date
    sunday = Week.containing(first).day + timedelta(days=6)
    return [
        day for (day,) in edition.query("select date from days where date between ? and ? order by 1", first, sunday)
    ]


def by_day(
    edition: Edition, title: str, keys: dict[str, str], sql: str, kind: Kind, source: str = "", has_total: bool = True
) -> Sheet:
    """A sheet with a column for each day. The SQL selects the columns `keys`, then a date, and then a figure."""
    dates = programmed_dates(edition)
    long = edition.sheet(title, keys | {"date": "date", "value": kind}, sql, source=source)
    figures: dict[tuple[Any, ...], dict[date, Any]] = defaultdict(dict)
    for *key, day, figure in long.rows:
        if day in dates:
            figures[tuple(key)][day] = figure
    columns = [*long.columns[:-2], *(Column(edition.say.short_day(day), kind) for day in dates)]
    has_total &= len(dates) > 1
    rows = [(*key, *map(own.get, dates), *([sum(own.values())] if has_total else [])) for key, own in figures.items()]
    return Sheet(long.title, columns + ([Column(edition.say("total"), kind)] if has_total else []), rows)
