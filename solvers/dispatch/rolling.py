"""Dispatches the month day by day, with a look-ahead and under the weekly programme.

Each day starts from the last one's state. Intervals that an issued programme has decided are taken as they stand.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property

import numpy as np

from assets.language import message_of, tr
from solvers.dispatch.day import solve_window
from solvers.dispatch.following import follow, value_what_is_left
from solvers.dispatch.issued import Issued, standing_schedule
from solvers.dispatch.issued_ahead import with_issued_ahead
from solvers.dispatch.issued_week import follow_week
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
    """A day that was dispatched, or the part of one that follows a redispatch."""

    first: int
    schedule: Schedule
    gap: float  # proven, over the day and its look-ahead
    plan: Plan | None
    follows_plan: bool  # whether it kept to that plan, or else to the issued weekly programme
    follows_week: bool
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


class _Way(Enum):
    """What a day is held to."""

    WEEK = auto()  # the issued weekly programme
    PLAN = auto()  # the plan that is made from the day's own state
    FREE = auto()


class DayFailedError(Exception):
    def __init__(self, first: int, cause: NoSolutionError) -> None:
        super().__init__(message_of(cause))
        self.first, self.remedy = first, cause.remedy


def dispatch(
    system: System, settings: Settings, on_day: Callable[[Day], None] = lambda day: None, issued: Issued | None = None
) -> Dispatch:
    issued = issued or Issued()
    system = with_issued_ahead(in_canonical_order(system), issued)
    dispatcher, state = _Dispatcher(system, settings, issued), State.opening(system)
    model = dispatcher.window.model
    days: list[Day] = []
    parts: list[Schedule] = []
    for start in range(0, system.intervals, settings.day(system)):
        end = min(start + settings.day(system), system.intervals)
        first = start + int(issued.stands[start:end].sum())
        if first > start:
            parts.append(standing_schedule(system, issued, slice(start, first), state, len(model.members("mixed"))))
            state = replace(state.after(parts[-1], system.interval_hours), is_from_elsewhere=True)
        if first == end:
            continue
        try:
            days.append(day := dispatcher.day(first, start + settings.day(system) - first, state))
        except NoSolutionError as error:
            raise DayFailedError(first, error) from error
        parts.append(day.schedule)
        state = state.after(day.schedule, system.interval_hours)
        on_day(day)
        if day.schedule.infeasibility > TOLERANCE_MW:
            break
    schedule = Schedule.joined(parts)
    if len(schedule.cost) == system.intervals:
        schedule = share_equal_water(model, schedule)
    return Dispatch(system, schedule, days, state, model.members("mixed"), model.members("placed"))


class _Dispatcher:
    def __init__(self, system: System, settings: Settings, issued: Issued) -> None:
        self.window, self._network = Window(system), Network(system)
        self._system, self._settings, self._issued = system, settings, issued

    @cached_property
    def _programme(self) -> Programme:
        """It is made only when a day is dispatched, since its outlook is slow and every day may have been issued."""
        return Programme(self._system, self._settings)

    def day(self, first: int, length: int, state: State) -> Day:
        """Dispatches `length` intervals, which end with a day.

        The day follows the issued weekly programme if there is one, and else a plan that is made from its own state.
        It leaves either only if that serves demand better. A plan is too coarse to see every shortage.
        """
        plan = self._programme.plan(first, state) if self._programme.is_needed else None
        ways = [_Way.PLAN, _Way.FREE] if plan else [_Way.PLAN]
        if plan and self._issued.weekly.output_mw.has(first):
            ways.insert(0, _Way.WEEK)
        day = None
        for way in ways:
            other = self._attempt(first, length, state, plan, way)
            if other and (not day or _shortfall(other.schedule, slack=0.01) < _shortfall(day.schedule)):
                day = other
            if day and plan and _shortfall(day.schedule) <= _shortfall(plan.schedule.head(length), slack=0.01):
                break
        return _require_sound(day)

    def _attempt(self, first: int, length: int, state: State, plan: Plan | None, way: _Way) -> Day | None:
        window, settings = self.window, self._settings
        look_ahead = settings.window(self._system) - settings.day(self._system)
        window.load(first, length + look_ahead, state, plan.schedule.marginal_value if plan else None)
        if plan:
            value_what_is_left(window, plan)
            if way == _Way.WEEK:
                follow_week(window, plan, self._issued, length, settings.programme_tolerance)
            elif way == _Way.PLAN:
                follow(window, plan, length, settings.programme_tolerance)
        solved = solve_window(window, self._network, settings.gap)
        if not solved:
            return None
        # A day sees too little of a store to value it.
        schedule = replace(solved[0], store_value=plan.schedule.store_value) if plan else solved[0]
        schedule = schedule.head(length)
        errors = _load_flow_errors(self._network, schedule, first)
        return Day(first, schedule, solved[1], plan, way != _Way.FREE, way == _Way.WEEK, *errors)


def _require_sound(day: Day | None) -> Day:
    if not day:
        raise NoSolutionError(
            tr("no schedule keeps every unit within its limits"),
            tr("Check the units' ramps, minimums and minimum times."),
        )
    if day.losses_error_mw > MAX_LOSSES_ERROR_MW:
        raise NoSolutionError(
            tr(
                "the lines' losses did not converge, and were still {losses_error_mw:,.3f} MW off",
                losses_error_mw=day.losses_error_mw,
            ),
            tr("Check resistance_pu in lines: it is per unit on 100 MVA."),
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
