"""The dispatch in a thread of its own, so that the models that it does not read are built meanwhile."""

from collections.abc import Callable
from concurrent.futures import CancelledError, ThreadPoolExecutor
from functools import partial
from pkgutil import resolve_name
from threading import Event
from time import perf_counter

from assets.results.building import Progress
from assets.workspace.database import Database, create_table, cursor_of, thread_count
from assets.workspace.schemas.derived import Derived


class Solving:
    def __init__(self, database: Database, tables: dict[str, Derived], price: str) -> None:
        from assets.dispatch.solve import solve  # Pyomo loads only when there is a dispatch to solve

        for name, table in tables.items():
            create_table(database, name, table.columns)
        self._say: Progress | None = None
        self._is_cancelled, self._database = Event(), database
        database.execute(f"set threads = {max(thread_count(database) - 1, 1)}")  # a core for the solver
        self._thread = ThreadPoolExecutor(1)
        self._seconds = self._thread.submit(self._timed, partial(solve, price=resolve_name(price)), cursor_of(database))

    def wait(self, say: Progress) -> float:
        """Gives the seconds that it took. Its progress is told only from now on."""
        self._say = say
        return self._seconds.result()

    def close(self) -> None:
        """It stops as its day ends."""
        self._is_cancelled.set()
        self._thread.shutdown()
        self._database.execute("reset threads")

    def _timed(self, solve: Callable[[Database, Progress], None], database: Database) -> float:
        began = perf_counter()
        with database:
            solve(database, self._tell)
        return perf_counter() - began

    def _tell(self, message: str) -> None:
        if self._is_cancelled.is_set():
            raise CancelledError
        if self._say:
            self._say(message)
