"""Publishes a run as its month's or season's draft: a new folder of Parquet, then one rename."""

import os
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import asdict
from datetime import UTC, datetime
from pathlib import Path
from shutil import rmtree
from time import perf_counter
from typing import Any
from uuid import uuid4

from assets.engine.checks import checks
from assets.engine.concepts import concepts
from assets.engine.graph import graph
from assets.results.building import Run
from assets.results.current import point_at, readable_draft
from assets.results.storing import write_manifest, write_table
from assets.workspace.database import content_digest, create_table, cursor_of, insert_rows
from assets.workspace.files import flush_names
from assets.workspace.snapshots import FORMAT_VERSION, Snapshot

WRITERS = 3


def publish(run: Run) -> Snapshot:
    """Every table is brought up to date first, so a draft never mixes old and new."""
    provenance = run.provenance
    run.build(names := graph(run.is_season, run.country))
    results = [asdict(run.check(check)) for check in checks(run.is_season, run.country).values()]
    run.say("publishing the draft")
    began, last = perf_counter(), readable_draft(provenance.workspace, provenance.month)
    if last:
        _remove_others(last.folder)  # first, so that what a killed run left does not fill the disk
    new = Snapshot(provenance.month, provenance.workspace.drafts(provenance.month) / uuid4().hex[:12], None, 0)
    new.path("timings").parent.mkdir(parents=True)

    def stored(name: str) -> dict[str, Any]:
        fingerprint = run.fingerprints[name]
        with cursor_of(run.database) as cursor:
            return _reuse(last, new, name, fingerprint) or write_table(cursor, new, name, fingerprint)

    try:
        with ThreadPoolExecutor(WRITERS) as pool:
            tables = dict(zip(names, pool.map(stored, names), strict=True))
        _store_timings(run, perf_counter() - began)
        tables["timings"] = write_table(run.database, new, "timings")
        manifest = {
            "format": FORMAT_VERSION,
            "id": provenance.id,
            "settled_at": datetime.now(UTC).isoformat(timespec="seconds"),
            "options": asdict(provenance.options),
            "basis": provenance.record(),
            "earlier": {name: result.revision for name, result in provenance.read.items()},
            "prices_id": None if run.is_season else content_digest(run.database, "prices"),
            "absent": run.inputs.absent,
            "notices": [asdict(notice) for notice in run.inputs.notices],
            "out_of_time": [asdict(warning) for warning in run.inputs.out_of_time],
            "checks": results,
            "concepts": {} if run.is_season else concepts(run.country),
            "tables": tables,
        }
        flush_names(new.path("timings").parent)
        write_manifest(new, manifest)
    except BaseException:
        rmtree(new.folder, ignore_errors=True)
        raise
    draft = point_at(provenance.workspace, new)
    _remove_others(draft.folder, last.folder if last else None)
    return draft


def _reuse(last: Snapshot | None, draft: Snapshot, name: str, fingerprint: str) -> dict[str, Any] | None:
    entry = last.manifest["tables"].get(name) if last else None
    if last and entry and entry["fingerprint"] == fingerprint and last.is_intact(name):
        with suppress(OSError):  # some disks have no hard links
            os.link(last.path(name), draft.path(name))
            return dict(entry)
    return None


def _store_timings(run: Run, publishing: float) -> None:
    """A table that was already up to date took no time."""
    seconds = dict.fromkeys(graph(run.is_season, run.country), 0.0) | run.seconds | {"draft": publishing}
    create_table(run.database, "timings", {"asset": "varchar", "seconds": "decimal(12,3)"})
    insert_rows(run.database, "timings", [{"asset": n.replace(".", "/"), "seconds": s} for n, s in seconds.items()])


def _remove_others(current: Path, last: Path | None = None) -> None:
    """The last draft stays for one more run, for a reader that has it open."""
    for folder in current.parent.glob("*/"):
        if folder not in (current, last):
            rmtree(folder, ignore_errors=True)
