"""One week's problem in HiGHS, with the cuts that bound the cost of the later weeks.

It keeps its basis between solves.
"""

from dataclasses import dataclass

import numpy as np
from highspy import HighsSolution

from assets.language import tr
from solvers.compiled_model import CompiledModel, Stencil
from solvers.hydro.system import System, Week
from solvers.problem import NoSolutionError
from solvers.system import Floats

_NEXT_MW = 1e-5  # added to demand, so that a price is the next MWh's cost and not the last one's
_SPILL_COST = 1e-4  # by hm³: water of no value is kept while there is room


@dataclass(frozen=True)
class Operation:
    """How the system would run in one week."""

    prices: Floats  # by area and block
    offer_mw: Floats
    turbine_mw: Floats
    pump_mw: Floats
    failure_mw: Floats  # by step, area and block
    stored_hm3: Floats
    carried_hm3: Floats
    spill_hm3: Floats
    water_values: Floats  # by hm³


class Stage:
    """One stage of the dynamic programme.

    Money is divided by `unit`, so that the solver's tolerances suit any currency.
    """

    _is_sent: bool  # whether HiGHS has the current bounds and costs

    def __init__(self, stencil: Stencil, system: System, week: Week, unit: float = 1) -> None:
        self._system, self._unit, self._compiled = system, unit, CompiledModel(stencil, 1)
        self._columns = {family: self._compiled.columns(family)[0] for family in stencil.members}
        self._hours = np.array(system.block_hours)
        self._set("stored", upper=[each.useful_hm3 for each in system.reservoirs])
        self._set("carried", upper=np.inf)
        self.load(week)

    def load(self, week: Week, is_reported: bool = False) -> None:
        blocks, weight = len(self._hours), self._hours / self._unit
        shares, costs = np.array(self._system.failure_steps).T[:, :, None, None]
        demand = week.demand_mw + is_reported * _NEXT_MW
        failure_mw = shares * demand
        failure_mw[-1] = np.inf
        self._set("demand", lower=demand, upper=demand)
        self._set("failure", upper=failure_mw, cost=np.broadcast_to(costs * weight, failure_mw.shape))
        offered = week.offer_mw
        self._set("offer", lower=np.minimum(offered, 0), upper=np.maximum(offered, 0), cost=week.offer_cost * weight)
        self._set("turbine", upper=week.turbine_mw.repeat(blocks))
        self._set("pump", upper=week.pump_mw.repeat(blocks))
        self._set("flow", lower=-week.link_mw[:, 1].repeat(blocks), upper=week.link_mw[:, 0].repeat(blocks))
        self._set("spill", upper=np.inf, cost=is_reported * _SPILL_COST)
        self._set("release", lower=week.least_release_hm3, upper=np.inf)
        # The river's least flow comes before any use of its water, so lacking it costs more than they all could save.
        dearest = costs.max() * (1 + sum(turbine.mwh_per_hm3 for turbine in self._system.turbines))
        self._set("lacking", upper=week.least_release_hm3, cost=dearest / self._unit)

    def look_ahead(self, least_cost: float) -> None:
        self._set("future", lower=least_cost / self._unit, upper=np.inf, cost=self._system.discount)

    def end_here(self) -> None:
        values = [each.final_value for each in self._system.reservoirs]
        useful = [each.useful_hm3 for each in self._system.reservoirs]
        self._set("stored", upper=useful, cost=-np.array(values) / self._unit)

    def add_cut(self, carried: Floats, cost: float, water_values: Floats) -> None:
        """Adds a cut.

        The later weeks cost `cost` if `carried` water is left, and at least the tangent at any other volume.
        """
        columns = np.append(self._columns["carried"], self._columns["future"])
        self._compiled.add_row(
            columns, np.append(water_values / self._unit, 1), float(cost + water_values @ carried) / self._unit
        )

    def value(self, water: Floats) -> tuple[float, Floats]:
        """The least cost from here on, and what one more hm³ in each reservoir would save."""
        cost, found = self._solve(water)
        duals = found.col_dual
        return cost * self._unit, np.array([-duals[column] * self._unit for column in self._columns["water"]])

    def step(self, water: Floats) -> tuple[float, Floats]:
        """This week's own cost, and the water that it carries to the next."""
        cost, found = self._solve(water)
        values = found.col_value
        future = self._system.discount * values[self._columns["future"][0]]
        return (cost - future) * self._unit, np.array([max(values[column], 0) for column in self._columns["carried"]])

    def operate(self, water: Floats) -> Operation:
        found, blocks = self._solve(water)[1], len(self._hours)
        solved, duals = np.array(found.col_value), np.array(found.col_dual) * self._unit
        values = {family: solved[columns] for family, columns in self._columns.items()}
        return Operation(
            duals[self._columns["demand"]].reshape(-1, blocks) / self._hours,
            values["offer"].reshape(-1, blocks),
            values["turbine"].reshape(-1, blocks),
            values["pump"].reshape(-1, blocks),
            values["failure"].reshape(-1, self._system.areas, blocks),
            values["stored"],
            np.maximum(values["carried"], 0),
            values["spill"],
            -duals[self._columns["water"]],
        )

    def _solve(self, water: Floats) -> tuple[float, HighsSolution]:
        if not self._is_sent:
            self._set("water", lower=water, upper=water)
            self._is_sent = self._compiled.solve() is not None
        if self._is_sent and (found := self._compiled.solve_at(self._columns["water"], water)):
            return found
        raise NoSolutionError(tr("a week has no solution, though failure and spill have no limit"))

    def _set(self, family: str, **values: object) -> None:
        self._is_sent = False
        self._compiled.assign(
            self._columns[family], **{name: np.ravel(np.array(each)) for name, each in values.items()}
        )
