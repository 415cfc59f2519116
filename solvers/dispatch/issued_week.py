"""Ties a day's window to the weekly programme that was issued (§3.2.4.1, ROME art. 45)."""

import numpy as np

from solvers.dispatch.following import hold_levels
from solvers.dispatch.issued import Issued, Series
from solvers.dispatch.programme import Plan
from solvers.dispatch.window import Window
from solvers.system import Floats, Integers, System


def follow_week(window: Window, plan: Plan, issued: Issued, length: int, tolerance: float) -> None:
    """Holds the slow units to the issued week's states, and storage plants near its energy, for the rest of the day.

    What has happened since the week was issued comes first. A unit that is now out stays off, and a plant is not asked
    for more than it has available. `length` is the number of intervals that are left of the day.
    """
    compiled, system, hours = window.compiled, window.system, window.system.interval_hours
    rest = slice(window.first, window.first + length)
    day = slice(rest.stop - round(24 / hours), rest.stop)

    def of(series: Series, units: Integers, span: slice) -> Floats:
        return series.of([system.units[unit].code for unit in units], span)

    is_slow = np.isin(window.owners("on"), plan.slow)
    on, states = window.columns("on")[:length, is_slow], of(issued.weekly.is_on, window.owners("on")[is_slow], rest)
    on, states = on[~np.isnan(states)], states[~np.isnan(states)]
    compiled.lower[on] = compiled.upper[on] = states.clip(compiled.lower[on], compiled.upper[on])

    plants = window.owners("placed")
    weekly_mwh = of(issued.weekly.output_mw, plants, day).sum(axis=0) * hours
    past_mwh = np.nansum(of(issued.standing.output_mw, plants, slice(day.start, rest.start)), axis=0) * hours
    least, most = ((weekly_mwh * share - past_mwh).clip(min=0) for share in (1 - tolerance, 1 + tolerance))
    # A plant that has lost too much power is left free. Its ramps and reserves may not let it give all that is left.
    least[least > system.by_unit("available_mw")[rest, plants].sum(axis=0) * hours] = 0
    placed, is_issued = window.columns("placed")[length - 1], ~np.isnan(weekly_mwh)
    compiled.assign(placed[is_issued], lower=least[is_issued], upper=most[is_issued])
    if rest.stop < system.intervals and system.stores:
        needed = _needed_later(system, issued, rest.stop, 1 - tolerance)
        # A reservoir may also be fed from upstream, which only the plan knows of.
        is_reservoir = [store.is_reservoir for store in system.stores]
        planned = plan.schedule.needed_level(np.zeros(len(needed)))[length - 1]
        hold_levels(window, length - 1, np.where(is_reservoir, np.minimum(needed, planned), needed))


def _needed_later(system: System, issued: Issued, first: int, share: float) -> Floats:
    """By store: the level that the least flows, and that share of the week's energy, need from `first` on.

    Without it, each day could take its whole tolerance, and leave the last day nothing.
    """
    later = slice(first, system.intervals)
    output_mw = np.nan_to_num(issued.weekly.output_mw.of([unit.code for unit in system.units], later))
    rates = np.array([[max(unit.draws.get(store.name, 0), 0) for store in system.stores] for unit in system.units])
    inflow, base, capacity = (
        np.stack([np.broadcast_to(getattr(store, name), system.intervals)[later] for store in system.stores], axis=1)
        for name in ("inflow", "base_release", "capacity")
    )
    net_draws = base + share * system.interval_hours * output_mw @ rates - inflow
    needed = np.zeros(len(system.stores))
    for step in reversed(range(len(net_draws))):
        needed = (np.minimum(needed, capacity[step]) + net_draws[step]).clip(min=0)
    return needed
