"""Dispatches and prices the month, and stores the result."""

from collections.abc import Callable

from assets.operation.circumstances import read_circumstances
from assets.operation.impossible import require_possible
from assets.operation.problem import read_settings, read_system
from assets.operation.results import store_results
from assets.operation.timeline import Timeline
from assets.workspace.database import Database, create_table, records
from assets.workspace.problems import refusal
from assets.workspace.schemas.derived import SOLVED
from solvers.dispatch.rolling import DayFailedError, Dispatch, dispatch
from solvers.pricing.argentina import spot_prices
from solvers.system import System


def solve(database: Database, say: Callable[[str], None]) -> None:
    for name, table in SOLVED.items():
        create_table(database, name, table.columns)
    settings = records(database, "from dispatch_settings")
    if not settings:  # prices are given
        return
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
                "Nothing was published. If the search stopped early, raise dispatch_gap or programme_gap.",
            ) from error
        require_possible(timeline, result.system, result.schedule)
        return result

    result = dispatched(read_system(timeline, settings[0]))
    prices = spot_prices(result.system, result.schedule, read_circumstances(timeline, result.system, dispatched))
    store_results(database, timeline, result, prices)
