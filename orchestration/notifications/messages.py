"""The events that are notified. Each function posts one message, which `deliver_all` then sends."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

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
        warn(f"A notification could not be prepared or sent ({first_line(error)}).")


def deliver_all(workspace: Workspace, warn: Callable[[str], None]) -> None:
    with never_failing(warn):
        for warning in deliver(workspace):
            warn(warning)


def draft_is_ready(workspace: Workspace, draft: Snapshot) -> None:
    if not addresses():
        return
    identifier, month = draft_identifier(workspace, draft), draft.month
    body = f"{review(workspace, draft)}\n\nReport: {monthly_paths(workspace, draft)[0]}\n"
    if draft.failed_checks:
        body += f"It failed the checks {', '.join(draft.failed_checks)}. `{month.command}` shows what they found."
        message = Message(_title(workspace, f"the draft of {month} cannot be issued"), body, "failure")
    else:
        body += f"To issue it: despacho issue {month} --draft {identifier}"
        message = Message(_title(workspace, f"the draft of {month} is ready"), body, "success")
    post(workspace, f"{month}.draft", identifier, message)


def run_failed(workspace: Workspace, subject: Period | str, cause: str, is_for_service: bool = False) -> None:
    """`subject` is a month, or the name of a job. The same failure twice in a row is notified once."""
    shown = cause if len(cause) <= _LONGEST_CAUSE else f"{cause[:_LONGEST_CAUSE]}…\n\n`despacho status` shows all."
    message = Message(_title(workspace, f"the run of {subject} failed"), shown, "failure")
    post(workspace, f"{subject}.failure", cause, message, is_for_service)


def run_succeeded(workspace: Workspace, subject: Period | str) -> None:
    """Sends nothing, but lets the next failure be notified even if it has the same cause as the last."""
    close_topic(workspace, f"{subject}.failure")


def retries_ran_out(workspace: Workspace, month: Month, request_id: str, attempts: int) -> None:
    body = (
        f"It was run {attempts} times, and will not be run again until its inputs change. "
        f"`despacho status` shows the last failure. Once that is mended, use `despacho run {month}`."
    )
    title = _title(workspace, f"{month} failed {attempts} times and will not be retried")
    post(workspace, f"{month}.retries", request_id, Message(title, body, "failure"))


def month_is_late(workspace: Workspace, month: Month, reason: str) -> None:
    automation = workspace.market.automation
    body = f"Its inputs were due by {month + 1}-{automation.inputs_due_day:02}, but {reason}."
    if not automation.catch_up:
        body += f"\n\nUnless market.toml has catch_up = true, {month} must be run by hand once {month + 1} has ended."
    message = Message(_title(workspace, f"{month} is still waiting for its inputs"), body, "warning")
    post(workspace, f"{month}.late", "late", message)


def cannot_be_read(workspace: Workspace, month: Period | None, cause: str) -> None:
    """No run can be requested for the month, or for the whole workspace if `month` is None."""
    message = Message(_title(workspace, f"{month or 'the workspace'} cannot be settled"), cause, "failure")
    post(workspace, f"{month or 'workspace'}.unreadable", cause, message)


def can_be_read(workspace: Workspace, month: Period | None) -> None:
    close_topic(workspace, f"{month or 'workspace'}.unreadable")


def _title(workspace: Workspace, event: str) -> str:
    try:
        name = workspace.market.name
    except UserError:  # an error in market.toml may be the very event
        name = workspace.root.name
    return f"{' '.join(name.split())}: {event}"
