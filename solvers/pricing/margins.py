"""Where each unit stands for the next MW of demand (Anexo 5 §3)."""

from dataclasses import dataclass

import numpy as np

from solvers.system import TOLERANCE_MW, Flags, Floats, Schedule, System, UnitState

INTERVAL_MINUTES = 60


@dataclass(frozen=True)
class Margins:
    """By unit and hour."""

    has_room: Flags  # generating, with Potencia Rotante Remanente
    can_start: Flags  # not generating, but able to within the interval
    next_mw_cost: Floats


def margins(system: System, schedule: Schedule, opening: UnitState) -> Margins:
    units, offers, output = system.units, system.offers, schedule.output_mw
    reachable, resting = offers.available_mw.copy(), np.zeros(output.shape, dtype=bool)
    state = opening
    for hour in range(system.hours):
        by_ramp = np.where(state.known, state.output_mw + units.ramp_mw_per_hour, np.inf)
        reachable[:, hour] = np.minimum(reachable[:, hour], by_ramp)
        resting[:, hour] = ~state.is_on & (state.hours_in_state < units.min_down_hours)
        state = state.after(schedule.is_on[:, hour], output[:, hour])

    generating = output > TOLERANCE_MW
    is_quick = units.start_minutes[:, None] <= INTERVAL_MINUTES
    blocks_filled = (offers.up_to_mw <= output[:, :, None] + TOLERANCE_MW).sum(axis=2, keepdims=True)
    next_block = blocks_filled.clip(max=offers.cost.shape[2] - 1)
    block_cost = np.take_along_axis(offers.cost, next_block, axis=2)[:, :, 0]
    starts_at_minimum = ~generating & (units.minimum_mw[:, None] > 0)
    return Margins(
        has_room=generating & (reachable - output > TOLERANCE_MW),
        can_start=~generating & (offers.available_mw > 0) & is_quick & ~resting,
        next_mw_cost=np.where(starts_at_minimum, offers.minimum_cost, block_cost),
    )
