"""Which tables can have rows, given the input tables that have some and the rule sets in force.

A run builds only these tables, and Dagster's graph connects only these tables.
"""

from collections.abc import Iterable, Mapping

from assets.engine.conditions import in_force, may_hold
from assets.engine.project import Node, Project, Step


class Usage:
    def __init__(self, project: Project, rule_sets: Iterable[str], has_rows: Mapping[str, bool | None]) -> None:
        """`has_rows` maps a table's name to whether the table has rows, or to None if that is not known.

        An input table that is not listed is taken as empty. A solver's table that is not listed may have rows.
        """
        self._facts: dict[str, bool | None] = dict.fromkeys(map(in_force, rule_sets), True)
        for name, table in project.tables.items():
            if name in has_rows:
                self._facts[name] = has_rows[name]
            else:
                self._facts[name] = None if table.step != Step.READ and self.may_have_rows(table) else False
        self.tables = {name for name in project.tables if self._facts[name] is not False}

    def may_have_rows(self, node: Node) -> bool:
        """Whether a model can have rows, or a check can find anything."""
        return may_hold(node.condition, lambda fact: self._facts.get(fact, False))
