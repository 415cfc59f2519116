"""Guesses at a window's solution. They only save time: the optimum's cost is the same from any guess."""

import numpy as np

from solvers.dispatch.grouping import merit_order
from solvers.model.base import NUDGE
from solvers.system import Floats, Integers, Role, System

# A storage plant is taken to run at this share of its power.
USUAL_HYDRO_SHARE = 0.5
# Below this, reserve is left over, and its price only breaks ties.
LEAST_SCARCE_RESERVE_PRICE = 100 * NUDGE


def like_intervals(known: int, moved: int, length: int, day: int) -> Integers:
    """For each interval of a new window, the most similar one among the `known` intervals of the last window.

    The new window begins `moved` intervals later. A weekly programme takes the same intervals, and copies the last
    day for its new day. A day's window is shaped more by its two ends than by the date, so it keeps the same places.
    A longer window, such as the month after its first week, repeats the whole of the last.
    """
    source = np.arange(length) + (moved if known > 2 * day else 0)
    period = known if length > known else min(day, known)
    return np.where(source < known, source, known - period + (source - known) % period).clip(min=0)


def reserve_prices(before: Floats, energy_change: Floats) -> Floats:
    """The duals of the reserve balances, by balance and interval, after the price of energy has changed that much.

    Scarce reserve costs what its last holder forgoes by not generating, so its price moves with that of energy.
    """
    moved = np.sign(before) * (np.abs(before) + energy_change).clip(min=0)
    return np.where(np.abs(before) > LEAST_SCARCE_RESERVE_PRICE, moved, before)


def merit_order_prices(system: System, span: slice) -> Floats:
    """By interval and area: the cost of the block that meets the whole demand, with no limit but availability."""
    units = [unit for unit in system.units if unit.role.sign > 0]
    demand_mw = (system.areas.demand_mw - system.areas.metered_mw)[span]
    if not units:
        return np.zeros_like(demand_mw)
    shares = [USUAL_HYDRO_SHARE if unit.stores and unit.role == Role.HYDRO else 1.0 for unit in units]
    width, cost = merit_order(units, span, shares)
    is_used = (width.cumsum(axis=1) - width < demand_mw.sum(axis=1, keepdims=True)) & np.isfinite(cost)
    return np.broadcast_to(cost.max(axis=1, where=is_used, initial=0.0, keepdims=True), demand_mw.shape)
