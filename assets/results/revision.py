"""Freezes a draft as the month's next revision, with the inputs that it was settled from."""

from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from shutil import copyfile, rmtree

from assets.language import tr
from assets.results.carrying import carried_by
from assets.results.comparisons import attach_table, comparisons_to_store
from assets.results.identifier import draft_identifier
from assets.results.issue_records import CARRIES
from assets.results.storing import write_manifest, write_table
from assets.workspace import market
from assets.workspace.database import connect
from assets.workspace.digests import file_digest
from assets.workspace.files import flush_names, flush_to_disk, write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.locks import issue_lock
from assets.workspace.period import Period
from assets.workspace.problems import first_few, refusal
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import Snapshot, latest_revision, open_snapshot


def issue(
    workspace: Workspace,
    month: Period,
    note: str,
    reviewed: str | None = None,
    announce: Callable[[Snapshot], None] = lambda draft: None,
) -> Snapshot:
    """Issues the month's draft, and returns the revision. The caller holds the month's lock.

    If `reviewed` is given, it must be the draft's identifier. `announce` is called with the draft just before it is
    frozen.
    """
    with issue_lock(workspace):
        draft = open_snapshot(workspace, month)
        if reviewed is not None and reviewed.strip().lower() != (current := draft_identifier(workspace, draft)):
            raise refusal(
                tr(
                    "The draft of {month} is {current}, not {reviewed!r}. Nothing was issued.",
                    month=month,
                    current=current,
                    reviewed=reviewed,
                ),
                tr("Check the identifier. If the draft has changed since it was reviewed, review it again."),
            )
        provenance = _require_issuable(workspace, draft, latest_revision(workspace, month))
        announce(draft)
        return _freeze(workspace, draft, provenance, note)


def _freeze(workspace: Workspace, draft: Snapshot, provenance: Provenance, note: str) -> Snapshot:
    month = draft.month
    number = draft.follows + 1
    partial = Snapshot(month, workspace.revisions(month) / ".partial", number, draft.follows)
    rmtree(partial.folder, ignore_errors=True)
    rmtree(workspace.documents(month) / partial.label, ignore_errors=True)  # of a revision that was deleted
    try:
        _copy_inputs(provenance, partial.folder)
        write_atomically(partial.folder / market.FILE, provenance.workspace.market.text.encode())
        tables = dict(draft.manifest["tables"])
        partial.path("timings").parent.mkdir()
        with connect() as database:
            for name, entry in draft.manifest["tables"].items():
                if not draft.has_file(name):
                    written = write_table(database, partial, name, draft.scan(name))
                    tables[name] = written | {"fingerprint": entry["fingerprint"]}
                elif not _copy(draft.path(name), partial.path(name), entry["sha256"]):
                    raise draft.damaged(f"tables/{name}.parquet")
            for name in comparisons_to_store(draft):
                attach_table(database, workspace, draft, name)
                tables[name] = write_table(database, partial, name)
        issued = {
            "revision": number,
            "issued_at": datetime.now(UTC).isoformat(timespec="seconds"),
            "note": note,
            "earlier": {name: result.revision for name, result in provenance.read.items()},
            CARRIES: carried_by(workspace, draft),
        }
        write_manifest(partial, draft.manifest | issued | {"tables": tables})
        flush_names(*partial.folder.glob("**/"))
        folder = partial.folder.rename(partial.folder.with_name(str(number)))
        flush_names(folder.parent)
        return replace(partial, folder=folder)
    finally:
        rmtree(partial.folder, ignore_errors=True)


def _require_issuable(workspace: Workspace, draft: Snapshot, before: Snapshot | None) -> Provenance:
    month = draft.month
    provenance = Provenance.now(workspace.root, month, Options.of(draft).unchained())
    for other, read in draft.manifest["basis"]["earlier"].items():
        was_draft = draft.manifest["earlier"][other] is None
        if was_draft and provenance.record()["earlier"].get(other) != read:
            raise refusal(
                tr("{draft} read a draft of {other} that has not been issued as it was.", draft=draft, other=other),
                tr(
                    "Issue {other} first. If it has been settled again since, run {month} again too.",
                    other=other,
                    month=month,
                ),
            )
    if changes := provenance.changes_since(draft):
        raise refusal(
            tr("{draft} is out of date: {changes}.", draft=draft, changes=first_few(changes)),
            tr("Run {month} again, then issue it.", month=month),
        )
    if draft.follows != (before.revision if before else 0):
        raise refusal(
            tr("{draft} has already been issued.", draft=draft), tr("Correct the inputs and run the month again first.")
        )
    if draft.failed_checks:
        raise refusal(
            tr("{draft} failed the checks {names}.", draft=draft, names=", ".join(draft.failed_checks)),
            tr("Running it again shows what they found."),
        )
    return provenance


def _copy_inputs(provenance: Provenance, folder: Path) -> None:
    for name, checksum in provenance.files.items():
        if not _copy(provenance.workspace.root / name, folder / name, checksum):
            raise refusal(
                tr("It changed while the month was being issued."), tr("Run the month again, then issue it."), name
            )


def _copy(source: Path, target: Path, checksum: str) -> bool:
    """Returns whether the copy has that checksum. It is never a link, so no later edit can reach a revision."""
    if not source.is_file():
        return False
    target.parent.mkdir(parents=True, exist_ok=True)
    copyfile(source, target)
    flush_to_disk(target)
    return file_digest(target) == checksum
