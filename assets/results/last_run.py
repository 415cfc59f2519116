"""How each month's last run ended. The record is a file under `work/`, so that `status` needs no Dagster to read it."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal

from assets.language import from_record, to_record, tr
from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.live_runs import is_alive
from assets.workspace.period import Period

KILLED = tr("Its process was killed, or the machine stopped. No draft or revision was damaged.")
State = Literal["running", "succeeded", "failed", "interrupted"]


@dataclass(frozen=True)
class LastRun:
    run_id: str | None  # Dagster's; None if the command ended before it started a Dagster run
    started_at: str  # in UTC
    state: State
    cause: str = ""  # why it failed
    may_be_retried: bool = False  # the schedule or the sensor requested it, and its inputs were not at fault

    @property
    def state_in_words(self) -> str:
        return {
            "running": tr("running", context="run"),
            "succeeded": tr("succeeded", context="run"),
            "failed": tr("failed", context="run"),
            "interrupted": tr("interrupted", context="run"),
        }[self.state]


def timestamp(moment: datetime | None = None) -> str:
    return (moment or datetime.now(UTC)).astimezone(UTC).isoformat(timespec="seconds")


def record_path(workspace: Workspace, month: Period) -> Path:
    return workspace.month_work(month) / "last-run.json"


def record_run(workspace: Workspace, month: Period, run: LastRun) -> None:
    with suppress(OSError):  # a full disk may be the very failure, and must not be hidden by a second error
        write_atomically(record_path(workspace, month), json.dumps(to_record(asdict(run))).encode())


def last_run(workspace: Workspace, month: Period) -> LastRun | None:
    """A run that is recorded as running, but whose process has gone, is returned as failed."""
    recorded = _read(workspace, month)
    if recorded and recorded.state == "running" and not is_alive(workspace, recorded.run_id or ""):
        latest = _read(workspace, month)  # the run may have ended in order since the first reading
        return replace(recorded, state="failed", cause=KILLED) if latest == recorded else latest
    return recorded


def _read(workspace: Workspace, month: Period) -> LastRun | None:
    try:
        return LastRun(**from_record(json.loads(record_path(workspace, month).read_bytes())))
    except (OSError, ValueError, TypeError, AttributeError, KeyError):
        return None  # the next run replaces a damaged record
