"""Works out Argentina's spot prices from the dispatch, and from the inputs that affect prices but not the dispatch."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from dataclasses import fields, replace
from typing import Any

import numpy as np
import pandas as pd

from assets.dispatch.outages import NetworkOutages
from assets.dispatch.problem import read_links
from assets.dispatch.timeline import Timeline
from assets.workspace.database import Database, append
from solvers.dispatch.rolling import Dispatch
from solvers.pricing.argentina import AreaPrice, PriceInputs, Prices, spot_prices
from solvers.system import Floats, System


def without_outages(timeline: Timeline, system: System) -> System | None:
    """The system with no forced outage of the network. Returns None if no outage changes a limit."""
    links = read_links(timeline, system.areas.code, with_outages=False)
    is_same = (
        np.array_equal(usual.limit_mw, link.limit_mw) and np.array_equal(usual.reverse_limit_mw, link.reverse_limit_mw)
        for usual, link in zip(links, system.links, strict=True)
    )
    return None if all(is_same) else replace(system, links=links)


def store_spot_prices(
    database: Database, timeline: Timeline, result: Dispatch, second: Callable[[], Dispatch] | None
) -> None:
    """Fills `area_prices` and `outage_factors`.

    `second` gives the dispatch without outages. It is called only if a forced outage splits an area off.
    """
    system = result.system
    usual = _read_price_inputs(timeline, system.areas.code)
    outages = NetworkOutages(timeline, system, lambda: _forecast_prices(second() if second else result, usual))
    prices = spot_prices(system, result.schedule, replace(usual, outages=outages))
    rows = (
        {"area": area, "start": start, **vars(price)}
        for start, now in zip(timeline.starts, prices, strict=True)
        for area, price in now.items()
    )
    append(database, "area_prices", pd.DataFrame(rows))
    for factors in outages.factor_tables():
        append(database, "outage_factors", factors)


def _read_price_inputs(timeline: Timeline, areas: list[str]) -> PriceInputs:
    texts = timeline.frame(
        "select start, area, costs_id, coalesce(river_unit, '') as river_unit "
        "from area_demand join area_cost_versions using (area, start)"
    )
    costs_id, river_unit = (
        texts.pivot(index="start", columns="area", values=name).loc[timeline.starts, areas].to_numpy().tolist()
        for name in ("costs_id", "river_unit")
    )
    share, cost = timeline.arrays("area_shortages", "area", areas, share=0.0, cost=0.0)
    upkeep = timeline.frame(
        "select upkeep_cost from failure_steps join intervals using (date) where step = 1 order by start"
    )
    before = {
        row["area"]: _area_price(row) for row in timeline.frame("from inputs.earlier_area_prices").to_dict("records")
    }
    issued: dict[int, Prices] = defaultdict(dict)
    for row in timeline.frame("from inputs.in_force_area_prices join intervals using (start)").to_dict("records"):
        issued[row["number"]][row["area"]] = _area_price(row)
    redispatch = timeline.frame("select number from intervals join inputs.programme_span on start = redispatch_from")
    return PriceInputs(
        *(costs_id, river_unit, share, cost, upkeep["upkeep_cost"].to_numpy(), before),
        issued=dict(issued),
        redispatch=next(iter(redispatch["number"]), None),
    )


def _area_price(row: Mapping[Hashable, Any]) -> AreaPrice:
    return AreaPrice(*(row[each.name] for each in fields(AreaPrice)))


def _forecast_prices(normal: Dispatch, usual: PriceInputs) -> Floats:
    """The prices of the dispatch with no forced outage of the network, by interval and area.

    They stand in for the operator's forecasts, so they leave out the actual shortages too.
    """
    areas = normal.system.areas.code
    forecast = replace(usual, shortage_share=0 * usual.shortage_share, shortage_cost=0 * usual.shortage_cost)
    prices = spot_prices(normal.system, normal.schedule, forecast)
    return np.array([[now[area].price for area in areas] for now in prices])
