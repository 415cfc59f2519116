"""What a month takes from other results: the months before it, and its own issued prices."""

from collections.abc import Iterator

from assets.workspace.basis import MONTHS_READ, Basis
from assets.workspace.database import Database, create_table
from assets.workspace.month import Month
from assets.workspace.schemas.derived import CARRIED
from assets.workspace.snapshots import Snapshot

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


def load_carried(database: Database, basis: Basis) -> None:
    for name, table in CARRIED.items():
        create_table(database, f"inputs.{name}", table.columns)
    for name, snapshot, stored, query in _origins(basis):
        if snapshot.has(stored):
            snapshot.attach(database, stored, "stored")
            database.execute(f"insert into inputs.{name} by name {query}")
    database.execute("drop view if exists stored")


def _origins(basis: Basis) -> Iterator[tuple[str, Snapshot, str, str]]:
    """For each carried table: a result, its table, and the query that picks the rows from it."""
    if basis.replayed:
        yield from ((name, basis.replayed, f"inputs.{name}", _WHOLE) for name in CARRIED)
        return
    if before := basis.earlier.get(basis.month - 1):
        yield "earlier_unit_state", before, "unit_state", _WHOLE
        yield "earlier_area_prices", before, "area_prices", "from stored qualify start = max(start) over ()"
        last_week = f"from stored where start >= date '{basis.month}-01' - interval 7 day"
        yield "earlier_store_levels", before, "store_levels", last_week
        yield "earlier_energy_days", before, "energy_days", _columns_of("earlier_energy_days")
        yield "earlier_volumes", before, "traded_volumes", _columns_of("earlier_volumes")
        yield "earlier_offences", before, "offence_record", _columns_of("earlier_offences")
        yield "earlier_local_deviations", before, "local_price_deviations", _columns_of("earlier_local_deviations")
        for statements in ("fund_statements", "power_accounts"):
            yield "earlier_balances", before, statements, "select fund, closing_balance as balance from stored"
        week = f"date_trunc('week', date '{basis.month}-01')"
        for name, stored, moment in _STRADDLING:
            yield name, before, stored, f"{_columns_of(name)} where {moment} >= {week}"
    for month, result in basis.earlier.items():
        closing = f"select unit, date '{month + 1}-01' as month, closing_balance as balance from stored"
        yield "earlier_loans", result, "loan_balances", closing
        yield "earlier_unit_offences", result, "unit_offence_record", _offences_of(month, list(basis.earlier))
        if basis.month - MONTHS_READ <= month <= basis.month - (MONTHS_READ - 2):
            yield "earlier_reserve_weeks", result, "reserve_weeks", _columns_of("earlier_reserve_weeks")
        if month >= basis.month - MONTHS_READ:
            yield "earlier_unit_months", result, "unit_months", _WHOLE
            yield "earlier_unit_power", result, "unit_power", _QUARTERLY_PRICES
    if alike := [month for month in basis.earlier if month.number == basis.month.number]:
        yield "earlier_typical_demand", basis.earlier[max(alike)], "typical_demand", _WHOLE
    if basis.season:
        levels = f"{_columns_of('programmed_reserve_levels')} where month = date '{basis.month}-01'"
        yield "programmed_reserve_levels", basis.season, "reserve_levels", levels
    if basis.kept:
        yield "issued_prices", basis.kept, "prices", _WHOLE
        yield "issued_market_prices", basis.kept, "market_prices", _WHOLE


def _offences_of(month: Month, read: list[Month]) -> str:
    """A month speaks for its own, so that a correction counts at once. The latest also speaks for those not read."""
    dated = f"{_columns_of('earlier_unit_offences')} where strftime(date, '%Y-%m')"
    if month < max(read):
        return f"{dated} = '{month}'"
    return f"{dated} not in (select unnest({[str(other) for other in read if other != month]}::varchar[]))"


def _columns_of(carried: str) -> str:
    return f"select {', '.join(CARRIED[carried].columns)} from stored"
