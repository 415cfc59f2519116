"""Reads the month's dispatch problem from the models' tables."""

from typing import Any

import numpy as np
import pandas as pd

from assets.dispatch.timeline import Timeline
from assets.dispatch.units import read_units
from solvers.dispatch.settings import Settings
from solvers.system import SERVICES, Areas, FailureSteps, Link, Store, System

# A link's limits as they would have been with no forced outage.
_UNFORCED = """(
    select * replace (
        if(forced_since is null, limit_mw, usual_limit_mw) as limit_mw,
        if(forced_since is null, reverse_limit_mw, usual_reverse_limit_mw) as reverse_limit_mw
    )
    from area_links
)"""


def read_settings(row: dict[str, Any]) -> Settings:
    return Settings(
        int(row["look_ahead_hours"]),
        float(row["gap"]),
        int(row["programme_days"]),
        float(row["programme_gap"]),
        float(row["programme_tolerance"]),
    )


def read_system(timeline: Timeline, settings: dict[str, Any]) -> System:
    codes = timeline.frame("select distinct area from area_demand order by area")["area"].tolist()
    demand, metered = timeline.arrays("area_demand", "area", codes, demand_mw=np.nan, metered_mw=np.nan)
    reserves = [
        timeline.arrays(f"(from area_reserves where service = '{service}')", "area", codes, mw=0.0)[0]
        for service in SERVICES
    ]
    steps = timeline.frame("from failure_steps join intervals using (date) order by start, step")
    hours = settings["interval_minutes"] / 60
    return System(
        read_units(timeline, codes),
        Areas(codes, codes.index(settings["market_area"]), demand, metered, np.stack(reserves, axis=2)),
        FailureSteps(*(steps[column].to_numpy().reshape(len(demand), -1) for column in ("demand_share", "cost"))),
        read_links(timeline, codes),
        _stores(timeline, hours),
        hours,
    )


def read_links(timeline: Timeline, areas: list[str], with_outages: bool = True) -> tuple[Link, ...]:
    links = timeline.frame(
        "select distinct link, from_area, to_area, reactance_pu, resistance_pu from area_links order by link"
    )
    table, codes = "area_links" if with_outages else _UNFORCED, links["link"].tolist()
    limit, reverse = timeline.arrays(table, "link", codes, limit_mw=np.inf, reverse_limit_mw=np.inf)
    return tuple(
        Link(
            row.link,
            areas.index(row.from_area),
            areas.index(row.to_area),
            limit[:, place],
            reverse[:, place],
            None if pd.isna(row.reactance_pu) else row.reactance_pu,
            row.resistance_pu,
        )
        for place, row in enumerate(links.itertuples())
    )


def _stores(timeline: Timeline, interval_hours: float) -> tuple[Store, ...]:
    """Reads the stores. The solver measures each store's level from the store's least level, not from zero."""
    stores = timeline.frame("from stores order by store")
    inflow, base, capacity, spill_cost = timeline.arrays(
        "store_flows",
        "store",
        stores["store"].tolist(),
        inflow=np.nan,
        base_release=0.0,
        capacity=np.inf,
        spill_cost=0.0,
    )
    return tuple(
        Store(
            row.store,
            inflow[:, place].copy(),
            capacity[:, place] - row.least_level,
            row.opening - row.least_level,
            is_reservoir=row.kind in ("reservoir", "compensator"),
            base_release=base[:, place].copy(),
            downstream=None if pd.isna(row.downstream) else row.downstream,
            travel_intervals=round(row.travel_hours / interval_hours),
            spill_cost=spill_cost[:, place].copy(),
            target=row.target - row.least_level,
            is_compensator=row.kind == "compensator",
        )
        for place, row in enumerate(stores.itertuples())
    )
