"""The representative price, PNR, during a forced outage of the network (Anexo 26 §5.1).

A calendar has each interval's `date`, `week_start`, `day_type` and `band`. Prices have a column for each area, and
are before node factors.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from solvers.system import Floats

Span = tuple[pd.Timestamp, pd.Timestamp]
RECORDED_WEEKS = 4
_WEEK = pd.Timedelta(weeks=1)
_KIND = ["day_type", "band"]


@dataclass(frozen=True)
class Participation:
    """The participation factors (FACPER): each area's usual price, relative to the Market's mean price."""

    factors: pd.DataFrame  # a row for each type of day and band on record, and a column for each area
    recorded_weeks: Floats  # by area

    def along(self, calendar: pd.DataFrame) -> Floats:
        """The factors by interval and area. They are NaN where there is no record."""
        return np.asarray(self.factors.reindex(pd.MultiIndex.from_frame(calendar[_KIND])), dtype=float)


def unbroken_since(outages: Sequence[Span], began: pd.Timestamp) -> pd.Timestamp:
    """The start of the unbroken run of forced outages that includes the outage that started at `began`."""
    for start, end in sorted(outages, reverse=True):
        if start < began <= end:
            began = start
    return began


def is_past_programme(moment: pd.Timestamp, since: pd.Timestamp) -> bool:
    """Whether a moment is past the last normal programme, which covers the week in which outages began and the next."""
    return bool(moment >= _monday(since) + 2 * _WEEK)


def participation(record: pd.DataFrame, market: int, outages: Sequence[Span], since: pd.Timestamp) -> Participation:
    """Each area's mean price by type of day and band, over the Market's mean, in the last four weeks with no outage.

    `record` has the recorded prices. Its index has the levels `date`, `day_type`, `band` and `hours`, which is the time
    that a row stands for. A week counts for an area only if all its seven days are on record.
    """
    rows = record.index.to_frame(index=False)
    prices, mondays = record.reset_index(drop=True), rows["date"].map(_monday)
    is_known = prices.notna().mul(prices[market].notna(), axis=0)
    is_counted = is_known & False
    weeks = np.zeros(prices.shape[1])
    for monday in _normal_weeks(outages, since, rows["date"].min()):
        in_week = mondays == monday
        is_whole = is_known[in_week].groupby(rows["date"]).any().sum() == _WEEK.days
        is_counted[in_week] = is_known[in_week] & is_whole
        weeks += is_whole.to_numpy()
    hours = is_counted.mul(rows["hours"], axis=0).astype(float)
    kinds = [rows[name] for name in _KIND]
    by_kind = (prices * hours).groupby(kinds).sum() / hours.groupby(kinds).sum()
    at_market = hours.mul(prices[market], axis=0).sum() / hours.sum()
    return Participation(by_kind / at_market.where(at_market > 0), weeks)


def programmed_prices(calendar: pd.DataFrame, normal: Floats) -> Floats:
    """By interval and area: the mean of the forecast prices, `normal`, over that day's band."""
    return _mean(normal, calendar["date"], calendar["band"])


def weekly_prices(calendar: pd.DataFrame, normal: Floats, market: int, factors: Floats) -> Floats:
    """By interval and area: the week's mean forecast at the Market × FACPER, or else the day's own forecast.

    The month's edge may cut a week down to a Sunday, whose mean is below a whole week's. The mean of such a part is
    therefore divided by the Market's mean FACPER over the same days.
    """
    week = calendar["week_start"]
    is_cut = calendar.groupby("week_start")["date"].transform("nunique").to_numpy() < _WEEK.days
    usual = _mean(np.nan_to_num(factors[:, [market]], nan=1.0), week)
    prices = factors * _mean(normal[:, [market]], week) / np.where(is_cut[:, None] & (usual > 0), usual, 1.0)
    return np.where(np.isnan(prices), programmed_prices(calendar, normal), prices)


def _normal_weeks(outages: Sequence[Span], since: pd.Timestamp, first_day: pd.Timestamp) -> list[pd.Timestamp]:
    """The Mondays of the last four weeks with no outage, leaving out those before the first day on record."""
    mondays = () if pd.isna(first_day) else pd.date_range(first_day, _monday(since) - _WEEK, freq="W-MON")
    normal = [day for day in mondays if not any(start < day + _WEEK and end > day for start, end in outages)]
    return normal[-RECORDED_WEEKS:]


def _mean(prices: Floats, *by: pd.Series) -> Floats:
    return np.asarray(pd.DataFrame(prices).groupby([each.to_numpy() for each in by]).transform("mean"), dtype=float)


def _monday(moment: pd.Timestamp) -> pd.Timestamp:
    return moment.normalize() - pd.Timedelta(days=moment.day_of_week)
