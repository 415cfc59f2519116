"""The regulations' parameters with their dates, and the user's overrides of them."""

import csv
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from functools import cache
from typing import Any

from assets.workspace.database import Database, records
from assets.workspace.digests import INSTALLATION
from assets.workspace.month import Month
from assets.workspace.problems import Problem, suggestion
from assets.workspace.provenance import Provenance
from assets.workspace.rule_sets import Country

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

    def allows(self, value: Decimal) -> bool:
        is_in_range = value.is_finite() and Decimal(self.lowest) <= value <= Decimal(self.highest or _HIGHEST)
        if self.parameter in _CHOICES:
            return is_in_range and value in _CHOICES[self.parameter]
        if self.unit == _MONTH_UNIT:
            return is_in_range and value % 100 in range(1, 13)
        return is_in_range and (self.unit not in _WHOLE_UNITS or value == int(value))

    @property
    def allowed(self) -> str:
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

    A rule set's value replaces that of the rule set that it amends. The user's latest row replaces both.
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
    problems = []
    for row in _overrides(database, provenance):
        name, place = row["parameter"], (row["file"], row["line"])
        if name not in known:
            remedy = f"{suggestion(name, known)}docs/parameters.md lists them all."
            problems.append(Problem(*place, f"There is no parameter called {name}.", remedy))
        elif not (known[name].allows(row["value"]) if row["value"] is not None else name in optional):
            problems.append(Problem(*place, f"{name} cannot take this value.", f"Give {known[name].allowed}."))
        elif row["since"] <= str(provenance.month.first):
            in_force[name] = _row(known[name], row["value"], row["since"], row["source"] or "override", *place)
    if lacking := [each for each in ours if each.parameter not in in_force]:
        first, month = lacking[0], provenance.month
        cause = f"{first.rule_set} has no value of {first.parameter} for {month}: it starts in {first.valid_from}."
        problems.append(Problem(None, None, cause, "Use rules that were in force, or give its values in parameters."))
    return sorted(in_force.values(), key=lambda row: row["parameter"]), problems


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
        "article": parameter.article,
        "source": source,
        "file": file,
        "line": line,
    }
