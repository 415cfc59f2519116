"""Finds the results of other months, and the season, that a report reads."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import datetime
from functools import partial

from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season
from assets.workspace.problems import UserError
from assets.workspace.provenance import Options
from assets.workspace.snapshots import Snapshot, current_draft, latest_revision, readable_draft, revisions

_MONTHS_IN_A_SEASON = 12


class History:
    """Gives one result for each month, and remembers which results it gave."""

    def __init__(self, choose: Callable[[Month], Snapshot | None]) -> None:
        self._choose = choose
        self._chosen: dict[Month, Snapshot | None] = {}

    @classmethod
    def known_to(cls, workspace: Workspace, result: Snapshot) -> "History":
        """The months as a result knows them. For a revision, no later issue or run changes them."""
        return cls(partial(_known_to, workspace, result))

    @classmethod
    def current(cls, workspace: Workspace) -> "History":
        return cls(partial(current_result, workspace))

    def result(self, month: Month) -> Snapshot | None:
        """The month's result. It is None if there is none, or if its manifest is damaged."""
        if month not in self._chosen:
            self._chosen[month] = None
            with suppress(UserError):
                found = self._choose(month)
                self._chosen[month] = found if found and found.manifest else None
        return self._chosen[month]


def current_result(workspace: Workspace, period: Month) -> Snapshot | None:
    """The latest revision of a month or season. A period that has never been issued gives its draft."""
    return latest_revision(workspace, period) or current_draft(workspace, period)


def current_season(workspace: Workspace, quarter: Month) -> Snapshot | None:
    """The season that starts with a quarter, or else the latest earlier season that covers the quarter (§2.10)."""
    firsts = (quarter - back for back in range(0, _MONTHS_IN_A_SEASON, 3))
    return next(filter(None, (current_result(workspace, Season.of(first)) for first in firsts)), None)


def named_season(result: Snapshot) -> Season | None:
    """The season that a month was settled with. Only a season that starts a quarter has demand and prices."""
    names = (name.removeprefix(Season.PREFIX) for name in result.manifest["earlier"] if name.startswith(Season.PREFIX))
    firsts = [first for first in _months_among(names) if first.number % 3 == 2]
    return Season.of(max(firsts)) if firsts else None


def named_result(workspace: Workspace, result: Snapshot, period: Month) -> Snapshot | None:
    """The very result of `period` that `result` read. It is None if that was a draft that has since been replaced."""
    number, read_id = result.manifest["earlier"][str(period)], result.manifest["basis"]["earlier"][str(period)]
    candidates = [each for each in revisions(workspace, period) if number in (None, each.revision)]
    if number is None and (draft := readable_draft(workspace, period)):
        candidates.append(draft)
    return next((each for each in candidates if each.id == read_id), None)


def _known_to(workspace: Workspace, result: Snapshot, month: Month) -> Snapshot | None:
    """A manifest names only about a year of months, and an agreement on forced generation may be much older."""
    if month == result.month:
        return result
    if str(month) in result.manifest["earlier"]:
        return named_result(workspace, result, month)
    if result.revision:
        # Times are kept to the second. A revision of the same second may have come later, so it never counts.
        before = (each for each in reversed(revisions(workspace, month)) if _issued_at(each) < _issued_at(result))
        return next(before, None)
    draft = current_draft(workspace, month) if Options.of(result).reads_draft_of(month) else None
    return draft or latest_revision(workspace, month)


def _issued_at(revision: Snapshot) -> datetime:
    return datetime.fromisoformat(revision.manifest["issued_at"])


def _months_among(names: Iterable[str]) -> list[Month]:
    months = []
    for name in names:
        with suppress(ValueError):
            months.append(Month.parse(name))
    return months
