"""Sets the values of a workspace's own rules among the built-in parameters of a month."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from assets.ingestion.parameter_definitions import HIGHEST, Parameter, built_in, row_in_force
from assets.ingestion.rule_parameters import RuleValue, latest_values, read_rule_values
from assets.language import tr
from assets.workspace.month import Month
from assets.workspace.own_rules import own_rules
from assets.workspace.problems import Problem, UserError, suggestion
from assets.workspace.provenance import Provenance
from assets.workspace.rule_sets import Country

if TYPE_CHECKING:
    from assets.workspace.own_rules.rule import OwnRule


def add_own_rules(
    provenance: Provenance, known: dict[str, Parameter], in_force: dict[str, Any]
) -> tuple[dict[str, str], list[Problem]]:
    """Adds the own rules' parameters to `known`, and their values to `in_force`.

    Returns the first month of each parameter's latest row that has begun, and the rules' problems.
    """
    problems, given_by, latest = [], dict[str, RuleValue](), dict[str, str]()
    for rule in provenance.own_rules.rules:
        values, found = read_rule_values(rule)
        problems += found
        if all(problem.is_notice for problem in found):
            problems += _override_problems(rule, values, provenance.rules.country)
        for each in values:
            parameter = known.setdefault(each.parameter, _added_parameter(each))
            if not parameter.allows(each.value):
                cause = tr("{name} cannot take this value.", name=each.parameter)
                problems.append(Problem(each.file, each.line, cause, parameter.remedy))
        # A what-if may turn a rule on outside its months.
        month = rule.nearest_month(provenance.month.first)
        latest |= {
            each.parameter: str(each.first_month) for each in values if each.first_month <= provenance.month.first
        }
        for name, each in latest_values(values, month).items():
            if each.has_ended_by(month):
                problems += [_ended(each, month)] if known[name].article else []
                continue
            if (other := given_by.setdefault(name, each)) is not each:
                cause = tr(
                    "The rule {rule} also gives {name} in {month}.", rule=other.rule, name=name, month=provenance.month
                )
                problems.append(
                    Problem(each.file, each.line, cause, tr("Rename one of them, or end one of the rules."))
                )
            known[name] = replace(known[name], own_rule=rule.name) if known[name].article else _added_parameter(each)
            row = row_in_force(known[name], each.value, str(each.first_month), each.source, each.file, each.line)
            in_force[name] = row | {"grade": each.grade}
    return latest, problems


def _ended(given: RuleValue, month: Month) -> Problem:
    """The built-in value may be years out of date, so it does not come back by itself."""
    cause = tr(
        "The rule's value of {parameter} ended in {last_month}, and it has none for {month}.",
        parameter=given.parameter,
        last_month=given.last_month,
        month=month,
    )
    return Problem(given.file, given.line, cause, tr("Add a row for that month, even if it has the built-in value."))


def _override_problems(rule: "OwnRule", values: list[RuleValue], country: Country) -> Iterator[Problem]:
    """A rule lists the built-in parameters that it changes. A name chosen by chance would change other charges."""
    names = {each.parameter for each in built_in(country)}
    for name in set(rule.settings.overrides) - names:
        remedy = suggestion(name, names) + tr("docs/parameters.md lists them all.")
        yield Problem(
            *rule.line_of("overrides"), tr("There is no built-in parameter called {name}.", name=name), remedy
        )
    first_rows = {each.parameter: each for each in reversed(values)}
    for name in names.intersection(rule.settings.overrides).difference(first_rows):
        cause = tr("The rule overrides {name}, but its parameters have no row for it.", name=name)
        yield Problem(
            *rule.line_of("overrides"), cause, tr("Add one to parameters.csv, or take the name off this list.")
        )
    for name in names.intersection(first_rows).difference(rule.settings.overrides):
        cause = tr("{name} is a built-in parameter, so this row would change the built-in rules too.", name=name)
        remedy = tr(
            'Give yours another name. If you mean to change it, write overrides = ["{name}"] in rule.toml.', name=name
        )
        yield Problem(first_rows[name].file, first_rows[name].line, cause, remedy)


def _added_parameter(given: RuleValue) -> Parameter:
    """A parameter that only an own rule has. It has no article, and may take any value."""
    return Parameter("", given.parameter, "", "", given.unit, str(-HIGHEST), "", "", "", given.rule)


def names_of_all_own_rules(provenance: Provenance) -> set[str]:
    """The parameters of every own rule. The table `parameters` also serves the periods that those do not apply to."""
    if provenance.replayed:  # a revision keeps only the rules that were in force
        sql = f"select parameter from {provenance.replayed.scan('inputs.parameters')}"
        with provenance.replayed.connect() as database:
            return {name for (name,) in database.execute(sql).fetchall()}
    names: set[str] = set()
    with suppress(UserError):
        for rule in own_rules(provenance.workspace):
            with suppress(UserError):
                names |= {each.parameter for each in read_rule_values(rule)[0]}
    return names
