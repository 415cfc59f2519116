"""The linear model of one week. It is built once, because only bounds and costs change from week to week."""

from collections import defaultdict
from collections.abc import Hashable
from itertools import product

from pyomo.core import ConcreteModel, ConstraintList, Var, quicksum

from solvers.compiled_model import Stencil
from solvers.hydro.system import System


def formulate(system: System) -> Stencil:
    def by_block(count: int) -> list[Hashable]:
        return list(product(range(count), range(len(system.block_hours))))

    members: dict[str, list[Hashable]] = {
        "offer": by_block(len(system.offer_areas)),
        "flow": by_block(len(system.links)),
        "demand": by_block(system.areas),
        "failure": by_block(system.areas * len(system.failure_steps)),
        **dict.fromkeys(("turbine", "pump"), by_block(len(system.turbines))),
        **{
            name: list(range(len(system.reservoirs)))
            for name in ("water", "stored", "carried", "release", "spill", "lacking")
        },
        "future": [0],
    }
    model = ConcreteModel()
    for name, listed in members.items():
        model.add_component(name, Var([(*each, 0) if isinstance(each, tuple) else (each, 0) for each in listed]))
    model.rows = ConstraintList()
    add_power_balances(model, system)
    add_water_balances(model, system)
    add_flat_output(model, system)
    return Stencil(model, members, remembered=())


def add_power_balances(model: ConcreteModel, system: System) -> None:
    """In each area and block, supply and failure meet demand and pumping."""
    terms = defaultdict(list)
    for offer, area in enumerate(system.offer_areas):
        terms[area].append((1, model.offer, offer))
    for number, turbine in enumerate(system.turbines):
        terms[turbine.area] += [(1, model.turbine, number), (-1, model.pump, number)]
    for link, (sender, receiver) in enumerate(system.links):
        terms[sender].append((-1, model.flow, link))
        terms[receiver].append((1, model.flow, link))
    for step, area in product(range(len(system.failure_steps)), range(system.areas)):
        terms[area].append((1, model.failure, step * system.areas + area))
    for area, block in product(range(system.areas), range(len(system.block_hours))):
        supply = quicksum(sign * family[member, block, 0] for sign, family, member in terms[area])
        model.rows.add(supply == model.demand[area, block, 0])


def add_water_balances(model: ConcreteModel, system: System) -> None:
    """Each reservoir's water is either stored or released.

    `water` is what was carried into the week plus the reservoir's own inflow. `lacking` is the part of the river's
    least flow that cannot be met. It counts towards `release`, but reaches no reservoir downstream.
    """

    def hm3(family: Var, turbine: int, mwh_per_hm3: float) -> object:
        return quicksum(
            hours / mwh_per_hm3 * family[turbine, block, 0] for block, hours in enumerate(system.block_hours)
        )

    numbers = range(len(system.reservoirs))
    outflow = [model.spill[number, 0] for number in numbers]
    at_hand = [model.water[number, 0] for number in numbers]
    carried = [model.stored[number, 0] for number in numbers]
    for number, turbine in enumerate(system.turbines):
        outflow[turbine.reservoir] += hm3(model.turbine, number, turbine.mwh_per_hm3)
        if turbine.pump_mwh_per_hm3:
            pumped = hm3(model.pump, number, turbine.pump_mwh_per_hm3)
            at_hand[turbine.reservoir] += pumped
            if (below := system.reservoirs[turbine.reservoir].downstream) is not None:
                at_hand[below] -= pumped
    for number, reservoir in enumerate(system.reservoirs):
        if reservoir.downstream is not None:
            at_hand[reservoir.downstream] += (1 - reservoir.delayed_share) * outflow[number]
            carried[reservoir.downstream] += reservoir.delayed_share * outflow[number]
    for number in numbers:
        model.rows.add(at_hand[number] == model.stored[number, 0] + outflow[number])
        model.rows.add(model.carried[number, 0] == carried[number])
        model.rows.add(model.release[number, 0] == outflow[number] + model.lacking[number, 0])


def add_flat_output(model: ConcreteModel, system: System) -> None:
    """A run-of-river plant or a compensating dam gives the same power in every block (Anexo 22 §1.4)."""
    for number, turbine in enumerate(system.turbines):
        for block in range(1, len(system.block_hours)) if turbine.is_flat else ():
            model.rows.add(model.turbine[number, block, 0] == model.turbine[number, 0, 0])
