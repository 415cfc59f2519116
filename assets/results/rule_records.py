"""What a result's manifest says of its charges, and of the workspace's own rules that made it.

Documents and `explain` read only this, so they run nothing of a rule and do not need its folder.
"""

from typing import TYPE_CHECKING, Any

from assets.engine.project import project
from assets.engine.run import Run
from assets.results.input_changes import compared_columns

if TYPE_CHECKING:
    from assets.workspace.own_rules.rule import OwnRule


def concepts_of(run: Run) -> dict[str, dict[str, Any]]:
    concepts = {name: about for name, about in run.project.charges.items() if name in run.tables}
    for name, model in ((name, run.tables[name]) for name in concepts if run.tables[name].own_rule):
        own = {"own_rule": model.own_rule, "file": model.path, "parameters": run.project.parameters_of(name)}
        concepts[name] = concepts[name] | own
    return concepts


def own_rules_of(run: Run) -> dict[str, Any]:
    """The manifest's keys `own_rules` and `switched_off`. A result of the built-in rules alone has neither."""
    if not (rules := run.provenance.own_rules.rules):
        return {}
    built_in = project(run.provenance.rules.country).charges
    switched_off = {name: built_in[name] for rule in rules for name in rule.settings.switches_off}
    return {"own_rules": [_record(rule) for rule in rules], "switched_off": switched_off}


def _record(rule: "OwnRule") -> dict[str, Any]:
    tables = {}
    for name, table in rule.tables.items():
        key, values = compared_columns(table)
        tables[name] = {"key": key, "values": values}
    return {"name": rule.name, **rule.settings.without_months(), "tables": tables}
