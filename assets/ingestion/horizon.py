"""Decides how far past its own end a week or a day is dispatched."""

from datetime import datetime

from assets.workspace.database import Database, scalar
from assets.workspace.period import Period

# A unit or an area that has rows in one of these tables cannot be dispatched on a day on which it has none.
_NEEDED_EVERY_DAY = {
    "demand_forecast": "area",
    "agent_forecasts": "agent",
    "unit_forecasts": "unit",
    "unit_outlook": "unit",
    "declarations": "unit",
    "fuel_prices": "plant",
    "exchange_rates": "null",
    "water_values": "unit",
    "water_offers": "unit",
    "energy_limits": "unit",
    "inflows": "reservoir",
    "temperatures": "plant",
}


def horizon_of(database: Database, period: Period) -> datetime:
    """The end of the time that is dispatched. The input tables must be loaded.

    The days after the period only prepare for what comes next, so they are left out rather than asked for. For example,
    a Tuesday looks as far as the next Monday. If an area's forecast covers Tuesday and ends with Thursday, it looks as
    far as Thursday.
    """
    if period.horizon == period.end:
        return period.end
    ends = " union all ".join(
        f"""(
            select max(valid_to) as until from inputs.{table}
            group by {key}::varchar having bool_or(valid_from < $end and valid_to >= $end)
        )"""
        for table, key in _NEEDED_EVERY_DAY.items()
    )
    sql = f"select least(date_trunc('day', min(until))::timestamp, $horizon) from ({ends})"
    horizon: datetime = scalar(database, sql, {"end": period.end, "horizon": period.horizon})
    return horizon
