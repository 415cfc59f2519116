"""The bodies of regulation that a month can be settled under."""

from dataclasses import dataclass

from assets.workspace.problems import refusal
from assets.workspace.schemas.model import Table


@dataclass(frozen=True)
class Country:
    name: str  # names its folders of models and its parameter files
    code: str  # ISO 3166, for its holidays
    time_zone: str  # standard time, with no daylight saving


@dataclass(frozen=True)
class RuleSet:
    name: str
    title: str
    country: Country
    amends: "RuleSet | None" = None
    is_built: bool = True

    @property
    def lineage(self) -> list[str]:
        """The names of the sets that this one builds on, oldest first, and its own."""
        return [*(self.amends.lineage if self.amends else []), self.name]

    def reads(self, table: Table) -> bool:
        return table.rule_set in ("", *self.lineage)


ARGENTINA = Country("argentina", "AR", "Etc/GMT+3")
BOLIVIA = Country("bolivia", "BO", "Etc/GMT+4")

_AR_1999 = RuleSet("ar-1999", "Res. SE 545/99", ARGENTINA)
_AR_2002 = RuleSet("ar-2002", "later Capítulo 4 and Anexo 36", ARGENTINA, _AR_1999)
_AR_2020 = RuleSet("ar-2020", "Res. SE 31/2020", ARGENTINA, _AR_2002)
_BO_2001 = RuleSet("bo-2001", "Reglamento de Operación", BOLIVIA, is_built=False)
RULE_SETS = {rules.name: rules for rules in (_AR_1999, _AR_2002, _AR_2020, _BO_2001)}
BUILT = [name for name, rules in RULE_SETS.items() if rules.is_built]


def built_rule_set(name: str, file: str | None = None, line: int | None = None) -> RuleSet:
    rules = RULE_SETS.get(name)
    if rules and rules.is_built:
        return rules
    cause = (
        f"The rule set {name} ({rules.title}) is not available in this version."
        if rules
        else f"There is no rule set called {name}."
    )
    raise refusal(cause, f"Use one of {', '.join(BUILT)}, in market.toml or with --rules.", file, line)
