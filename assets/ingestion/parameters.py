"""The regulations' parameters with their dates, and the user's overrides of them."""

import csv
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation
from functools import cache
from typing import TYPE_CHECKING, Any

from assets.ingestion.rule_parameters import RuleValue, latest_values, read_rule_values
from assets.workspace.database import Database, records
from assets.workspace.digests import INSTALLATION
from assets.workspace.month import Month
from assets.workspace.own_rules import own_rules
from assets.workspace.problems import Problem, UserError, suggestion
from assets.workspace.provenance import Provenance
from assets.workspace.rule_sets import Country

if TYPE_CHECKING:
    from assets.workspace.own_rules.rule import OwnRule

PARAMETER_FOLDER = INSTALLATION / "dbt_project" / "parameters"
_WHOLE_UNITS = {"count", "hour of day", "day of month", "month of year", "0 or 1"}
_MONTH_UNIT = "month as YYYYMM"
_CHOICES = {"spot_interval_minutes": (15, 30, 60)}
_HIGHEST = Decimal(10**11)


@dataclass(frozen=True)
class Parameter:
    rule_set: str
    parameter: str
    valid_from: str
    value: str  # empty if the rule set does not use the parameter
    unit: str
    lowest: str
    highest: str
    article: str
    meaning: str
    own_rule: str | None = None  # the workspace's own rule that gives it a value

    def allows(self, value: Decimal) -> bool:
        is_in_range = value.is_finite() and Decimal(self.lowest) <= value <= Decimal(self.highest or _HIGHEST)
        if self.own_rule and not self.article:
            return is_in_range
        if self.parameter in _CHOICES:
            return is_in_range and value in _CHOICES[self.parameter]
        if self.unit == _MONTH_UNIT:
            return is_in_range and value % 100 in range(1, 13)
        return is_in_range and (self.unit not in _WHOLE_UNITS or value == int(value))

    @property
    def allowed(self) -> str:
        if self.own_rule and not self.article:
            return "a number, with a decimal point and no grouping"
        if self.parameter in _CHOICES:
            return "one of " + ", ".join(map(str, _CHOICES[self.parameter]))
        if self.unit == _MONTH_UNIT:
            return "a year and a month as six digits, such as 202402"
        kind = (
            "a whole number"
            if self.unit in _WHOLE_UNITS
            else f"a number ({self.unit}), with a decimal point and no grouping,"
        )
        return f"{kind} from {self.lowest}" + (f" to {self.highest}" if self.highest else " up")


@cache
def built_in(country: Country) -> list[Parameter]:
    with (PARAMETER_FOLDER / f"{country.name}.csv").open(encoding="utf-8", newline="") as file:
        return [Parameter(**row) for row in csv.DictReader(file)]


def parameters_in_force(database: Database, provenance: Provenance) -> tuple[list[dict[str, Any]], list[Problem]]:
    """Each parameter's value in the month, and any problems with the overrides.

    A rule set's value replaces that of the rule set that it amends. The value of one of the workspace's own rules
    replaces both. The user's latest row in `parameters` replaces all of those, unless an own rule's row starts later.
    """
    known = {each.parameter: each for each in built_in(provenance.rules.country)}
    lineage = provenance.rules.lineage
    ours = [each for each in built_in(provenance.rules.country) if each.rule_set in lineage]
    in_force = {
        each.parameter: _row(each, Decimal(each.value) if each.value else None, each.valid_from, each.rule_set)
        for each in sorted(ours, key=lambda each: (lineage.index(each.rule_set), each.valid_from))
        if Month.parse(each.valid_from) <= provenance.month.first
    }
    optional = {each.parameter for each in built_in(provenance.rules.country) if not each.value}
    latest_of_rules, problems = _add_own_rules(provenance, known, in_force)
    overrides = _overrides(database, provenance)
    of_other_months = _of_other_months(provenance) if any(row["parameter"] not in known for row in overrides) else set()
    for row in overrides:
        name, place = row["parameter"], (row["file"], row["line"])
        if name not in known:
            if name not in of_other_months or name in provenance.overrides:
                remedy = f"{suggestion(name, known)}docs/parameters.md lists the built-in ones."
                problems.append(Problem(*place, f"There is no parameter called {name}.", remedy))
        elif not (known[name].allows(row["value"]) if row["value"] is not None else name in optional):
            problems.append(Problem(*place, f"{name} cannot take this value.", f"Give {known[name].allowed}."))
        elif latest_of_rules.get(name, "") <= row["since"] <= str(provenance.month.first):
            in_force[name] = _row(known[name], row["value"], row["since"], row["source"] or "override", *place)
    if lacking := [each for each in ours if each.parameter not in in_force]:
        first, month = lacking[0], provenance.month
        cause = f"{first.rule_set} has no value of {first.parameter} for {month}: it starts in {first.valid_from}."
        problems.append(Problem(None, None, cause, "Use rules that were in force, or give its values in parameters."))
    return sorted(in_force.values(), key=lambda row: row["parameter"]), problems


def _add_own_rules(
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
                cause = f"{each.parameter} cannot take this value."
                problems.append(Problem(each.file, each.line, cause, f"Give {parameter.allowed}."))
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
                cause = f"The rule {other.rule} also gives {name} in {provenance.month}."
                problems.append(Problem(each.file, each.line, cause, "Rename one of them, or end one of the rules."))
            known[name] = replace(known[name], own_rule=rule.name) if known[name].article else _added_parameter(each)
            row = _row(known[name], each.value, str(each.first_month), each.source, each.file, each.line)
            in_force[name] = row | {"grade": each.grade}
    return latest, problems


def _ended(given: RuleValue, month: Month) -> Problem:
    """The built-in value may be years out of date, so it does not come back by itself."""
    cause = f"The rule's value of {given.parameter} ended in {given.last_month}, and it has none for {month}."
    return Problem(given.file, given.line, cause, "Add a row for that month, even if it has the built-in value.")


def _override_problems(rule: "OwnRule", values: list[RuleValue], country: Country) -> Iterator[Problem]:
    """A rule lists the built-in parameters that it changes. A name chosen by chance would change other charges."""
    names = {each.parameter for each in built_in(country)}
    for name in set(rule.settings.overrides) - names:
        remedy = f"{suggestion(name, names)}docs/parameters.md lists them all."
        yield Problem(*rule.line_of("overrides"), f"There is no built-in parameter called {name}.", remedy)
    first_rows = {each.parameter: each for each in reversed(values)}
    for name in names.intersection(rule.settings.overrides).difference(first_rows):
        cause = f"The rule overrides {name}, but its parameters have no row for it."
        yield Problem(*rule.line_of("overrides"), cause, "Add one to parameters.csv, or take the name off this list.")
    for name in names.intersection(first_rows).difference(rule.settings.overrides):
        cause = f"{name} is a built-in parameter, so this row would change the built-in rules too."
        remedy = f'Give yours another name. If you mean to change it, write overrides = ["{name}"] in rule.toml.'
        yield Problem(first_rows[name].file, first_rows[name].line, cause, remedy)


def _added_parameter(given: RuleValue) -> Parameter:
    """A parameter that only an own rule has. It has no article, and may take any value."""
    return Parameter("", given.parameter, "", "", given.unit, str(-_HIGHEST), "", "", "", given.rule)


def _of_other_months(provenance: Provenance) -> set[str]:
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


def _overrides(database: Database, provenance: Provenance) -> list[dict[str, Any]]:
    rows = records(
        database,
        """
        select parameter, strftime(valid_from, '%Y-%m') as since, value, source, file, line
        from inputs.parameters
        where columns(['parameter', 'valid_from', 'value']) is not null
        order by valid_from
        """,
    )
    for name, text in provenance.overrides.items():
        try:
            value = Decimal(text) if text else None
        except InvalidOperation:
            value = Decimal("NaN")
        what_if = {
            "since": str(provenance.month.first),
            "source": "what-if",
            "file": f"--set {name}={text}",
            "line": None,
        }
        rows.append({"parameter": name, "value": value, **what_if})
    return rows


def _row(
    parameter: Parameter,
    value: Decimal | None,
    since: str,
    source: str,
    file: str | None = None,
    line: int | None = None,
) -> dict[str, Any]:
    return {
        "parameter": parameter.parameter,
        "value": None if value is None else f"{value:f}",
        "unit": parameter.unit,
        "valid_from": since,
        "article": parameter.article or None,
        "source": source,
        "file": file,
        "line": line,
        "grade": None,
        "own_rule": parameter.own_rule,
    }
