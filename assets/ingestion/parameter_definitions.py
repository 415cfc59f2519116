"""The regulations' parameters: their dates, units, ranges and articles."""

import csv
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any

from assets.language import tr
from assets.workspace.digests import INSTALLATION
from assets.workspace.month import Month
from assets.workspace.rule_sets import Country, RuleSet
from assets.workspace.schemas.units_in_words import unit_in_words

PARAMETER_FOLDER = INSTALLATION / "dbt_project" / "parameters"
_WHOLE_UNITS = {"count", "hour of day", "day of month", "month of year", "0 or 1"}
_MONTH_UNIT = "month as YYYYMM"
_CHOICES = {"spot_interval_minutes": (15, 30, 60)}
HIGHEST = Decimal(10**11)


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

    @property
    def number(self) -> Decimal | None:
        return Decimal(self.value) if self.value else None

    def allows(self, value: Decimal) -> bool:
        is_in_range = value.is_finite() and Decimal(self.lowest) <= value <= Decimal(self.highest or HIGHEST)
        if self.own_rule and not self.article:
            return is_in_range
        if self.parameter in _CHOICES:
            return is_in_range and value in _CHOICES[self.parameter]
        if self.unit == _MONTH_UNIT:
            return is_in_range and value % 100 in range(1, 13)
        return is_in_range and (self.unit not in _WHOLE_UNITS or value == int(value))

    @property
    def remedy(self) -> str:
        """What to give in place of a value that is not allowed."""
        if self.own_rule and not self.article:
            return tr("Give a number, with a decimal point and no grouping.")
        if self.parameter in _CHOICES:
            return tr("Give one of {names}.", names=", ".join(map(str, _CHOICES[self.parameter])))
        if self.unit == _MONTH_UNIT:
            return tr("Give a year and a month as six digits, such as 202402.")
        if self.highest:
            limits = tr("from {lowest} to {highest}", lowest=self.lowest, highest=self.highest)
        else:
            limits = tr("from {lowest} up", lowest=self.lowest)
        if self.unit in _WHOLE_UNITS:
            return tr("Give a whole number {limits}.", limits=limits)
        unit = unit_in_words(self.unit, tr("currency", context="unit"))
        return tr("Give a number ({unit}), with a decimal point and no grouping, {limits}.", unit=unit, limits=limits)


@cache
def built_in(country: Country) -> list[Parameter]:
    with (PARAMETER_FOLDER / f"{country.name}.csv").open(encoding="utf-8", newline="") as file:
        return [Parameter(**row) for row in csv.DictReader(file)]


def built_in_of_month(rules: RuleSet, month: Month) -> dict[str, Parameter]:
    """Each built-in parameter's row for a month. A rule set's row replaces that of the rule set that it amends."""
    lineage = rules.lineage
    begun = [
        each for each in built_in(rules.country) if each.rule_set in lineage and Month.parse(each.valid_from) <= month
    ]
    begun.sort(key=lambda each: (lineage.index(each.rule_set), each.valid_from))
    return {each.parameter: each for each in begun}


def row_in_force(
    parameter: Parameter,
    value: Decimal | None,
    since: str,
    source: str,
    file: str | None = None,
    line: int | None = None,
) -> dict[str, Any]:
    """A row of the table `parameters_in_force`."""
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
