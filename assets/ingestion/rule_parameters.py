"""Reads the dated parameters of a workspace's own rules."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING

from assets.ingestion.tables import read_table_file
from assets.language import tr
from assets.workspace.month import Month
from assets.workspace.problems import Problem, UserError
from assets.workspace.schemas.rule_parameters import RULE_PARAMETERS

if TYPE_CHECKING:
    from assets.workspace.own_rules.rule import OwnRule


@dataclass(frozen=True)
class RuleValue:
    """One row of a rule's parameters."""

    rule: str
    parameter: str
    first_month: Month
    last_month: Month | None
    value: Decimal
    unit: str
    source: str
    grade: str | None
    file: str
    line: int

    def has_ended_by(self, month: Month) -> bool:
        return self.last_month is not None and self.last_month < month


def read_rule_values(rule: "OwnRule") -> tuple[list[RuleValue], list[Problem]]:
    """Every row of the rule's parameters, oldest first, and their problems. A file with errors gives no rows."""
    path: Path | None = rule.parameters_file
    if path is None:
        return [], []
    try:
        read = read_table_file(RULE_PARAMETERS, rule.workspace.relative(path), path, rule.workspace.market.currency)
    except UserError as error:
        return [], list(error.problems)
    if not read.rows or any(not problem.is_notice for problem in read.problems):
        return [], read.problems
    values = [
        RuleValue(
            rule.name,
            row["parameter"],
            Month.containing(row["valid_from"]),
            row["last_month"] and Month.containing(row["last_month"]),
            row["value"],
            row["unit"] or "",
            row["source"],
            row["grade"],
            row["file"],
            row["line"],
        )
        for row in read.rows.to_pylist()
    ]
    values.sort(key=lambda each: each.first_month)
    return values, [*read.problems, *_date_problems(values)]


def latest_values(values: list[RuleValue], month: Month) -> dict[str, RuleValue]:
    """Each parameter's latest row that has begun. It may have ended, and an earlier row does not come back then."""
    return {each.parameter: each for each in values if each.first_month <= month}


def _date_problems(values: list[RuleValue]) -> Iterator[Problem]:
    lines: dict[tuple[str, Month], int] = {}
    for each in values:
        if (other := lines.setdefault((each.parameter, each.first_month), each.line)) != each.line:
            cause = tr(
                "This row repeats line {other} for {parameter} in {first_month}.",
                other=other,
                parameter=each.parameter,
                first_month=each.first_month,
            )
            yield Problem(each.file, each.line, cause, tr("Keep one of them."))
        if each.last_month and each.last_month < each.first_month:
            yield Problem(each.file, each.line, tr("last_month is before valid_from."), tr("Correct one of them."))
