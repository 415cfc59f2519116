"""A month's typical week, hour by hour, and the reserves that it assigns (Anexo 37 §7–9; Anexo 36 §6.3)."""

from dataclasses import replace

import numpy as np

from solvers.compiled_model import Stencil
from solvers.hydro.stage import Operation, Stage
from solvers.hydro.system import System, Week
from solvers.system import TOLERANCE_MW, Flags, Floats, Integers

_PEAK_LEANING = 1e-3  # by MWh: where costs tie across hours, water goes to those of highest demand


def dispatch_week(stencil: Stencil, system: System, week: Week) -> Operation:
    """Dispatches a week in merit order, with no unit commitment.

    Offers of one area and cost share their load by size.
    """
    load = week.demand_mw.sum(axis=0)
    leaning = _PEAK_LEANING * load / max(load.max(), 1) * (week.offer_cost > 0)
    found = Stage(stencil, system, replace(week, offer_cost=week.offer_cost + leaning)).operate(week.inflows_hm3[0])
    shared = np.zeros_like(found.offer_mw)
    for hour in range(len(load)):
        keys = np.column_stack([system.offer_areas, week.offer_cost[:, hour]])
        group = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
        offered = np.bincount(group, week.offer_mw[:, hour])
        taken = np.bincount(group, found.offer_mw[:, hour])
        shared[:, hour] = week.offer_mw[:, hour] * (taken / np.maximum(offered, TOLERANCE_MW))[group]
    return replace(found, offer_mw=shared)


def spinning_reserve(output_mw: Floats, available_mw: Floats, areas: Integers, operable_mw: Floats) -> Floats:
    """The spinning reserve (PROT) by unit and hour: the spare power of the units that generate (Anexo 37 §9.1).

    It is cut in proportion where an area's output plus spare power is more than its demand plus its export limit.
    """
    room = np.where(output_mw > TOLERANCE_MW, np.maximum(available_mw - output_mw, 0), 0)
    for area, operable in enumerate(operable_mw):
        own = areas == area
        all_room = room[own].sum(axis=0)
        excess = np.maximum(output_mw[own].sum(axis=0) + all_room - operable, 0)
        room[own] *= np.maximum(1 - excess / np.maximum(all_room, TOLERANCE_MW), 0)
    return room


def cold_reserve(output_mw: Floats, available_mw: Floats, is_paid: Flags) -> Floats:
    """Cold reserve by unit and hour of one day.

    It is all of a stopped unit's power, if the unit generates in any paid hour of that day.
    """
    is_on = output_mw > TOLERANCE_MW
    return np.where((is_on & is_paid).any(axis=1, keepdims=True) & ~is_on, available_mw, 0)


def export_limits(system: System, link_mw: Floats, market_area: int) -> Floats:
    """By area: the most that its links can carry towards the Market. The Market's own area has no limit."""
    steps = np.full(system.areas, np.inf)
    steps[market_area] = 0
    for _ in range(system.areas):
        for one, other in system.links:
            steps[[one, other]] = np.minimum(steps[[one, other]], steps[[other, one]] + 1)
    limits = np.where(steps == 0, np.inf, 0)
    for (one, other), (forward, back) in zip(system.links, link_mw, strict=True):
        limits[one] += forward if steps[other] < steps[one] else 0
        limits[other] += back if steps[one] < steps[other] else 0
    return limits
