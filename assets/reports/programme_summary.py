"""The lines of the summary that the run of a week, a day or a day's results prints."""

from typing import Any

from assets.ingestion.stored_rows import has_rows
from assets.workspace.database import Database, records
from assets.workspace.period import Kind
from assets.workspace.problems import first_few
from assets.workspace.programmes import redispatch_time
from assets.workspace.snapshots import Snapshot

_BASES = {
    "declared": "declared",
    "demand_shapes": "from demand_shapes",
    "recent_month": "from the latest month on record",
    "season": "from the season",
    "area_share": "from their area's demand_forecast",
}


def issued_days(result: Snapshot) -> int:
    """How many of a month's days take their prices from an issued programme."""
    if not has_rows(result, "inputs.in_force_intervals"):
        return 0
    return sum(name.startswith("day-") for name in result.manifest["earlier"])


def programme_lines(draft: Snapshot, database: Database) -> dict[str, str]:
    """The text of each line, by its label."""

    def rows(table: str, sql: str) -> list[dict[str, Any]]:
        return records(database, sql.format(table=draft.scan(table), end=f"timestamp '{draft.month.end}'"))

    balance = rows("daily_balances", "select item, sum(mwh) as mwh from {table} where date < {end} group by item")
    mwh = {row["item"]: row["mwh"] for row in balance}
    (solved,) = rows("dispatch_days", "select max(gap) as gap from {table} where date < {end}")
    (cost,) = rows("dispatch_costs", "select coalesce(sum(cost), 0) as cost from {table} where start < {end}")
    bases = rows(
        "party_forecasts", "select basis, count(distinct party) as parties from {table} group by all order by 1"
    )
    forecast = ", ".join(f"{row['parties']} {_BASES[row['basis']]}" for row in bases if row["basis"] in _BASES)
    for error in rows("forecast_errors", "from {table}"):
        forecast += f"; typical days miss the hourly demand of {error['month']:%Y-%m} by {error['mean_error']:.1%}"
    clock, unserved = redispatch_time(draft), mwh.get("failure", 0)
    return {
        "Version": f"a redispatch from {clock}; the hours before it stay as issued" if clock else "",
        "Energy": f"{mwh['demand']:,.0f} MWh of demand, "
        + (f"{unserved:,.0f} NOT SERVED" if unserved else "all served"),
        "Forecast": f"parties: {forecast}" if forecast else "",
        "Prices": _prices(draft, database),
        "Dispatch": f"{cost['cost']:,.2f} {draft.currency}, proven within {solved['gap']:.3%} of the least cost",
    }


def results_lines(draft: Snapshot, database: Database) -> dict[str, str]:
    day, days = draft.month.named_date, issued_days(draft)
    sql = f"""
        from
            (
                select coalesce(sum(generation_mwh), 0) as generated, coalesce(sum(demand_mwh), 0) as taken
                from {draft.scan("energy_balance")} where start >= ?
            ),
            (
                select coalesce(sum(amount) filter (amount > 0), 0) as paid,
                    coalesce(-sum(amount) filter (amount < 0), 0) as collected
                from (
                    select sum(amount) as amount from {draft.scan("provisional_ledger")}
                    where counterparty is not null group by concept
                )
            ),
            (select count(distinct meter) as meters from {draft.scan("missing_meters")} where date = ?)
    """
    (found,) = records(database, sql, [day, day])
    others = "" if days == day.day else "; the other days' prices may change when the month is settled"
    if "market_prices" not in draft.manifest["absent"]:
        origin = "none: prices are given"
    else:
        origin = f"as issued on {days} of the month's days so far{others}"
    return {
        "Energy": f"{found['generated']:,.0f} MWh generated and {found['taken']:,.0f} taken on the day",
        "Prices": _prices(draft, database),
        "Dispatch": origin,
        "Money": f"{found['collected']:,.2f} {draft.currency} collected and {found['paid']:,.2f} paid so far, "
        "for energy and short-term reserves; provisional",
        "Meters": f"readings of the day are missing from {found['meters'] or 'none'} of them",
    }


def unknown_parties(result: Snapshot) -> list[str]:
    """The parties of a day's results whose energy is neither metered, estimated nor programmed."""
    if result.month.kind != Kind.RESULTS or not has_rows(result, "missing_meters"):
        return []
    with result.connect("missing_meters") as database:
        sql = "select distinct party from missing_meters where replaced_by = 'missing' order by party"
        return [party for (party,) in database.execute(sql).fetchall()]


def results_warnings(result: Snapshot) -> list[str]:
    if not (parties := unknown_parties(result)):
        return []
    return [
        f"The energy of {first_few(parties)} is not known, so the amounts that rest on it are left empty. The totals, "
        "contracts' amounts, and the prices of any day with no issued programme leave that energy out."
    ]


def _prices(result: Snapshot, database: Database) -> str:
    node, period = result.manifest["basis"]["market"]["market_node"], result.month
    sql = f"""
        select avg(price) as mean, min(price) as lowest, max(price) as highest
        from {result.scan("prices")} where node = ? and start >= ? and start < ?
    """
    (price,) = records(database, sql, [node, period.named_date, period.end])
    return (
        f"{price['mean']:,.2f} {result.currency}/MWh on average at {node}, "
        f"from {price['lowest']:,.2f} to {price['highest']:,.2f}"
    )
