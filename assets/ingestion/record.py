"""Loads the tables that a season takes from the results of earlier months, and from the previous season."""

from dataclasses import dataclass

from assets.ingestion.stored_rows import has_rows
from assets.workspace.database import Database, create_tables
from assets.workspace.provenance import Provenance
from assets.workspace.schemas.recorded import RECORDED
from assets.workspace.snapshots import Snapshot


@dataclass(frozen=True)
class Extract:
    """A query that is run on each earlier month's result."""

    months: int  # how many months back it reaches
    reads: str
    sql: str


def _mean(value: str, weight: str = "1") -> str:
    return f"decimal_division(sum(({value}) * {weight})::decimal(30,12), sum({weight})::decimal(24,6), 12)"


_STAND_INS = {"paid_intervals": "select null::timestamp as start"}  # not every market pays by the hour
_EXTRACTS = {
    "recorded_months": Extract(
        13,
        "energy_balance",
        "select sum(generation_mwh) as generation_mwh, sum(demand_mwh) as demand_mwh from energy_balance",
    ),
    "recorded_shapes": Extract(13, "typical_demand", "select agent, day_type, hour, mw from typical_demand"),
    "recorded_energy": Extract(
        24,
        "energy intervals paid_intervals",
        """
        select
            party, band, day_type = 'working' as is_working, paid.start is not null as is_paid,
            sum(minutes) / 60 as hours, sum(greatest(mwh, 0)) as given_mwh, sum(greatest(-mwh, 0)) as taken_mwh,
            max(hour_mwh) as highest_mw
        from (
            select *, sum(greatest(-mwh, 0)) over (partition by party, date_trunc('hour', start)) as hour_mwh
            from energy
        )
        join (select *, date_diff('minute', start, finish) as minutes from intervals) using (start)
        left join paid_intervals as paid using (start)
        group by all
        """,
    ),
    "recorded_costs": Extract(
        36,
        "costs",
        f"""
        select
            date_trunc('week', date) as week_start, unit, fuel, band, count(distinct date) as days,
            {_mean("cost", "mw")} as cost, {_mean("coalesce(declared_cost, cost)", "mw")} as declared_cost
        from (
            select *, up_to_mw - lag(up_to_mw, 1, 0) over (partition by unit, fuel, date, band order by up_to_mw) as mw
            from costs
        )
        where mw > 0
        group by all
        """,
    ),
    "recorded_fuel_prices": Extract(
        13,
        "reference_prices",
        f"select plant, fuel, {_mean('price')} as price from reference_prices where price is not null group by all",
    ),
    "recorded_levels": Extract(
        2,
        "store_levels reservoir_months",
        """
        select reservoir, arg_max(level, start) as hm3
        from store_levels join reservoir_months on store = 'reservoir ' || reservoir group by all
        """,
    ),
    "recorded_balances": Extract(
        13,
        "fund_statements power_accounts",
        "select fund, closing_balance as balance from (from fund_statements union all by name from power_accounts)",
    ),
    "recorded_deviations": Extract(
        4, "local_price_deviations", "select agent, amount from local_price_deviations where month = $month"
    ),
    "recorded_differences": Extract(
        13,
        "energy_weeks",
        "select sum(month_difference) as amount, max(mean_spot_price) as price from energy_weeks having count(*) > 0",
    ),
    "recorded_services": Extract(
        4, "power_costs", "select area, sum(amount) as amount from power_costs where kind = 'services' group by all"
    ),
    "recorded_zones": Extract(
        4,
        "dispatch_zones node_areas",
        """
        select node, area, bool_and(is_market) as is_market
        from dispatch_zones join node_areas using (area) group by all
        """,
    ),
    "recorded_breaches": Extract(
        13,
        "reserve_weeks reserve_breaches parties",
        """
        select week_start, weeks.unit, available_mw
        from reserve_weeks as weeks join parties using (unit)
        semi join (select agent, week_start from reserve_breaches join parties using (unit)) using (agent, week_start)
        """,
    ),
}


def load_record(database: Database, provenance: Provenance) -> None:
    """Creates every recorded table, and fills each from the results that have what its query reads."""
    create_tables(database, {f"inputs.{name}": table.columns for name, table in RECORDED.items()})
    for name in RECORDED:
        if provenance.replayed and provenance.replayed.has(f"inputs.{name}"):
            database.execute(f"insert into inputs.{name} by name from {provenance.replayed.scan(f'inputs.{name}')}")
    for month, result in provenance.earlier.items():
        for name, extract in _EXTRACTS.items():
            if month >= provenance.month.first - extract.months:
                dated = f"select $month as month, * from ({extract.sql})".replace("$month", f"date '{month}-01'")
                _insert(database, name, result, extract.reads, dated)
    if before := provenance.season:
        # The paid hours are fixed each November for a year.
        november = provenance.month.first - (provenance.month.first.number - 11) % 12
        if before.month.first >= november:
            hours = f"select month, day_type, hour, reason from season_paid_hours where month < '{november + 12}-01'"
            _insert(database, "programmed_paid_hours", before, "season_paid_hours", hours)
        unpriced = "select distinct agent, carried as amount from seasonal_energy_prices where carried <> 0"
        _insert(database, "carried_deviations", before, "seasonal_energy_prices", unpriced)


def recorded_tables_with_rows(provenance: Provenance) -> set[str]:
    """The recorded tables that can get rows, judged from manifests alone. It may name too many, but never too few."""
    names = {name for name in RECORDED if provenance.replayed and has_rows(provenance.replayed, f"inputs.{name}")}
    for month, result in provenance.earlier.items():
        for name, extract in _EXTRACTS.items():
            # A sum over no rows still gives recorded_months a row.
            can_give_rows = name == "recorded_months" or any(has_rows(result, each) for each in extract.reads.split())
            if month >= provenance.month.first - extract.months and can_give_rows:
                names.add(name)
    if provenance.season and has_rows(provenance.season, "season_paid_hours"):
        names.add("programmed_paid_hours")
    if provenance.season and has_rows(provenance.season, "seasonal_energy_prices"):
        names.add("carried_deviations")
    return names


def _insert(database: Database, name: str, result: Snapshot, reads: str, sql: str) -> None:
    """Runs a query on a result's tables, and inserts its rows. A result that lacks one of the tables is skipped."""
    if all(result.has(table) or table in _STAND_INS for table in reads.split()):
        stored = ", ".join(
            f"{table} as ({f'from {result.scan(table)}' if result.has(table) else _STAND_INS[table]})"
            for table in reads.split()
        )
        database.execute(f"insert into inputs.{name} by name with {stored} {sql}")
