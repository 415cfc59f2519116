"""Dispatches and prices the month, and stores the result."""

from collections.abc import Callable
from pkgutil import resolve_name

from assets.dispatch.infeasibility import require_feasible
from assets.dispatch.problem import read_settings, read_system
from assets.dispatch.results import store_results
from assets.dispatch.timeline import Timeline
from assets.workspace.database import Database, records
from assets.workspace.problems import refusal
from assets.workspace.progress import Progress
from assets.workspace.rule_sets import Country
from solvers.dispatch.rolling import DayFailedError, Dispatch, dispatch
from solvers.system import System

Dispatcher = Callable[[System], Dispatch]


def solve(database: Database, country: Country, say: Progress) -> None:
    """Fills the dispatch's tables, and then applies the country's price rule, which may dispatch other cases too."""
    settings = records(database, "from dispatch_settings")
    if not settings:  # the month's prices are given
        return
    say("dispatching")
    timeline = Timeline(database)
    starts = timeline.starts

    def dispatched(system: System) -> Dispatch:
        try:
            result = dispatch(
                system,
                read_settings(settings[0]),
                lambda day: say(f"dispatching day {starts[day.first].day} of {starts[-1].day}"),
            )
        except DayFailedError as error:
            raise refusal(
                f"No dispatch was found for {starts[error.first]:%Y-%m-%d}: {error}.",
                f"Nothing was published. {error.remedy}",
            ) from error
        require_feasible(timeline, result.system, result.schedule)
        return result

    result = dispatched(read_system(timeline, settings[0]))
    store_results(database, timeline, result)
    resolve_name(country.price)(database, timeline, result, dispatched)
