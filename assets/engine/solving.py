"""Runs a solver, either in this thread or in one of its own so that the other core works meanwhile."""

from collections.abc import Callable
from concurrent.futures import CancelledError, ThreadPoolExecutor
from pkgutil import resolve_name
from threading import Event, Thread
from time import perf_counter

from assets.engine.project import Solver
from assets.workspace.database import Database, beside_a_solver, cursor_of
from assets.workspace.progress import Progress
from assets.workspace.rule_sets import Country


def import_ahead(solver: Solver) -> None:
    """Starts to import the solver's module. Pyomo and pandas can load while the run waits for dbt."""
    Thread(target=resolve_name, args=[solver.function]).start()


def solve_here(solver: Solver, database: Database, country: Country, say: Progress) -> float:
    """Runs the solver in this thread, where Ctrl+C reaches it at once. Returns its seconds."""
    function = resolve_name(solver.function)
    began = perf_counter()
    function(database, country, say)
    return perf_counter() - began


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
        with cursor:
            return solve_here(solver, cursor, country, tell)

    with beside_a_solver(database), ThreadPoolExecutor(1) as pool:
        try:
            seconds = pool.submit(solve, cursor_of(database))
            meanwhile()
            solved_in = seconds.result()
        finally:
            is_cancelled.set()
    return solved_in
