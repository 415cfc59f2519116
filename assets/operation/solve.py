"""Dispatches and prices the month, and stores the result."""

from collections.abc import Callable
from dataclasses import asdict

import numpy as np
import pandas as pd

from assets.operation.problem import DispatchProblem, read_problem
from assets.workspace.database import Database, append, create_table
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem, UserError, refusal
from assets.workspace.schemas.derived import SOLVED
from solvers.dispatch.rolling import DayFailedError, Dispatch, dispatch
from solvers.pricing.argentina import spot_prices
from solvers.system import TOLERANCE_MW, Floats, Schedule

_SURPLUS_REMEDY = (
    "Check that demand, and their minimums and ramps. For a long minimum up time, raise dispatch_look_ahead_hours."
)
# What the area cannot use is taken from its metered generators in proportion.
_ADD_METERED_UNITS = """
    insert into dispatch
    select unit, start, if(curtailed_mw = 0, mw, mw * (1 - curtailed_mw / metered_mw)::decimal(24,12)), mw > 0
    from metered_output join area_dispatch using (area, start) join area_demand using (area, start)
    where unit is not null
"""


def solve(database: Database, say: Callable[[str], None]) -> None:
    for name, table in SOLVED.items():
        create_table(database, name, table.columns)
    problem = read_problem(database)
    if problem is None:
        return
    say("dispatching")
    days = len(problem.hours) // problem.settings.day_hours
    try:
        result = dispatch(
            problem.system,
            problem.opening,
            problem.settings,
            lambda day: say(f"dispatching day {problem.hours[day.first_hour].day} of {days}"),
        )
    except DayFailedError as error:
        raise refusal(
            f"No dispatch was found for {problem.hours[error.first_hour]:%Y-%m-%d}: {error}.",
            "Nothing was published. Check that day's energy limits against the units' minimums and "
            "minimum up times; if the search stopped early, raise the parameter dispatch_gap.",
        ) from error
    _require_no_forced_surplus(problem, result.schedule)
    for name, rows in _tables(problem, result).items():
        append(database, name, rows)
    database.execute(_ADD_METERED_UNITS)


def _require_no_forced_surplus(problem: DispatchProblem, schedule: Schedule) -> None:
    """Metered generation can be left over. The output of a unit that may not stop cannot."""
    units, surplus = problem.system.units, schedule.surplus_mw.sum(axis=0)
    problems = []
    for hour in np.flatnonzero(surplus > TOLERANCE_MW)[:MAX_SHOWN_PER_FILE]:
        is_held = (units.minimum_mw > 0) | np.isfinite(units.ramp_mw_per_hour)
        running = np.flatnonzero(is_held & (schedule.output_mw[:, hour] > TOLERANCE_MW))
        cause = (
            f"At {problem.hours[hour]:%Y-%m-%d %H:%M}, {', '.join(units.code[unit] for unit in running)} must "
            f"generate {surplus[hour]:,.6g} MW more than can be used or carried away."
        )
        problems.append(Problem(None, None, cause, _SURPLUS_REMEDY))
    if problems:
        raise UserError(*problems)


def _tables(problem: DispatchProblem, result: Dispatch) -> dict[str, pd.DataFrame]:
    system, schedule, state = problem.system, result.schedule, result.closing_state
    areas, links = np.array(system.areas.code), system.links

    def hourly(keys: dict[str, object], **columns: np.ndarray) -> pd.DataFrame:
        frame = pd.DataFrame(keys).merge(pd.DataFrame({"start": problem.hours}), how="cross")
        return frame.assign(**{name: values.ravel() for name, values in columns.items()})

    prices = spot_prices(system, schedule, problem.opening, problem.costs_id, problem.hour_before)
    return {
        "dispatch": hourly({"unit": system.units.code}, mw=_denoised(schedule.output_mw), is_on=schedule.is_on),
        "area_dispatch": hourly(
            {"area": areas},
            demand_mw=system.areas.demand_mw,
            failure_mw=_denoised(schedule.failure_mw.sum(axis=2)),
            curtailed_mw=_denoised(schedule.curtailed_mw),
        ),
        "link_flows": hourly(
            {"from_area": areas[links.from_area], "to_area": areas[links.to_area]},
            mw=_denoised(schedule.flow_mw),
            is_congested=schedule.is_congested,
        ),
        "area_prices": pd.DataFrame(
            {"area": area, "start": start, **vars(price), **asdict(price.conditions)}
            for start, hour in zip(problem.hours, prices, strict=True)
            for area, price in hour.items()
        ).drop(columns="conditions"),
        "unit_state": pd.DataFrame({"unit": system.units.code, **vars(state)}).drop(columns="known"),
        "dispatch_days": pd.DataFrame(
            {"date": problem.hours[day.first_hour].date(), "cost": day.cost, "gap": day.gap} for day in result.days
        ),
    }


def _denoised(mw: Floats) -> Floats:
    return np.where(np.abs(mw) > TOLERANCE_MW, mw, 0.0)
