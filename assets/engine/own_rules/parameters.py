"""Checks that the own rules' SQL and their parameters fit each other in a month."""

from collections.abc import Iterator

from assets.engine.project import Project
from assets.workspace.database import Database, records
from assets.workspace.problems import Problem, suggestion
from assets.workspace.provenance import Provenance


def parameter_problems(database: Database, project: Project, provenance: Provenance) -> Iterator[Problem]:
    """An error for each parameter that is used and has no value, and one for each that is given and is not used."""
    rows = records(database, "from inputs.parameters_in_force")
    in_force = {row["parameter"] for row in rows if row["value"] is not None}
    nodes = (*project.tables.values(), *project.input_checks.values(), *project.result_checks.values())
    users = {name: node.path for node in nodes if node.own_rule for name in node.meta.get("parameters", ())}
    users |= {
        rate: each.settings_source.file for each in provenance.own_rules.rules if (rate := each.settings.usd_rate)
    }
    for name in users.keys() - in_force:
        cause = f"It uses the parameter {name}, which has no value in {provenance.month}."
        remedy = f"{suggestion(name, in_force)}Give it a row for that month in the rule's parameters.csv."
        yield Problem(users[name], None, cause, remedy)
    built_in = [row["parameter"] for row in rows if row["article"]]
    for row in (row for row in rows if not row["article"] and row["parameter"] not in users):
        # A misspelt built-in name would leave the built-in value in force, so a close match is an error.
        guess = suggestion(row["parameter"], built_in, cutoff=0.85)
        cause = f"No model or check uses {row['parameter']}, and it is not a built-in parameter."
        yield Problem(row["file"], row["line"], cause, f"{guess}Correct its name, or remove it.", is_notice=not guess)
    for rule in provenance.own_rules.rules:
        for row in (row for row in rows if row["parameter"] == rule.settings.usd_rate and (row["value"] or 0) <= 0):
            yield Problem(row["file"], row["line"], "The price of the dollar must be above zero.", "Correct it.")
