"""Tells a run that is alive from one whose process was killed, even after the machine has restarted.

A run holds a lock of its own, and keeps a marker file beside it. The operating system releases the lock when the
process ends, but only a run that ends in order removes the marker. So a marker with a free lock means a killed run.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import Timeout

from assets.workspace.layout import Workspace
from assets.workspace.locks import file_lock

_MARKER, _LOCK = ".running", ".lock"


@contextmanager
def live_run(workspace: Workspace, run_id: str) -> Iterator[None]:
    with file_lock(_path(workspace, run_id, _LOCK)):
        _path(workspace, run_id, _MARKER).touch()
        try:
            yield
        finally:
            forget_run(workspace, run_id)


def has_marker(workspace: Workspace, run_id: str) -> bool:
    return _path(workspace, run_id, _MARKER).exists()


def is_alive(workspace: Workspace, run_id: str) -> bool:
    if not has_marker(workspace, run_id):
        return False
    try:
        with file_lock(_path(workspace, run_id, _LOCK)).acquire(timeout=0):
            return False
    except (Timeout, OSError):  # a user who may only read the workspace cannot try the lock
        return True


def killed_runs(workspace: Workspace) -> list[str]:
    marked = [path.stem for path in _folder(workspace).glob(f"*{_MARKER}")]
    # The marker is looked for again, because the run may have ended in order since it was listed.
    return [run_id for run_id in marked if not is_alive(workspace, run_id) and has_marker(workspace, run_id)]


def forget_run(workspace: Workspace, run_id: str) -> None:
    for suffix in (_MARKER, _LOCK):
        _path(workspace, run_id, suffix).unlink(missing_ok=True)


def _folder(workspace: Workspace) -> Path:
    return workspace.work / "runs"


def _path(workspace: Workspace, run_id: str, suffix: str) -> Path:
    return _folder(workspace) / f"{Path(run_id).name}{suffix}"
