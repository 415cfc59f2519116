"""Each parameter's value in a month: the built-in one, an own rule's, or the user's override."""

from decimal import Decimal, InvalidOperation
from typing import Any

from assets.ingestion.parameter_definitions import built_in, built_in_of_month, row_in_force
from assets.ingestion.rule_overrides import add_own_rules, names_of_all_own_rules
from assets.language import tr
from assets.workspace.database import Database, records
from assets.workspace.problems import Problem, suggestion
from assets.workspace.provenance import Provenance


def parameters_in_force(database: Database, provenance: Provenance) -> tuple[list[dict[str, Any]], list[Problem]]:
    """Each parameter's value in the month, and any problems with the overrides.

    A rule set's value replaces that of the rule set that it amends. The value of one of the workspace's own rules
    replaces both. The user's latest row in `parameters` replaces all of those, unless an own rule's row starts later.
    """
    known = {each.parameter: each for each in built_in(provenance.rules.country)}
    ours = [each for each in built_in(provenance.rules.country) if each.rule_set in provenance.rules.lineage]
    in_force = {
        name: row_in_force(each, each.number, each.valid_from, each.rule_set)
        for name, each in built_in_of_month(provenance.rules, provenance.month.first).items()
    }
    optional = {each.parameter for each in built_in(provenance.rules.country) if not each.value}
    latest_of_rules, problems = add_own_rules(provenance, known, in_force)
    overrides = _overrides(database, provenance)
    has_unknown_names = any(row["parameter"] not in known for row in overrides)
    of_other_months = names_of_all_own_rules(provenance) if has_unknown_names else set()
    for row in overrides:
        name, place = row["parameter"], (row["file"], row["line"])
        if name not in known:
            if name not in of_other_months or name in provenance.overrides:
                remedy = suggestion(name, known) + tr("docs/parameters.md lists the built-in ones.")
                problems.append(Problem(*place, tr("There is no parameter called {name}.", name=name), remedy))
        elif not (known[name].allows(row["value"]) if row["value"] is not None else name in optional):
            problems.append(Problem(*place, tr("{name} cannot take this value.", name=name), known[name].remedy))
        elif latest_of_rules.get(name, "") <= row["since"] <= str(provenance.month.first):
            in_force[name] = row_in_force(known[name], row["value"], row["since"], row["source"] or "override", *place)
    if lacking := [each for each in ours if each.parameter not in in_force]:
        first, month = lacking[0], provenance.month
        cause = tr(
            "{rule_set} has no value of {parameter} for {month}: it starts in {valid_from}.",
            rule_set=first.rule_set,
            parameter=first.parameter,
            month=month,
            valid_from=first.valid_from,
        )
        problems.append(
            Problem(None, None, cause, tr("Use rules that were in force, or give its values in parameters."))
        )
    return sorted(in_force.values(), key=lambda row: row["parameter"]), problems


def _overrides(database: Database, provenance: Provenance) -> list[dict[str, Any]]:
    rows = records(
        database,
        """
        select parameter, strftime(valid_from, '%Y-%m') as since, value, source, file, line
        from inputs.parameters
        where columns(['parameter', 'valid_from', 'value']) is not null
        order by valid_from
        """,
    )
    for name, text in provenance.overrides.items():
        try:
            value = Decimal(text) if text else None
        except InvalidOperation:
            value = Decimal("NaN")
        what_if = {
            "since": str(provenance.month.first),
            "source": "what-if",
            "file": f"--set {name}={text}",
            "line": None,
        }
        rows.append({"parameter": name, "value": value, **what_if})
    return rows
