"""The agent's contracts and its trade across borders. The other party is listed by its code alone."""

from assets.extracts.excerpt import Excerpt
from assets.extracts.own_rows import OF_THE_AGENT
from assets.extracts.stand_ins import add_agent, add_meter, add_unit, by_quarter_hour, stand_in
from assets.language import tr

_FOREIGN = "(select agent from @inputs.agents where kind = 'foreign')"
_IS_OWN = "the_agent() in (seller, buyer)"
_SOLD_SUPPLY = f"""(
    select contract from @inputs.contracts
    where seller = the_agent() and kind <> 'reserve' and seller not in {_FOREIGN} and buyer not in {_FOREIGN}
)"""
_FOLLOWS_THE_BUYER = f"""(
    select contract from @contract_energy where contract in {_SOLD_SUPPLY} and (kind <> 'fixed' or mwh <> curve_mwh)
)"""
# A buyer is listed as a trader, because any other kind of consumer must have a meter. A buyer's node sets the price of
# the power that its seller takes over, and a border's node that of transport. A seller's node plays no part.
_OTHER_PARTIES = """
    with named as (
        select seller as agent, false as is_buyer from own.contracts
        union all select buyer, true from own.contracts
        union all select border, false from own.border_offers
    )
    select
        agent,
        case when kind = 'foreign' then kind when bool_or(is_buyer) then 'trader' else 'generator' end as listed_kind,
        if(kind = 'foreign' or bool_or(is_buyer), node, market_node()) as listed_node
    from named join @inputs.agents using (agent) where agent <> the_agent()
    group by agent, kind, node order by agent
"""


def add_contracts(excerpt: Excerpt) -> None:
    excerpt.copy("contracts", f"{_IS_OWN} and contract not in {_FOLLOWS_THE_BUYER}")
    # What a seller delivered may depend on the buyer's demand, so the seller gets the delivered energy instead.
    delivered = f"""
        select contract, seller, buyer, 'fixed' as kind, start, mw_of(mwh) as value
        from @contract_energy where contract in {_FOLLOWS_THE_BUYER}
    """
    excerpt.add_spans("contracts", delivered)
    excerpt.copy("contract_terms", "contract in (select contract from own.contracts)")
    excerpt.execute(f"""
        update own.contract_terms
        set demand = null, tolerance = null, interruptible_mw = null, interruptible_share = null,
            seller_takes_surplus = null
        where contract in {_SOLD_SUPPLY}
    """)
    excerpt.copy("contract_calls", f"contract in (select contract from own.contracts except from {_SOLD_SUPPLY})")
    excerpt.copy("border_offers", OF_THE_AGENT)
    for party in excerpt.rows(_OTHER_PARTIES):
        add_agent(excerpt, party["agent"], party["listed_kind"], party["listed_node"])
    _add_borders(excerpt)
    _add_reserve_units(excerpt)


def _add_borders(excerpt: Excerpt) -> None:
    """A border's meters measure all who trade across it. The agent gets a meter of its own trade alone."""
    borders = excerpt.values("select agent from own.agents where kind = 'foreign' and agent <> the_agent() order by 1")
    own_flows = f"select start, net_mwh as mwh from @border_flows where border = ? and {OF_THE_AGENT}"
    for number, border in enumerate(borders, start=1):
        meaning = tr("A meter of the energy that the operator settled for your own trade with {border}.", border=border)
        add_meter(excerpt, stand_in(excerpt, f"BORDER-{number}", meaning), border, by_quarter_hour(own_flows), border)
    others_flows = """
        select start, -net_mwh as mwh from @border_flows
        where border = the_agent() and not is_firm and agent <> the_agent()
    """
    if excerpt.has_rows(others_flows):
        meter = stand_in(
            excerpt, "SPOT-TRADE", tr("A meter that takes the total of others' spot trade off your meters.")
        )
        add_meter(excerpt, meter, excerpt.agent, by_quarter_hour(others_flows))


def _add_reserve_units(excerpt: Excerpt) -> None:
    """A reserve contract that the agent buys names the seller's unit. An invented unit gives what the contract got."""
    bought = "select contract, unit, seller, max(value) as mw from own.contracts where kind = 'reserve' and seller <> ?"
    deliveries = "@reserve_deliveries where contract = $1 and unit = $2"
    for number, row in enumerate(excerpt.rows(f"{bought} group by all order by all", excerpt.agent), start=1):
        key = (row["contract"], row["unit"])
        meaning = tr(
            "A unit and its meter, with the power and energy that the contract {contract} gave you.",
            contract=row["contract"],
        )
        unit = stand_in(excerpt, f"RESERVE-{number}", meaning)
        add_unit(excerpt, unit, row["seller"], "TG", row["mw"])
        add_meter(excerpt, unit, unit, by_quarter_hour(f"select start, mwh from {deliveries}"), *key)
        shortfalls = f"""
            select $3 as unit, start, mw_of(available_mwh) as available_mw, 'forced' as cause
            from {deliveries} and available_mwh < contracted_mwh
        """
        excerpt.add_spans("availability", shortfalls, *key, unit)
        excerpt.execute("update own.contracts set unit = $3 where contract = $1 and unit = $2", *key, unit)
