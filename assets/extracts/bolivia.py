"""The input tables that an agent needs under Bolivia's rules."""

from assets.extracts.excerpt import Excerpt
from assets.extracts.own_rows import OF_OWN_PARTY, OF_OWN_PLANT, OF_OWN_UNIT, OF_THE_AGENT
from assets.extracts.stand_ins import add_agent, add_token_meter, rest_of_market, stand_in
from assets.language import tr

_WHOLE_MONTH = "month_start() as valid_from, month_end() as valid_to"
_FOLLOWS_THE_BUYER = """(
    select contract from @inputs.contracts where seller = the_agent() and (kind <> 'fixed' or node is null)
)"""
_DELIVERED = f"""
    select contract, seller, buyer, node, 'fixed' as kind, start, mw_of(mwh) as value
    from @contract_curves where contract in {_FOLLOWS_THE_BUYER}
"""
_FIRM_CAPACITY = f"""
    select unit, firm_mw as mw, cold_mw as cold_reserve_mw, {_WHOLE_MONTH}
    from @unit_capacity where {OF_THE_AGENT} and not is_final
"""
_PEAKS = f"""
    select agent, node, billed_mw as mw, interruptible_mw, {_WHOLE_MONTH}
    from @peak_buyers where {OF_THE_AGENT} and month = month_start()
"""
_TOLLS = f"""
    from @toll_rates
    where (party is null or {OF_OWN_PARTY})
        and if(payer = 'generators', exists (from own.units), the_agent() in (select agent from own.peak_demand))
"""


def add_bolivian_rows(excerpt: Excerpt) -> None:
    for table in ("unit_declarations", "unit_ratings"):
        excerpt.copy(table, OF_OWN_UNIT)
    for table in ("temperatures", "fuel_references"):
        excerpt.copy(table, OF_OWN_PLANT)
    # The operator found what was forced by dispatching the whole market twice (ROME art. 67).
    excerpt.add_spans("forced_generation", f"select unit, start, mw from @forced_output where {OF_OWN_UNIT} and mw > 0")
    _add_contracts(excerpt)
    _add_capacity(excerpt)
    _add_tolls(excerpt)


def add_node_rows(excerpt: Excerpt) -> None:
    """Adds the rows that go by node, once the agent's nodes are listed."""
    if excerpt.has_rows("from own.peak_demand"):
        excerpt.copy("capacity_prices", "node in (select node from own.nodes)")
    owners = "select node, min(agent) as transmitter from own.nodes, (select agent from own.agents where kind = ?)"
    excerpt.add("grid_owners", f"{owners} group by node", "transmitter")


def _add_contracts(excerpt: Excerpt) -> None:
    """A seller gets the energy that it delivered at each node, in place of the buyer's demand."""
    excerpt.copy("contracts", f"the_agent() in (seller, buyer) and contract not in {_FOLLOWS_THE_BUYER}")
    excerpt.add_spans("contracts", _DELIVERED)
    for party in excerpt.values("select distinct unnest([seller, buyer]) from own.contracts order by 1"):
        add_agent(excerpt, party, "generator")  # any kind of consumer would need a meter and a peak


def _add_capacity(excerpt: Excerpt) -> None:
    excerpt.add("firm_capacity", _FIRM_CAPACITY)
    excerpt.add("peak_demand", _PEAKS)
    if not excerpt.has_rows("from own.agents where kind in ('distributor', 'large_user')"):
        _add_token_consumer(excerpt)


def _add_token_consumer(excerpt: Excerpt) -> None:
    """Capacity is settled only if a consumer has a peak, and some consumer must pay for forced energy.

    The consumer's size changes no line of a generator.
    """
    add_token_meter(excerpt, kwh=1)
    peak = f"select ? as agent, 1 as mw, {_WHOLE_MONTH} where exists (from @peak_buyers where month = month_start())"
    excerpt.add("peak_demand", peak, rest_of_market(excerpt))


def _add_tolls(excerpt: Excerpt) -> None:
    """A line's quantity counts once for each transmitter, so each keeps a row of its own, under an invented code."""
    for number, transmitter in enumerate(excerpt.values(f"select distinct transmitter {_TOLLS} order by 1"), start=1):
        code = stand_in(excerpt, f"GRID-{number}", tr("A transmitter to which you pay a toll."))
        add_agent(excerpt, code, "transmitter")
        tolls = f"select ? as transmitter, payer, party, price, {_WHOLE_MONTH} from ({_TOLLS} and transmitter = ?)"
        excerpt.add("tolls", tolls, code, transmitter)
