"""Where each month of a workspace stands."""

from dataclasses import dataclass, replace

from assets.workspace.basis import Basis, Options
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError, first_few
from assets.workspace.snapshots import Snapshot, current_draft, revisions
from assets.workspace.sources import find_sources


@dataclass(frozen=True)
class MonthStatus:
    month: Month
    inputs: str
    draft: str
    revisions: str
    out_of_date: str


def month_status(workspace: Workspace, month: Month) -> MonthStatus:
    sources, issued = find_sources(workspace, month), revisions(workspace, month)
    draft, latest = current_draft(workspace, month), issued[-1] if issued else None
    draft_changes = _changes(workspace, draft) if draft else []
    revision_changes = _changes(workspace, latest) if latest else []
    if not draft:
        state = "none"
    elif draft_changes:
        state = "out of date"
    elif latest and not revision_changes and latest.id == draft.id:
        state = f"issued as {latest.revision}"
    else:
        state = "failed checks" if draft.failed_checks else "up to date"
    numbers = ", ".join(str(each.revision) for each in issued) or "none"
    return MonthStatus(
        month,
        f"{len(sources.tables)} tables, {len(sources.meter_files)} meter files",
        state,
        f"{numbers} (out of date)" if revision_changes else numbers,
        first_few(draft_changes or revision_changes),
    )


def _changes(workspace: Workspace, snapshot: Snapshot) -> list[str]:
    try:
        options = Options.of(snapshot)
        # A revision answers to the revisions before it, though its draft may have read drafts.
        options = replace(options, chain=options.chain and not snapshot.revision)
        return Basis.now(workspace.root, snapshot.month, options).changes_since(snapshot)
    except UserError as error:
        return [error.problems[0].cause]
