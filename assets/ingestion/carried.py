"""What a month takes from other results: the months before it, and its own issued prices."""

from collections.abc import Iterator

from assets.ingestion.stored_rows import has_rows
from assets.workspace.database import Database, create_table, scalar
from assets.workspace.month import Month
from assets.workspace.provenance import MONTHS_READ, Provenance
from assets.workspace.schemas.capacity import FIRM_INPUTS, PAST_YEAR
from assets.workspace.schemas.derived import CARRIED
from assets.workspace.snapshots import Snapshot

RESETTLING_MONTH = 11  # where capacity is settled by the year, as in Bolivia
_WHOLE = "from stored"
_STRADDLING = (
    ("earlier_reserve_days", "reserve_days", "date"),
    ("earlier_commitments", "reserve_commitments", "date"),
    ("earlier_spot_power", "spot_power_purchase", "start"),
)
_QUARTERLY_PRICES = """
    select
        unit, month, if(control = 'quarterly', guaranteed_mw, null) as guaranteed_mw,
        base_price, guaranteed_price, use_multiplier
    from stored
"""
_HAS_FORCED_OUTAGE = """
    select count(*) > 0
    from (from inputs.link_limits union all by name from inputs.line_limits)
    where cause = 'forced' and valid_from < ? and valid_to > ?
"""


def load_carried(database: Database, provenance: Provenance) -> None:
    for name, table in (CARRIED | PAST_YEAR).items():
        create_table(database, f"inputs.{name}", table.columns)
    origins = list(_origins(provenance))
    if scalar(database, _HAS_FORCED_OUTAGE, [provenance.month.end, provenance.month.start]):
        origins += _outage_record(provenance)
    for name, snapshot, stored, query in origins:
        if snapshot.has(stored):
            snapshot.attach(database, stored, "stored")
            database.execute(f"insert into inputs.{name} by name {query}")
    database.execute("drop view if exists stored")


def carried_tables_with_rows(provenance: Provenance) -> set[str]:
    """The carried tables that can get rows, judged from manifests alone. It may name too many, but never too few."""
    names = {name for name, result, stored, _ in _origins(provenance) if has_rows(result, stored)}
    for result in provenance.earlier.values():
        if has_rows(result, "inputs.link_limits") or has_rows(result, "inputs.line_limits"):
            names.add("earlier_outages")
        if has_rows(result, "market_prices"):
            names.add("earlier_price_days")
    return names


def _origins(provenance: Provenance) -> Iterator[tuple[str, Snapshot, str, str]]:
    """For each carried table: a result, its table, and the query that picks the rows from it."""
    if provenance.replayed:
        yield from ((name, provenance.replayed, f"inputs.{name}", _WHOLE) for name in CARRIED | PAST_YEAR)
        return
    if before := provenance.earlier.get(provenance.month - 1):
        yield "earlier_unit_state", before, "unit_state", _WHOLE
        yield "earlier_area_prices", before, "area_prices", "from stored qualify start = max(start) over ()"
        last_week = f"from stored where start >= date '{provenance.month}-01' - interval 7 day"
        yield "earlier_store_levels", before, "store_levels", last_week
        yield "earlier_energy_days", before, "energy_days", _columns_of("earlier_energy_days")
        yield "earlier_volumes", before, "traded_volumes", _columns_of("earlier_volumes")
        yield "earlier_offences", before, "offence_record", _columns_of("earlier_offences")
        yield "earlier_local_deviations", before, "local_price_deviations", _columns_of("earlier_local_deviations")
        for statements in ("fund_statements", "power_accounts"):
            yield "earlier_balances", before, statements, "select fund, closing_balance as balance from stored"
        week = f"date_trunc('week', date '{provenance.month}-01')"
        for name, stored, moment in _STRADDLING:
            yield name, before, stored, f"{_columns_of(name)} where {moment} >= {week}"
    for month, result in provenance.earlier.items():
        closing = f"select unit, date '{month + 1}-01' as month, closing_balance as balance from stored"
        yield "earlier_loans", result, "loan_balances", closing
        yield "earlier_unit_offences", result, "unit_offence_record", _offences_of(month, list(provenance.earlier))
        if provenance.month - MONTHS_READ <= month <= provenance.month - (MONTHS_READ - 2):
            yield "earlier_reserve_weeks", result, "reserve_weeks", _columns_of("earlier_reserve_weeks")
        if month >= provenance.month - MONTHS_READ:
            yield "earlier_unit_months", result, "unit_months", _WHOLE
            yield "earlier_unit_power", result, "unit_power", _QUARTERLY_PRICES
    if provenance.month.number == RESETTLING_MONTH:
        yield from _past_year(provenance)
    semester = provenance.month - (provenance.month.number - RESETTLING_MONTH) % 6
    if begun := [month for month in provenance.earlier if month >= semester]:
        costs = f"select unit, cost from stored where is_thermal and month = '{min(begun)}-01'"
        yield "semester_costs", provenance.earlier[min(begun)], "capacity_units", costs
    if alike := [month for month in provenance.earlier if month.number == provenance.month.number]:
        yield "earlier_typical_demand", provenance.earlier[max(alike)], "typical_demand", _WHOLE
    if provenance.season:
        levels = f"{_columns_of('programmed_reserve_levels')} where month = date '{provenance.month}-01'"
        yield "programmed_reserve_levels", provenance.season, "reserve_levels", levels
        forecast = f"{_columns_of('programmed_demand')} where month = date '{provenance.month}-01'"
        yield "programmed_demand", provenance.season, "typical_forecast", forecast
    if provenance.kept:
        yield "issued_prices", provenance.kept, "prices", _WHOLE
        yield "issued_market_prices", provenance.kept, "market_prices", _WHOLE


def _outage_record(provenance: Provenance) -> Iterator[tuple[str, Snapshot, str, str]]:
    """The earlier months' outages and prices, from which FACPER is worked out (Anexo 26 §5.1)."""
    for month, result in provenance.earlier.items():
        for stored, link in (("link_limits", "from_area || ' to ' || to_area"), ("line_limits", "circuit")):
            outages = f"""
                select
                    {link} as link,
                    greatest(valid_from, '{month.start}') as valid_from, least(valid_to, '{month.end}') as valid_to
                from stored where cause = 'forced' and valid_from < '{month.end}' and valid_to > '{month.start}'
            """
            yield "earlier_outages", result, f"inputs.{stored}", outages
        prices = f"""
            select
                area, date, day_type, band,
                sum(date_diff('minute', start, finish)) / 60 as hours, avg(marginal_cost) as price
            from stored join {result.scan("intervals")} using (start)
            group by all
        """
        yield "earlier_price_days", result, "market_prices", prices


def _past_year(provenance: Provenance) -> Iterator[tuple[str, Snapshot, str, str]]:
    for month, result in provenance.earlier.items():
        if month < provenance.month - MONTHS_READ or not result.has("capacity_units"):
            continue
        for name in ("capacity_units", "capacity_nodes", "peak_buyers", "peak_flows"):
            yield f"earlier_{name}", result, name, f"{_columns_of(f'earlier_{name}')} where month = '{month}-01'"
        # A contract has a row for each node, and an older result has no `delivery_node`.
        terms = "|".join(PAST_YEAR["earlier_peak_contracts"].columns)
        contracts = f"select distinct columns('^({terms})$') from stored where month = '{month}-01'"
        yield "earlier_peak_contracts", result, "peak_contracts", contracts
        for name, stored, columns in FIRM_INPUTS:
            yield name, result, stored, f"select '{month}-01' as month, {columns} from stored"
        lines = f"select '{month}-01' as month, party, unit, concept, amount from stored where counterparty <> ''"
        yield "earlier_capacity_lines", result, "ledger", lines
        if month >= provenance.month - MONTHS_READ // 2:
            yield "earlier_load", result, "system_load", _WHOLE
        if month == provenance.month - 1:
            yield (
                "earlier_toll_rates",
                result,
                "toll_rates",
                f"{_columns_of('earlier_toll_rates')} where payer = 'consumers'",
            )


def _offences_of(month: Month, read: list[Month]) -> str:
    """A month speaks for its own, so that a correction counts at once. The latest also speaks for those not read."""
    dated = f"{_columns_of('earlier_unit_offences')} where strftime(date, '%Y-%m')"
    if month < max(read):
        return f"{dated} = '{month}'"
    return f"{dated} not in (select unnest({[str(other) for other in read if other != month]}::varchar[]))"


def _columns_of(carried: str) -> str:
    return f"select {', '.join((CARRIED | PAST_YEAR)[carried].columns)} from stored"
