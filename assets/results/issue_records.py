"""Caches when each revision was issued and which corrections it carries, so that a run parses each manifest once."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from assets.workspace.digests import remembered_digest
from assets.workspace.snapshots import MANIFEST, Snapshot

CARRIES = "carries"  # the key in a revision's manifest


@dataclass(frozen=True)
class IssueRecord:
    id: str
    issued_at: str
    carries: dict[str, dict[str, Any]] | None  # None if an early version issued the revision


_records: dict[tuple[Path, str], IssueRecord] = {}  # by folder and checksum, so that a changed manifest is read again


def issue_record(revision: Snapshot) -> IssueRecord:
    try:
        key = revision.folder, remembered_digest(revision.folder / MANIFEST)
    except OSError:
        raise revision.damaged(MANIFEST) from None
    if key not in _records:
        _records[key] = IssueRecord(revision.id, revision.manifest["issued_at"], revision.manifest.get(CARRIES))
    return _records[key]
