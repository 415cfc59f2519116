"""Tells cheaply that nothing a month depends on has changed, from the sizes and times of files. No file is opened."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from assets.results.last_run import record_path
from assets.workspace import market
from assets.workspace.digests import digest, has_just_changed, versions
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.periods import Day

Statuses = list[tuple[str, os.stat_result]]


class Stamps:
    """What the months share is looked at once, when the object is made."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        tables = (path for path in workspace.inputs.glob("*") if not path.is_dir())
        self._common = _statuses(workspace.root / market.FILE, *tables)
        self._common += _statuses_under(str(workspace.rules), set())
        # Publishing a draft or a revision renames something in one of these folders, which changes the folder's time.
        self._results = {
            period: _statuses(workspace.drafts(period), workspace.revisions(period))
            for period in (*workspace.months(), *workspace.seasons())
        }

    def of(self, month: Month) -> str | None:
        """A checksum that changes whenever the month's assessment may. It is None if a file has only just changed."""
        results = (each for period, found in self._results.items() if period.first <= month for each in found)
        own = _statuses_under(str(self._workspace.month_inputs(month)), set())
        days = (self._workspace.revisions(Day(month.start.date().replace(day=day + 1))) for day in range(month.days))
        statuses = [*self._common, *results, *_statuses(record_path(self._workspace, month), *days), *own]
        if any(has_just_changed(status) for _, status in statuses):
            return None
        facts = sorted((path, each.st_ino, each.st_size, each.st_mtime_ns, each.st_ctime_ns) for path, each in statuses)
        return digest(facts, versions())[:16]


def _statuses(*paths: Path | str) -> Statuses:
    found = []
    for path in paths:
        with suppress(OSError):  # a file that is missing has no status, and the stamp changes when it appears
            found.append((str(path), os.stat(path)))  # noqa: PTH116  (pathlib takes several times as long)
    return found


def _statuses_under(folder: str, seen: set[str]) -> Iterator[tuple[str, os.stat_result]]:
    if (real := os.path.realpath(folder)) in seen:  # a symbolic link to a parent folder would recurse for ever
        return
    seen.add(real)
    yield from _statuses(folder)
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            yield from _statuses_under(entry.path, seen) if entry.is_dir() else _statuses(entry.path)
