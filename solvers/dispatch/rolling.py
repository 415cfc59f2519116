"""Dispatches day by day with a look-ahead, carrying each unit's state over."""

from collections.abc import Callable
from dataclasses import dataclass, fields

import numpy as np

from solvers.dispatch.commitment import commit, relative_gap
from solvers.dispatch.energy_plan import EnergyPlan
from solvers.dispatch.window import Window
from solvers.program import NoSolutionError
from solvers.system import Schedule, System, UnitState


@dataclass(frozen=True)
class Settings:
    look_ahead_hours: int
    gap: float
    day_hours: int = 24


@dataclass(frozen=True)
class Day:
    """How well one day was solved. Cost and gap cover its look-ahead too."""

    first_hour: int
    cost: float
    gap: float


@dataclass(frozen=True)
class Dispatch:
    schedule: Schedule
    days: list[Day]
    closing_state: UnitState


class DayFailedError(Exception):
    def __init__(self, first_hour: int, cause: NoSolutionError) -> None:
        super().__init__(str(cause))
        self.first_hour = first_hour


def dispatch(
    system: System,
    state: UnitState,
    settings: Settings,
    on_day: Callable[[Day], None] = lambda day: None,
) -> Dispatch:
    plan = EnergyPlan.of(system)
    window = Window(system, settings.day_hours + settings.look_ahead_hours)
    output_mw = np.zeros_like(system.offers.available_mw)
    schedules, days = [], []
    for first in range(0, system.hours, settings.day_hours):
        end = min(first + settings.day_hours, system.hours)
        owed_mw = window.fleet.owed_mw(state, window.length)
        window.load(first, state, plan.limits_within([first, end, first + window.length], output_mw, owed_mw))
        try:
            solution = commit(window, settings.gap)
        except NoSolutionError as error:
            raise DayFailedError(first, error) from error
        schedule = window.read(solution)
        for hour in range(end - first):
            state = state.after(schedule.is_on[:, hour], schedule.output_mw[:, hour])
        output_mw[:, first:end] = schedule.output_mw[:, : end - first]
        schedules.append((schedule, end - first))
        days.append(Day(first, solution.cost, relative_gap(solution)))
        on_day(days[-1])
    return Dispatch(_join(schedules), days, state)


def _join(schedules: list[tuple[Schedule, int]]) -> Schedule:
    """The kept hours of each window, end to end."""
    return Schedule(
        *(
            np.concatenate([getattr(each, field.name)[:, :kept] for each, kept in schedules], axis=1)
            for field in fields(Schedule)
        )
    )
