"""Checks the names that own rules give and use: of tables, of built-in charges and of accounts."""

import re

from assets.engine.own_rules import offered
from assets.engine.own_rules.queries import BUILT_IN, Query
from assets.engine.project import INPUT_PREFIX, Project
from assets.language import tr
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.problems import refusal, suggestion
from assets.workspace.schemas import BUILT_IN_ACCOUNTS

# The names of assets, of comparisons between results and of working tables, which are not in the dbt project.
_TAKEN_NAMES = {
    *("draft", "report", "revision", "price", "inputs", "main", "timings", "fingerprints", "adjustments"),
    *("input_changes", "carried_adjustments", "carried_invoices", "invoices_due", "running_account", "changed_lines"),
    *("price_effects", "terms_before", "terms_after", "statement_terms", "new_rows", "copied_rows", "checked_rows"),
    "known_accounts",
}


def require_sound_settings(built_in: Project, rules: RulesInForce, models: dict[str, Query]) -> None:
    """Checks the charges and accounts that each `rule.toml` names."""
    switched_off = {name: rule for rule in rules.rules for name in rule.settings.switches_off}
    for rule in rules.rules:
        for setting in ("replaces", "switches_off"):
            for name in (name for name in getattr(rule.settings, setting) if name not in built_in.charges):
                remedy = suggestion(name, built_in.charges) + tr("docs/outputs.md lists the concepts.")
                raise refusal(
                    tr("There is no built-in charge called {name}.", name=name), remedy, *rule.line_of(setting)
                )
        for name in rule.settings.replaces:
            if name not in models or models[name].rule is not rule or not models[name].entry.config.meta:
                cause = tr("The rule replaces {name}, but has no charge of that name.", name=name)
                remedy = tr(
                    "Write {name}.sql and give it a title in the yml, or list it under switches_off.", name=name
                )
                raise refusal(cause, remedy, *rule.line_of("replaces"))
            if name in switched_off:
                cause = tr(
                    "The rule replaces {name}, which the rule {rule} switches off.",
                    name=name,
                    rule=switched_off[name].name,
                )
                raise refusal(cause, tr("End one of them with last_month."), *rule.line_of("replaces"))
        for code in BUILT_IN_ACCOUNTS.intersection(rule.settings.accounts):
            remedy = tr("Give yours another code. A charge can use a built-in fund without listing it here.")
            raise refusal(tr("{code} is a built-in account.", code=code), remedy, *rule.line_of("accounts"))


def require_free_name(built_in: Project, query: Query) -> None:
    name, remedy = query.name, tr("Give the file another name.")
    if query.is_check:
        is_taken = name in built_in.input_checks or name in built_in.result_checks
    elif name in built_in.charges:
        is_taken = name not in query.rule.settings.replaces
        remedy = tr('To replace that charge, write replaces = ["{name}"] in rule.toml. Or rename the file.', name=name)
    else:
        is_taken = name in built_in.tables or name in _TAKEN_NAMES or name.startswith(BUILT_IN)
    if is_taken:
        raise refusal(tr("despacho already uses the name {name}.", name=name), remedy, query.source.file)


def require_known_tables(built_in: Project, rules: RulesInForce, query: Query, known: set[str]) -> None:
    usable = known - offered.BEHIND_MACROS.keys()
    for name in (name for name in query.rendered.named if name not in usable):
        cause = tr("It reads {name}, which is not a table that a rule can read in this month.", name=name)
        if name.removeprefix(BUILT_IN) in built_in.charges and rules.stand_alone:
            cause = tr(
                "It reads the built-in charge {name}, but a rule stands alone, so none is worked out.", name=name
            )
        remedy = suggestion(name, usable) + tr(
            "A rule can read the models and tables of the rules in force, the built-in charges, and {names}.",
            names=", ".join(offered.TABLES),
        )
        if INPUT_PREFIX + name in usable:
            remedy = tr("It is an input table, so write source('inputs', '{name}').", name=name)
        found = re.search(rf"""["']{re.escape(name.removeprefix(INPUT_PREFIX))}["']""", query.source.text)
        line = query.source.text.count("\n", 0, found.start()) + 1 if found else None
        raise refusal(cause, remedy, query.source.file, line)
