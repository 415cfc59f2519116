"""The part of each deficit that fell on the agent and on the contracts that it buys (Anexo 38).

A deficit is shared among all who buy in the spot market, so the agent cannot work out its part. Its `supply_cuts` hold
that part alone, and the usual rules then cut just that much.
"""

from assets.extracts.excerpt import Excerpt
from assets.extracts.own_rows import OF_THE_AGENT
from assets.extracts.stand_ins import rest_of_market, stand_in
from assets.language import tr

# A deficit of 0 MW cuts nothing. It still marks the interval, in which regulation is not paid and a buyer's contracts
# are limited to its demand.
_OWN_DEFICITS = """
    with short as (
        select areas.area, start
        from @inputs.supply_cuts as cuts
        join @intervals on start >= valid_from and start < valid_to
        join @node_areas as areas on coalesce(cuts.area, areas.region) = areas.region
        where cause = 'generation'
        union
        select area, start from @dispatch_zones
        where has_cuts and the_agent() not in (select buyer from own.contracts where kind <> 'reserve')
    ),
    own_cuts as (
        select area, start, sum(mwh) as mwh
        from @programmed_cuts join own.agents using (agent) join own.nodes using (node)
        where agent = the_agent() and contract is null and reason <> 'network'
        group by all
    )
    select 'generation' as cause, area, start, mw_of(coalesce(mwh, 0)) as mw
    from short left join own_cuts using (area, start)
    where area in (select area from own.nodes)
"""
_CONTRACT_CUTS = """
    select 'generation' as cause, $1 as area, start, mw_of(sum(cut_mwh)) as mw
    from @contract_energy where seller = $2 and buyer = the_agent() and cut_mwh > 0 group by start
"""
_OTHER_PARTIES = """
    select agent, agents.node, bool_or(agent = seller) as is_seller
    from own.agents as agents join own.contracts as contracts on agent in (seller, buyer)
    where agent <> the_agent() and agents.kind <> 'foreign' and contracts.kind <> 'reserve'
    group by all order by agent
"""


def add_cuts(excerpt: Excerpt) -> None:
    """The agent's nodes must be listed first, with their prices."""
    excerpt.copy("supply_cuts", f"cause = 'spill' or {OF_THE_AGENT}")
    excerpt.add_spans("supply_cuts", _OWN_DEFICITS)
    if excerpt.has_rows("from @deficits"):
        _set_other_parties_apart(excerpt)
    # A breach of reserve is graver on a day with cuts, wherever in the market they were (Anexo 39 §5).
    days = "from @power_days where has_cuts and exists (from own.reserve_assignments)"
    if excerpt.has_rows(days):
        marks = f"select 'network' as cause, ? as agent, date as valid_from, date + 1 as valid_to, 0 as mw {days}"
        excerpt.add("supply_cuts", marks, rest_of_market(excerpt))


def _set_other_parties_apart(excerpt: Excerpt) -> None:
    """Moves the contracts' other parties out of the agent's areas, where they would share in its part of a deficit.

    Each seller gets an area of its own, whose deficit is what was cut from its contracts with the agent.
    """
    meaning = tr(
        "A node that keeps the other party of a contract out of your part of a deficit. No line of yours uses it."
    )
    for number, party in enumerate(excerpt.rows(_OTHER_PARTIES), start=1):
        node = stand_in(excerpt, f"APART-{number}", meaning)
        area = node if party["is_seller"] else stand_in(excerpt, "APART", tr("The area of your buyers' nodes."))
        _add_area(excerpt, area)
        copied = "select ? as node, ? as area, 1 as node_factor, adaptation_factor from own.nodes where node = ?"
        excerpt.add("nodes", copied, node, area, party["node"])
        excerpt.execute("update own.agents set node = ? where agent = ?", node, party["agent"])
        excerpt.add_spans("supply_cuts", _CONTRACT_CUTS, area, party["agent"])


def _add_area(excerpt: Excerpt, area: str) -> None:
    """Every area must have prices, so an invented one gets the Market's."""
    prices = """
        select $1 as area, valid_from, valid_to, price from own.market_prices
        where area = (select area from own.nodes where node = market_node()) and $1 not in (select area from own.nodes)
    """
    excerpt.add("market_prices", prices, area)
