"""Works out whether each unit could supply the next MW of demand, and at what cost (Anexo 5 §3)."""

from dataclasses import dataclass

import numpy as np

from solvers.model.base import NUDGE
from solvers.model.machine import Machine
from solvers.schedule import Schedule, State, hours_in_state
from solvers.system import TOLERANCE_MW, Flags, Floats, Role, System

TOLERANCE_STORE = 1e-6


@dataclass(frozen=True)
class Margins:
    """Each unit's position at the margin. Every array is by interval and unit."""

    has_room: Flags  # generating by dispatch, with spinning power to spare (Potencia Rotante Remanente)
    can_start: Flags  # not generating, but able to within the interval
    is_river_forced: Flags  # generating only what the river makes it release, though it could give more
    is_spill_forced: Flags  # generating out of merit so that its reservoir need not spill, though it could give more
    is_forced: Flags  # held at the least that it must run
    next_mw_cost: Floats  # at the Market
    spent_sources: Floats  # how many of its fuels, bands of water, limits and reservoirs have run out


def margins(system: System, schedule: Schedule) -> Margins:
    opening, output = State.opening(system), schedule.output_mw
    machines = [Machine(unit, system.interval_hours, ()) for unit in system.units]
    minimum, available = np.array([each.minimum for each in machines]), system.by_unit("available_mw")
    was_on = np.vstack([opening.is_on, schedule.is_on[:-1]])
    before = np.vstack([np.where(opening.known, opening.output_mw, np.inf), output[:-1]])
    by_ramp = np.maximum(before, minimum) + [each.ramp_up for each in machines]
    at_start = np.where(np.isfinite(before), minimum + [each.start_room for each in machines], np.inf)
    is_cycling = np.array([each.is_cycling for each in machines])
    reachable = np.minimum(available, np.where(is_cycling, np.where(was_on, by_ramp, at_start), np.inf))
    hours_off = np.vstack([opening.hours_in_state, hours_in_state(opening, schedule.is_on, system.interval_hours)[:-1]])
    is_resting = ~was_on & (hours_off < [unit.min_down_hours for unit in system.units])
    is_quick = np.array([unit.start_minutes <= 60 * system.interval_hours for unit in system.units])

    floor = np.stack([each.floor_mw for each in machines], axis=1)
    is_forced = (floor > 0) & (output <= floor + TOLERANCE_MW)
    is_generating = output > TOLERANCE_MW
    has_spare = schedule.level + schedule.spill - schedule.needed_level(np.zeros(len(system.stores))) > TOLERANCE_STORE
    offers = [_next_offer(system, schedule, has_spare, each, output[:, u]) for u, each in enumerate(machines)]
    cost, is_supplied, spent = (np.stack(part, axis=1) for part in zip(*offers, strict=True))
    may_rise = is_supplied & ~is_forced & (reachable - output - schedule.reserve_mw.sum(axis=2) > TOLERANCE_MW)
    is_dear = cost > schedule.marginal_value[:, [unit.area for unit in system.units]] + 3 * NUDGE
    by_spill, by_river = (is_generating & is_dear & each for each in _pushed_by_water(system, schedule))
    return Margins(
        has_room=is_generating & may_rise & ~by_spill & ~by_river,
        can_start=~is_generating & may_rise & is_quick & ~is_resting,
        is_river_forced=may_rise & (by_river | (~is_generating & (system.by_unit("base_mw") > 0))),
        is_spill_forced=may_rise & by_spill,
        is_forced=is_forced,
        next_mw_cost=cost,
        spent_sources=spent,
    )


def _pushed_by_water(system: System, schedule: Schedule) -> tuple[Flags, Flags]:
    """Two flags, each by interval and unit.

    The first says that any water that the unit kept would be spilled. The second says that a least flow downstream
    needs that water.
    """
    index, value = system.store_index, schedule.store_value
    by_spill, by_river = np.zeros((2, *schedule.output_mw.shape), dtype=bool)
    for u, unit in enumerate(system.units):
        for name, rate in unit.draws.items():
            if unit.role != Role.HYDRO or not system.stores[index[name]].is_reservoir:
                continue
            by_spill[:, u] |= value[:, index[name]] * rate < -3 * NUDGE
            for s in system.stores_below(index[name]):
                store = system.stores[s]
                is_at_least_flow = np.greater(store.base_release, 0) & np.isclose(
                    schedule.release[:, s], store.base_release
                )
                by_river[:, u] |= is_at_least_flow & (value[:, s] * rate > 3 * NUDGE)
    return by_spill, by_river


def _next_offer(
    system: System, schedule: Schedule, has_spare: Flags, machine: Machine, output_mw: Floats
) -> tuple[Floats, Flags, Floats]:
    """A unit's cost for its next MW, whether it has the fuel or water for it, and how many of its sources are spent.

    A source counts only if the dispatch leaves some of it unused. Otherwise, one more MWh now means one less later.
    """
    unit, index, intervals = machine.unit, system.store_index, np.arange(len(output_mw))
    block = (unit.up_to_mw <= output_mw[:, None] + TOLERANCE_MW).sum(axis=1).clip(max=unit.up_to_mw.shape[1] - 1)
    block[(output_mw <= TOLERANCE_MW) & (unit.minimum_mw > 0)] = 0
    costs = np.array([source.cost[intervals, block] for source in unit.sources])
    is_left = np.array([has_spare[:, [index[name] for name in each.draws]].all(axis=1) for each in unit.sources])
    cheapest = np.where(is_left, costs, np.inf).min(axis=0)
    own = [index[name] for name in unit.draws]
    spent = (np.isfinite(costs) & ~is_left).sum(axis=0)
    spent += (~has_spare[:, [s for s in own if not system.stores[s].is_reservoir]]).sum(axis=1)
    if unit.role == Role.HYDRO:
        # A plant that has used every band keeps the last one's value, and only an empty reservoir stops it.
        cheapest = np.where(np.isfinite(cheapest), cheapest, np.nan_to_num(costs, posinf=0.0).max(axis=0))
        reservoirs = [s for s in own if system.stores[s].is_reservoir]
        is_supplied = np.asarray(((schedule.level + schedule.spill)[:, reservoirs] > TOLERANCE_STORE).all(axis=1))
        is_supplied &= not any(system.stores[s].is_compensator for s in own)
        spent += ~is_supplied
    else:
        is_supplied = np.isfinite(cheapest) & has_spare[:, own].all(axis=1)
    cost = cheapest * machine.to_market / (schedule.loss_factor[:, unit.area] if machine.bears_losses else 1.0)
    return np.minimum(cost, system.failure.most_for_surplus) if unit.role == Role.EXPORT else cost, is_supplied, spent
