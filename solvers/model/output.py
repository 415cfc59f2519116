"""The variables for a unit's output, its cost, and the fuel or water that it uses."""

import numpy as np
from pyomo.core import quicksum

from solvers.model.base import Model, Range
from solvers.model.machine import Machine
from solvers.system import Flags, Floats


def add_output(model: Model) -> None:
    """Output is the technical minimum, while on, plus what the blocks above it give."""
    on, below, blocks = {}, {}, {}
    for unit, machine in enumerate(model.machines):
        cost = _cheapest(machine) * model.hours
        if machine.is_committed:
            may_run = machine.unit.available_mw > 0
            on[unit] = model.priced(machine, may_run, cost[:, 0] * machine.minimum, lower=_surely_on(machine))
        if machine.deficit_mw.any():
            below[unit] = model.priced(machine, machine.deficit_mw, -cost[:, 0])
        widths_mw = machine.widths_mw()
        for block in machine.blocks:
            blocks[unit, block] = model.priced(machine, widths_mw[:, block], cost[:, block])
    model.declare("on", on)
    model.declare("below_minimum", below)
    model.declare("block", blocks)


def add_sources(model: Model) -> None:
    """Where a fuel or a band of water can run out, each block is shared among the unit's sources."""
    parts = {
        (unit, block): model.pyomo.block[unit, block, 0] if block else model.at_minimum(unit)
        for unit, machine in model.where(lambda machine: machine.unit.is_mixed).items()
        for block in [0] * (machine.minimum > 0) + machine.blocks
    }
    ranges = {}
    for unit, block in parts:
        machine = model.machines[unit]
        for source, offer in enumerate(machine.unit.sources):
            is_offered = np.isfinite(offer.cost[:, block])
            cost = np.where(is_offered, offer.cost[:, block], 0) * machine.unit.role.sign * model.hours
            ranges[unit, source, block] = model.priced(machine, is_offered * machine.maximum, cost)
    mixed = model.declare("mixed", ranges)
    model.require(
        "source_mix",
        (
            quicksum(mixed[unit, source, block, 0] for source in range(len(model.machines[unit].unit.sources))) == power
            for (unit, block), power in parts.items()
        ),
    )


def add_forced_output(model: Model) -> None:
    """A unit that must run gives at least its floor."""
    forced = model.where(lambda each: each.floor_mw.any() and not _is_kept_by_being_on(each))
    floor = model.declare("floor", {unit: Range.given(machine.floor_mw) for unit, machine in forced.items()})
    # Dearer than a surplus, which is the likelier cause and the clearer message.
    unmet = model.declare("unmet", dict.fromkeys(forced, Range(cost=2 * model.infeasibility_cost)))
    model.require("forced_output", (model.output(unit) + unmet[unit, 0] >= floor[unit, 0] for unit in forced))


def _cheapest(machine: Machine) -> Floats:
    """The cheapest source's cost, by interval and block.

    It is zero for a mixed unit, whose costs are on its sources.
    """
    unit = machine.unit
    if unit.is_mixed:
        return np.zeros_like(unit.up_to_mw)
    costs = np.array([np.where(np.isfinite(each.cost), unit.role.sign * each.cost, np.inf) for each in unit.sources])
    return np.nan_to_num(costs.min(axis=0), posinf=0.0)


def _surely_on(machine: Machine) -> Flags:
    """The intervals in which a unit is fixed on because it must run.

    They leave out the minimum down time after a trip. There the constraint on forced output applies, so that a conflict
    can be reported.
    """
    is_out = machine.unit.available_mw == 0
    return machine.must_run & (np.convolve(is_out, np.ones(machine.down))[: len(is_out)] == 0)


def _is_kept_by_being_on(machine: Machine) -> bool:
    opening = machine.unit.opening
    may_be_resting = opening is not None and not opening.is_on
    is_on = (_surely_on(machine) == machine.must_run).all() and not may_be_resting
    return bool(is_on and (machine.floor_mw <= machine.minimum).all())
