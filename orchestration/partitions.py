"""A partition for each month, quarter, week and day of the market."""

from datetime import date
from typing import Any

import dagster as dg

from assets.workspace.market import Market
from assets.workspace.month import Month, Season
from assets.workspace.period import Kind
from assets.workspace.periods import Week

_DAYS_AHEAD = 15  # a week is programmed up to a week before it begins, and a day before a long holiday


def partitions_of(market: Market, kind: Kind, furthest: date) -> dg.TimeWindowPartitionsDefinition:
    """The periods that have begun, those that are programmed next, and later ones as far as `furthest`."""
    if kind == Kind.SEASON:
        return quarterly_partitions(market, Month.containing(furthest))
    if kind == Kind.MONTH:
        return monthly_partitions(market, Month.containing(furthest))
    if kind == Kind.UPDATE:
        return monthly_partitions(market, Month.containing(furthest), least_ahead=2)
    first, days = market.first_month.start.date(), max((furthest - market.today()).days, 0) + _DAYS_AHEAD
    common: dict[str, Any] = {"fmt": "%Y-%m-%d", "timezone": market.country.time_zone}
    if kind == Kind.WEEK:
        monday = str(Week.containing(first).day)
        return dg.WeeklyPartitionsDefinition(start_date=monday, day_offset=1, end_offset=days // 7 + 1, **common)
    return dg.DailyPartitionsDefinition(start_date=str(first), end_offset=days, **common)


def monthly_partitions(market: Market, furthest: Month, least_ahead: int = 1) -> dg.MonthlyPartitionsDefinition:
    """The months that have begun, and later ones as far as `furthest`."""
    return dg.MonthlyPartitionsDefinition(
        start_date=str(market.first_month),
        fmt="%Y-%m",
        timezone=market.country.time_zone,
        end_offset=max(least_ahead, len(_this_month(market).through(furthest))),
    )


def quarterly_partitions(market: Market, furthest: Month) -> dg.TimeWindowPartitionsDefinition:
    """Each is named by its first month. A season is programmed before it begins, so the next one is always there."""
    this_quarter, last_quarter = Season.of(_this_month(market)).first, Season.of(furthest).first
    return dg.TimeWindowPartitionsDefinition(
        start=str(Season.of(market.first_month).first),
        cron_schedule="0 0 1 2,5,8,11 *",
        fmt="%Y-%m",
        timezone=market.country.time_zone,
        end_offset=max(1, len(this_quarter.through(last_quarter)) // 3) + 1,
    )


def _this_month(market: Market) -> Month:
    return Month.containing(market.today())
