"""What the agent's units declared, what they were ordered to do, the reserves that they held, and their history."""

from assets.extracts.excerpt import Excerpt
from assets.extracts.own_rows import OF_OWN_PLANT, OF_OWN_UNIT, OWN_UNITS
from assets.extracts.stand_ins import add_agent, rest_of_market, stand_in
from assets.language import tr

_TABLES_BY_UNIT = (
    *("unit_fuels", "declarations", "fuel_use", "operated_power", "firm_energy"),
    *("orders", "ordered_starts", "forced_generation", "forced_agreements"),
    *("reserve_calls", "availability_findings", "unit_offences"),
    *("guaranteed_power", "out_of_merit", "pump_availability", "condenser_operation"),
)
# Where no fuel was recorded for forced energy, the operator took it from the dispatch of the whole market.
_FORCED_FUELS = f"""
    select unit, start, fuel, decimal_division(mwh, sum(mwh) over (partition by unit, start), 12) as share
    from @forced_fuels where {OF_OWN_UNIT} and origin in ('dispatch', 'inferred') and mwh > 0
"""
# Each restriction keeps one row, which is of this month if it has any. The agents that asked for it are left out.
_RESTRICTIONS = """
    select restriction, kind, valid_from, valid_to
    from @inputs.restrictions
    where restriction in (
        select restriction from own.forced_generation
        union select restriction from own.forced_agreements
        union select restriction from own.ordered_starts
    )
    qualify row_number() over (
        partition by restriction order by valid_from < month_end() and valid_to > month_start() desc, line
    ) = 1
"""
_ASSIGNMENTS = f"""
    select
        party as unit, service, start, sum(mw) as mw, price, offered_mw, obliged_mw, to_area as area,
        if(requester <> the_agent(), ?, requester) as requester
    from @published_reserves where party in {OWN_UNITS} group by all
"""
# A failure of reliability reserve is graver while reserve is short in any area, so the areas are added up.
_RESERVE_SHORTAGES = """
    select (select area from @node_areas where node = market_node()) as area, kind, start, sum(mw) as mw
    from @inputs.shortages join @intervals on valid_from < finish and valid_to > start
    where kind = 'reserve' and exists (from own.reserve_calls where service = 'reliability')
    group by kind, start
"""
_EARLIER_BREACHES = f"""
    select distinct unit, date, service, if(is_grave, 'yes', 'no') as during_cuts
    from @inputs.earlier_unit_offences anti join own.unit_offences using (unit, date, service)
    where {OF_OWN_UNIT} and service in ('medium_term', 'contingent')
"""


def add_generation(excerpt: Excerpt) -> None:
    for table in _TABLES_BY_UNIT:
        excerpt.copy(table, OF_OWN_UNIT)
    _add_fuels(excerpt)
    if excerpt.has_rows(_RESTRICTIONS):
        excerpt.add("restrictions", f"select *, ? as agent from ({_RESTRICTIONS})", rest_of_market(excerpt))
    _add_reserves(excerpt)
    _add_history(excerpt)


def _add_fuels(excerpt: Excerpt) -> None:
    if excerpt.has_rows("from own.unit_fuels"):
        excerpt.copy("fuels")
        excerpt.copy("fuel_quotes")
        excerpt.copy("fuel_prices", OF_OWN_PLANT)
        excerpt.copy("freights", OF_OWN_PLANT)
        excerpt.add_spans("fuel_use", _FORCED_FUELS)


def _add_reserves(excerpt: Excerpt) -> None:
    """The agent gets the reserves that were assigned to its units, since assigning them takes everyone's offers."""
    is_requested = excerpt.has_rows(f"from @published_reserves where party in {OWN_UNITS} and requester <> the_agent()")
    excerpt.add_spans("reserve_assignments", _ASSIGNMENTS, rest_of_market(excerpt) if is_requested else None)
    excerpt.copy("frequency", "exists (from own.reserve_assignments where service = 'secondary')")
    excerpt.add_spans("shortages", _RESERVE_SHORTAGES)
    agreements = f"from @inputs.primary_agreements where {OF_OWN_UNIT}"
    if excerpt.has_rows(agreements):
        seller = stand_in(excerpt, "REGULATOR", tr("A generator that stands for those who regulate for your units."))
        add_agent(excerpt, seller, "generator")
        excerpt.add("primary_agreements", f"select * replace (? as seller) {agreements}", seller)


def _add_history(excerpt: Excerpt) -> None:
    """What the operator carried from earlier months becomes the tables with which a first month opens."""
    excerpt.add("unit_offences", _EARLIER_BREACHES)
    excerpt.add("unit_history", f"from @unit_records where {OF_OWN_UNIT}")
    loans = f"select unit, month_start() as month, opening_balance as balance from @loan_balances where {OF_OWN_UNIT}"
    excerpt.add("loans", loans)
