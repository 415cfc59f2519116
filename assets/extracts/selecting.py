"""Selects all of an agent's input tables, in the order in which they depend on each other."""

from assets.extracts import bolivia
from assets.extracts.argentina.contracts import add_contracts
from assets.extracts.argentina.cuts import add_cuts
from assets.extracts.argentina.demand import add_demand, add_traded_units
from assets.extracts.argentina.generation import add_generation
from assets.extracts.argentina.prices import add_importing_areas, add_other_prices
from assets.extracts.excerpt import Excerpt
from assets.extracts.own_rows import add_own_rows
from assets.extracts.published import add_nodes, add_parameters, add_prices
from assets.extracts.stand_ins import add_token_meter

_STEPS = {
    "argentina": (
        *(add_contracts, add_generation, add_demand, add_traded_units),
        *(add_nodes, add_importing_areas, add_prices, add_other_prices, add_cuts),
    ),
    "bolivia": (bolivia.add_bolivian_rows, add_nodes, add_prices, bolivia.add_node_rows),
}
# Where the operator's own rule stands alone, no built-in charge is worked out, and every term is given.
_STANDING_ALONE = (add_nodes, add_prices)


def select_inputs(excerpt: Excerpt) -> None:
    add_own_rows(excerpt)
    add_parameters(excerpt)
    for step in _STANDING_ALONE if excerpt.result.stands_alone else _STEPS[excerpt.rules.country.name]:
        step(excerpt)
    if not excerpt.has_rows("from own.meters"):
        add_token_meter(excerpt, kwh=0)
