"""Decides which weeks, days and daily results are due to be drafted, by the working days of the market."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date
from functools import cache

import holidays

from assets.ingestion.tables import read_source
from assets.language import in_language, tr
from assets.results.due_months import Assessment, due, unfinished_upload, unreadable
from assets.workspace.digests import digest
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Kind, Period
from assets.workspace.periods import ONE_DAY, ONE_WEEK, Day, Results, Week
from assets.workspace.problems import UserError, first_few
from assets.workspace.provenance import Options, Provenance
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.snapshots import latest_revision, readable_draft
from assets.workspace.sources import find_sources

IsWorking = Callable[[date], bool]
_LONGEST_HOLIDAY = 10  # days; it bounds the search for a working day


def working_days(workspace: Workspace) -> IsWorking:
    """Tells the working days as the models do: by the table `calendar`, or else by the weekday and the holidays."""
    national = holidays.country_holidays(workspace.market.country.code)

    @cache
    def listed(month: Month) -> dict[date, str]:
        with suppress(UserError, OSError):  # the run itself reports a calendar that cannot be read
            sources = find_sources(workspace, month)
            if path := sources.tables.get("calendar"):
                rows = read_source(workspace, sources, ALL_TABLES["calendar"], path).rows
                return {row["date"]: row["day_type"] for row in rows.to_pylist()} if rows else {}
        return {}

    def is_working(day: date) -> bool:
        day_type = listed(Month.containing(day)).get(day)
        return day_type == "working" if day_type else day.weekday() < 5 and day not in national

    return is_working


def periods_due_on(kind: Kind, today: date, is_working: IsWorking) -> list[Period]:
    """The periods whose drafts are made today, in the order in which they must be made.

    - Next week is due from this week's last working day but one (§3.1.3.3, ROME art. 41).
    - Tomorrow is due on any day. A working day also takes the days up to the next working one (§3.2.1, ROME art. 43).
    - On a working day, results are due for the days back to the last working one (§3.4.1, ROME art. 52).
    """
    if kind == Kind.WEEK:
        left = (today + ONE_DAY * ahead for ahead in range(1, 7 - today.weekday()))
        return [Week.containing(today + ONE_WEEK)] if sum(map(is_working, left)) <= 1 else []
    if kind == Kind.DAY:
        days = _to_working_day(today, 1, is_working) if is_working(today) else [today + ONE_DAY]
        return [Day(day) for day in days]
    return [Results(day) for day in reversed(_to_working_day(today, -1, is_working))] if is_working(today) else []


def _to_working_day(today: date, step: int, is_working: IsWorking) -> list[date]:
    """The days after today, or before it, as far as the first working one."""
    days = [today + ONE_DAY * step]
    while not is_working(days[-1]) and len(days) < _LONGEST_HOLIDAY:
        days.append(days[-1] + ONE_DAY * step)
    return days


def assess_programme(workspace: Workspace, period: Period, options: Options) -> Assessment:
    """A period is due until it has an up-to-date draft. Once it has been issued, only a person makes another."""
    try:
        if latest_revision(workspace, period):
            return Assessment("up to date", tr("it has been issued"))
        if reason := unfinished_upload(workspace, find_sources(workspace, period)):
            return Assessment("incomplete", reason, digest(in_language(reason, "en")))
        if not (draft := readable_draft(workspace, period)):
            return due(workspace, period, options, tr("it has no draft"))
        if changes := Provenance.now(workspace.root, period, Options.of(draft)).changes_since(draft):
            return due(workspace, period, options, first_few(changes))
        return Assessment("up to date", tr("its draft is up to date"))
    except (UserError, OSError) as error:
        return unreadable(error)
