"""Warns when a month is settled with rules, prices or an exchange rate that are not known to hold in it."""

from dataclasses import dataclass
from typing import Any, Literal

from assets.language import tr
from assets.workspace.month import Month
from assets.workspace.problems import Problem, first_few
from assets.workspace.provenance import Provenance

_GENERAL_RISE = "generator_price_factor"

Kind = Literal["old_rules", "old_prices", "fixed_exchange_rate"]
Parameters = dict[str, dict[str, Any]]  # the rows of `parameters_in_force`, by name


@dataclass(frozen=True)
class OutOfTime:
    """A warning that a result's manifest keeps, so that each document can state it in its own language."""

    kind: Kind
    last_month: str  # the last month in which the rules, prices or rate are known to hold
    cause: str
    remedy: str

    @property
    def problem(self) -> Problem:
        return Problem(None, None, self.cause, self.remedy, is_notice=True, is_prominent=True)


def validity_warnings(provenance: Provenance, in_force: list[dict[str, Any]], absent: list[str]) -> list[OutOfTime]:
    """The warnings about rules, prices or a rate that are out of date. `absent` names the input tables with no rows."""
    parameters = {row["parameter"]: row for row in in_force}
    found = (_old_rules(provenance, parameters), _fixed_exchange_rate(provenance, parameters, absent))
    return [warning for warning in found if warning]


def old_price_cap(provenance: Provenance, in_force: list[dict[str, Any]], absent: list[str]) -> list[Problem]:
    """A note for a user who has given later prices for generators, but has left the built-in cap on the spot price."""
    parameters = {row["parameter"]: row for row in in_force}
    cap, rise = parameters.get("spot_price_cap"), parameters.get(_GENERAL_RISE)
    if not (cap and rise and cap["value"]) or "market_prices" not in absent or cap["source"] != provenance.rules.name:
        return []
    if rise["valid_from"] <= cap["valid_from"]:
        return []
    cause = tr(
        "Generators' prices are those of {valid_from}, but the spot price is still capped at {value}.",
        valid_from=rise["valid_from"],
        value=cap["value"],
    )
    return [
        Problem(None, None, cause, tr("If the cap has changed, give spot_price_cap in inputs/parameters.csv."), True)
    ]


def _old_rules(provenance: Provenance, parameters: Parameters) -> OutOfTime | None:
    last = _month(parameters, "last_known_month")
    if last is None or provenance.month.first <= last:
        return None
    rules, month = provenance.rules.name, provenance.month.first
    digits = f"{month.year}{month.number:02}"
    prices = [name for name, row in parameters.items() if row["unit"].startswith("$/") and row["value"] is not None]
    if not prices:
        cause = tr(
            "The rules of {rules} are known to hold only until {last}. The amounts of {month} may be wrong.",
            rules=rules,
            last=last,
            month=month,
        )
        remedy = tr(
            "Name the rules of that month in market.toml. If you know that these still hold, give the parameter "
            "last_known_month as {digits} or later in inputs/parameters.csv.",
            digits=digits,
        )
        return OutOfTime("old_rules", str(last), cause, remedy)

    def is_later(name: str) -> bool:
        return parameters[name]["valid_from"] > str(last)

    old = [name for name in prices if not is_later(name)]
    if not old or is_later(_GENERAL_RISE) or float(parameters["indexation"]["value"]):
        return None
    cause = tr(
        "The prices of {rules} are known to hold only until {last}. The amounts of {month} may be wrong.",
        rules=rules,
        last=last,
        month=month,
    )
    if len(old) < len(prices):
        cause += " " + tr("These prices have no later value: {names}.", names=first_few(old))
    remedy = tr(
        "Give the later prices, or a general rise as generator_price_factor. If you know that these hold, give the "
        "parameter last_known_month as {digits} or later in inputs/parameters.csv.",
        digits=digits,
    )
    return OutOfTime("old_prices", str(last), cause, remedy)


def _fixed_exchange_rate(provenance: Provenance, parameters: Parameters, absent: list[str]) -> OutOfTime | None:
    last = _month(parameters, "fixed_exchange_rate_last_month")
    if last is None or provenance.month.first <= last or "exchange_rates" not in absent:
        return None
    rate = parameters["fixed_exchange_rate"]
    if rate["value"] is None or float(rate["value"]) != 1 or provenance.workspace.market.currency == "USD":
        return None
    if rate["valid_from"] > str(last):  # the user has stated this rate for a later month
        return None
    cause = tr(
        "There is no exchange_rates table, so {month} is settled at one peso to the US dollar. That exchange rate "
        "held only until {last}, so every value that the rules state in dollars is too low.",
        month=provenance.month,
        last=last,
    )
    return OutOfTime(
        "fixed_exchange_rate", str(last), cause, tr("Give the dollar's rate in inputs/exchange_rates.csv.")
    )


def _month(parameters: Parameters, name: str) -> Month | None:
    """A parameter that holds a month as YYYYMM, or None if these rules lack it."""
    value = parameters.get(name, {}).get("value")
    return None if value is None else Month(*divmod(int(float(value)), 100))
