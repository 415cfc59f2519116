"""Makes the days before an issued day keep back the water and the fuel that it takes."""

from dataclasses import replace

import numpy as np

from solvers.dispatch.issued import Issued
from solvers.system import Flags, Floats, Role, Store, System, Unit


def with_issued_ahead(system: System, issued: Issued) -> System:
    """Sets aside what the issued intervals draw from each limit, and caps its units at their issued output.

    For example, a plant may give 700 MWh in a week, and an issued Saturday takes 200. Monday to Friday then see 500.
    """
    is_ahead = issued.stands & np.logical_or.accumulate(~issued.stands)
    if not is_ahead.any():
        return system
    whole, names = slice(0, system.intervals), [store.name for store in system.stores]
    drawn = np.nan_to_num(issued.release.of(names, whole) - issued.spill.of(names, whole))
    output_mw = issued.standing.output_mw.of([unit.code for unit in system.units], whole)
    reservoirs = {store.name for store in system.stores if store.is_reservoir}
    return replace(
        system,
        units=tuple(
            _as_issued(unit, np.where(is_ahead, mw, np.nan), reservoirs)
            for unit, mw in zip(system.units, output_mw.T, strict=True)
        ),
        stores=tuple(
            store if store.is_reservoir else _setting_aside(store, draws, issued.stands)
            for store, draws in zip(system.stores, drawn.T, strict=True)
        ),
    )


def held_at(unit: Unit, mw: Floats) -> Unit:
    """The unit, made to give that output in each interval in which `mw` is not NaN."""
    is_given, mw = ~np.isnan(mw), np.nan_to_num(mw).clip(min=0)
    return replace(
        unit,
        available_mw=np.where(is_given, mw, unit.available_mw),
        must_run=np.where(is_given, mw > 0, unit.must_run),
        forced_mw=np.where(is_given, mw, unit.forced_mw),
    )


def _as_issued(unit: Unit, mw: Floats, reservoirs: set[str]) -> Unit:
    """Keeps a plan from saving more water or fuel for the issued intervals than they use.

    A hydro unit that draws only on limits is also made to give its output, since its water has been set aside.
    """
    if not unit.stores or unit.role not in (Role.HYDRO, Role.THERMAL):
        return unit
    if unit.role == Role.HYDRO and reservoirs.isdisjoint(unit.stores):
        return held_at(unit, mw)
    available_mw = np.fmin(unit.available_mw, mw.clip(min=0))
    must_run, forced_mw = unit.must_run & (available_mw > 0), np.minimum(unit.forced_mw, available_mw)
    return replace(unit, available_mw=available_mw, must_run=must_run, forced_mw=forced_mw)


def _setting_aside(store: Store, drawn: Floats, stands: Flags) -> Store:
    """The store without what the issued intervals will draw. Each of them gets its part back as an inflow."""
    aside = np.zeros(len(drawn))
    for later in range(len(drawn) - 1, 0, -1):
        aside[later - 1] = np.clip(aside[later] + drawn[later] - store.inflow[later], 0, store.capacity[later - 1])
    # No more can be set aside than the store will hold once the least flows have been released.
    most, least_drawn = store.opening, np.where(stands, drawn, store.base_release)
    for now in range(len(drawn)):
        most = np.clip(most + store.inflow[now] - least_drawn[now], 0, store.capacity[now])
        aside[now] = min(aside[now], most)
    inflow = store.inflow - np.diff(aside, prepend=0)
    # An issued interval stands even if it overdraws the limit. A check reports that.
    inflow = np.where(stands, np.maximum(inflow, drawn), inflow)
    return replace(store, inflow=inflow, capacity=store.capacity - aside, set_aside=aside)
