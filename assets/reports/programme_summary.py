"""The lines of the summary that the run of a week, a day or a day's results prints."""

from typing import Any

from assets.ingestion.stored_rows import has_rows
from assets.language import tr
from assets.workspace.database import Database, records
from assets.workspace.period import Kind
from assets.workspace.problems import first_few
from assets.workspace.programmes import redispatch_time
from assets.workspace.snapshots import Snapshot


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
    words = {
        "declared": tr("declared", context="forecasts"),
        "demand_shapes": tr("from demand_shapes"),
        "recent_month": tr("from the latest month on record"),
        "season": tr("from the season"),
        "area_share": tr("from their area's demand_forecast"),
    }
    forecast = ", ".join(f"{row['parties']} {words[row['basis']]}" for row in bases if row["basis"] in words)
    for error in rows("forecast_errors", "from {table}"):
        forecast += tr(
            "; typical days miss the hourly demand of {month:%Y-%m} by {mean_error:.1%}",
            month=error["month"],
            mean_error=error["mean_error"],
        )
    clock, unserved = redispatch_time(draft), mwh.get("failure", 0)
    version = tr("a redispatch from {clock}; the hours before it stay as issued", clock=clock) if clock else ""
    return {
        tr("Version", context="summary"): version,
        tr("Energy", context="summary"): tr("{demand:,.0f} MWh of demand, ", demand=mwh["demand"])
        + (tr("{mwh:,.0f} NOT SERVED", mwh=unserved) if unserved else tr("all served")),
        tr("Forecast", context="summary"): tr("parties: {forecast}", forecast=forecast) if forecast else "",
        tr("Prices", context="summary"): _prices(draft, database),
        tr("Dispatch", context="summary"): tr(
            "{cost:,.2f} {currency}, proven within {gap:.3%} of the least cost",
            cost=cost["cost"],
            currency=draft.currency,
            gap=solved["gap"],
        ),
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
    others = "" if days == day.day else tr("; the other days' prices may change when the month is settled")
    if "market_prices" not in draft.manifest["absent"]:
        origin = tr("none: prices are given")
    else:
        origin = tr("as issued on {days} of the month's days so far{others}", days=days, others=others)
    if found["meters"]:
        meters = tr("readings of the day are missing from {meters} of them", meters=found["meters"])
    else:
        meters = tr("all have the day's readings")
    return {
        tr("Energy", context="summary"): tr(
            "{generated:,.0f} MWh generated and {taken:,.0f} taken on the day",
            generated=found["generated"],
            taken=found["taken"],
        ),
        tr("Prices", context="summary"): _prices(draft, database),
        tr("Dispatch", context="summary"): origin,
        tr("Money", context="summary"): tr(
            "{collected:,.2f} {currency} collected and {paid:,.2f} paid so far, for energy and short-term "
            "reserves; provisional",
            collected=found["collected"],
            currency=draft.currency,
            paid=found["paid"],
        ),
        tr("Meters", context="summary"): meters,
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
    names = first_few(parties)
    return [
        tr(
            "The energy of {names} is not known, so the amounts that rest on it are left empty. The totals, "
            "contracts' amounts, and the prices of any day with no issued programme leave that energy out.",
            names=names,
        )
    ]


def _prices(result: Snapshot, database: Database) -> str:
    node, period = result.manifest["basis"]["market"]["market_node"], result.month
    sql = f"""
        select avg(price) as mean, min(price) as lowest, max(price) as highest
        from {result.scan("prices")} where node = ? and start >= ? and start < ?
    """
    (price,) = records(database, sql, [node, period.named_date, period.end])
    return prices_line(result, price["mean"], price["lowest"], price["highest"])


def prices_line(result: Snapshot, mean: object, lowest: object, highest: object) -> str:
    node = result.manifest["basis"]["market"]["market_node"]
    return tr(
        "{mean:,.2f} {currency}/MWh on average at {node}, from {lowest:,.2f} to {highest:,.2f}",
        mean=mean,
        currency=result.currency,
        node=node,
        lowest=lowest,
        highest=highest,
    )
