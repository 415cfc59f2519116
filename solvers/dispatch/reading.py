"""Reads a window's solution as a schedule."""

import numpy as np

from solvers.dispatch.window import Window
from solvers.problem import Solution
from solvers.schedule import Schedule
from solvers.system import SERVICES, TOLERANCE_MW, Flags, Floats

# The families whose cost is a real cost. The rest of the objective only breaks ties, values what is left in the stores,
# and penalises infeasibility.
_PAID = ("on", "below_minimum", "block", "mixed", "start", "warm", "failure")
# What earlier days have left of a limit is rounded, so it can be this far short of exactly what the least flows need.
_ROUNDING_MWH = 1e-4


def read_schedule(window: Window, solution: Solution) -> Schedule:
    """Reads a solution as a schedule, in which no link is yet marked as congested."""
    system, model, length = window.system, window.model, window.length
    units, areas = len(system.units), len(system.areas.code)

    def values(family: str) -> Floats:
        return solution.values[window.columns(family)]

    def spread(family: str, *shape: int) -> Floats:
        """A family's values summed by unit or area, with zeros for those that have no member."""
        spread, members = np.zeros((*shape, length)), model.members(family)
        if members:
            np.add.at(spread, tuple(np.reshape(members, (len(members), -1)).T[: len(shape)]), values(family).T)
        return np.moveaxis(spread, -1, 0)

    minimum = np.array([machine.minimum for machine in model.machines])
    on = spread("on", units).round()
    output = (on * minimum - spread("below_minimum", units) + spread("block", units)).clip(min=0)
    is_committed = np.isin(np.arange(units), window.owners("on"))
    shortfall = values("shortfall")
    return Schedule(
        output_mw=output,
        is_on=np.where(is_committed, on > 0, output > TOLERANCE_MW),
        reserve_mw=spread("reserve", units, len(SERVICES)),
        mixed_mw=values("mixed"),
        failure_mw=values("failure").reshape(length, areas, -1),
        curtailed_mw=values("curtailed") + values("overcurtailed"),
        missing_reserve_mw=spread("missing_reserve", areas, len(SERVICES)),
        loss_factor=window.loss_factor,
        marginal_value=marginal_values(window, solution),
        angle=spread("angle", areas),
        flow_mw=values("flow"),
        losses_mw=window.losses_mw,
        is_congested=np.zeros((length, len(system.links)), dtype=bool),
        level=values("level") + values("kept"),
        spill=values("spill"),
        release=values("release"),
        store_value=-solution.reduced_costs[window.columns("inflow")],
        cost=np.sum(
            [(values(each) * window.compiled.cost[window.columns(each)]).sum(axis=1) for each in _PAID], axis=0
        ),
        surplus_mw=values("surplus"),
        unmet_mw=spread("unmet", units),
        shortfall=shortfall * (shortfall.sum(axis=0) > _ROUNDING_MWH * system.least_draws),
    )


def marginal_values(window: Window, solution: Solution) -> Floats:
    return solution.reduced_costs[window.columns("net_demand")] / window.system.interval_hours


def full_links(window: Window, solution: Solution) -> Flags:
    """By interval and link: whether the link is full, with flow or with the room that is kept for reserve."""
    compiled, flow, taken = window.compiled, window.columns("flow"), window.columns("link_taken")
    room = np.minimum(compiled.upper[flow] - solution.values[flow], solution.values[flow] - compiled.lower[flow])
    if taken.size:
        room = (compiled.upper[taken] - solution.values[taken]).reshape(*flow.shape, 2).min(axis=2)
    return room < TOLERANCE_MW
