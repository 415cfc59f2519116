"""The carried tables that only Argentina's rules read."""

from assets.ingestion.carried.declaration import (
    ALL_COLUMNS,
    DECLARED_COLUMNS,
    Source,
    Sources,
    carried,
    from_day_before,
    from_last_month,
    from_season,
    starts_its_month,
)
from assets.ingestion.carried.in_force import AREA_PRICE_COLUMNS
from assets.ingestion.carried.shared import HAS_FORCED_OUTAGE
from assets.ingestion.stored_rows import has_rows
from assets.workspace.period import Kind
from assets.workspace.provenance import MONTHS_READ, Provenance
from assets.workspace.schemas.derived import SIX_PLACES, TWELVE_PLACES

_DAYS_FOR_A_TYPICAL_WEEK = 14  # in one week alone, a holiday may leave a weekday out


def _from_opening_week(provenance: Provenance, table: str, time_column: str) -> Sources:
    """The previous month's rows for the week in which this month begins."""
    monday = f"date_trunc('week', date '{provenance.month.first}-01')"
    if not provenance.month.kind.is_programme:  # a programme judges no week
        yield from from_last_month(provenance, table, f"{DECLARED_COLUMNS} where {time_column} >= {monday}")


def _from_past_year(provenance: Provenance, table: str, query: str) -> Sources:
    for month, result in provenance.earlier.items():
        if month >= provenance.month.first - MONTHS_READ:
            yield Source(result, table, query)


@carried(
    "One row per unit and day of the previous month, in the week in which this month begins: the unit's available and "
    "uncommitted power. Reserves are judged by whole weeks (Anexo 39 §3).",
    {
        "unit": "varchar",
        "date": "date",
        "has_cuts": "boolean",
        **dict.fromkeys(("hours", "power_price", "available_mw", "pooled_mw", "free_mw"), SIX_PLACES),
        **dict.fromkeys(("reliability_mwh", "reliability_value"), TWELVE_PLACES),
    },
)
def earlier_reserve_days(provenance: Provenance) -> Sources:
    return _from_opening_week(provenance, "reserve_days", "date")


@carried(
    "One row per unit, reserve commitment and day of the previous month, in the week in which this month begins "
    "(Anexo 39 §5.1).",
    {
        **dict.fromkeys(("unit", "service", "for_unit"), "varchar"),
        "date": "date",
        **dict.fromkeys(("hours", "mw", "held_mw", "price"), SIX_PLACES),
    },
)
def earlier_commitments(provenance: Provenance) -> Sources:
    return _from_opening_week(provenance, "reserve_commitments", "date")


@carried(
    "What pumping and foreign trade paid for power in the previous month, in the week in which this month begins "
    "(Anexo 39 §6.3).",
    {"start": "timestamp", "amount": TWELVE_PLACES},
)
def earlier_spot_power(provenance: Provenance) -> Sources:
    return _from_opening_week(provenance, "spot_power_purchase", "start")


@carried(
    "Each unit's available power by week, in the months from twelve to ten before this one (Anexo 21 §3.2).",
    {"unit": "varchar", "week_start": "date", "available_mw": SIX_PLACES},
)
def earlier_reserve_weeks(provenance: Provenance) -> Sources:
    for month, result in provenance.earlier.items():
        if provenance.month.first - MONTHS_READ <= month <= provenance.month.first - (MONTHS_READ - 2):
            yield Source(result, "reserve_weeks")


@carried(
    "One row per offence of a unit in an earlier month (Anexos 23 §12, 36 §5 and 39 §5).",
    {
        "unit": "varchar",
        "service": "varchar",
        "date": "date",
        "is_grave": "boolean",
        "unmet_share": TWELVE_PLACES,
        "barred_through": "date",
    },
)
def earlier_unit_offences(provenance: Provenance) -> Sources:
    """Each month's offences come from that month's own result, so that a correction to it counts at once.

    The latest result also gives the offences of the months whose results are not read.
    """
    for month, result in provenance.earlier.items():
        if month < max(provenance.earlier):
            months = f"= '{month}'"
        else:
            others = [str(other) for other in provenance.earlier if other != month]
            months = f"not in (select unnest({others}::varchar[]))"
        yield Source(result, "unit_offence_record", f"{DECLARED_COLUMNS} where strftime(date, '%Y-%m') {months}")


@carried(
    "One row per area: its prices in the last interval before the period, which limit the next price (Anexo 5 §5.3).",
    {"start": "timestamp", **AREA_PRICE_COLUMNS},
)
def earlier_area_prices(provenance: Provenance) -> Sources:
    last = f"from stored where start < '{provenance.month.start}' qualify start = max(start) over ()"
    programmed = list(from_day_before(provenance, "area_prices", last))
    yield from programmed
    if not programmed and starts_its_month(provenance):
        yield from from_last_month(provenance, "area_prices", last)


@carried(
    "One row per area, day and band of the earlier months: the mean price, from which FACPER is worked out. It is "
    "filled only if this month has a forced outage of a link or a line (Anexo 26 §5.1).",
    {
        "area": "varchar",
        "date": "date",
        **dict.fromkeys(("day_type", "band"), "varchar"),
        "hours": SIX_PLACES,
        "price": TWELVE_PLACES,
    },
    only_if=HAS_FORCED_OUTAGE,
)
def earlier_price_days(provenance: Provenance) -> Sources:
    prices = """
        select
            area, date, day_type, band,
            sum(date_diff('minute', start, finish)) / 60 as hours, avg(marginal_cost) as price
        from stored join intervals using (start)
        group by all
    """
    for result in provenance.earlier.values():
        yield Source(result, "market_prices", prices, joins=("intervals",))


@carried(
    "One row per day of the previous month: its energy difference and its demand. They complete the week in which this "
    "month begins (§2.4.7.1).",
    {"date": "date", **dict.fromkeys(("difference_mwh", "difference", "demand_mwh"), TWELVE_PLACES)},
)
def earlier_energy_days(provenance: Provenance) -> Sources:
    return from_last_month(provenance, "energy_days")


@carried(
    "One row per agent: the energy that it bought plus the energy that it sold in the previous month (§2.9).",
    {"agent": "varchar", "mwh": SIX_PLACES},
)
def earlier_volumes(provenance: Provenance) -> Sources:
    return from_last_month(provenance, "traded_volumes")


@carried(
    "One row per offence of a large user that was on record in the previous month (§3.2.3.4, Anexo 38 §2.6).",
    {"agent": "varchar", "date": "date", "kind": "varchar", "during_cuts": "boolean"},
)
def earlier_offences(provenance: Provenance) -> Sources:
    return from_last_month(provenance, "offence_record")


@carried(
    "One row per distributor and earlier month: the deviation that local prices caused (§2.4.4).",
    {"agent": "varchar", "month": "date", "amount": "decimal(24,2)"},
)
def earlier_local_deviations(provenance: Provenance) -> Sources:
    return from_last_month(provenance, "local_price_deviations")


@carried(
    "One row per consumer, typical day and hour: its demand in the latest result for the same calendar month "
    "(§2.5.2.2.2).",
    {"agent": "varchar", "day_type": "varchar", "hour": "integer", "mw": TWELVE_PLACES},
)
def earlier_typical_demand(provenance: Provenance) -> Sources:
    if same_months := [month for month in provenance.earlier if month.number == provenance.month.first.number]:
        yield Source(provenance.earlier[max(same_months)], "typical_demand", ALL_COLUMNS)
    elif (
        provenance.month.kind != Kind.WEEK
        and (provenance.month.end - provenance.month.start).days < _DAYS_FOR_A_TYPICAL_WEEK
    ):
        yield from _typical_week_at_hand(provenance)


def _typical_week_at_hand(provenance: Provenance) -> Sources:
    """A few days do not make a typical week. They take that of the programme that they follow, or of the last month."""
    programmes = provenance.programmes
    followed = programmes.week or (programmes.in_force[-1].result if programmes.in_force else None)
    if followed and has_rows(followed, "inputs.earlier_typical_demand"):
        yield Source(followed, "inputs.earlier_typical_demand", ALL_COLUMNS)
    elif programmes.week:
        yield Source(programmes.week, "typical_demand", ALL_COLUMNS)
    elif provenance.earlier:
        yield Source(provenance.earlier[max(provenance.earlier)], "typical_demand", ALL_COLUMNS)


@carried(
    "One row per unit and month of the past twelve: the figures from which its use factor is worked out "
    "(Res. 31/2020, Anexo II §4).",
    {
        "unit": "varchar",
        "month": "date",
        **dict.fromkeys(("operated_mwh", "available_mw", "maintenance_factor"), TWELVE_PLACES),
    },
)
def earlier_unit_months(provenance: Provenance) -> Sources:
    return _from_past_year(provenance, "unit_months", ALL_COLUMNS)


@carried(
    "One row per unit and month of the past twelve: how its guaranteed power was priced, for the quarterly true-up "
    "(Res. 31/2020, Anexo I §2).",
    {
        "unit": "varchar",
        "month": "date",
        **dict.fromkeys(("guaranteed_mw", "base_price", "guaranteed_price", "use_multiplier"), TWELVE_PLACES),
    },
)
def earlier_unit_power(provenance: Provenance) -> Sources:
    prices = """
        select
            unit, month, if(control = 'quarterly', guaranteed_mw, null) as guaranteed_mw,
            base_price, guaranteed_price, use_multiplier
        from stored
    """
    return _from_past_year(provenance, "unit_power", prices)


@carried(
    "One row per unit and month: what the unit owed on its maintenance loan as that month began, according to the "
    "result of the month before it (Res. 31/2020, Anexo V).",
    {"unit": "varchar", "month": "date", "balance": SIX_PLACES},
)
def earlier_loans(provenance: Provenance) -> Sources:
    for month, result in provenance.earlier.items():
        closing = f"select unit, date '{month + 1}-01' as month, closing_balance as balance from stored"
        yield Source(result, "loan_balances", closing)


@carried(
    "One row per consumer, typical day and hour: the season's forecast of its demand in this month (§2.5.1.1).",
    {"agent": "varchar", "day_type": "varchar", "hour": "integer", "mw": SIX_PLACES},
)
def programmed_demand(provenance: Provenance) -> Sources:
    return from_season(provenance, "typical_forecast")
