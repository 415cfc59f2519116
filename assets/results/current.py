"""Which draft is a month's current one, and whether it is still up to date."""

import json
from dataclasses import replace
from shutil import rmtree

from assets.results.carrying import carried_by
from assets.results.issue_records import CARRIES
from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import CURRENT_DRAFT, Snapshot, current_draft, latest_revision, readable_draft


def point_at(workspace: Workspace, draft: Snapshot) -> Snapshot:
    """Makes `draft` the month's current draft, and records the latest revision as the one to compare it with.

    The documents of the month's draft are removed if the draft, that revision or the carried corrections differ.
    """
    latest = latest_revision(workspace, draft.month)
    draft = replace(draft, follows=latest.follows + 1 if latest else 0)
    if draft != current_draft(workspace, draft.month) or carries_other_corrections(workspace, draft):
        pointer = {"folder": draft.folder.name, "follows": draft.follows, CARRIES: carried_by(workspace, draft)}
        rmtree(workspace.documents(draft.month) / draft.label, ignore_errors=True)
        write_atomically(draft.folder.parent / CURRENT_DRAFT, json.dumps(pointer).encode())
    return draft


def carries_other_corrections(workspace: Workspace, draft: Snapshot) -> bool:
    """Whether what the current draft carries has changed since `point_at`, because another month has been issued."""
    pointer = json.loads((draft.folder.parent / CURRENT_DRAFT).read_bytes())
    return bool(pointer.get(CARRIES, {}) != carried_by(workspace, draft))


def unchanged_draft(provenance: Provenance) -> Snapshot | None:
    """The current draft, if it is intact and has this provenance and these options, so that no new run is needed."""
    draft = readable_draft(provenance.workspace, provenance.month)
    is_same = draft and draft.id == provenance.id and Options.of(draft) == provenance.options
    return draft if draft and is_same and all(map(draft.is_intact, draft.manifest["tables"])) else None
