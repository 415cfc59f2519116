"""The agent's own figures as a consumer or trader, and the amounts that the operator gave for it."""

from assets.extracts.excerpt import Excerpt
from assets.extracts.own_rows import OF_OWN_PARTY, OF_THE_AGENT, OWN_UNITS
from assets.extracts.published import set_parameter
from assets.extracts.stand_ins import WITHOUT_FUEL, add_meter, add_unit, by_quarter_hour, rest_of_market, stand_in
from assets.language import tr

_TABLES_BY_AGENT = (
    *("seasonal_prices", "agent_forecasts", "agent_months", "flexible_demand", "interruptible_power"),
    *("non_agent_supply", "given_charges"),
)
_OFFENCES = f"""
    select agent, date, kind, cost, if(during_cuts, 'yes', 'no') as during_cuts
    from @known_offences where {OF_THE_AGENT}
"""
_TRADED_SHARES = f"""
    select party, month_start() as valid_from, month_end() as valid_to, sum(share) as share
    from @inputs.traded_shares
    where {OF_OWN_PARTY} and valid_from < month_end() and valid_to > month_start() group by party
"""
_MATCHED = f"from @day_ahead where {OF_THE_AGENT} and mwh > 0"
# These bids match all of the agent's, so that its spot energy is net of what it traded for the day ahead.
_OPPOSITE_BIDS = f"""
    select
        ? as agent, if(side = 'sell', 'buy', 'sell') as opposite_side, start, mw_of(sum(mwh)) as mw,
        if(side = 'sell', max(bid_price), coalesce(min(bid_price), max(price))) as opposite_price
    {_MATCHED} group by side, start
"""


def add_demand(excerpt: Excerpt) -> None:
    for table in _TABLES_BY_AGENT:
        excerpt.copy(table, OF_THE_AGENT)
    excerpt.add("offences", _OFFENCES)
    # A season's forecast may have raised the declared power.
    for mw in excerpt.values(f"select declared_mw from @declared_power where {OF_THE_AGENT} and declared_mw > 0"):
        _set_monthly_figure(excerpt, "declared_mw", mw, months_back=0)
    if excerpt.has_rows(_TRADED_SHARES):
        excerpt.add("traded_shares", f"select *, ? as trader from ({_TRADED_SHARES})", rest_of_market(excerpt))
    if excerpt.has_rows(_MATCHED):
        _add_day_ahead(excerpt)
    _add_market_total(excerpt)


def add_traded_units(excerpt: Excerpt) -> None:
    """A trader's share of another agent's unit becomes a unit of the trader, whose meter measures that share."""
    traded = f"""
        select unit, node, ceil(mw_of(max(mwh))) as mw
        from @own_energy where {OF_THE_AGENT} and unit is not null and unit not in {OWN_UNITS} group by all order by all
    """
    share = by_quarter_hour(f"select start, mwh from @own_energy where {OF_THE_AGENT} and unit = ?")
    for row in excerpt.rows(traded):
        unit = row["unit"]
        add_unit(excerpt, unit, excerpt.agent, WITHOUT_FUEL, row["mw"], row["node"])
        meter = stand_in(
            excerpt, f"SHARE-{unit}", tr("A meter of the energy that you answer for from {unit}.", unit=unit)
        )
        add_meter(excerpt, meter, unit, share, unit)


def _add_day_ahead(excerpt: Excerpt) -> None:
    matched = f"select agent, side, start, bid_price as price, mw_of(sum(mwh)) as mw {_MATCHED} group by all"
    excerpt.add_spans("day_ahead_bids", matched)
    opposite = f"select agent, opposite_side as side, start, mw, opposite_price as price from ({_OPPOSITE_BIDS})"
    excerpt.add_spans("day_ahead_bids", opposite, rest_of_market(excerpt))


def _add_market_total(excerpt: Excerpt) -> None:
    """Adds the whole market's money or energy, by which the operator's budget is shared (§2.9)."""
    for share in excerpt.rows(f"from @operator_shares where {OF_THE_AGENT}"):
        if share["all_amounts"]:
            set_parameter(excerpt, "market_amount", share["all_amounts"])
        elif share["all_volumes_mwh"]:
            set_parameter(excerpt, "market_volume_mwh", share["all_volumes_mwh"])
            if excerpt.has_rows("""
                select 1 from @inputs.earlier_volumes
                union all
                select 1 from @inputs.agent_months
                where month = month_start() - interval 1 month and traded_mwh is not null
            """):
                _set_monthly_figure(excerpt, "traded_mwh", share["volume_mwh"], months_back=1)


def _set_monthly_figure(excerpt: Excerpt, column: str, value: object, months_back: int) -> None:
    month = (excerpt.result.month.first - months_back).start
    missing = "select the_agent() as agent, $1::date as month where not exists (from own.agent_months where month = $1)"
    excerpt.add("agent_months", missing, month)
    excerpt.execute(f"update own.agent_months set {column} = ? where month = ?", value, month)
