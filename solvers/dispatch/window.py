"""A stretch of hours in the solver: puts a day's data into the compiled model and reads it back."""

import numpy as np

from solvers.dispatch.fleet import Fleet
from solvers.dispatch.formulation import formulate
from solvers.program import Program, Solution
from solvers.system import TOLERANCE_MW, EnergyLimit, Integers, Schedule, System, UnitState

# Metered generation is free, so cutting it costs only enough to come after every other free choice.
CURTAILMENT_COST = 1e-3
# Output that nothing can take only serves to name an impossible hour: it must lose to any failure machine.
SURPLUS_COST_OVER_UNSERVED = 100.0
TOLERANCE_COST = 1e-6
LINK_PROBE_MW = 1e-3


class Window:
    def __init__(self, system: System, length: int) -> None:
        self.system, self.length = system, length
        self.fleet = Fleet.of(system)
        self.program = Program(formulate(system, self.fleet, length))
        self.on = self._hourly("on")

    def load(self, first: int, state: UnitState, limits: list[EnergyLimit]) -> None:
        """Move to the hours from `first`. Those past the system's end cost and require nothing."""
        hours = np.arange(first, first + self.length)
        self._exists = hours < self.system.hours
        self._hours = hours.clip(max=self.system.hours - 1)
        self._available = self.system.offers.available_mw[:, self._hours]
        self._load_areas()
        self._load_offers()
        self._load_commitment(state)
        self._load_ramps(state)
        self._load_energy(first, limits)

    def read(self, solution: Solution) -> Schedule:
        values = solution.values
        output = values[self._hourly("output")].clip(min=0)
        is_on = output > TOLERANCE_MW
        is_on[self.fleet.committed] = values[self.on] > 0.5
        return Schedule(
            output_mw=output,
            is_on=is_on,
            failure_mw=values[self._hourly("failure", self.system.failure.cost.shape[1])],
            curtailed_mw=values[self._hourly("curtailed")],
            surplus_mw=values[self._hourly("surplus")],
            flow_mw=values[self._hourly("flow")],
            is_congested=self._congested(solution),
        )

    def _hourly(self, family: str, *inner: int) -> Integers:
        return self.program.columns(family, -1, self.length, *inner)

    def _load_areas(self) -> None:
        areas, links, failure = self.system.areas, self.system.links, self.system.failure
        demand, assign = areas.demand_mw[:, self._hours], self.program.assign
        net = demand - areas.metered_mw[:, self._hours]
        assign(
            self._hourly("net_demand"),
            lower=np.where(self._exists, net, 0),
            upper=np.where(self._exists, net, np.inf),
        )
        assign(
            self._hourly("failure", failure.cost.shape[1]),
            upper=demand[:, :, None] * failure.demand_share[self._hours],
            cost=failure.cost[self._hours],
        )
        assign(self._hourly("curtailed"), upper=areas.metered_mw[:, self._hours], cost=CURTAILMENT_COST)
        surplus_cost = SURPLUS_COST_OVER_UNSERVED * failure.cost.max()
        assign(self._hourly("surplus"), upper=np.inf, cost=surplus_cost)
        assign(
            self._hourly("flow"),
            lower=-links.reverse_limit_mw[:, None],
            upper=links.limit_mw[:, None],
        )

    def _load_offers(self) -> None:
        offers, fleet, assign = self.system.offers, self.fleet, self.program.assign
        minimum = fleet.minimum_mw[:, None]
        tops = np.minimum(offers.up_to_mw[:, self._hours], self._available[:, :, None])
        above_minimum = (tops - minimum[:, :, None]).clip(min=0)
        minimum_cost = offers.minimum_cost[:, self._hours] * self._exists
        assign(self._hourly("output"), upper=self._available)
        unit, block = fleet.blocks.T
        assign(
            self._hourly("block"),
            upper=np.diff(above_minimum, axis=2, prepend=0)[unit, :, block],
            cost=offers.cost[:, self._hours][unit, :, block] * self._exists,
        )
        assign(
            self.on,
            upper=self._available[fleet.committed] > 0,
            cost=(minimum * minimum_cost)[fleet.committed],
        )
        assign(
            self._hourly("below_minimum"),
            upper=(minimum - self._available).clip(min=0)[fleet.derated],
            cost=-minimum_cost[fleet.derated],
        )

    def _load_commitment(self, state: UnitState) -> None:
        fleet, assign, cycling = self.fleet, self.program.assign, self.fleet.cycling
        hours_spent = state.hours_in_state[:, None] + np.arange(self.length)
        must_stay_on = state.is_on[:, None] & (hours_spent < fleet.up_hours[:, None])
        must_stay_off = ~state.is_on[:, None] & (hours_spent < fleet.down_hours[:, None])
        self.program.upper[self.on[must_stay_off[fleet.committed]]] = 0
        assign(
            self.program.columns("was_on", -1),
            lower=(state.known & state.is_on)[cycling],
            upper=(~state.known | state.is_on)[cycling],
        )
        assign(self._hourly("start"), upper=1, cost=self.system.units.start_cost[cycling, None])
        # A stop past the end would be free, yet would pull the last real hour down its ramp.
        assign(self._hourly("stop"), upper=~must_stay_on[cycling] & self._exists)
        assign(self._hourly("trip"), upper=self._available[cycling] == 0)

    def _load_ramps(self, state: UnitState) -> None:
        ramped, maximum = self.fleet.ramped, self.fleet.maximum_mw
        self.program.assign(
            self.program.columns("earlier_output", -1),
            lower=state.output_mw[ramped],
            upper=state.output_mw[ramped],
        )
        # A fall in availability widens that hour's ramp by the fall, or no schedule could follow it.
        before = np.maximum(state.output_mw, self._available_before())
        relief = -np.diff(self._available, axis=1, prepend=before[:, None]).clip(max=0)
        relief[~state.known, 0] = maximum[~state.known]
        self.program.assign(self._hourly("ramp_relief"), upper=relief[ramped])

    def _available_before(self) -> np.ndarray:
        return self.system.offers.available_mw[:, max(self._hours[0] - 1, 0)]

    def _load_energy(self, first: int, limits: list[EnergyLimit]) -> None:
        granted, may_keep = self._available.copy(), np.zeros_like(self._available)
        for limit in limits:
            begin, end = limit.first - first, limit.end - first
            granted[limit.unit, begin:end] = 0
            granted[limit.unit, begin] = limit.mwh
            may_keep[limit.unit, begin : end - 1] = limit.mwh
        self.program.assign(self._hourly("energy_granted"), upper=granted[self.fleet.limited])
        self.program.assign(self._hourly("energy_left"), upper=may_keep[self.fleet.limited])

    def _congested(self, solution: Solution) -> np.ndarray:
        """A link holds the dispatch back if it is still worth widening after a slight widening.

        The second look tells a link that binds from one that merely happens to be full.
        """
        flow, program = self._hourly("flow"), self.program
        has_value = np.abs(solution.reduced_costs[flow]) > TOLERANCE_COST
        if not has_value.any():
            return has_value
        program.lower[flow] -= LINK_PROBE_MW
        program.upper[flow] += LINK_PROBE_MW
        widened = program.solve()
        assert widened is not None, "wider bounds keep every solution"
        return has_value & (np.abs(widened.reduced_costs[flow]) > TOLERANCE_COST)
