"""Dispatches the month day by day, with a look-ahead and under the weekly programme.

Each day starts from the last one's state.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from solvers.dispatch.day import solve_window
from solvers.dispatch.following import follow, value_what_is_left
from solvers.dispatch.ordering import in_canonical_order
from solvers.dispatch.programme import Plan, Programme
from solvers.dispatch.settings import Settings
from solvers.dispatch.surplus import share_equal_water
from solvers.dispatch.window import Window
from solvers.network import Network
from solvers.problem import NoSolutionError
from solvers.schedule import Schedule, State
from solvers.system import TOLERANCE_MW, System

# The schedule's checker allows this much between a line's losses and those of its flow.
MAX_LOSSES_ERROR_MW = 0.01


@dataclass(frozen=True)
class Day:
    first: int
    schedule: Schedule
    gap: float  # proven, over the day and its look-ahead
    plan: Plan | None
    follows_plan: bool
    # The largest differences between the node factors and losses that the day was dispatched with, and those that its
    # flows give. They are near zero unless the rounds ran out.
    factor_error: float
    losses_error_mw: float


@dataclass(frozen=True)
class Dispatch:
    system: System  # its units and stores are in the same order as the schedule's
    schedule: Schedule  # if the input is infeasible, it ends with the day that shows that
    days: list[Day]
    closing: State
    mixes: list[tuple[int, int, int]]  # the unit, source and block of each column of `mixed_mw`
    placed: list[int]  # the units whose daily energy follows the programme


class DayFailedError(Exception):
    def __init__(self, first: int, cause: NoSolutionError) -> None:
        super().__init__(str(cause))
        self.first, self.remedy = first, cause.remedy


def dispatch(system: System, settings: Settings, on_day: Callable[[Day], None] = lambda day: None) -> Dispatch:
    system = in_canonical_order(system)
    window, network, state = Window(system), Network(system), State.opening(system)
    days: list[Day] = []
    first = 0
    try:
        programme = Programme(system, settings)
        for first in range(0, system.intervals, settings.day(system)):
            plan = programme.plan(first, state) if programme.is_needed else None
            days.append(day := _dispatch_day(window, network, settings, first, state, plan))
            state = state.after(day.schedule, system.interval_hours)
            on_day(day)
            if day.schedule.infeasibility > TOLERANCE_MW:
                break
    except NoSolutionError as error:
        raise DayFailedError(first, error) from error
    schedule = Schedule.joined([day.schedule for day in days])
    if len(schedule.cost) == system.intervals:
        schedule = share_equal_water(window.model, schedule)
    return Dispatch(system, schedule, days, state, window.model.members("mixed"), window.model.members("placed"))


def _dispatch_day(
    window: Window, network: Network, settings: Settings, first: int, state: State, plan: Plan | None
) -> Day:
    """Dispatches one day under the programme.

    The day leaves the programme only if that serves demand better. The programme is too coarse to see every shortage.
    """
    length = settings.day(window.system)

    def attempt(follows: bool) -> Day | None:
        window.load(first, settings.window(window.system), state, plan.schedule.marginal_value if plan else None)
        if plan:
            value_what_is_left(window, plan)
            if follows:
                follow(window, plan, length, settings.programme_tolerance)
        solved = solve_window(window, network, settings.gap)
        if not solved:
            return None
        # A day sees too little of a store to value it.
        schedule = replace(solved[0], store_value=plan.schedule.store_value) if plan else solved[0]
        schedule = schedule.head(length)
        return Day(first, schedule, solved[1], plan, follows, *_load_flow_errors(network, schedule, first))

    day = attempt(follows=True)
    if plan and (not day or _shortfall(day.schedule) > _shortfall(plan.schedule.head(length), slack=0.01)):
        free = attempt(follows=False)
        if free and (not day or _shortfall(free.schedule, slack=0.01) < _shortfall(day.schedule)):
            day = free
    if not day:
        raise NoSolutionError(
            "no schedule keeps every unit within its limits", "Check the units' ramps, minimums and minimum times."
        )
    if day.losses_error_mw > MAX_LOSSES_ERROR_MW:
        raise NoSolutionError(
            f"the lines' losses did not converge, and were still {day.losses_error_mw:,.3f} MW off",
            "Check resistance_pu in lines: it is per unit on 100 MVA.",
        )
    return day


def _load_flow_errors(network: Network, schedule: Schedule, first: int) -> tuple[float, float]:
    if not network.has_losses:
        return 0.0, 0.0
    factors = network.loss_factors(schedule.flow_mw, slice(first, first + len(schedule.cost)))
    losses_mw = network.losses_mw(schedule.flow_mw)
    return float(np.abs(factors - schedule.loss_factor).max()), float(np.abs(losses_mw - schedule.losses_mw).max())


def _shortfall(schedule: Schedule, slack: float = 0.0) -> tuple[bool, float]:
    """A key for comparing schedules: whether one is infeasible, and then its MW of unmet demand and reserve."""
    unserved = schedule.failure_mw.sum() + schedule.missing_reserve_mw.sum()
    return schedule.infeasibility > TOLERANCE_MW, float(unserved) + slack
