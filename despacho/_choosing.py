"""Finds the period and the result that a user asks for, and the reasons to doubt that result."""

from assets.language import message_of, tr
from assets.reports.check_names import check_names
from assets.results.status import result_warnings
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.periods import parse_period
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot, current_draft, latest_revision


def period_named(name: str, must_be_month: bool = False) -> Period:
    try:
        return (Month.parse if must_be_month else parse_period)(str(name))
    except ValueError as error:
        raise refusal(message_of(error), "") from None


def current_result(workspace: Workspace, period: Period) -> Snapshot | None:
    """The draft, or else the latest revision. A workspace that was restored from a backup has no drafts."""
    return current_draft(workspace, period) or latest_revision(workspace, period)


def is_replaced(workspace: Workspace, snapshot: Snapshot) -> bool:
    """Whether it is a draft that is no longer the current one."""
    if snapshot.revision:
        return False
    current = current_draft(workspace, snapshot.month)
    return current is None or current.folder != snapshot.folder


def doubts(workspace: Workspace, snapshot: Snapshot) -> list[str]:
    """What a reader of the result's figures must be told."""
    found = [str(problem) for problem in result_warnings(workspace, snapshot)]
    if failed := snapshot.failed_checks:
        found.append(
            tr(
                "{result} failed these checks, and cannot be issued: {checks}.",
                result=snapshot,
                checks=check_names(failed),
            )
        )
    return found
