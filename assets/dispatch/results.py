"""Writes a dispatch into the month's tables."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from assets.dispatch.issued import add_issued_rows, restore_issued_rows
from assets.dispatch.timeline import Timeline
from assets.workspace.database import Database, append
from solvers.dispatch.rolling import Dispatch
from solvers.system import TOLERANCE_MW, Floats, Role

# Adds the output that is not dispatched: metered generators, and rivers' least flows. Whatever an area cannot use is
# curtailed from these in proportion.
_ADD_METERED_OUTPUT = """
    create or replace table dispatch as
    select
        unit, start, (coalesce(chosen.mw, 0) + coalesce(taken.mw, 0))::decimal(24,6) as mw,
        coalesce(taken.mw, 0) as metered_mw, coalesce(regulation_mw, 0) as regulation_mw,
        coalesce(operating_mw, 0) as operating_mw, coalesce(is_on, taken.mw > 0) as is_on
    from dispatch as chosen
    full join (
        select
            unit, start,
            if(curtailed_mw = 0, mw, mw * (1 - curtailed_mw / metered_mw)::decimal(24,12))::decimal(24,6) as mw
        from metered_output join area_dispatch using (area, start) join area_demand using (area, start)
        where unit is not null
    ) as taken using (unit, start)
"""


def store_results(database: Database, timeline: Timeline, result: Dispatch) -> None:
    tables = (*_unit_tables(timeline, result), *_grid_tables(timeline, result), *_day_tables(timeline, result))
    for name, rows in tables:
        if len(rows):
            append(database, name, rows)
    database.execute(_ADD_METERED_OUTPUT)
    for name in ("dispatch", "area_dispatch", "link_flows"):
        restore_issued_rows(database, name)
    add_issued_rows(database, "source_dispatch")


def _unit_tables(timeline: Timeline, result: Dispatch) -> Iterator[tuple[str, pd.DataFrame]]:
    system, schedule, closing = result.system, result.schedule, result.closing
    codes = np.array([unit.code for unit in system.units])
    is_unit = np.array([unit.role in (Role.THERMAL, Role.HYDRO) for unit in system.units])
    mw, reserve = _denoised(schedule.output_mw), _denoised(schedule.reserve_mw[:, is_unit])
    yield (
        "dispatch",
        timeline.table(
            {"unit": codes[is_unit].tolist()},
            mw=mw[:, is_unit],
            regulation_mw=reserve[..., 0],
            operating_mw=reserve[..., 1],
            is_on=schedule.is_on[:, is_unit],
        ),
    )
    yield "offer_dispatch", timeline.table({"unit": codes[~is_unit].tolist()}, mw=mw[:, ~is_unit])
    intervals, used = np.nonzero(schedule.mixed_mw > TOLERANCE_MW)
    mixes = [(system.units[u].code, system.units[u].sources[source].name, block) for u, source, block in result.mixes]
    sources = pd.DataFrame(mixes, columns=["unit", "source", "block"]).iloc[used]
    yield "source_dispatch", sources.assign(start=timeline.starts[intervals], mw=schedule.mixed_mw[intervals, used])
    state = {"unit": codes, "is_on": closing.is_on, "hours_in_state": closing.hours_in_state, "output_mw": mw[-1]}
    yield "unit_state", pd.DataFrame(state)[is_unit]

    names = [store.name for store in system.stores]
    least = timeline.frame("from stores").set_index("store")["least_level"][names].to_numpy(float)
    capacity = np.reshape([store.capacity for store in system.stores], (len(names), system.intervals)).T
    is_compensator = np.array([store.is_compensator for store in system.stores], dtype=bool)
    level = least + schedule.level.clip(np.where(is_compensator, -capacity, 0), capacity)
    for place, store in enumerate(system.stores):
        level[:, place] += store.set_aside
    yield "store_levels", timeline.table({"store": names}, level=level, release=schedule.release, spill=schedule.spill)


def _grid_tables(timeline: Timeline, result: Dispatch) -> Iterator[tuple[str, pd.DataFrame]]:
    areas, links, schedule = result.system.areas, result.system.links, result.schedule
    yield (
        "area_dispatch",
        timeline.table(
            {"area": areas.code},
            demand_mw=areas.demand_mw,
            failure_mw=_denoised(schedule.failure_mw.sum(axis=2)),
            curtailed_mw=_denoised(schedule.curtailed_mw),
            missing_reserve_mw=_denoised(schedule.missing_reserve_mw.sum(axis=2)),
            loss_factor=schedule.loss_factor,
            angle=schedule.angle,
        ),
    )
    keys = {
        "link": [link.code for link in links],
        "from_area": [areas.code[link.from_area] for link in links],
        "to_area": [areas.code[link.to_area] for link in links],
    }
    flows = {"mw": _denoised(schedule.flow_mw), "losses_mw": schedule.losses_mw, "is_congested": schedule.is_congested}
    yield "link_flows", timeline.table(keys, **flows)


def _day_tables(timeline: Timeline, result: Dispatch) -> Iterator[tuple[str, pd.DataFrame]]:
    system, dates = result.system, timeline.calendar["date"].to_numpy()
    days = (
        {
            "date": dates[day.first],
            "cost": day.schedule.cost.sum(),
            "gap": day.gap,
            "programme_gap": day.plan and day.plan.gap,
            "follows_programme": day.plan and day.follows_plan,
            "factor_error": day.factor_error,
            "losses_error_mw": day.losses_error_mw,
        }
        for day in result.days
    )
    yield "dispatch_days", pd.DataFrame(days)
    length, rows = round(24 / system.interval_hours), []
    for day in result.days:
        if not (plan := day.plan):
            continue
        planned, count = plan.schedule, len(plan.units)
        was_on = np.vstack([np.where(plan.opening.known, plan.opening.is_on, planned.is_on[0]), planned.is_on[:-1]])
        # Where each of the plan's days begins. After a redispatch, the first day is short.
        edges = np.unique(np.arange(-(day.first % length), len(was_on), length).clip(min=0))
        mwh, starts = (
            np.add.reduceat(each[:, :count], edges)
            for each in (planned.output_mw * system.interval_hours, (planned.is_on & ~was_on).astype(int))
        )
        rows += [
            (
                *(dates[day.first], dates[day.first + edges[ahead]], system.units[unit].code, mwh[ahead, place]),
                *(starts[ahead, place] if unit in plan.slow else None, unit in result.placed and not day.follows_week),
            )
            for place, unit in enumerate(plan.units)
            for ahead in range(len(mwh))
            if unit in plan.slow or system.units[unit].stores
        ]
    yield "programme", pd.DataFrame(rows, columns=["made_on", "date", "unit", "mwh", "starts", "is_followed"])


def _denoised(mw: Floats) -> Floats:
    """Sets to zero the values that are within the solver's tolerance of zero."""
    return np.where(np.abs(mw) > TOLERANCE_MW, mw, 0.0)
