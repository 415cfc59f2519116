"""The constraints of one window, stated once.

Whatever changes from day to day is a variable's bound or cost, which `window.py` sets. Data such as
demand are therefore variables held between equal bounds. Hour -1 is the one before the window.
"""

from pyomo.common.gc_manager import PauseGC
from pyomo.core import ConcreteModel, Constraint, Set, Var, quicksum

from solvers.dispatch.fleet import Fleet
from solvers.system import System


def formulate(system: System, fleet: Fleet, hours: int) -> ConcreteModel:
    model = ConcreteModel()
    with PauseGC():
        add_variables(model, system, fleet, hours)
        add_area_balance(model, system)
        add_cost_blocks(model, fleet)
        add_headroom(model, fleet)
        add_transitions(model)
        add_minimum_up_time(model, fleet)
        add_minimum_down_time(model, fleet)
        add_ramps(model, fleet)
        add_energy_limits(model)
    return model


def add_variables(model: ConcreteModel, system: System, fleet: Fleet, hours: int) -> None:
    model.hours = Set(initialize=range(hours))
    model.units = Set(initialize=range(len(system.units.code)))
    model.areas = Set(initialize=range(len(system.areas.code)))
    model.links = Set(initialize=range(len(system.links.limit_mw)))
    model.blocks = Set(initialize=list(map(tuple, fleet.blocks.tolist())), dimen=2)
    model.steps = Set(initialize=range(system.failure.cost.shape[1]))
    for group in ("committed", "cycling", "ramped", "derated", "limited"):
        model.add_component(group, Set(initialize=getattr(fleet, group).tolist()))

    model.output = Var(model.units, model.hours)
    model.block = Var(model.blocks, model.hours)
    model.on = Var(model.committed, model.hours)
    model.below_minimum = Var(model.derated, model.hours)
    model.was_on = Var(model.cycling)
    model.start = Var(model.cycling, model.hours)
    model.stop = Var(model.cycling, model.hours)
    model.trip = Var(model.cycling, model.hours)
    model.earlier_output = Var(model.ramped)
    model.ramp_relief = Var(model.ramped, model.hours)
    model.energy_granted = Var(model.limited, model.hours)
    model.energy_left = Var(model.limited, model.hours)
    model.net_demand = Var(model.areas, model.hours)
    model.failure = Var(model.areas, model.hours, model.steps)
    model.curtailed = Var(model.areas, model.hours)
    model.surplus = Var(model.areas, model.hours)
    model.flow = Var(model.links, model.hours)


def add_area_balance(model: ConcreteModel, system: System) -> None:
    """Output, failure machines and imports meet the demand that metered generation leaves."""
    links = system.links

    @model.Constraint(model.areas, model.hours)
    def balance(m: ConcreteModel, area: int, hour: int) -> Constraint:
        output = quicksum(m.output[u, hour] for u in m.units if system.units.area[u] == area)
        failure = quicksum(m.failure[area, hour, step] for step in m.steps)
        imports = quicksum(m.flow[k, hour] for k in m.links if links.to_area[k] == area)
        exports = quicksum(m.flow[k, hour] for k in m.links if links.from_area[k] == area)
        supply = output + failure + imports - exports
        return supply == m.net_demand[area, hour] + m.curtailed[area, hour] + m.surplus[area, hour]


def add_cost_blocks(model: ConcreteModel, fleet: Fleet) -> None:
    """Output is the technical minimum, while on, plus what the blocks above it give."""
    blocks_of = {unit: fleet.blocks[fleet.blocks[:, 0] == unit, 1].tolist() for unit in model.units}

    @model.Constraint(model.units, model.hours)
    def cost_blocks(m: ConcreteModel, unit: int, hour: int) -> Constraint:
        output = quicksum(m.block[unit, block, hour] for block in blocks_of[unit])
        if unit in m.committed:
            output += float(fleet.minimum_mw[unit]) * m.on[unit, hour]
        if unit in m.derated:
            output -= m.below_minimum[unit, hour]
        return m.output[unit, hour] == output


def add_headroom(model: ConcreteModel, fleet: Fleet) -> None:
    """Only a unit that is on gives any output."""

    @model.Constraint(model.committed, model.hours)
    def headroom(m: ConcreteModel, unit: int, hour: int) -> Constraint:
        return m.output[unit, hour] <= float(fleet.maximum_mw[unit]) * m.on[unit, hour]


def add_transitions(model: ConcreteModel) -> None:
    """A unit changes state by a start, a stop, or a trip when it becomes unavailable."""

    @model.Constraint(model.cycling, model.hours)
    def transition(m: ConcreteModel, unit: int, hour: int) -> Constraint:
        change = m.start[unit, hour] - m.stop[unit, hour] - m.trip[unit, hour]
        return m.on[unit, hour] - _on(m, unit, hour - 1) == change


def add_minimum_up_time(model: ConcreteModel, fleet: Fleet) -> None:
    """A unit that will stop within its minimum up time is on already. A trip is exempt."""

    @model.Constraint(model.cycling, model.hours)
    def minimum_up(m: ConcreteModel, unit: int, hour: int) -> Constraint:
        coming = range(hour, min(hour + fleet.up_hours[unit], len(m.hours)))
        return quicksum(m.stop[unit, t] for t in coming) <= _on(m, unit, hour - 1)


def add_minimum_down_time(model: ConcreteModel, fleet: Fleet) -> None:
    """A unit that stopped or tripped within its minimum down time is still off."""

    @model.Constraint(model.cycling, model.hours)
    def minimum_down(m: ConcreteModel, unit: int, hour: int) -> Constraint:
        recent = range(max(hour - fleet.down_hours[unit] + 1, 0), hour + 1)
        return quicksum(m.stop[unit, t] + m.trip[unit, t] for t in recent) + m.on[unit, hour] <= 1


def add_ramps(model: ConcreteModel, fleet: Fleet) -> None:
    """Output moves by at most the ramp; at a start or a stop, by the minimum if that is more."""
    ramp, leap = fleet.ramp_mw.tolist(), fleet.start_stop_ramp_mw.tolist()

    def rise(m: ConcreteModel, unit: int, hour: int) -> Var:
        before = m.output[unit, hour - 1] if hour else m.earlier_output[unit]
        return m.output[unit, hour] - before

    @model.Constraint(model.ramped, model.hours)
    def ramp_up(m: ConcreteModel, unit: int, hour: int) -> Constraint:
        allowed = ramp[unit] * m.on[unit, hour] + (leap[unit] - ramp[unit]) * m.start[unit, hour]
        return rise(m, unit, hour) <= allowed + m.ramp_relief[unit, hour]

    @model.Constraint(model.ramped, model.hours)
    def ramp_down(m: ConcreteModel, unit: int, hour: int) -> Constraint:
        allowed = ramp[unit] * m.on[unit, hour] + leap[unit] * m.stop[unit, hour]
        return -rise(m, unit, hour) <= allowed + m.ramp_relief[unit, hour]


def add_energy_limits(model: ConcreteModel) -> None:
    """A limited unit spends only energy that was granted to it and is still left."""

    @model.Constraint(model.limited, model.hours)
    def energy_limit(m: ConcreteModel, unit: int, hour: int) -> Constraint:
        held = m.energy_granted[unit, hour] + (m.energy_left[unit, hour - 1] if hour else 0)
        return m.output[unit, hour] + m.energy_left[unit, hour] <= held


def _on(model: ConcreteModel, unit: int, hour: int) -> Var:
    return model.on[unit, hour] if hour >= 0 else model.was_on[unit]
