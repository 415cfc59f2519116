"""Dispatches and prices a month, a week or a day, and stores the result."""

from contextlib import ExitStack
from functools import partial
from pkgutil import resolve_name

from assets.dispatch.infeasibility import require_feasible
from assets.dispatch.issued import read_issued, with_alternative
from assets.dispatch.problem import read_settings, read_system
from assets.dispatch.results import store_results
from assets.dispatch.second_dispatch import Dispatching, started_ahead
from assets.dispatch.timeline import Timeline
from assets.language import tr
from assets.workspace.database import Database, records
from assets.workspace.problems import refusal
from assets.workspace.progress import Count, Progress
from assets.workspace.rule_sets import Country
from solvers.dispatch.rolling import DayFailedError, Dispatch, dispatch


def solve(database: Database, country: Country, say: Progress) -> None:
    """Fills the dispatch's tables, and then applies the country's price rule, which may need a second dispatch."""
    rows = records(database, "from dispatch_settings")
    if not rows:  # the month's prices are given
        return
    say(tr("dispatching"))
    timeline = Timeline(database)
    settings, system = read_settings(rows[0]), with_alternative(timeline, read_system(timeline, rows[0]))
    issued = read_issued(timeline, system)
    with ExitStack() as stack:
        second = None
        if case := resolve_name(country.second_case)(timeline, system):
            started = stack.enter_context(started_ahead(partial(dispatch, case, settings, issued=issued)))
            second = partial(_checked, started, timeline, tr("second dispatch, day"), say)
        result = _checked(partial(dispatch, system, settings, issued=issued), timeline, tr("dispatching day"), say)
        store_results(database, timeline, result)
        resolve_name(country.price)(database, timeline, result, second)


def _checked(dispatching: Dispatching, timeline: Timeline, task: str, say: Progress) -> Dispatch:
    """Runs a dispatch, reports each of its days, and turns its failure into an error for the user."""
    starts = timeline.starts
    numbers = (starts - starts[0]).days + 1  # of each interval's day
    try:
        result = dispatching(lambda day: say(Count(task, int(numbers[day.first]), int(numbers[-1]))))
    except DayFailedError as error:
        raise refusal(
            tr("No dispatch was found for {day}: {reason}.", day=starts[error.first].date(), reason=error),
            tr("Nothing was published. {remedy}", remedy=error.remedy),
        ) from error
    require_feasible(timeline, result.system, result.schedule)
    return result
