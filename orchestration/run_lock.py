"""Records which Dagster run holds a month's lock, so that a killed run can be marked as failed.

Otherwise a killed run would stay `started` for ever, and keep other runs queued.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import dagster as dg
from filelock import Timeout

from assets.workspace.layout import Workspace
from assets.workspace.locks import lock_of, month_lock
from assets.workspace.month import Month
from assets.workspace.progress import Progress

_HOLDER = "holder"  # a file that holds the run's id while the run has the lock


@contextmanager
def run_lock(
    workspace: Workspace, month: Month, instance: dg.DagsterInstance, run_id: str, say: Progress
) -> Iterator[None]:
    holder = workspace.month_work(month) / _HOLDER
    with month_lock(workspace, month, say):
        if holder.exists():
            say("the last run or issue of this month was killed; what was published is whole")
            _fail(holder, instance)
        holder.write_text(run_id, encoding="utf-8")
        try:
            yield
        finally:
            holder.unlink(missing_ok=True)


def fail_killed_runs(workspace: Workspace, instance: dg.DagsterInstance) -> None:
    for month in (*workspace.months(), *workspace.seasons()):
        if (holder := workspace.month_work(month) / _HOLDER).exists():
            with suppress(Timeout, FileNotFoundError), lock_of(workspace, month).acquire(timeout=0):
                _fail(holder, instance)


def _fail(holder: Path, instance: dg.DagsterInstance) -> None:
    run = instance.get_run_by_id(holder.read_text(encoding="utf-8", errors="replace").strip("\0"))
    if run and not run.is_finished:
        instance.report_run_failed(run, "Its process was killed.")
    holder.unlink()
