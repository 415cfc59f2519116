"""The Pyomo model with, for each variable, its bounds and cost in every interval of the run.

Data that change over time, such as demand, are variables held between equal bounds.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from pyomo.core import Any as AnyIndex
from pyomo.core import ConcreteModel, ConstraintList, Var, quicksum

from solvers.model.machine import Machine
from solvers.system import Floats, Integers, System

# A tie-breaking cost for each MWh. It is too small to outweigh any real cost.
NUDGE = 1e-3
# An infeasibility is allowed only so that it can be reported. Its penalty must exceed the cost of any failure machine
# or offer.
INFEASIBILITY_OVER_UNSERVED = 100.0


@dataclass(frozen=True)
class Range:
    """One variable's bounds and cost. Each is a single value, or one value for each interval."""

    upper: ArrayLike = np.inf
    lower: ArrayLike = 0.0
    cost: ArrayLike = 0.0
    priced_in: int = -1  # the area whose loss factor divides the cost, if any

    @classmethod
    def given(cls, value: ArrayLike) -> "Range":
        return cls(value, value)


class Series:
    """Figures by interval and member. Most members have one figure for the whole run, and it is stored only once."""

    def __init__(self, figures: list[ArrayLike], intervals: int) -> None:
        arrays = [np.asarray(each, dtype=float) for each in figures]
        self._first = np.array([each.flat[0] for each in arrays])
        self._varying = [member for member, each in enumerate(arrays) if each.ndim and (each != each[0]).any()]
        self._by_interval = np.reshape([arrays[member] for member in self._varying], (-1, intervals)).T

    def __getitem__(self, span: slice) -> Floats:
        varying = self._by_interval[span]
        figures = np.tile(self._first, (len(varying), 1))
        figures[:, self._varying] = varying
        return figures


@dataclass(frozen=True)
class Family:
    """A family of variables, such as `on`, with each member's bounds and cost."""

    members: list[Any]
    lower: Series
    upper: Series
    cost: Series
    priced_in: Integers


class Model:
    def __init__(self, system: System) -> None:
        self.system, self.hours = system, system.interval_hours
        self.services = tuple(np.flatnonzero(system.areas.reserve_mw.any(axis=(0, 1))).tolist())
        self.machines = [Machine(unit, self.hours, self.services) for unit in system.units]
        self.infeasibility_cost = INFEASIBILITY_OVER_UNSERVED * _highest_cost(system)
        self.pyomo = ConcreteModel()
        self.families: dict[str, Family] = {}

    def declare(self, name: str, ranges: Mapping[Any, Range]) -> Var:
        lower, upper, cost = (
            Series([getattr(each, part) for each in ranges.values()], self.system.intervals)
            for part in ("lower", "upper", "cost")
        )
        areas = np.array([each.priced_in for each in ranges.values()], dtype=np.int64)
        self.families[name] = Family(list(ranges), lower, upper, cost, areas)
        self.pyomo.add_component(name, Var(AnyIndex, dense=False))
        return self.pyomo.component(name)

    def require(self, name: str, constraints: Iterable[Any]) -> None:
        self.pyomo.add_component(name, listed := ConstraintList())
        for constraint in constraints:
            listed.add(constraint)

    def where(self, applies: Callable[[Machine], object]) -> dict[int, Machine]:
        return {index: machine for index, machine in enumerate(self.machines) if applies(machine)}

    def members(self, family: str) -> list[Any]:
        return self.families[family].members

    def owners(self, family: str) -> Integers:
        """The unit, area, link or store that each member belongs to."""
        return np.array([each[0] if isinstance(each, tuple) else each for each in self.members(family)], dtype=np.int64)

    def priced(self, machine: Machine, upper: ArrayLike, cost: ArrayLike, lower: ArrayLike = 0.0) -> Range:
        """A range with one of the unit's own costs, converted to a cost at the Market."""
        area = machine.unit.area if machine.bears_losses else -1
        return Range(upper, lower, np.multiply(cost, machine.to_market), area)

    def at_minimum(self, unit: int) -> Any:
        machine, m = self.machines[unit], self.pyomo
        power = machine.minimum * m.on[unit, 0] if machine.minimum else 0
        return power - m.below_minimum[unit, 0] if machine.deficit_mw.any() else power

    def above_minimum(self, unit: int, offset: int = 0) -> Any:
        return quicksum(self.pyomo.block[unit, block, offset] for block in self.machines[unit].blocks)

    def output(self, unit: int) -> Any:
        return self.at_minimum(unit) + self.above_minimum(unit)

    def held_back(self, unit: int) -> Any:
        return quicksum(self.pyomo.reserve[unit, service, 0] for service in self.machines[unit].reserves)


def _highest_cost(system: System) -> float:
    costs = (source.cost for unit in system.units for source in unit.sources)
    return float(max(system.failure.cost.max(), *(cost.max(where=np.isfinite(cost), initial=0) for cost in costs), 0))


def grouped(pairs: Iterable[tuple[Hashable, Any]]) -> dict[Any, Any]:
    """The sum of the terms under each key."""
    terms: dict[Hashable, list[Any]] = {}
    for key, term in pairs:
        terms.setdefault(key, []).append(term)
    return {key: quicksum(each) for key, each in terms.items()}
