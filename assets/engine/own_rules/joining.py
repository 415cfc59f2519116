"""Joins a workspace's own rules to a country's built-in project.

The built-in charges are worked out as ever, into `built_in_ledger`. `ledger` takes that ledger's lines, leaves out the
charges that are replaced or switched off, and adds the own charges. So an own rule changes no other charge, and the
built-in checks still test the built-in charges.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from graphlib import TopologicalSorter
from typing import Any, TypeVar

from assets.engine.conditions import ALWAYS, negated
from assets.engine.own_rules.compiling import compile_rules
from assets.engine.own_rules.queries import BUILT_IN
from assets.engine.own_rules.standing_alone import without_built_in_charges
from assets.engine.own_rules.templates import render
from assets.engine.project import Check, Node, Project, Table, project
from assets.language import tr
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.problems import refusal
from assets.workspace.rule_sets import Country

_LEDGER = "ledger"
_OF_THE_WHOLE_LEDGER = ("every_amount_has_an_account",)  # the built-in checks that hold for own charges too
_AnyNode = TypeVar("_AnyNode", bound=Node)


@lru_cache(maxsize=32)
def joined_project(country: Country, rules: RulesInForce) -> Project:
    built_in = project(country)
    own = compile_rules(built_in, rules)
    if rules.stand_alone:
        built_in = without_built_in_charges(built_in)
    replaced = {name for rule in rules.rules for name in rule.settings.replaces}
    switched_off = {name for rule in rules.rules for name in rule.settings.switches_off}
    charges = [table for table in own.tables.values() if "charge" in table.tags]

    if rules.stand_alone and not charges:
        alone = next(rule for rule in rules.rules if rule.settings.stands_alone)
        cause = tr("The rule stands alone, but no rule in force has a charge, so there would be nothing to settle.")
        raise refusal(cause, tr("Give a model a title and a formula in its yml."), *alone.line_of("stands_alone"))

    tables = [
        _renaming(table, {*replaced, _LEDGER} if table.meta.get("of_built_in_ledger") else replaced)
        for table in built_in.tables.values()
    ]
    tables = [_set_aside(each) if each.name in (*replaced, _LEDGER) else each for each in tables]
    tables = [replace(each, tags=["month"]) if each.name in switched_off else each for each in tables]
    ledger = _ledger(built_in.tables[_LEDGER], [each.name for each in charges], sorted(replaced | switched_off))
    result_checks = {
        name: _renaming(check, replaced if name in _OF_THE_WHOLE_LEDGER else {*replaced, _LEDGER})
        for name, check in built_in.result_checks.items()
    }
    for check in _checks_of_charges(
        charges, has_spot_market="participation" in built_in.tables and not rules.stand_alone
    ):
        if other := own.result_checks.get(check.name):
            raise refusal(
                tr("despacho already uses the name {name}.", name=check.name),
                tr("Give the file another name."),
                other.path,
            )
        result_checks[check.name] = check
    return replace(
        built_in,
        tables=in_order({table.name: table for table in (*tables, *own.tables.values(), ledger)}),
        input_checks={name: _renaming(each, replaced) for name, each in built_in.input_checks.items()}
        | own.input_checks,
        result_checks=result_checks | own.result_checks,
    )


def in_order(tables: dict[str, Table]) -> dict[str, Table]:
    """Each table after those that it reads."""
    order = TopologicalSorter({name: table.reads for name, table in tables.items()}).static_order()
    return {name: tables[name] for name in order}


def _renaming(node: _AnyNode, names: set[str]) -> _AnyNode:
    """The node, reading the built-in version of each of those tables."""
    if not (read := names.intersection(node.reads)):
        return node
    renamed = {name: BUILT_IN + name for name in read}
    facts = renamed | {negated(name): negated(new) for name, new in renamed.items()}
    return replace(
        node,
        reads=[renamed.get(name, name) for name in node.reads],
        sql=re.sub(rf"\bmain\.({'|'.join(read)})\b", rf"main.{BUILT_IN}\1", node.sql),
        condition=frozenset(frozenset(facts.get(fact, fact) for fact in each) for each in node.condition),
        is_adapted=True,
    )


def _set_aside(table: Table) -> Table:
    """The built-in table under another name, so that its own name is free for the table that takes its place."""
    description = f"What {table.name} would be without the workspace's own rules. {table.description}"
    return replace(table, name=BUILT_IN + table.name, description=description, tags=["month"], is_adapted=True)


def _ledger(built_in: Table, own: list[str], left_out: list[str]) -> Table:
    return replace(built_in, **_rendered("ledger_with", own, left_out), condition=ALWAYS)


def _checks_of_charges(charges: list[Table], has_spot_market: bool) -> Iterator[Check]:
    """The checks that every own charge gets, whatever its author has written."""
    for charge in charges:
        meta = {"table": charge.name}
        yield Check(
            name=f"{charge.name}_terms_are_sound",
            description="Each term is of a listed agent, is booked against an account, and appears only once.",
            **_rendered("unsound_terms", charge.name, charge.path),
            meta=meta,
            is_blocking=True,
        )
        yield Check(
            name=f"{charge.name}_has_terms",
            description="The charge has at least one term.",
            **_rendered("no_terms", charge.name),
            meta=meta,
            is_blocking=False,
        )
    if has_spot_market:
        yield Check(
            name="own_rules_keep_the_spot_market_clear",
            description="The own rules take as much from the spot market as they pay into it.",
            **_rendered("spot_market_moved"),
            meta={"table": _LEDGER},
            is_blocking=False,
        )


def _rendered(macro: str, *arguments: object) -> dict[str, Any]:
    """The fields of a node that is one call of a macro. The arguments are names and paths."""
    template = f"{{{{ {macro}({', '.join(map(repr, arguments))}) }}}}"
    found = render(template, macros=[macro])
    if found.error:
        raise RuntimeError(f"{template}: {found.error}")
    path = "macros/own_rules.sql"
    return {"sql": found.sql, "reads": sorted(found.reads), "source_sql": template, "path": path, "is_adapted": True}
