"""The bodies of regulation that a month can be settled under."""

from dataclasses import dataclass

from assets.language import tr
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.schemas.model import Table


@dataclass(frozen=True)
class Country:
    """A country's settings. Its functions are named as `module:function`, and are imported only when called."""

    name: str  # names its folders of models and its parameter files
    code: str  # ISO 3166, for its holidays
    time_zone: str  # standard time, with no daylight saving
    currency: str
    usual_market_node: str
    price: str  # the function that stores the prices, or price zones, that follow from a dispatch
    second_case: str  # the function that gives the other system, if any, whose dispatch `price` may need
    write_demo: str


@dataclass(frozen=True)
class RuleSet:
    name: str
    title: str
    country: Country
    # A new workspace uses this rule set from this month. The parameter `last_known_month` gives its end.
    first_month: Month
    amends: "RuleSet | None" = None

    @property
    def lineage(self) -> list[str]:
        """The names of the rule sets that this one amends, oldest first, followed by its own name."""
        return [*(self.amends.lineage if self.amends else []), self.name]

    def reads(self, table: Table) -> bool:
        return table.rule_set in ("", *self.lineage)


ARGENTINA = Country(
    *("argentina", "AR", "Etc/GMT+3", "ARS", "EZEIZA"),
    price="assets.dispatch.argentina_prices:store_spot_prices",
    second_case="assets.dispatch.argentina_prices:without_outages",
    write_demo="assets.demo.argentina:write_inputs",
)
BOLIVIA = Country(
    *("bolivia", "BO", "Etc/GMT+4", "USD", "GUARACACHI"),
    price="assets.dispatch.unconstrained:store_zones_and_free_dispatch",
    second_case="assets.dispatch.unconstrained:with_nothing_forced",
    write_demo="assets.demo.bolivia:write_inputs",
)
COUNTRIES = (ARGENTINA, BOLIVIA)

_AR_1999 = RuleSet("ar-1999", "Res. SE 545/99", ARGENTINA, Month(2000, 5))
_AR_2002 = RuleSet("ar-2002", tr("later Capítulo 4 and Anexo 36"), ARGENTINA, Month(2002, 7), _AR_1999)
_AR_2020 = RuleSet("ar-2020", "Res. SE 31/2020", ARGENTINA, Month(2020, 2), _AR_2002)
_BO_2001 = RuleSet("bo-2001", "Reglamento de Operación", BOLIVIA, Month(2001, 3))
RULE_SETS = {rules.name: rules for rules in (_AR_1999, _AR_2002, _AR_2020, _BO_2001)}


def named_rule_set(name: str, file: str | None = None, line: int | None = None) -> RuleSet:
    if name not in RULE_SETS:
        remedy = tr("Use one of {names}, in market.toml or with --rules.", names=", ".join(RULE_SETS))
        raise refusal(tr("There is no rule set called {name}.", name=name), remedy, file, line)
    return RULE_SETS[name]


def rule_set_of(country: Country, month: Month) -> RuleSet:
    """The country's latest rule set that had begun by that month, or its first for an earlier month."""
    own = [rules for rules in RULE_SETS.values() if rules.country == country]
    return next((rules for rules in reversed(own) if rules.first_month <= month), own[0])
