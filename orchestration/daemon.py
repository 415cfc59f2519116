"""Runs Dagster's daemon in a process of its own, and starts it again if it dies.

The daemon evaluates the schedule and the sensor, and starts queued runs. Without it the UI looks well and does nothing.
"""

import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Event, Thread

from assets.language import tr
from assets.workspace.locks import file_lock
from assets.workspace.problems import refusal

_MOST_EARLY_EXITS = 5  # in a row
_EARLY_SECONDS = 120  # a daemon that ends sooner than this after its start has exited early
_SECONDS_BEFORE_RESTART = 2
_SECONDS_TO_STOP = 20


@contextmanager
def supervised(command: list[str], warn: Callable[[str], None], give_up: Callable[[], None]) -> Iterator[None]:
    """Keeps the command running for the length of the block. The command must end when its standard input closes.

    If it keeps dying soon after it starts, `give_up` is called, and the block ends with a `UserError`.
    """
    is_stopping, has_given_up = Event(), Event()

    def supervise() -> None:
        early_exits = 0
        while True:
            began = time.monotonic()
            status = _run_until(command, is_stopping)
            # A service manager signals every process at once, so the daemon may end just before the block does.
            if is_stopping.wait(_SECONDS_BEFORE_RESTART):
                return
            early_exits = early_exits + 1 if time.monotonic() - began < _EARLY_SECONDS else 0
            if early_exits >= _MOST_EARLY_EXITS:
                has_given_up.set()
                give_up()
                return
            warn(tr("Dagster's daemon ended with status {status}, and is started again.", status=status))

    supervisor = Thread(target=supervise)
    supervisor.start()
    try:
        yield
    finally:
        is_stopping.set()
        supervisor.join()
    if has_given_up.is_set():
        raise refusal(
            tr(
                "Dagster's daemon ended {count} times in a row, so nothing would be settled unattended.",
                count=_MOST_EARLY_EXITS,
            ),
            tr("Mend what its messages above say. If there are none, see whether memory ran out."),
        )


def daemon_command(lock: Path, arguments: list[str]) -> list[str]:
    return [sys.executable, "-m", __name__, str(lock), "run", *arguments]


def _run_until(command: list[str], is_stopping: Event) -> int | None:
    """Returns the exit status, or None if the command could not be started."""
    try:
        process = subprocess.Popen(command, stdin=subprocess.PIPE, cwd=os.environ.get("DAGSTER_HOME"))
    except OSError:
        return None
    while process.poll() is None and not is_stopping.wait(0.5):
        pass
    try:
        process.communicate(timeout=_SECONDS_TO_STOP)  # this closes its standard input
    except subprocess.TimeoutExpired:
        process.kill()
    return process.wait()


def _stop_when_input_closes() -> None:
    """The pipe also closes if `despacho ui` is killed, so no daemon is ever left behind."""
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGINT)


def _main() -> None:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    Thread(target=_stop_when_input_closes, daemon=True).start()
    try:
        # Two daemons would request each run twice. That of a second `despacho ui` waits here until the first ends.
        with file_lock(Path(sys.argv.pop(1))):
            from dagster._daemon.cli import main

            main()
    except KeyboardInterrupt:
        pass


if __name__ == "__main__":
    _main()
