"""Dispatches a second case of the month on another core, while the month itself is being dispatched.

The two dispatches share nothing, so each gives the same schedule whether they run together or in turn.
"""

from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import contextmanager
from queue import SimpleQueue
from threading import Event

from assets.workspace.cores import available_cores
from solvers.dispatch.rolling import Day, Dispatch

OnDay = Callable[[Day], None]
Dispatching = Callable[[OnDay], Dispatch]  # dispatches a month, and calls its argument after each day


@contextmanager
def started_ahead(dispatching: Dispatching) -> Iterator[Dispatching]:
    """Starts `dispatching` in a thread, and yields a function that waits for its result or raises its error.

    If that function is never called, the dispatch is cancelled when its current day is solved, and any error of it
    is dropped. With one core nothing starts ahead, because the result may never be needed.
    """
    if available_cores() < 2:
        yield dispatching
        return
    solved: SimpleQueue[Day | None] = SimpleQueue()  # the days so far, and None at the end
    is_cancelled = Event()

    def record(day: Day) -> None:
        if is_cancelled.is_set():
            raise CancelledError
        solved.put(day)

    def wait(on_day: OnDay) -> Dispatch:
        while day := solved.get():
            if solved.empty():  # days that were solved earlier would spoil the estimate of the time left
                on_day(day)
        return future.result()

    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(dispatching, record)
        future.add_done_callback(lambda _: solved.put(None))
        try:
            yield wait
        finally:
            is_cancelled.set()
