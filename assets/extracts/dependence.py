"""The declared list of what an agent cannot work out alone, with the reason for each."""

from collections.abc import Iterable
from dataclasses import dataclass

from assets.engine.project import project
from assets.extracts.excerpt import Excerpt
from assets.extracts.own_rows import OWN_UNITS
from assets.language import tr


@dataclass(frozen=True)
class Dependence:
    """Why some concepts depend on other agents. `when` and `part` are SQL on the operator's result."""

    concepts: tuple[str, ...]
    reason: str
    when: str = "true"  # whether this holds for the agent
    # If only some terms depend on others, a query of those terms from the agent's `terms`. The rest are recomputed.
    part: str = ""


@dataclass(frozen=True)
class Given:
    """A concept whose terms the agent's workspace takes from the operator."""

    reason: str
    parts: tuple[str, ...] = ()  # if there are none, the whole concept is given


_RESERVE_PAY = (
    *("medium_term_reserve", "contingent_reserve", "regulating_reserve", "operating_reserve", "ten_minute_reserve"),
    *("cold_reserve", "four_hour_reserve", "reliability_reserve", "called_base_power", "spinning_top_up"),
)
_POWER_CHARGES = ("dispatched_power_charge", "reserve_charge", "services_charge")
_SPARE_CENT = """
    select terms.* replace (quantity + share as quantity, 'spare cent' as detail)
    from terms, (
        select
            decimal_division(
                (budget * coalesce(amount, volume_mwh))::decimal(30, 12),
                nullif(coalesce(all_amounts, all_volumes_mwh), 0), 14
            )::decimal(24, 6)::decimal(24, 2) as share
        from @operator_shares where agent = the_agent()
    )
    where abs(quantity + share) = 0.01
"""

DEPENDENCES = {
    "argentina": (
        Dependence(("surplus_power",), tr("It shares out what all generators and traders paid into the week's pool.")),
        Dependence(("secondary_regulation",), tr("It is shared by the spare power of all the units that regulate.")),
        Dependence(("forced_charge",), tr("It shares out the cost of other agents' forced units.")),
        Dependence(("forced_reserve_charge",), tr("It is the pay of other agents' units.")),
        Dependence(("day_ahead_sale", "day_ahead_purchase"), tr("All agents' bids set the energy and the price.")),
        Dependence(
            ("interconnection_canon", "interconnection_toll"),
            tr("It goes by what all agents hold and use of the line."),
        ),
        Dependence(("variable_transport_income",), tr("It comes from the flows of the whole market.")),
        Dependence(
            ("power_compensation",),
            tr("A commitment of reserve was passed to or from another agent's unit."),
            when=f"exists (from @inputs.reserve_transfers where (unit in {OWN_UNITS} or to_unit in {OWN_UNITS}) "
            "and valid_from < month_end() and valid_to > month_start() - interval 7 day)",
        ),
        Dependence(
            (
                *("spot_energy_sale", "spot_energy_purchase", "contract_transport", "contract_power_transport"),
                *("additional_energy_charge", "operator_charge", *_POWER_CHARGES),
            ),
            tr("You answer for a share of large users' demand, which their own meters measure."),
            when="exists (from @inputs.traded_shares where trader = the_agent() and valid_from < month_end() "
            "and valid_to > month_start() and party not in (select unit from @inputs.units))",
        ),
        Dependence(
            (*_RESERVE_PAY, "dispatched_power_charge", "reserve_charge"),
            tr("Your share of what another agent's unit earns for reserve is given."),
            part=f"from terms where unit is not null and unit not in {OWN_UNITS}",
        ),
        Dependence(
            ("primary_regulation",),
            tr("The obligation that you took over from another agent's unit is given."),
            part=f"from terms where unit is not null and unit not in {OWN_UNITS}",
        ),
        Dependence(
            ("reserve_charge", "services_charge"),
            tr("The share of a buyer's charge that your contract takes over is given."),
            part="from terms where detail in (select contract from @inputs.contracts where seller = the_agent())",
        ),
        Dependence(
            ("fixed_transport_charge",),
            tr("The share of the other party's charges that your contract takes over is given."),
            part="from terms where ends_with(rule, '§4.3') and not ends_with(detail, ' ' || the_agent())",
        ),
        Dependence(
            ("operator_charge",),
            tr("One cent is given, because the budget's spare cents go by all agents' remainders."),
            part=_SPARE_CENT,
        ),
    ),
    "bolivia": (
        Dependence(("committee_fee",), tr("It goes by your part of all agents' transactions.")),
        Dependence(("forced_overcost",), tr("It shares out the cost of other agents' forced units.")),
        Dependence(("cold_reserve_charge",), tr("It shares out the pay of all units in cold reserve.")),
        Dependence(
            ("generated_peak_pay", "capacity_credit"), tr("It shares out what was deducted from all units' pay.")
        ),
        Dependence(("capacity_resettlement",), tr("It settles the whole market's past year again.")),
        Dependence(
            ("energy_tariff_income", "peak_tariff_income", "energy_toll_income", "peak_toll_income"),
            tr("It comes from the energy and the peaks of all who use the grid."),
        ),
        Dependence(
            ("contract_peak_purchase",),
            tr("A contract that you sell goes by its buyer's peak."),
            when="exists (from @inputs.contracts where seller = the_agent() and kind <> 'fixed' "
            "and valid_from < month_end() and valid_to > month_start())",
        ),
    ),
}
# The built-in rules take these amounts from the table `given_charges`, in the whole market's run too.
FROM_GIVEN_CHARGES = (
    *("fixed_transport_charge", "reactive_charge", "fuel_overcost", "shedding_penalty", "adaptation_overcost"),
)
OF_AN_OWN_RULE = tr("It comes from one of the operator's own rules, whose tables may hold other agents' data.")
_BY_MONEY = tr("The budget is shared by the money that you traded, and part of that money is given.")


def declared_concepts(excerpt: Excerpt) -> dict[str, Given]:
    """The concepts that depend on others for this agent. One that is wholly given may have no terms."""
    concepts = excerpt.result.manifest["concepts"]
    given = {name: Given(OF_AN_OWN_RULE) for name, about in concepts.items() if "own_rule" in about}
    for each in DEPENDENCES[excerpt.rules.country.name]:
        listed = [name for name in each.concepts if name in concepts]
        if listed and excerpt.has_rows(f"select 1 where {each.when}"):
            for name in listed:
                _note(excerpt, given, name, each)
    if "operator_charge" in concepts and _is_traded_money_given(excerpt, given.keys() - {"operator_charge"}):
        earlier = given.get("operator_charge")
        given["operator_charge"] = earlier if earlier and not earlier.parts else Given(_BY_MONEY)
    return given


def terms_of(concept: str, parts: Iterable[str] = ()) -> str:
    """A query of the agent's terms of a concept, or of those parts of them."""
    selected = " union all ".join(f"({part})" for part in parts) or "from terms"
    return f"with terms as (from @{concept} where party = the_agent()) {selected}"


def _note(excerpt: Excerpt, given: dict[str, Given], name: str, dependence: Dependence) -> None:
    """A reason for the whole concept replaces those for its parts, and reasons for parts add up."""
    earlier = given.get(name)
    if earlier and not earlier.parts:
        return
    if not dependence.part:
        given[name] = Given(dependence.reason)
    elif excerpt.has_rows(terms_of(name, [dependence.part])):
        reason = earlier.reason + " " + dependence.reason if earlier else dependence.reason
        given[name] = Given(reason, (*(earlier.parts if earlier else ()), dependence.part))


def _is_traded_money_given(excerpt: Excerpt, given: set[str]) -> bool:
    """Whether the operator's budget is shared by money, and the agent has terms in a given concept that counts."""
    if not excerpt.has_rows("from @operator_shares where agent = the_agent() and amount is not null"):
        return False
    counted = given.intersection(project(excerpt.rules.country).tables["traded_amounts"].reads)
    concepts = excerpt.result.manifest["concepts"]
    return any(excerpt.has_rows(terms_of(name)) for name in counted if "own_rule" not in concepts[name])
