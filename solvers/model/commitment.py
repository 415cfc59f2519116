"""Starts and stops."""

from typing import Any

from pyomo.core import quicksum

from solvers.model.base import Model, Range
from solvers.model.machine import Machine


def add_transitions(model: Model) -> None:
    """A unit changes state by a start, a stop, or a trip when it becomes unavailable."""
    cycling, on = model.where(lambda machine: machine.is_cycling), model.pyomo.on
    start = model.declare(
        "start",
        {u: model.priced(each, each.unit.available_mw > 0, _start_costs(each)[-1]) for u, each in cycling.items()},
    )
    model.declare("stop", dict.fromkeys(cycling, Range(1)))
    model.declare("trip", {u: Range(each.unit.available_mw == 0) for u, each in cycling.items() if _trips(each)})
    model.require("transition", (on[u, 0] - on[u, -1] == start[u, 0] - _ends(model, u, 0) for u in cycling))


def add_minimum_up_time(model: Model) -> None:
    """A unit that will stop within its minimum up time is on already. A trip is exempt."""
    m = model.pyomo
    model.require(
        "minimum_up",
        (
            quicksum(m.stop[unit, ahead] for ahead in range(model.machines[unit].up)) <= m.on[unit, -1]
            for unit in model.members("stop")
        ),
    )


def add_minimum_down_time(model: Model) -> None:
    """A unit that stopped or tripped within its minimum down time is still off."""
    model.require(
        "minimum_down",
        (
            quicksum(_ends(model, unit, -ago) for ago in range(model.machines[unit].down)) + model.pyomo.on[unit, 0]
            <= 1
            for unit in model.members("stop")
        ),
    )


def add_warm_starts(model: Model) -> None:
    """Every start costs as a cold one, less a rebate if the unit stopped recently enough."""
    rebates = {
        (unit, warmth): model.priced(machine, 1, cost - _start_costs(machine)[-1])
        for unit, machine in model.where(lambda machine: machine.is_cycling).items()
        for warmth, cost in enumerate(_start_costs(machine)[:-1])
    }
    warm = model.declare("warm", rebates)
    stopped_earlier = model.declare("stopped_earlier", dict.fromkeys(rebates, Range(0)))
    model.require(
        "warm_start",
        (
            warm[unit, warmth, 0]
            <= stopped_earlier[unit, warmth, 0]
            + quicksum(_ends(model, unit, -ago) for ago in intervals_off(model.machines[unit], warmth))
            for unit, warmth in rebates
        ),
    )
    model.require(
        "one_rebate",
        (
            quicksum(warm[unit, warmth, 0] for warmth in range(len(machine.unit.start_costs) - 1))
            <= model.pyomo.start[unit, 0]
            for unit, machine in model.where(lambda each: each.is_cycling and len(each.unit.start_costs) > 1).items()
        ),
    )


def intervals_off(machine: Machine, warmth: int) -> range:
    """The lengths of a stop, in intervals, after which the start cost at index `warmth` applies."""
    (since, _), (until, _) = machine.unit.start_costs[warmth : warmth + 2]
    return range(max(machine.intervals_in(since) if warmth else 1, machine.down), machine.intervals_in(until))


def _start_costs(machine: Machine) -> list[float]:
    return [cost for _, cost in machine.unit.start_costs] or [0.0]


def _trips(machine: Machine) -> bool:
    return not machine.unit.available_mw.all()


def _ends(model: Model, unit: int, offset: int) -> Any:
    stop = model.pyomo.stop[unit, offset]
    return stop + model.pyomo.trip[unit, offset] if _trips(model.machines[unit]) else stop
