"""The carried tables that the shared models and the dispatch read."""

from dataclasses import replace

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
from assets.workspace.provenance import Provenance
from assets.workspace.schemas.derived import SIX_PLACES, TWELVE_PLACES

HAS_FORCED_OUTAGE = """
    select count(*) > 0
    from (from inputs.link_limits union all by name from inputs.line_limits)
    where cause = 'forced' and valid_from < $end and valid_to > $start
"""
_PRICE = {"start": "timestamp", "price": SIX_PLACES, "marginal_cost": SIX_PLACES, "set_by": "varchar"}


@carried(
    "One row per dispatched unit: whether it was on as the period began, for how long, and at what output (§3.2.2).",
    {"unit": "varchar", "is_on": "boolean", "hours_in_state": "double", "output_mw": SIX_PLACES},
)
def earlier_unit_state(provenance: Provenance) -> Sources:
    at_start = f"{DECLARED_COLUMNS} where date + 1 = date '{provenance.month.start:%Y-%m-%d}'"
    programmed = list(from_day_before(provenance, "daily_unit_states", at_start))
    yield from programmed
    if not programmed and starts_its_month(provenance):
        yield from from_last_month(provenance, "unit_state", ALL_COLUMNS)


@carried(
    "One row per store and interval of the previous month's last week. It gives the closing levels, and the released "
    "water that has not yet arrived downstream (Anexo 22 §2). A week or a day has those of the earlier programmes.",
    {"store": "varchar", "start": "timestamp", **dict.fromkeys(("level", "release", "spill"), TWELVE_PLACES)},
)
def earlier_store_levels(provenance: Provenance) -> Sources:
    last_week = f"from stored where start >= date '{provenance.month.first}-01' - interval 7 day"
    for held in provenance.programmes.earlier:
        yield Source(held.result, "store_levels", f"from stored where {held.where}")
    if not provenance.programmes.earlier:
        yield from from_last_month(provenance, "store_levels", last_week)


@carried(
    "One row per forced outage of a link or line, and earlier month that it falls in. It is filled only if this month "
    "has a forced outage too (Anexo 26 §5.1).",
    {"link": "varchar", "valid_from": "timestamp", "valid_to": "timestamp"},
    only_if=HAS_FORCED_OUTAGE,
)
def earlier_outages(provenance: Provenance) -> Sources:
    for month, result in provenance.earlier.items():
        for table, link in (("link_limits", "from_area || ' to ' || to_area"), ("line_limits", "circuit")):
            outages = f"""
                select
                    {link} as link,
                    greatest(valid_from, '{month.start}') as valid_from, least(valid_to, '{month.end}') as valid_to
                from stored where cause = 'forced' and valid_from < '{month.end}' and valid_to > '{month.start}'
            """
            yield Source(result, f"inputs.{table}", outages)


@carried(
    "One row per fund: its balance as the previous month ended (§2.4.5).",
    {"fund": "varchar", "balance": "decimal(24,2)"},
)
def earlier_balances(provenance: Provenance) -> Sources:
    for table in ("fund_statements", "power_accounts"):
        yield from from_last_month(provenance, table, "select fund, closing_balance as balance from stored")


@carried(
    "One row per reservoir: the volume below which the season lets no water be offered this month (Anexo 22 §3.4).",
    {"reservoir": "varchar", "reserve_hm3": SIX_PLACES},
)
def programmed_reserve_levels(provenance: Provenance) -> Sources:
    return from_season(replace(provenance, season=provenance.update or provenance.season), "reserve_levels")


@carried(
    "One row per node and interval: the price in the month's latest revision. It is filled only with `--keep-prices`.",
    {"node": "varchar", **_PRICE, "node_factor": SIX_PLACES},
)
def issued_prices(provenance: Provenance) -> Sources:
    if provenance.kept:
        yield Source(provenance.kept, "prices", ALL_COLUMNS)


@carried(
    "One row per area and interval: the price in the month's latest revision. It is filled only with `--keep-prices`.",
    {"area": "varchar", **_PRICE},
)
def issued_market_prices(provenance: Provenance) -> Sources:
    if provenance.kept:
        yield Source(provenance.kept, "market_prices", ALL_COLUMNS)
