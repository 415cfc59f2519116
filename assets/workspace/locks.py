"""Keeps two runs off one month. The lock is the operating system's, so it ends with its process."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from filelock import FileLock, Timeout

from assets.workspace.layout import Workspace
from assets.workspace.month import Month


@contextmanager
def month_lock(workspace: Workspace, month: Month, say: Callable[[str], None]) -> Iterator[None]:
    workspace.month_work(month).mkdir(parents=True, exist_ok=True)
    lock = FileLock(workspace.month_work(month) / "lock")
    try:
        lock.acquire(timeout=0)
    except Timeout:
        say("waiting for another run of this month")
        lock.acquire()
    try:
        yield
    finally:
        lock.release()
