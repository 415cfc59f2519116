"""Reads the dispatched units, with their offers and limits, from the models' tables."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from assets.dispatch.timeline import Timeline
from solvers.system import Floats, Opening, Role, Source, Unit

Curve = tuple[Floats | None, dict[str, Floats]]  # the blocks' tops (None for one block), and each source's costs


def read_units(timeline: Timeline, areas: list[str]) -> tuple[Unit, ...]:
    units = timeline.frame("from dispatched_units left join inputs.earlier_unit_state using (unit) order by unit")
    codes, nodes = units["unit"].tolist(), sorted(set(units["node"]))
    available, base, forced = timeline.arrays(
        "dispatch_limits", "unit", codes, available_mw=np.nan, base_mw=np.nan, forced_mw=np.nan
    )
    (factors,) = timeline.arrays("given_factors", "node", nodes, node_factor=np.nan)
    curves = dict([*_thermal_curves(timeline), *_other_curves(timeline)])
    draws: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)
    for row in timeline.frame(
        "select * replace (coalesce(source, '') as source) from store_draws order by all"
    ).itertuples():
        draws[row.unit, row.source][row.store] = row.rate
    colder = defaultdict(list)
    for row in timeline.frame("from inputs.start_costs order by unit, hours_off").itertuples():
        colder[row.unit].append((row.hours_off, row.cost))

    def unit(place: int, row: Any) -> Unit:
        tops, costs = curves[row.unit]
        starts = ((0.0, row.start_cost), *colder[row.unit])
        return Unit(
            row.unit,
            areas.index(row.area),
            available[:, place].copy(),
            np.outer(available[:, place], [0, 1]) if tops is None else tops,
            tuple(Source(name, cost, draws[row.unit, name]) for name, cost in costs.items()),
            Role(row.role),
            factors[:, nodes.index(row.node)].copy(),
            bool(row.is_priced_at_node),
            bool(row.has_water_value),
            row.minimum_mw,
            row.start_minutes,
            row.min_up_hours,
            row.min_down_hours,
            ramp_up_mw_per_hour=_limit(row.ramp_mw_per_hour),
            ramp_down_mw_per_hour=_limit(row.ramp_mw_per_hour),
            start_ramp_mw=None if pd.isna(row.start_ramp_mw) else row.start_ramp_mw,
            stop_ramp_mw=None if pd.isna(row.stop_ramp_mw) else row.stop_ramp_mw,
            start_costs=starts if starts[-1][1] else (),
            reserve_mw=(_limit(row.regulation_mw), _limit(row.operating_reserve_mw)),
            must_run=~np.isnan(forced[:, place]),
            forced_mw=np.nan_to_num(forced[:, place]),
            base_mw=base[:, place].copy(),
            draws=draws[row.unit, ""],
            opening=None if pd.isna(row.is_on) else Opening(bool(row.is_on), row.hours_in_state, row.output_mw),
            turbine=row.owner if row.role == Role.PUMP else None,
        )

    return tuple(unit(place, row) for place, row in enumerate(units.itertuples()))


def _limit(mw: float) -> float:
    return np.inf if pd.isna(mw) else float(mw)


def _thermal_curves(timeline: Timeline) -> Iterator[tuple[str, Curve]]:
    """Each thermal unit's cost curve.

    Offers are fetched by day and band, since there are far fewer of those than intervals.
    """
    periods = "(select date, band, min(number) as period from intervals group by all)"
    offers = timeline.frame(
        f"select unit, fuel, period, block, up_to_mw, cost from thermal_offers join {periods} using (date, band)"
    )
    first = timeline.calendar.groupby(["date", "band"])["number"].transform("min").to_numpy()
    period, block, up_to_mw, cost = (offers[name].to_numpy() for name in ("period", "block", "up_to_mw", "cost"))
    fuels = defaultdict(list)
    for (unit, fuel), rows in sorted(offers.groupby(["unit", "fuel"]).indices.items()):
        fuels[unit].append((fuel, rows))

    def curve(rows: np.ndarray, values: Floats) -> Floats:
        by_period = np.full((len(first), block[rows].max() + 1), np.nan)
        by_period[period[rows], block[rows]] = values[rows]
        return np.fmax.accumulate(by_period[first], axis=1)  # a short curve repeats its last block

    for unit, listed in fuels.items():
        yield unit, (curve(listed[0][1], up_to_mw), {fuel: curve(rows, cost) for fuel, rows in listed})


def _other_curves(timeline: Timeline) -> Iterator[tuple[str, Curve]]:
    offers = timeline.frame("select unit, source, number, cost from interval_offers join intervals using (start)")
    for unit, own in offers.groupby("unit"):
        costs = {source: np.full((len(timeline.starts), 2), np.inf) for source in sorted(set(own["source"]))}
        for source, rows in own.groupby("source"):
            costs[source][rows["number"]] = rows[["cost"]].to_numpy()
        yield unit, (None, costs)
