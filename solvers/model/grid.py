"""The constraints by which supply meets demand in each area, over links or lines."""

import numpy as np
from pyomo.core import quicksum

from solvers.model.base import NUDGE, Model, Range, grouped


def add_flows(model: Model) -> None:
    """A link carries what is chosen, within its limits. A line in service carries what its ends' angles dictate."""
    system = model.system
    flow = model.declare(
        "flow", {k: Range(link.limit_mw, -link.reverse_limit_mw) for k, link in enumerate(system.links)}
    )
    lines = {k: link for k, link in enumerate(system.links) if link.reactance is not None}
    ends = sorted({end for line in lines.values() for end in (line.from_area, line.to_area)})
    angle = model.declare("angle", {a: Range(0) if a == system.areas.market else Range(lower=-np.inf) for a in ends})
    outages = {k: np.where(line.limit_mw == 0, np.inf, 0) for k, line in lines.items() if not line.limit_mw.all()}
    opened = model.declare("opened", {k: Range(outage, -outage) for k, outage in outages.items()})
    model.require(
        "flow_law",
        (
            line.reactance * flow[k, 0] + (opened[k, 0] if k in outages else 0)
            == angle[line.from_area, 0] - angle[line.to_area, 0]
            for k, line in lines.items()
        ),
    )


def add_area_balance(model: Model) -> None:
    """Output, failure machines and flows meet the demand that metered generation leaves."""
    system, flow = model.system, model.pyomo.flow
    areas, steps = range(len(system.areas.code)), range(system.failure.cost.shape[1])
    demand, metered, failure = system.areas.demand_mw, system.areas.metered_mw, system.failure
    net = model.declare("net_demand", {a: Range.given(demand[:, a] - metered[:, a]) for a in areas})
    failed = model.declare(
        "failure",
        {
            (a, step): Range(demand[:, a] * failure.demand_share[:, step], cost=failure.cost[:, step] * model.hours)
            for a in areas
            for step in steps
        },
    )
    cut = model.declare("curtailed", {a: Range(metered[:, a], cost=NUDGE * model.hours) for a in areas})
    cut_more = model.declare("overcurtailed", dict.fromkeys(areas, Range(0, cost=1.5 * NUDGE * model.hours)))
    surplus = model.declare("surplus", dict.fromkeys(areas, Range(cost=model.infeasibility_cost)))
    supply = grouped(
        [
            *((unit.area, unit.role.sign * model.output(u)) for u, unit in enumerate(system.units)),
            *((link.to_area, flow[k, 0]) for k, link in enumerate(system.links)),
            *((link.from_area, -flow[k, 0]) for k, link in enumerate(system.links)),
        ]
    )
    model.require(
        "balance",
        (
            supply.get(a, 0) + quicksum(failed[a, step, 0] for step in steps)
            == net[a, 0] + cut[a, 0] + cut_more[a, 0] + surplus[a, 0]
            for a in areas
        ),
    )
