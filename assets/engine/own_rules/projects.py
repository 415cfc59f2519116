"""The project that a period is settled with, and the one that Dagster's graph of a workspace's months shows."""

from contextlib import suppress
from dataclasses import replace

from assets.engine.conditions import NEVER
from assets.engine.project import Project, project
from assets.workspace.layout import Workspace
from assets.workspace.own_rules import own_rules
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.problems import BadInputsError, UserError
from assets.workspace.provenance import Provenance
from assets.workspace.rule_sets import Country


def project_of(provenance: Provenance) -> Project:
    return project_with(provenance.rules.country, provenance.own_rules)


def project_with(country: Country, rules: RulesInForce) -> Project:
    """A country's project with those own rules. Raises `BadInputsError` if a rule has a mistake or is refused."""
    if not rules:
        return project(country)
    from assets.engine.own_rules.joining import joined_project  # here, because it loads Jinja and pydantic

    try:
        return joined_project(country, rules)
    except UserError as error:
        raise BadInputsError(*error.problems) from None


def project_to_draw(country: Country, rules: RulesInForce) -> Project:
    """The project for Dagster's graph. If a rule has a mistake, this is the built-in project.

    The graph can then still be loaded, and the month's run reports the mistake.
    """
    with suppress(BadInputsError):
        return project_with(country, rules)
    return project(country)


def project_of_all_months(workspace: Workspace) -> Project:
    """Every table and check that any month has. Where months differ in a table, it has the latest month's."""
    built_in = project(workspace.market.country)
    projects = (project_to_draw(built_in.country, rules) for rules in rules_of_all_months(workspace))
    if not (joined := [each for each in projects if each is not built_in]):
        return built_in
    from assets.engine.own_rules.joining import in_order

    tables, result_checks = dict(built_in.tables), dict(built_in.result_checks)
    for each in joined:
        # Other months may still use a table that a rule standing alone has emptied.
        tables |= {name: table for name, table in each.tables.items() if table.condition != NEVER or name not in tables}
        result_checks |= each.result_checks
    charges = sorted({name for each in joined for name in each.tables["ledger"].reads})
    tables["ledger"] = replace(tables["ledger"], reads=charges)
    return replace(built_in, tables=in_order(tables), result_checks=result_checks)


def rules_of_all_months(workspace: Workspace) -> list[RulesInForce]:
    """Each set of own rules that is in force in one of the workspace's months, oldest first, if it can be read."""
    found: dict[RulesInForce, None] = {}
    with suppress(UserError):
        rules = own_rules(workspace)
        for month in (workspace.months() or [workspace.market.first_month]) if rules else ():
            with suppress(UserError):
                found[RulesInForce(tuple(rule for rule in rules if rule.is_in_force(month)))] = None
    return list(filter(None, found))
