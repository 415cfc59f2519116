"""Decides how far past its own end a week or a day is dispatched, and gives a day the forecasts for that time."""

from datetime import datetime

from assets.workspace.database import Database, literal, scalar
from assets.workspace.period import Period
from assets.workspace.provenance import Provenance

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


def extend_forecasts(database: Database, provenance: Provenance) -> None:
    """Continues a day's forecasts with its weekly programme's, where they end earlier (§3.2.1).

    In the rows that are added, `file` is the week's name and `line` is null.
    """
    for table in ("demand_forecast", "agent_forecasts", "unit_forecasts"):
        name, key = f"inputs.{table}", _NEEDED_EVERY_DAY[table]
        if provenance.replayed and provenance.month.kind.is_programme:
            database.execute(f"insert into {name} by name from {provenance.replayed.scan(name)} where line is null")
        elif week := provenance.programmes.week:
            database.execute(f"""
                insert into {name} by name
                select weekly.* replace (
                    greatest(valid_from, until) as valid_from, {literal(str(week.month))} as file, null as line
                )
                from {week.scan(name)} as weekly
                join (select {key}, max(valid_to) as until from {name} group by {key}) using ({key})
                where valid_to > until
            """)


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
