"""The representative prices of areas that a forced outage of the network splits off (Anexo 26 §5.1)."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
import pandas as pd

from assets.dispatch.timeline import Timeline
from solvers.pricing.argentina import Prices
from solvers.pricing.representative import (
    Participation,
    is_past_programme,
    participation,
    programmed_prices,
    unbroken_since,
    weekly_prices,
)
from solvers.pricing.zones import Zone
from solvers.system import Floats, System

_RECORD_LEVELS = ["date", "day_type", "band", "hours"]


class NetworkOutages:
    """The month's forced outages of links and lines, as the price rule needs them.

    `forecast` gives the prices with no forced outage, by interval and area. It is called only if they are needed.
    """

    def __init__(self, timeline: Timeline, system: System, forecast: Callable[[], Floats]) -> None:
        self._timeline, self._system, self._forecast = timeline, system, forecast
        self._spans = [(row.valid_from, row.valid_to) for row in timeline.frame("from forced_outages").itertuples()]
        self._forced: dict[int, list[tuple[int, int, pd.Timestamp]]] = defaultdict(list)
        for row in timeline.frame(
            "from area_links join intervals using (start) where forced_since is not null"
        ).itertuples():
            ends = system.areas.code.index(row.from_area), system.areas.code.index(row.to_area)
            self._forced[row.number].append((*ends, row.forced_since))
        # Both are keyed by the moment at which an unbroken run of outages began.
        self._participation: dict[pd.Timestamp, Participation] = {}
        self._weekly_prices: dict[pd.Timestamp, Floats] = {}
        self._used: set[tuple[pd.Timestamp, int]] = set()  # pairs of that moment and an area that has needed FACPER

    def cuts_off(self, interval: int, zone: Zone) -> bool:
        """Whether a link at the zone's edge is under a forced outage."""
        return bool(self._outage_starts(interval, zone))

    def representative_prices(self, interval: int, zone: Zone, recorded: Sequence[Prices]) -> Floats:
        """The representative price (PNR) by area, for a zone that is cut off.

        `recorded` holds the month's prices up to the previous interval.
        """
        calendar, began = self._timeline.calendar, min(self._outage_starts(interval, zone))
        if self._timeline.starts[interval].date() == began.date():
            return np.asarray(self._forecast_prices[interval])
        since = unbroken_since(self._spans, began)
        if not is_past_programme(self._timeline.starts[interval], since):
            return np.asarray(self._programmed_prices[interval])
        if since not in self._participation:
            market = self._system.areas.market
            found = self._participation[since] = participation(self._record(recorded), market, self._spans, since)
            self._weekly_prices[since] = weekly_prices(calendar, self._forecast_prices, market, found.along(calendar))
        self._used.update((since, area) for area in np.flatnonzero(zone.members).tolist())
        return np.asarray(self._weekly_prices[since][interval])

    def factor_tables(self) -> list[pd.DataFrame]:
        """The rows of `outage_factors`, for each outage and area that has needed FACPER."""
        kinds = self._timeline.calendar[["day_type", "band"]].drop_duplicates()
        return [
            kinds.assign(
                outage_since=since,
                area=self._system.areas.code[area],
                factor=self._participation[since].along(kinds)[:, area],
                recorded_weeks=self._participation[since].recorded_weeks[area],
            )
            for since, area in sorted(self._used)
        ]

    def _outage_starts(self, interval: int, zone: Zone) -> list[pd.Timestamp]:
        """When each forced outage at the zone's edge began."""
        forced = self._forced.get(interval, [])
        return [began for one, other, began in forced if zone.members[one] != zone.members[other]]

    def _record(self, recorded: Sequence[Prices]) -> pd.DataFrame:
        """The earlier months' prices by day and band, and then this month's by interval."""
        codes = self._system.areas.code
        earlier = self._timeline.frame("from inputs.earlier_price_days")
        past = self._timeline.calendar[: len(recorded)].assign(hours=self._system.interval_hours)
        own = pd.DataFrame(
            [[now[code].price for code in codes] for now in recorded],
            index=pd.MultiIndex.from_frame(past[_RECORD_LEVELS]),
            columns=codes,
        )
        record = pd.concat([earlier.pivot(index=_RECORD_LEVELS, columns="area", values="price"), own])
        return record[codes].set_axis(range(len(codes)), axis=1).astype(float)

    @cached_property
    def _forecast_prices(self) -> Floats:
        return self._forecast()

    @cached_property
    def _programmed_prices(self) -> Floats:
        return programmed_prices(self._timeline.calendar, self._forecast_prices)
