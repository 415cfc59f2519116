"""A partition for each month, from the market's first to two quarters ahead."""

from datetime import datetime
from zoneinfo import ZoneInfo

import dagster as dg

from assets.workspace.layout import Workspace
from assets.workspace.month import Month

MONTHS_AHEAD = 6


def monthly_partitions(workspace: Workspace) -> dg.MonthlyPartitionsDefinition:
    market = workspace.market
    today = datetime.now(ZoneInfo(market.country.time_zone))
    furthest = max([market.first_month, *workspace.months()])
    return dg.MonthlyPartitionsDefinition(
        start_date=str(market.first_month),
        fmt="%Y-%m",
        timezone=market.country.time_zone,
        end_offset=max(MONTHS_AHEAD + 1, len(Month(today.year, today.month).through(furthest))),
    )
