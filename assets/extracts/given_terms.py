"""The terms that the agent's workspace takes from the operator, without the other agents' codes in their details."""

from collections.abc import Mapping
from typing import Any

from assets.extracts.dependence import Given, terms_of
from assets.extracts.excerpt import Excerpt
from assets.extracts.stand_ins import add_named_unit

TABLE = "given_terms"
# Each column's type, meaning, and whether it may be empty.
COLUMNS = {
    "concept": ("text", "The charge that the term belongs to.", False),
    "party": ("text", "The agent.", False),
    "unit": ("text", "The unit of the term's line.", True),
    "node": ("text", "The node at which the term is priced, if the workspace lists it.", True),
    "start": ("time", "The start of the term's interval.", True),
    "detail": ("text", "What tells the term from the others of its line.", True),
    "quantity": ("ratio", "The quantity, with the sign that it has on the statement.", False),
    "price": ("ratio", "The price of one unit of the quantity.", False),
    "factor": ("ratio", "The amount is quantity × price × factor.", False),
    "quality": ("text", "The worst quality of the readings behind the term.", True),
    "rule": ("text", "The article that the term's line cites.", False),
    "counterparty": ("text", "The fund or account that pays or collects the amount.", False),
}
KEY = ("concept", "party", "unit", "node", "start", "detail", "rule")

_OTHERS_WORDS = """
    select unnest([agent, name]) from @inputs.agents where agent not in (select agent from own.agents)
    union select name from @inputs.agents where agent <> the_agent()
    union select unnest([unit, plant]) from @inputs.units where agent <> the_agent()
    union select meter from @inputs.meters where meter not in (select meter from own.meters)
"""
# Terms that differed only in a detail that is withheld become one. Any that still share a key are numbered.
_WITHOUT_DETAILS = """
    with merged as (
        select
            party, unit, node, start, if(list_contains($2::varchar[], detail), null, detail) as kept_detail,
            coalesce(list_contains($2::varchar[], detail), false) as is_withheld,
            sum(quantity) as quantity, price, factor, quality, rule, counterparty
        from given group by all
    ),
    numbered as (
        select
            *,
            row_number() over (
                partition by unit, node, start, kept_detail, is_withheld, rule
                order by price, factor, quality, counterparty
            ) as place
        from merged
    )
    select
        $1 as concept, * exclude (kept_detail, is_withheld, place),
        if(is_withheld or place > 1, concat_ws(' ', kept_detail, 'part', place), kept_detail) as detail
    from numbered order by unit, start, node, detail, rule
"""


def given_terms(excerpt: Excerpt, given: Mapping[str, Given]) -> list[dict[str, Any]]:
    """Returns the terms, and lists in the agent's tables any other agent's unit that their lines name."""
    words, terms = excerpt.values(_OTHERS_WORDS), []
    for concept, about in given.items():
        excerpt.execute(f"create or replace temp table given as {terms_of(concept, about.parts)}")
        # A term may name only a listed node, and a given term has its price already.
        excerpt.execute("update given set node = null where node not in (select node from own.nodes)")
        details = excerpt.values("select distinct detail from given where detail is not null")
        withheld = [detail for detail in details if any(word in detail for word in words)]
        terms += excerpt.rows(_WITHOUT_DETAILS, concept, withheld)
    for unit in sorted({term["unit"] for term in terms} - {None, *excerpt.values("select unit from own.units")}):
        add_named_unit(excerpt, unit)
    return terms
