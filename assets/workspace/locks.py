"""Stops two runs from working on one month at once. The operating system releases a lock when its process ends."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import BaseFileLock, FileLock, Timeout

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.period import Period


def file_lock(path: Path) -> BaseFileLock:
    """An operating system lock. It fails on a file system without locks, since a marker file would outlive a crash."""
    return FileLock(path, fallback_to_soft=False)


def lock_of(workspace: Workspace, month: Period) -> BaseFileLock:
    return file_lock(workspace.month_work(month) / "lock")


def issue_lock(workspace: Workspace) -> BaseFileLock:
    """Months are issued one at a time, because two that were issued at once could carry the same correction."""
    return file_lock(workspace.work / "issue.lock")


@contextmanager
def month_lock(workspace: Workspace, month: Period, say: Callable[[str], None]) -> Iterator[None]:
    workspace.month_work(month).mkdir(parents=True, exist_ok=True)
    lock = lock_of(workspace, month)
    try:
        lock.acquire(timeout=0)
    except Timeout:
        say(tr("waiting for another run of this month"))
        lock.acquire()
    try:
        yield
    finally:
        lock.release()
