"""A partition for each month and each quarter of the market."""

import dagster as dg

from assets.workspace.market import Market
from assets.workspace.month import Month, Season


def monthly_partitions(market: Market, furthest: Month) -> dg.MonthlyPartitionsDefinition:
    """The months that have begun, and later ones as far as `furthest`."""
    return dg.MonthlyPartitionsDefinition(
        start_date=str(market.first_month),
        fmt="%Y-%m",
        timezone=market.country.time_zone,
        end_offset=max(1, len(_this_month(market).through(furthest))),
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
