"""Runs a solver in a thread of its own, so that the other core builds and stores tables meanwhile."""

from collections.abc import Callable
from concurrent.futures import CancelledError, ThreadPoolExecutor
from pkgutil import resolve_name
from threading import Event, Thread
from time import perf_counter

from assets.engine.project import Solver
from assets.workspace.database import Database, cursor_of, thread_count
from assets.workspace.progress import Progress
from assets.workspace.rule_sets import Country


def import_ahead(solver: Solver) -> None:
    """Starts to import the solver's module. Pyomo and pandas can load while the run waits for dbt."""
    Thread(target=resolve_name, args=[solver.function]).start()


def solve_beside(
    solver: Solver, database: Database, country: Country, say: Progress, meanwhile: Callable[[], None]
) -> float:
    """Runs the solver while this thread calls `meanwhile`, and returns the solver's own seconds.

    If `meanwhile` fails, or on Ctrl+C, it cancels the solver and waits until that has finished its current day.
    """
    is_cancelled = Event()

    def tell(message: str) -> None:
        if is_cancelled.is_set():
            raise CancelledError
        say(message)

    def solve(cursor: Database) -> float:
        function = resolve_name(solver.function)
        began = perf_counter()
        with cursor:
            function(cursor, country, tell)
        return perf_counter() - began

    database.execute(f"set threads = {max((threads := thread_count(database)) - 1, 1)}")  # a core for the solver
    with ThreadPoolExecutor(1) as pool:
        try:
            seconds = pool.submit(solve, cursor_of(database))
            meanwhile()
            solved_in = seconds.result()
        finally:
            is_cancelled.set()
    database.execute(f"set threads = {threads}")
    return solved_in
