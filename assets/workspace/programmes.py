"""Finds the issued programmes that bear on a period: those that hold within it, and those that lead up to it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, time

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind, Period
from assets.workspace.periods import ONE_DAY, ONE_WEEK, Day
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot, latest_revision, revisions


@dataclass(frozen=True)
class Held:
    """A programme, and a stretch of time for which it holds."""

    result: Snapshot
    start: datetime
    end: datetime

    @property
    def where(self) -> str:
        """SQL that selects that stretch's rows of a table with the column `start`."""
        return f"start >= timestamp '{self.start}' and start < timestamp '{self.end}'"


@dataclass(frozen=True)
class Programmes:
    # The intervals that are not dispatched again: a month's issued days, or the hours before a redispatch.
    in_force: list[Held] = field(default_factory=list)
    # For a week or a day: what holds on each of the days before it, oldest first.
    earlier: list[Held] = field(default_factory=list)
    week: Snapshot | None = None  # the weekly programme that a day follows

    @property
    def results(self) -> list[Snapshot]:
        return [*(held.result for held in (*self.earlier, *self.in_force)), *([self.week] if self.week else [])]


def find_programmes(
    workspace: Workspace, period: Period, result_of: Callable[[Period], Snapshot | None], redispatch_from: str | None
) -> Programmes:
    """`result_of` gives another programme's revision, or its draft if the run was asked to read drafts.

    Amounts never rest on a draft, so a month and a day's results take only revisions.
    """
    if period.kind in (Kind.MONTH, Kind.RESULTS):
        issued = (latest_revision(workspace, Day(day)) for day in dates_between(period.start, period.end))
        return Programmes([Held(each, each.month.start, each.month.end) for each in issued if each])
    if not period.kind.is_programme:
        return Programmes()
    # A limit of energy or fuel may have run since the month began, and released water travels for up to a week.
    since = min(period.first.start, period.start - ONE_WEEK)
    earlier = list(_held_before(since, period.start, result_of))
    if not isinstance(period, Day):
        return Programmes(earlier=earlier)
    past = [_before_redispatch(workspace, period, redispatch_from)] if redispatch_from else []
    return Programmes(past, earlier, result_of(period.week))


def _held_before(since: datetime, until: datetime, result_of: Callable[[Period], Snapshot | None]) -> Iterator[Held]:
    """What holds on each day: its own programme, or else the last day's estimate of it, or else its week's programme.

    For example, a week that is made on Thursday opens from what Friday's predispatch expects of Sunday.
    """
    last_day = None
    for day in map(Day, dates_between(since, until)):
        last_day = result_of(day) or last_day
        if last_day and (last_day.month.start < day.week.start or last_day.manifest["horizon"] < str(day.end)):
            last_day = None
        if result := last_day or result_of(day.week):
            yield Held(result, day.start, day.end)


def redispatch_time(result: Snapshot) -> str | None:
    """The time of day from which a result is a redispatch, as `14:00`, or None if it is not one."""
    clock: str | None = result.manifest["options"].get("redispatch_from")
    return clock


def is_time_of_day(clock: str) -> bool:
    return bool(re.fullmatch(r"([01]\d|2[0-3]):[0-5]\d", clock, re.ASCII))


def moment_of(day: Period, clock: str) -> datetime:
    return datetime.combine(day.start.date(), time.fromisoformat(clock))


def _before_redispatch(workspace: Workspace, day: Day, clock: str) -> Held:
    """The version that a redispatch keeps for the hours before it.

    A redispatch from the same time as the latest revision replaces that one, and so builds on the same version as that
    did. Otherwise a redispatch would be out of date as soon as it was issued.
    """
    issued = revisions(workspace, day)
    while issued and redispatch_time(issued[-1]) == clock:
        issued.pop()
    if not issued:
        raise refusal(
            tr("{day} has not been issued, so there is nothing to redispatch.", day=day),
            tr(
                "Make its predispatch with `{command}`, and issue it with `despacho issue {day}`.",
                command=day.command,
                day=day,
            ),
        )
    return Held(issued[-1], day.start, moment_of(day, clock))


def dates_between(start: datetime, end: datetime) -> Iterator[date]:
    """Each date from one midnight up to another. The date of `end` is not included."""
    return (start.date() + ONE_DAY * days for days in range((end - start).days))
