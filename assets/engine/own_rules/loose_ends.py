"""Finds what the own rules use and is not there in a month, and what they have and nothing uses."""

from collections.abc import Iterator

from assets.engine.project import Project
from assets.language import tr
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
        cause = tr("It uses the parameter {name}, which has no value in {month}.", name=name, month=provenance.month)
        remedy = suggestion(name, in_force) + tr("Give it a row for that month in the rule's parameters.csv.")
        yield Problem(users[name], None, cause, remedy)
    built_in = [row["parameter"] for row in rows if row["article"]]
    for row in (row for row in rows if not row["article"] and row["parameter"] not in users):
        # A misspelt built-in name would leave the built-in value in force, so a close match is an error.
        guess = suggestion(row["parameter"], built_in, cutoff=0.85)
        cause = tr(
            "No model or check uses {parameter}, and it is not a built-in parameter.", parameter=row["parameter"]
        )
        yield Problem(
            row["file"], row["line"], cause, guess + tr("Correct its name, or remove it."), is_notice=not guess
        )
    for rule in provenance.own_rules.rules:
        for row in (row for row in rows if row["parameter"] == rule.settings.usd_rate and (row["value"] or 0) <= 0):
            yield Problem(
                row["file"], row["line"], tr("The price of the dollar must be above zero."), tr("Correct it.")
            )


def unread_models(project: Project) -> Iterator[Problem]:
    """A model that is no charge, and that nothing reads, has no effect. It may be meant as a charge or as a check."""
    nodes = (*project.tables.values(), *project.input_checks.values(), *project.result_checks.values())
    read = {name for node in nodes for name in node.reads}
    for model in (model for name, model in project.models.items() if model.own_rule and name not in read):
        if {"amount", "counterparty"} <= model.columns.keys():
            cause = tr(
                "{name} selects terms, but no yml makes it a charge, so they would reach no bill.", name=model.name
            )
            yield Problem(model.path, None, cause, tr("Give its title and formula under `config.meta` in a yml file."))
        elif {"message", "remedy"} & model.columns.keys():
            cause = tr(
                "{name} looks like a check, but is not in the rule's folder checks/, so it checks nothing.",
                name=model.name,
            )
            yield Problem(model.path, None, cause, tr("Move it there."))
        else:
            cause = tr("{name} is not a charge or a check, and nothing reads it, so it has no effect.", name=model.name)
            yield Problem(model.path, None, cause, tr("A check belongs in the rule's folder checks/."), is_notice=True)
