"""Runs a generator function in several processes, one for each share of the work.

Each worker sends its results through a pipe of its own, and a closed pipe tells either end that the other has gone.
So the parent notices a killed worker at once. A worker stops after its current item if the parent has been interrupted,
has failed or has been killed. A process pool would leave its workers running after the parent is killed.
"""

import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection, wait
from typing import TypeVar, cast

from assets.language import tr
from assets.workspace.problems import UserError, refusal
from assets.workspace.unexpected import plain_errors

Share = TypeVar("Share")
Result = TypeVar("Result")
_SECONDS_TO_STOP = 5  # how long a worker may take to finish its current item before it is killed


@contextmanager
def run_in_workers(work: Callable[[Share], Iterator[Result]], shares: Sequence[Share]) -> Iterator[Iterator[Result]]:
    """Gives an iterator over all that `work` yields for the shares, in the order in which it arrives.

    A single share is run in this process. Otherwise `work`, the shares and the results must be picklable. No worker is
    left running when the block ends.
    """
    if len(shares) == 1:
        yield work(shares[0])
        return
    context = get_context("spawn")  # a fork is not safe once DuckDB has started its threads
    pipes, workers = [], []
    try:
        for _ in shares:
            pipe, workers_end = context.Pipe()
            pipes.append(pipe)
            worker = context.Process(target=_serve, args=(workers_end,), daemon=True)
            with workers_end, _ctrl_c_ignored():
                worker.start()
                workers.append(worker)
        yield _results(work, dict(zip(pipes, shares, strict=True)))
    finally:
        for pipe in pipes:
            pipe.close()
        for worker in workers:
            worker.join(_SECONDS_TO_STOP)
            worker.kill()
            worker.join()


def _results(work: Callable[[Share], Iterator[Result]], shares: dict[Connection, Share]) -> Iterator[Result]:
    """Sends each worker its share, and then yields the workers' results until all of them have finished."""
    try:
        for pipe, share in shares.items():
            pipe.send((work, share))
        busy = list(shares)
        while busy:
            for pipe in cast(list[Connection], wait(busy)):
                event, content = pipe.recv()
                if event == "result":
                    yield content
                elif event == "error":
                    raise content
                else:
                    busy.remove(pipe)
    except (EOFError, OSError):
        raise refusal(
            tr("A process that was writing documents was killed."),
            tr(
                "The documents written so far are complete. Run the command again; if memory ran out, for fewer agents."
            ),
        ) from None


def _serve(pipe: Connection) -> None:
    """The main function of a worker. It ends quietly once the parent has closed the pipe."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with pipe, suppress(EOFError, OSError):
        work, share = pipe.recv()
        try:
            with plain_errors():  # an unexpected error is logged here, where its traceback is known
                for result in work(share):
                    pipe.send(("result", result))
        except UserError as error:
            pipe.send(("error", error))
        else:
            pipe.send(("finished", None))


@contextmanager
def _ctrl_c_ignored() -> Iterator[None]:
    """A process started in this block ignores Ctrl+C even while it loads Python, so it never prints a traceback."""
    if threading.current_thread() is not threading.main_thread():  # only the main thread may set a signal's handler
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
