"""The month and the parameters with which the example of a new workspace settles without a warning."""

from assets.ingestion.parameter_definitions import built_in, built_in_of_month
from assets.workspace.month import Month
from assets.workspace.rule_sets import RuleSet


def example_month(rules: RuleSet, wanted: Month) -> Month:
    """The wanted month or, if that is too early, the first in which each of the rules' parameters has a value."""
    starts: dict[str, str] = {}
    for each in built_in(rules.country):
        if each.rule_set in rules.lineage:
            starts[each.parameter] = min(each.valid_from, starts.get(each.parameter, each.valid_from))
    return max(wanted, Month.parse(max(starts.values())))


def example_parameters(rules: RuleSet, month: Month) -> dict[str, int]:
    """Says that the rules, and any fixed exchange rate, still hold in a month past the last one known."""
    in_force, digits = built_in_of_month(rules, month), 100 * month.year + month.number
    names = ["last_known_month"]
    if in_force["fixed_exchange_rate"].value:
        names.append("fixed_exchange_rate_last_month")
    return {name: digits for name in names if name in in_force and int(in_force[name].value) < digits}
