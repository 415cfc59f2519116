"""Brings a draft's documents and notifications up to date where no run is needed. It does not load Dagster."""

from collections.abc import Callable
from contextlib import suppress

from filelock import Timeout

from assets.language import tr
from assets.reports.documents.monthly import monthly_paths, write_monthly
from assets.results.current import carries_other_corrections, point_at, unchanged_draft
from assets.results.last_run import LastRun, last_run, record_run, timestamp
from assets.results.status import why_outdated
from assets.workspace.layout import Workspace
from assets.workspace.locks import lock_of, month_lock
from assets.workspace.period import Period
from assets.workspace.problems import UserError, failure_cause, user_errors
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import latest_revision, open_snapshot, readable_draft, unissued_draft
from orchestration.notifications import messages


def reuse_draft(
    workspace: Workspace, month: Period, options: Options, say: Progress, warn: Callable[[str], None]
) -> bool:
    """Returns whether the month's draft is already what a run would give. If so, finishes what a killed run left."""
    try:
        Provenance.now(workspace.root, month, options)  # fails, if it must, before the lock creates a folder
    except UserError as error:
        _record_refusal(workspace, month, error, warn)
        raise
    with month_lock(workspace, month, say):
        if not (unchanged := unchanged_draft(Provenance.now(workspace.root, month, options))):
            return False
        draft = point_at(workspace, unchanged)
        if not all(path.is_file() for path in monthly_paths(workspace, draft)):
            write_monthly(workspace, draft)
        if (last := last_run(workspace, month)) and last.state != "succeeded":
            record_run(workspace, month, LastRun(None, timestamp(), "succeeded"))
        with messages.never_failing(warn):
            messages.run_succeeded(workspace, month)
            if unissued_draft(workspace, month):
                messages.draft_is_ready(workspace, draft)
    messages.deliver_all(workspace, warn)
    return True


def refresh_open_bills(workspace: Workspace, warn: Callable[[str], None]) -> None:
    """Rewrites the documents of each draft whose carried corrections an issue has changed, and warns of it."""
    for month in (month for month in workspace.months() if not latest_revision(workspace, month)):
        # A run that has the month's lock writes the documents itself, and the month's next run shows any refusal.
        with suppress(UserError), user_errors(), suppress(Timeout):
            if not ((draft := readable_draft(workspace, month)) and carries_other_corrections(workspace, draft)):
                continue
            with lock_of(workspace, month).acquire(timeout=0):
                draft = point_at(workspace, open_snapshot(workspace, month))
                warn(
                    tr(
                        "{draft} now carries other corrections. Review it again, and write its statements again.",
                        draft=draft,
                    )
                )
                write_monthly(workspace, draft)
                if not why_outdated(workspace, draft):
                    with messages.never_failing(warn):
                        messages.draft_is_ready(workspace, draft)
    messages.deliver_all(workspace, warn)


def _record_refusal(workspace: Workspace, month: Period, error: UserError, warn: Callable[[str], None]) -> None:
    """Records a refusal that came before any Dagster run. A month that the workspace lacks is only a typing error."""
    if month not in workspace.periods(month.kind):
        return
    if not ((last := last_run(workspace, month)) and last.state == "running"):
        record_run(workspace, month, LastRun(None, timestamp(), "failed", failure_cause(error)))
    with messages.never_failing(warn):
        messages.run_failed(workspace, month, failure_cause(error))
    messages.deliver_all(workspace, warn)
