"""The events that are notified. Each function posts one message, which `deliver_all` then sends."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from assets.language import in_language, tr
from assets.reports.check_names import check_names
from assets.reports.documents.monthly import monthly_paths
from assets.reports.review import review
from assets.results.identifier import draft_identifier
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.problems import UserError, first_line
from assets.workspace.snapshots import Snapshot
from orchestration.notifications.outbox import close_topic, deliver, post
from orchestration.notifications.sending import Message, addresses

_LONGEST_CAUSE = 2000  # characters; a bad file can have hundreds of errors


@contextmanager
def never_failing(warn: Callable[[str], None]) -> Iterator[None]:
    """Turns any error in the block into a warning, because a notification must never fail a run."""
    try:
        yield
    except Exception as error:
        warn(tr("A notification could not be prepared or sent ({reason}).", reason=first_line(error)))


def deliver_all(workspace: Workspace, warn: Callable[[str], None]) -> None:
    with never_failing(warn):
        for warning in deliver(workspace):
            warn(warning)


def draft_is_ready(workspace: Workspace, draft: Snapshot) -> None:
    if not addresses():
        return
    identifier, month = draft_identifier(workspace, draft), draft.month
    body = f"{review(workspace, draft)}\n\n" + tr("Report: {path}\n", path=monthly_paths(workspace, draft)[0])
    if draft.failed_checks:
        body += tr(
            "It failed the checks {names}. `{command}` shows what they found.",
            names=check_names(draft.failed_checks),
            command=month.command,
        )
        message = Message(_title(workspace, tr("the draft of {month} cannot be issued", month=month)), body, "failure")
    else:
        body += tr("To issue it: despacho issue {month} --draft {identifier}", month=month, identifier=identifier)
        message = Message(_title(workspace, tr("the draft of {month} is ready", month=month)), body, "success")
    post(workspace, f"{month}.draft", identifier, message)


def run_failed(workspace: Workspace, subject: Period | str, cause: str, is_for_service: bool = False) -> None:
    """`subject` is a month, or the name of a job. The same failure twice in a row is notified once."""
    shown = (
        cause if len(cause) <= _LONGEST_CAUSE else f"{cause[:_LONGEST_CAUSE]}…\n\n" + tr("`despacho status` shows all.")
    )
    message = Message(_title(workspace, tr("the run of {subject} failed", subject=subject)), shown, "failure")
    post(workspace, f"{subject}.failure", in_language(cause, "en"), message, is_for_service)


def run_succeeded(workspace: Workspace, subject: Period | str) -> None:
    """Sends nothing, but lets the next failure be notified even if it has the same cause as the last."""
    close_topic(workspace, f"{subject}.failure")


def retries_ran_out(workspace: Workspace, month: Month, request_id: str, attempts: int) -> None:
    body = tr(
        "It was run {attempts} times, and will not be run again until its inputs change. `despacho status` "
        "shows the last failure. Once that is mended, use `despacho run {month}`.",
        attempts=attempts,
        month=month,
    )
    title = _title(
        workspace, tr("{month} failed {attempts} times and will not be retried", month=month, attempts=attempts)
    )
    post(workspace, f"{month}.retries", request_id, Message(title, body, "failure"))


def month_is_late(workspace: Workspace, month: Month, reason: str) -> None:
    automation = workspace.market.automation
    body = tr(
        "Its inputs were due by {day}, but {reason}.", day=f"{month + 1}-{automation.inputs_due_day:02}", reason=reason
    )
    if not automation.catch_up:
        body += "\n\n" + tr(
            "Unless market.toml has catch_up = true, {month} must be run by hand once {next} has ended.",
            month=month,
            next=month + 1,
        )
    message = Message(_title(workspace, tr("{month} is still waiting for its inputs", month=month)), body, "warning")
    post(workspace, f"{month}.late", "late", message)


def cannot_be_read(workspace: Workspace, month: Period | None, cause: str) -> None:
    """No run can be requested for the month, or for the whole workspace if `month` is None."""
    message = Message(
        _title(workspace, tr("{month} cannot be settled", month=month or tr("the workspace"))), cause, "failure"
    )
    post(workspace, f"{month or 'workspace'}.unreadable", cause, message)


def can_be_read(workspace: Workspace, month: Period | None) -> None:
    close_topic(workspace, f"{month or 'workspace'}.unreadable")


def _title(workspace: Workspace, event: str) -> str:
    try:
        name = workspace.market.name
    except UserError:  # an error in market.toml may be the very event
        name = workspace.root.name
    return f"{' '.join(name.split())}: {event}"
