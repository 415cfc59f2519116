"""Reads and checks `market.toml`, the settings of a workspace."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from assets.language import LANGUAGES, tr
from assets.workspace.automation_settings import SECTION, Automation, automation_faults
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.problems import Problem, UserError, refusal, suggestion
from assets.workspace.rule_sets import RULE_SETS, Country, RuleSet, named_rule_set
from assets.workspace.schemas import TABLES
from assets.workspace.text import decode

FILE = "market.toml"
_TEXT_SETTINGS = {"name": "MEM", "currency": "ARS", "market_node": "EZEIZA"}
_SETTINGS = [*_TEXT_SETTINGS, "language", "rules", "off", SECTION]
_RULES_EXAMPLE = tr('Under [rules], give each rule set\'s first month, as "2020-02" = "ar-1999".')


@dataclass(frozen=True)
class Market:
    name: str
    currency: str
    market_node: str
    language: str
    rules: dict[Month, str]
    off: list[str]
    automation: Automation
    text: str

    @property
    def first_month(self) -> Month:
        return min(self.rules)

    @property
    def country(self) -> Country:
        return RULE_SETS[self.rules[self.first_month]].country

    def today(self) -> date:
        """The date in the market's time zone."""
        return datetime.now(ZoneInfo(self.country.time_zone)).date()

    def rules_for(self, period: Period, instead: str | None = None) -> RuleSet:
        month = period.first
        if month < self.first_month:
            raise refusal(
                tr(
                    "{month} is before the market's first month, {first_month}.",
                    month=month,
                    first_month=self.first_month,
                ),
                _RULES_EXAMPLE,
                FILE,
                self.line_of(str(self.first_month)),
            )
        if instead:
            if (rules := named_rule_set(instead)).country != self.country:
                raise refusal(
                    tr("{instead} is not available in this workspace: it is another country's.", instead=instead),
                    tr("Name another."),
                )
            return rules
        since = max(first for first in self.rules if first <= month)
        return named_rule_set(self.rules[since], FILE, self.line_of(str(since)))

    def line_of(self, key: str) -> int | None:
        return line_of_setting(self.text, key)


def read_market(root: Path) -> Market:
    if not (root / FILE).is_file():
        raise refusal(
            tr("{root} is not a workspace: it has no {file}.", root=root, file=FILE),
            tr("Name a workspace with -w DIR, or make one with `despacho init DIR`."),
        )
    try:
        text = decode((root / FILE).read_bytes())
        settings = tomllib.loads(text)
    except ValueError as error:
        raise invalid_toml(FILE, error) from None
    problems = [Problem(FILE, line_of_setting(text, key), cause, remedy) for key, cause, remedy in _faults(settings)]
    if problems:
        raise UserError(*problems)
    return Market(
        name=settings["name"],
        currency=settings["currency"],
        market_node=settings["market_node"].strip(),
        language=settings.get("language", LANGUAGES[0]),
        rules={Month.parse(first): name for first, name in settings["rules"].items()},
        off=settings.get("off", []),
        automation=Automation(**settings.get(SECTION, {})),
        text=text,
    )


def _faults(settings: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    for key in settings.keys() - _SETTINGS:
        remedy = suggestion(key, _SETTINGS) + tr("The settings are {names}.", names=", ".join(_SETTINGS))
        remedy = tr("Write it below a line [{section}].", section=SECTION) if key in vars(Automation()) else remedy
        yield key, tr("There is no setting called {key}.", key=key), remedy
    for key, example in _TEXT_SETTINGS.items():
        if not isinstance(settings.get(key), str) or not settings[key].strip():
            yield (
                key,
                tr("{key} is missing or is not text.", key=key),
                tr('At the top of the file, write {key} = "{example}".', key=key, example=example),
            )
    if settings.get("language", LANGUAGES[0]) not in LANGUAGES:
        yield "language", tr("Statements come in Spanish or English."), tr('Write language = "es" or "en".')
    off = settings.get("off", [])
    if not isinstance(off, list) or any(str(name) not in TABLES for name in off):
        yield "off", tr("off must list names of input tables."), tr('Write it as off = ["links"].')
    yield from automation_faults(settings.get(SECTION, {}))
    yield from _rule_faults(settings.get("rules"))


def _rule_faults(rules: object) -> Iterator[tuple[str, str, str]]:
    if not isinstance(rules, dict) or not rules:
        yield "rules", tr("No rule set is named."), _RULES_EXAMPLE
        return
    for first, name in rules.items():
        try:
            Month.parse(first)
        except ValueError:
            yield (
                first,
                tr("{first} is not a month.", first=first),
                _RULES_EXAMPLE + tr(" Other settings go above [rules]."),
            )
            continue
        if str(name) not in RULE_SETS:
            yield (
                first,
                tr("There is no rule set called {name}.", name=name),
                tr("Use one of {names}.", names=", ".join(RULE_SETS)),
            )
    if len({RULE_SETS[str(n)].country for n in rules.values() if str(n) in RULE_SETS}) > 1:
        yield "rules", tr("The rule sets are of two countries."), tr("Keep a workspace for each market.")


def invalid_toml(file: str, error: Exception) -> UserError:
    """The message for an error of the TOML parser, with the line that the parser names."""
    line = re.search(r"at line (\d+)", str(error))
    remedy = tr('Write each setting as name = "value", with straight quotes.')
    return refusal(tr("This is not valid TOML: {error}.", error=error), remedy, file, int(line[1]) if line else None)


def line_of_setting(text: str, key: str) -> int | None:
    """The line of a TOML file that sets a key or opens a section of that name."""
    found = re.search(rf"""^[ \t]*["'\[]?{re.escape(key)}\b""", text, re.MULTILINE)
    return text.count("\n", 0, found.start()) + 1 if found else None
