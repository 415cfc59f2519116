"""A partition for each month and each quarter, from the market's first to two quarters ahead."""

from datetime import datetime
from zoneinfo import ZoneInfo

import dagster as dg

from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season

MONTHS_AHEAD = 6


def monthly_partitions(workspace: Workspace) -> dg.MonthlyPartitionsDefinition:
    return dg.MonthlyPartitionsDefinition(
        start_date=str(workspace.market.first_month),
        fmt="%Y-%m",
        timezone=workspace.market.country.time_zone,
        end_offset=_months_ahead(workspace),
    )


def quarterly_partitions(workspace: Workspace) -> dg.TimeWindowPartitionsDefinition:
    """Each is named by its first month."""
    return dg.TimeWindowPartitionsDefinition(
        start=str(Season.of(workspace.market.first_month).first),
        cron_schedule="0 0 1 2,5,8,11 *",
        fmt="%Y-%m",
        timezone=workspace.market.country.time_zone,
        end_offset=_months_ahead(workspace) // 3 + 2,
    )


def _months_ahead(workspace: Workspace) -> int:
    today = datetime.now(ZoneInfo(workspace.market.country.time_zone))
    furthest = max([workspace.market.first_month, *workspace.months(), *(each.first for each in workspace.seasons())])
    return max(MONTHS_AHEAD + 1, len(Month(today.year, today.month).through(furthest)))
