"""Publishes a run as its period's draft: a new folder of Parquet, then one rename."""

import os
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from dataclasses import asdict
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from shutil import rmtree
from time import perf_counter
from typing import Any
from uuid import uuid4

from assets.engine.run import Run
from assets.ingestion.arrow_arrays import text_table
from assets.language import to_record, tr
from assets.results.current import point_at
from assets.results.rule_records import concepts_of, own_rules_of
from assets.results.storing import write_manifest, write_table
from assets.workspace.database import content_digest, create_table, cursor_of, scalar, thread_count
from assets.workspace.files import flush_names
from assets.workspace.snapshots import FORMAT_VERSION, Snapshot

_MOST_WRITERS = 3


def publish(run: Run) -> Snapshot:
    with closing(DraftWriter(run)) as writer:
        return writer.publish()


class DraftWriter:
    """Writes a new draft in a folder that no reader knows of until it is published."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._entries: dict[str, dict[str, Any]] = {}  # the manifest's, of the tables that are stored
        self._unpublished: Path | None = None

    def store_finished_tables(self) -> None:
        """Stores the tables that are up to date so far. A run calls this while it waits for its solver."""
        self._store(self._run.builder.contents.keys() & self._run.tables.keys())

    def publish(self) -> Snapshot:
        """Brings every table up to date first, so that a draft never mixes old and new."""
        run, provenance, last = self._run, self._run.provenance, self._run.last_draft
        run.build(run.tables)
        results = run.check_all(run.checks.values())
        run.say(tr("publishing the draft"))
        began = perf_counter()
        self._store(run.tables)
        _create_timings(run, perf_counter() - began)
        tables = {name: self._entries[name] for name in run.tables}
        manifest = {
            "format": FORMAT_VERSION,
            "id": provenance.id,
            "settled_at": datetime.now(UTC).isoformat(timespec="seconds"),
            "options": asdict(provenance.options),
            "basis": provenance.record(),
            "earlier": {name: result.revision for name, result in provenance.read.items()},
            "prices_id": content_digest(run.database, "prices") if "prices" in run.tables else None,
            "horizon": str(scalar(run.database, "select month_end from inputs.month")),
            "absent": run.inputs.absent,
            "notices": [notice.as_record() for notice in run.inputs.notices],
            "out_of_time": [to_record(asdict(warning)) for warning in run.inputs.out_of_time],
            "checks": [to_record(asdict(result)) for result in results],
            "concepts": concepts_of(run),
            **own_rules_of(run),
            "tables": tables | {"timings": write_table(run.database, self._new, "timings")},
        }
        flush_names(self._new.path("timings").parent)
        write_manifest(self._new, manifest)
        self._unpublished = None
        draft = point_at(provenance.workspace, self._new)
        _remove_others(draft.folder, last.folder if last else None)
        return draft

    def close(self) -> None:
        """Removes the new folder, unless it was published."""
        if self._unpublished:
            rmtree(self._unpublished, ignore_errors=True)

    @cached_property
    def _new(self) -> Snapshot:
        provenance = self._run.provenance
        if last := self._run.last_draft:
            _remove_others(last.folder)  # first, so that what a killed run left does not fill the disk
        self._unpublished = provenance.workspace.drafts(provenance.month) / uuid4().hex[:12]
        new = Snapshot(provenance.month, self._unpublished, None, 0)
        new.path("timings").parent.mkdir(parents=True)
        return new

    def _store(self, names: Iterable[str]) -> None:
        new, due = self._new, [name for name in names if name not in self._entries]
        with ThreadPoolExecutor(min(thread_count(self._run.database) + 1, _MOST_WRITERS)) as pool:
            self._entries |= zip(due, pool.map(lambda name: self._store_table(new, name), due), strict=True)

    def _store_table(self, new: Snapshot, name: str) -> dict[str, Any]:
        """Returns the table's entry in the manifest. An empty table gets no file, and an unchanged one a link."""
        content, last = self._run.builder.contents[name], self._run.last_draft
        if not content.rows:
            return {"rows": 0, "columns": self._run.tables[name].types, "fingerprint": content.fingerprint}
        entry = last.manifest["tables"].get(name) if last else None
        if last and entry and entry["fingerprint"] == content.fingerprint and last.is_intact(name):
            with suppress(OSError):  # some disks have no hard links
                os.link(last.path(name), new.path(name))
                return dict(entry)
        with cursor_of(self._run.database) as cursor:
            return write_table(cursor, new, name) | {"fingerprint": content.fingerprint}


def _create_timings(run: Run, publishing: float) -> None:
    """A table that was up to date, or that the month does not use, took no time."""
    seconds = dict.fromkeys(run.tables, 0.0) | run.seconds | {"draft": publishing}
    rows = [{"asset": name.replace(".", "/"), "seconds": f"{taken:.3f}"} for name, taken in seconds.items()]
    columns = {"asset": "varchar", "seconds": "decimal(12,3)"}
    create_table(run.database, "timings", columns, text_table(list(columns), rows))


def _remove_others(current: Path, last: Path | None = None) -> None:
    """Removes older drafts. The last one stays for one more run, in case a reader has it open."""
    for folder in current.parent.glob("*/"):
        if folder not in (current, last):
            rmtree(folder, ignore_errors=True)
