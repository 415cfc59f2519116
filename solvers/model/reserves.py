"""Spinning reserve for regulation and for operation (Anexo 5 §2, Anexo 22 §8)."""

from itertools import product

import numpy as np
from pyomo.core import quicksum

from solvers.model.base import NUDGE, Model, Range, grouped
from solvers.model.machine import Machine
from solvers.system import Floats

# Reserve is kept even at the cost of a failure machine (Anexo 5 §5.4), and is missing only if no unit can hold it.
MISSING_OVER_UNSERVED = 1.01


def add_reserves(model: Model) -> None:
    """The dearest units hold reserve first, so that the cheapest units keep their spare power whenever possible."""
    holders = model.where(lambda machine: machine.reserves)
    tops = {unit: _top_cost(machine) for unit, machine in holders.items()}
    dearest = max((float(top.max()) for top in tops.values()), default=0.0) or 1.0
    model.declare(
        "reserve",
        {
            (unit, service): Range(machine.unit.reserve_mw[service], cost=NUDGE * (1.1 - tops[unit] / dearest))
            for unit, machine in holders.items()
            for service in machine.reserves
        },
    )
    free = {unit: Range.given(each.unit.base_mw) for unit, each in holders.items() if not each.is_committed}
    flowing = model.declare("least_flow", free)
    model.require("spinning", (model.held_back(unit) <= model.output(unit) + flowing[unit, 0] for unit in free))


def add_reserve_balance(model: Model) -> None:
    """Each area's requirement is held there, or elsewhere with room kept for it on the links."""
    system, m = model.system, model.pyomo
    needs = list(product(range(len(system.areas.code)), model.services))
    need = model.declare("reserve_need", {(a, s): Range.given(system.areas.reserve_mw[:, a, s]) for a, s in needs})
    cost = MISSING_OVER_UNSERVED * system.failure.cost.max() * model.hours
    missing = model.declare(
        "missing_reserve", {(a, s): Range(system.areas.reserve_mw[:, a, s], cost=cost) for a, s in needs}
    )
    ways = list(product(range(len(system.links)), (1, -1))) if model.services else []
    lent = model.declare("lent_reserve", {(*way, s): Range(cost=NUDGE / 1000) for way in ways for s in model.services})
    terms = [((system.units[u].area, s), m.reserve[u, s, 0]) for u, s in model.members("reserve")]
    for link, way, service in model.members("lent_reserve"):
        terms.append(((system.links[link].to_area, service), way * lent[link, way, service, 0]))
        terms.append(((system.links[link].from_area, service), -way * lent[link, way, service, 0]))
    held = grouped(terms)
    model.require("reserve_balance", (held.get((a, s), 0) + missing[a, s, 0] >= need[a, s, 0] for a, s in needs))

    limits = {1: [link.limit_mw for link in system.links], -1: [link.reverse_limit_mw for link in system.links]}
    taken = model.declare("link_taken", {(link, way): Range(limits[way][link], -np.inf) for link, way in ways})
    model.require(
        "reserve_transport",
        (
            way * m.flow[link, 0] + quicksum(lent[link, way, s, 0] for s in model.services) == taken[link, way, 0]
            for link, way in ways
        ),
    )


def _top_cost(machine: Machine) -> Floats:
    cheapest = np.min([source.cost[:, -1] for source in machine.unit.sources], axis=0)
    return np.nan_to_num(cheapest * machine.to_market, posinf=0.0)
