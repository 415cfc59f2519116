"""Plays the agents' part in a demo week: it tells the operator of each breakdown only once it has happened."""

import csv
from dataclasses import dataclass
from datetime import datetime, timedelta

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.periods import Week
from assets.workspace.problems import refusal


@dataclass(frozen=True)
class Breakdown:
    unit: str
    start: datetime

    @property
    def next_hour(self) -> datetime:
        """The start of the first whole hour of the breakdown."""
        return (self.start + timedelta(minutes=59)).replace(minute=0)


def first_week(workspace: Workspace, month: Month) -> tuple[Week, list[Breakdown]]:
    """The month's first whole week that has a breakdown, and that week's breakdowns in order."""
    rows = (row for row in _availability(workspace, month) if row["cause"] == "forced")
    found = sorted(
        (Breakdown(row["unit"], datetime.fromisoformat(row["from"])) for row in rows), key=lambda each: each.start
    )
    for week in (Week.containing(each.next_hour.date()) for each in found):
        if month.start <= week.start and week.end <= month.end:
            return week, [each for each in found if week.start <= each.next_hour < week.end]
    raise refusal(
        tr("No whole week of {month} has a breakdown to redispatch.", month=month),
        tr("Make the demo again in a new folder."),
    )


def report_availability(workspace: Workspace, period: Period, known_at: datetime) -> None:
    """Writes the period's own `availability`, with all that is planned and the breakdowns that have begun."""
    rows = _availability(workspace, period.first)
    (folder := workspace.month_inputs(period)).mkdir(exist_ok=True)
    with (folder / "availability.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(
            row for row in rows if row["cause"] != "forced" or datetime.fromisoformat(row["from"]) <= known_at
        )


def _availability(workspace: Workspace, month: Month) -> list[dict[str, str]]:
    with (workspace.month_inputs(month) / "availability.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
