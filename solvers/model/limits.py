"""The limits on a unit's output, and on how fast that output may change."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solvers.model.base import Model, Range


def add_headroom(model: Model) -> None:
    """Only a unit that is on gives output or reserve, and less of them just after a start or before a stop."""

    def limits() -> Iterator[Any]:
        m = model.pyomo
        for unit, machine in model.where(lambda machine: machine.is_committed and machine.blocks).items():
            used, room = model.above_minimum(unit) + model.held_back(unit), machine.span * m.on[unit, 0]
            cuts = [
                (machine.span - each) * event[unit, offset]
                for each, event, offset in ((machine.start_room, m.start, 0), (machine.stop_room, m.stop, 1))
                if each < machine.span
            ]
            # A unit that can start and stop in one interval gets a row for each, since one row would cut its room
            # twice.
            for cut in cuts if machine.up == 1 and cuts else [sum(cuts)]:
                yield used <= room - cut

    model.require("headroom", limits())


def add_block_shares(model: Model) -> None:
    """A unit that is fractionally on gets only that fraction of each cheap block. This only tightens the relaxation."""
    m, cycling = model.pyomo, model.where(lambda machine: machine.is_cycling)
    widest_mw = {unit: machine.widths_mw().max(axis=0).tolist() for unit, machine in cycling.items()}
    model.require(
        "block_share",
        (
            m.block[unit, block, 0] <= widest_mw[unit][block] * m.on[unit, 0]
            for unit, machine in cycling.items()
            for block in machine.blocks[:-1]
        ),
    )


def add_availability(model: Model) -> None:
    """Output plus reserve stays within the available power, for units whose other bounds do not already ensure it."""
    units = model.where(lambda each: each.deficit_mw.any() or (each.reserves and not each.is_held_by_headroom))
    operated = model.declare("operated", {unit: Range(each.unit.available_mw) for unit, each in units.items()})
    model.require("availability", (model.output(u) + model.held_back(u) == operated[u, 0] for u in units))


def add_ramps(model: Model) -> None:
    """Output above the minimum changes by at most the ramp.

    If availability falls, output may fall by that much more.
    """
    m = model.pyomo
    rising = model.where(lambda machine: machine.ramp_up < machine.span)
    falling = model.where(lambda machine: machine.ramp_down < machine.span)
    lost = {u: Range(-np.diff(each.unit.available_mw, prepend=0).clip(max=0)) for u, each in falling.items()}
    relief = model.declare("ramp_relief", lost)
    model.require(
        "ramp_up",
        (
            model.above_minimum(unit) + model.held_back(unit) - model.above_minimum(unit, -1)
            <= machine.ramp_up * m.on[unit, 0] + (machine.start_room - machine.ramp_up) * m.start[unit, 0]
            for unit, machine in rising.items()
        ),
    )
    model.require(
        "ramp_down",
        (
            model.above_minimum(unit, -1) - model.above_minimum(unit) - relief[unit, 0]
            <= machine.ramp_down * m.on[unit, -1] + (machine.stop_room - machine.ramp_down) * m.stop[unit, 0]
            for unit, machine in falling.items()
        ),
    )


def add_pump_turns(model: Model) -> None:
    """A plant pumps, or generates and holds reserve, in turns that fit within the interval."""
    number = {unit.code: u for u, unit in enumerate(model.system.units)}
    turbines = {u: number[unit.turbine] for u, unit in enumerate(model.system.units) if unit.turbine in number}
    model.require(
        "pump_turns",
        (
            model.output(pump) / pumped + (model.output(turbine) + model.held_back(turbine)) / generated <= 1
            for pump, turbine in turbines.items()
            if (pumped := model.machines[pump].maximum) and (generated := model.machines[turbine].maximum)
        ),
    )
