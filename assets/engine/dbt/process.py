"""Starts dbt's worker process, and exchanges messages with it. One worker serves all the runs of a command."""

import atexit
import pickle
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Lock
from typing import IO, Any

from assets.engine.cache import python_command
from assets.workspace.rule_sets import Country

Answer = tuple[str | None, list[str], list[tuple]]  # a statement's error, its columns' names, and its rows
ModelResult = tuple[str, str, str | None, float]  # a model's name, dbt's status and message, and the seconds taken


class Channel:
    """Messages in both directions over a pair of pipes. Any thread may send, and one thread receives."""

    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes]) -> None:
        self._incoming, self._outgoing, self._sending = incoming, outgoing, Lock()

    def send(self, message: object) -> None:
        with self._sending:
            self._outgoing.write(pickle.dumps(message))
            self._outgoing.flush()

    def receive(self) -> Any:
        """Raises `EOFError` once the other process has ended."""
        return pickle.load(self._incoming)


class DbtProcess(Channel):
    def __init__(self, country: Country) -> None:
        # In a session of its own, the worker does not get the terminal's Ctrl+C. It ends when its input is closed.
        self._process = subprocess.Popen(
            [*python_command("assets.engine.dbt.worker"), country.name],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        assert self._process.stdin and self._process.stdout
        super().__init__(self._process.stdout, self._process.stdin)

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def kill(self) -> None:
        self._process.kill()

    def stop(self) -> None:
        """Ends the worker and closes its pipes. It holds nothing that could be lost, so it is simply killed."""
        with suppress(OSError), self._process:
            self.kill()


_idle: dict[Country, DbtProcess] = {}


def start_dbt(country: Country) -> None:
    """Starts a worker now, so that it is ready by the time that the first model is built."""
    if country not in _idle:
        _idle[country] = DbtProcess(country)


@contextmanager
def dbt_process(country: Country) -> Iterator[DbtProcess]:
    """A worker for one `dbt run`. It is kept for the next one, unless this one ends in an exception."""
    worker = _idle.pop(country, None)
    if worker is None or not worker.is_alive:
        worker = DbtProcess(country)
    try:
        yield worker
    except BaseException:
        worker.stop()
        raise
    if _idle.setdefault(country, worker) is not worker:
        worker.stop()


@atexit.register
def stop_dbt() -> None:
    while _idle:
        _idle.popitem()[1].stop()
