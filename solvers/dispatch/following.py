"""Ties a day's window to the weekly programme (§3.2.4.1, Anexo 22 §7)."""

import numpy as np

from solvers.dispatch.programme import Plan, set_horizon_targets
from solvers.dispatch.window import Window
from solvers.system import Floats, Integers, Role

# The programme's store values hold only at the programme's own levels. Raising them by this share below those levels,
# and lowering them above, breaks ties in favour of those levels.
TILT = 1e-4


def value_what_is_left(window: Window, plan: Plan) -> None:
    """Gives the programme's values to the stores' contents at the window's end, and to the water still in transit."""
    length, planned = window.length, plan.schedule
    if length == len(planned.level):
        set_horizon_targets(window, plan.target, plan.target_value)
        return
    stores, index = window.system.stores, window.system.store_index
    is_compensator = np.array([store.is_compensator for store in stores], dtype=bool)
    for s in np.flatnonzero(is_compensator).tolist():
        _release_as_planned(window, s, planned.release[:length, s])
    value, level = planned.store_value[length].clip(min=0) * ~is_compensator, planned.level[length - 1]
    # A band of water is never worth more for being kept, so the cheapest is spent first.
    waters = [source for unit in window.system.units if unit.role != Role.THERMAL for source in unit.sources]
    target = level * ~is_compensator * [all(store.name not in each.draws for each in waters) for store in stores]
    window.keep(target, value * (1 + TILT))
    _add_value(window, window.columns("level")[-1], value * (1 - TILT), level - target)
    for s, store in enumerate(stores):
        if store.downstream is not None and store.travel_intervals:
            leaving = slice(max(length - store.travel_intervals, 0), length)
            arriving = np.arange(length)[leaving] + store.travel_intervals
            value = planned.store_value[arriving.clip(max=len(planned.level) - 1), index[store.downstream]]
            value = value * (arriving < len(planned.level))
            _add_value(window, window.columns("release")[leaving, s], value, planned.release[leaving, s])


def follow(window: Window, plan: Plan, day: int, tolerance: float) -> None:
    """Holds the slow units to their planned states, and storage plants and fuel near their planned energy."""
    compiled, planned = window.compiled, plan.schedule
    place = {unit: column for column, unit in enumerate(plan.units)}
    on = window.columns("on")[:, np.isin(window.owners("on"), plan.slow)]
    compiled.lower[on] = compiled.upper[on] = planned.is_on[: window.length, [place[unit] for unit in plan.slow]]
    plants = [place[unit] for unit in window.owners("placed")]
    for end in {min(day, window.length), window.length}:
        mwh = planned.output_mw[:end, plants].sum(axis=0) * window.system.interval_hours
        compiled.assign(window.columns("placed")[end - 1], lower=mwh * (1 - tolerance), upper=mwh * (1 + tolerance))
    last = min(day, window.length) - 1
    if last < len(planned.level) - 1:
        stores = window.system.stores
        # A river's minimum flow cannot be made up for later, so it has no tolerance.
        leeway = tolerance * planned.release[: last + 1].sum(axis=0) * [not np.any(s.base_release) for s in stores]
        least = (planned.needed_level(plan.target)[last] - leeway).clip(min=0)
        hold_levels(window, last, least)


def hold_levels(window: Window, interval: int, least: Floats) -> None:
    """Keeps each store, except a compensating dam, at or above that level as the interval ends."""
    compiled, is_bound = window.compiled, [not store.is_compensator for store in window.system.stores]
    bound = np.flatnonzero(is_bound)
    levels, kept = window.columns("level")[interval, bound], window.columns("kept")[interval, bound]
    levels = np.where(compiled.upper[kept] > 0, kept, levels)
    compiled.lower[levels] = np.minimum(least[bound], compiled.upper[levels])


def loosen(window: Window, mwh: float) -> None:
    """Widens by that energy each bound that `follow` set on a plant's energy or on a store's level."""
    compiled, placed = window.compiled, window.columns("placed")
    compiled.lower[placed] -= mwh
    compiled.upper[placed] += mwh
    for family in ("level", "kept"):
        least = compiled.lower[columns := window.columns(family)]
        compiled.lower[columns] = np.where(least > 0, (least - mwh * window.system.least_draws).clip(min=0), least)


def _add_value(window: Window, columns: Integers, value: Floats, planned: Floats) -> None:
    """Values those columns from the planned amount, so that the objective stays near the window's own cost."""
    value = np.maximum(value, 0)
    window.compiled.cost[columns] -= value
    window.compiled.constant += float(np.sum(value * planned))


def _release_as_planned(window: Window, store: int, release: Floats) -> None:
    """Fixes a compensating dam's release as planned, in the day or week that runs past the window's end.

    In a day or week that ends within the window, the dam releases what it receives.
    """
    ends = np.flatnonzero(window.system.stores[store].capacity[window.span] == 0)
    unfinished = slice(ends[-1] + 1 if ends.size else 0, None)
    even = release[unfinished][:1]
    window.compiled.assign(window.columns("release")[unfinished, store], lower=even, upper=even)
