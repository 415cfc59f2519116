"""Argentina's prices, from the dispatch and from what bears on them alone."""

from collections.abc import Callable
from dataclasses import fields, replace
from functools import cache

import numpy as np
import pandas as pd

from assets.operation.problem import read_links
from assets.operation.timeline import Timeline
from assets.workspace.database import Database, append
from solvers.dispatch.rolling import Dispatch
from solvers.pricing.argentina import AreaPrice, Circumstances, spot_prices
from solvers.pricing.representative import outage_prices
from solvers.pricing.zones import Zone
from solvers.system import Floats, System


def store_spot_prices(
    database: Database, timeline: Timeline, result: Dispatch, dispatch: Callable[[System], Dispatch]
) -> None:
    prices = spot_prices(result.system, result.schedule, read_circumstances(timeline, result.system, dispatch))
    rows = (
        {"area": area, "start": start, **vars(price)}
        for start, now in zip(timeline.starts, prices, strict=True)
        for area, price in now.items()
    )
    append(database, "area_prices", pd.DataFrame(rows))


def read_circumstances(timeline: Timeline, system: System, dispatch: Callable[[System], Dispatch]) -> Circumstances:
    """`dispatch` is called only if a forced outage splits an area off, to say what prices would have been."""
    areas = system.areas.code
    texts = timeline.frame(
        "select costs_id, coalesce(river_unit, '') as river_unit "
        "from area_demand join area_cost_versions using (area, start) order by start, area"
    )
    share, cost = timeline.arrays("area_shortages", "area", areas, share=0.0, cost=0.0)
    upkeep = timeline.frame(
        "select upkeep_cost from failure_steps join intervals using (date) where step = 1 order by start"
    )
    before = {
        row["area"]: AreaPrice(*(row[each.name] for each in fields(AreaPrice)))
        for row in timeline.frame("from inputs.earlier_area_prices").to_dict("records")
    }
    costs_id, river_unit = (texts[name].to_numpy().reshape(share.shape).tolist() for name in texts)
    usual = Circumstances(costs_id, river_unit, share, cost, upkeep["upkeep_cost"].to_numpy(), before)
    return replace(usual, outage_prices=_Outages(timeline, system, usual, dispatch).prices)


class _Outages:
    def __init__(
        self, timeline: Timeline, system: System, usual: Circumstances, dispatch: Callable[[System], Dispatch]
    ) -> None:
        self._timeline, self._system, self._usual, self._dispatch = timeline, system, usual, dispatch
        self._forced: dict[int, list[tuple[int, int, pd.Timestamp]]] = {}
        sql = "from area_links join intervals using (start) where forced_since is not null"
        for row in timeline.frame(sql).itertuples():
            ends = (system.areas.code.index(row.from_area), system.areas.code.index(row.to_area))
            self._forced.setdefault(row.number, []).append((*ends, row.forced_since))
        self._normal = cache(self._normal_prices)
        self._since = cache(lambda began: outage_prices(timeline.calendar, self._normal(), system.areas.market, began))

    def prices(self, interval: int, zone: Zone) -> Floats | None:
        """None unless a link at the zone's edge is under a forced outage."""
        began = [
            since for one, other, since in self._forced.get(interval, []) if zone.members[one] != zone.members[other]
        ]
        return self._since(min(began))[interval] if began else None

    def _normal_prices(self) -> Floats:
        areas = self._system.areas.code
        normal = self._dispatch(replace(self._system, links=read_links(self._timeline, areas, with_outages=False)))
        forecast = replace(
            self._usual, shortage_share=0 * self._usual.shortage_share, shortage_cost=0 * self._usual.shortage_cost
        )
        return np.array(
            [[now[area].price for area in areas] for now in spot_prices(normal.system, normal.schedule, forecast)]
        )
