"""The weekly programme (§3.1.2), made anew from each day's opening state (§3.2.4.1)."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from assets.language import tr
from solvers.dispatch.grouping import grouped, is_slow
from solvers.dispatch.reading import read_schedule
from solvers.dispatch.search import Search
from solvers.dispatch.settings import Settings
from solvers.dispatch.window import Window
from solvers.problem import NoSolutionError
from solvers.schedule import Schedule, State
from solvers.system import Floats, System

# A store's target is worth this share of the first failure machine's cost. So it is kept at any thermal cost and
# outbids exports, but never at the cost of unserved demand.
TARGET_OVER_FIRST_FAILURE = 0.995


@dataclass(frozen=True)
class Plan:
    """The programme from one day's start to the programme's horizon."""

    opening: State
    schedule: Schedule  # its first units are those of `units`
    units: list[int]
    slow: list[int]  # the units whose starts and stops the programme decides
    gap: float
    target: Floats  # by store, at the horizon
    target_value: Floats


class Programme:
    def __init__(self, system: System, settings: Settings) -> None:
        self._settings = settings
        self._slow = [u for u, unit in enumerate(system.units) if is_slow(unit, settings.look_ahead_hours)]
        self._length = max(settings.programme_days * settings.day(system), settings.window(system))
        self.is_needed = bool(system.stores or self._slow)
        if self.is_needed:
            coarse, self._units = grouped(system, self._slow)
            self._window = Window(coarse)
            self._target = np.array([store.target for store in system.stores])
            self._value = self._target_values()
            self._outlook = self._month_ahead(grouped(system, [])[0] if self._slow else coarse)

    def plan(self, first: int, state: State) -> Plan:
        window, end = self._window, first + self._length
        target = self._outlook[end - 1] if end < len(self._outlook) else self._target
        window.load(first, self._length, opening := self._coarse_state(state))
        set_horizon_targets(window, target, self._value)
        if not (solution := Search(window.compiled, window.columns("on"), self._settings.programme_gap).run()):
            raise NoSolutionError(tr("the weekly programme has no schedule"))
        return Plan(
            opening, read_schedule(window, solution), self._units, self._slow, solution.gap, target, self._value
        )

    def _month_ahead(self, coarse: System) -> Floats:
        """The store levels that a linear dispatch of the whole month needs.

        Each week then aims for them (Anexo 22 §5).
        """
        if not coarse.stores or coarse.intervals <= self._length:
            return np.zeros((0, len(coarse.stores)))
        window = Window(coarse) if self._slow else self._window
        # The first week is solved alone first, because its solution is a good start for every other week.
        for length in (self._length, coarse.intervals):
            window.load(0, length, State.opening(coarse))
            set_horizon_targets(window, self._target, self._value)
            solution = window.compiled.solve()
        if not solution:
            raise NoSolutionError(tr("the month's reservoirs have no schedule"))
        return read_schedule(window, solution).needed_level(self._target)

    def _target_values(self) -> Floats:
        system = self._window.system
        first_failure = TARGET_OVER_FIRST_FAILURE * system.failure.cost[:, 0].min()
        mwh = 1 / system.least_draws
        return np.array([first_failure * mwh[[store, *system.stores_below(store)]].sum() for store in range(len(mwh))])

    def _coarse_state(self, state: State) -> State:
        merged = len(self._window.system.units) - len(self._units)
        by_unit = ("known", "is_on", "hours_in_state", "output_mw")
        padded: dict[str, Any] = {name: np.pad(getattr(state, name)[self._units], (0, merged)) for name in by_unit}
        return replace(state, **padded)


def set_horizon_targets(window: Window, target: Floats, value: Floats) -> None:
    """At the horizon, a compensating dam must be empty, and every other store aims for its target."""
    is_compensator = np.array([store.is_compensator for store in window.system.stores], dtype=bool)
    window.compiled.assign(window.columns("level")[-1, is_compensator], upper=0)
    window.keep(target, value)
