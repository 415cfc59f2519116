"""Which months are due to be settled, and which must wait."""

from contextlib import closing
from pathlib import Path

from assets.engine.run import Run
from assets.results.status import outdating_changes
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError, describe
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import latest_revision, readable_draft

_REASONS_SHOWN = 5


def awaited_inputs(root: Path, month: Month) -> str | None:
    """Why the month's first settlement should not start now; None if it should."""
    try:
        workspace = Workspace.open(root)
        if readable_draft(workspace, month) or latest_revision(workspace, month):
            return f"{month} is settled; the sensor looks after corrections."
        if not workspace.month_inputs(month).is_dir():
            return f"{month} waits for its inputs: there is no folder inputs/{month}."
        with closing(Run(Provenance.now(root, month, Options()))) as run:
            errors = run.diagnose().errors
    except UserError as error:
        errors = list(error.problems)
    if not errors:
        return None
    return f"{month} waits for its inputs; `despacho check {month}` lists all.\n\n{describe(errors[:_REASONS_SHOWN])}"


def outdated_months(workspace: Workspace) -> tuple[list[tuple[Provenance, list[str]]], list[str]]:
    """Returns each settled month whose inputs have changed, with its changes, and why any month could not be read."""
    outdated, unreadable = [], []
    for month in workspace.months():
        try:
            if result := readable_draft(workspace, month) or latest_revision(workspace, month):
                provenance = Provenance.now(workspace.root, month, Options.of(result))
                if changes := outdating_changes(provenance, result):
                    outdated.append((provenance, changes))
        except UserError as error:
            unreadable.append(f"{month}: {error}")
    return outdated, unreadable
