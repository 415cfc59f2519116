"""The own rules that apply to one month, and what they do together."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.own_rules import own_rules
from assets.workspace.problems import refusal, suggestion
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.model import Table

if TYPE_CHECKING:
    from assets.workspace.own_rules.rule import OwnRule, Source

# The built-in input tables that a month still reads when a rule stands alone.
READ_ALONE = (
    *("agents", "units", "nodes", "node_factors", "meters", "calendar", "market_prices", "exchange_rates"),
    *("parameters", "opening_balances"),
)


@dataclass(frozen=True, eq=False)
class RulesInForce:
    """The own rules of a month. Two such sets are equal if they have the same SQL, yml and settings."""

    rules: tuple["OwnRule", ...] = ()

    @classmethod
    def of(cls, workspace: Workspace, month: Month, switched: dict[str, bool] | None = None) -> "RulesInForce":
        """`switched` names the rules that a what-if turns on or off, whatever their months."""
        found, switched = {rule.name: rule for rule in own_rules(workspace)}, switched or {}
        for name in switched.keys() - found.keys():
            have = tr("It has {names}.", names=", ".join(found)) if found else tr("`despacho new-rule` writes one.")
            raise refusal(tr("The workspace has no rule called {name}.", name=name), suggestion(name, found) + have)
        return cls(tuple(rule for name, rule in found.items() if switched.get(name, rule.is_in_force(month))))

    def __bool__(self) -> bool:
        return bool(self.rules)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, RulesInForce) and self.sources == other.sources

    def __hash__(self) -> int:
        return hash(self.sources)

    @property
    def sources(self) -> tuple["Source", ...]:
        return tuple(source for rule in self.rules for source in rule.sources)

    @property
    def stand_alone(self) -> bool:
        return any(rule.settings.stands_alone for rule in self.rules)

    @property
    def accounts(self) -> list[str]:
        return sorted({code for rule in self.rules for code in rule.settings.accounts})

    @cached_property
    def tables(self) -> dict[str, Table]:
        """The schemas of the rules' input tables."""
        tables: dict[str, Table] = {}
        for rule in self.rules:
            for each in rule.table_entries:
                if (name := each.entry.name) in ALL_TABLES or name in tables:
                    cause = tr("There is already an input table called {name}.", name=name)
                    raise refusal(cause, tr("Give this one another name."), each.file, each.line)
                tables[name] = rule.tables[name]
        return tables


def belongs_to(table: Table, month: Month) -> str:
    """SQL for whether a row of a rule's table belongs to the month. A rule sees no other row."""
    if table.dated_by == "from":
        return f"valid_from < timestamp '{month.end}' and valid_to > timestamp '{month.start}'"
    if table.dated_by:
        return f"coalesce(date_trunc('month', {table.dated_by}) = timestamp '{month.start}', true)"
    return "true"
