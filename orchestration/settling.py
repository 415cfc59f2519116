"""Brings one month's draft up to date. Dagster is loaded only if there is something to run."""

from collections.abc import Callable

from assets.reports.documents.monthly import monthly_paths, write_monthly
from assets.results.current import point_at, unchanged_draft
from assets.results.last_run import LastRun, last_run, record_run, timestamp
from assets.workspace.layout import Workspace
from assets.workspace.locks import month_lock
from assets.workspace.month import Month
from assets.workspace.problems import UserError, failure_cause
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import unissued_draft
from orchestration.notifications import messages


def reuse_draft(
    workspace: Workspace, month: Month, options: Options, say: Progress, warn: Callable[[str], None]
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


def _record_refusal(workspace: Workspace, month: Month, error: UserError, warn: Callable[[str], None]) -> None:
    """Records a refusal that came before any Dagster run. A month that the workspace lacks is only a typing error."""
    if month not in (*workspace.months(), *workspace.seasons()):
        return
    if not ((last := last_run(workspace, month)) and last.state == "running"):
        record_run(workspace, month, LastRun(None, timestamp(), "failed", failure_cause(error)))
    with messages.never_failing(warn):
        messages.run_failed(workspace, month, failure_cause(error))
    messages.deliver_all(workspace, warn)
