"""Turns the files of the own rules in force into tables and checks, like those that dbt's manifest gives."""

from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

import duckdb

from assets.engine.own_rules import offered
from assets.engine.own_rules.models import input_tables, model_of
from assets.engine.own_rules.queries import BUILT_IN, Query, rendered_queries
from assets.engine.own_rules.references import require_free_name, require_known_tables, require_sound_settings
from assets.engine.own_rules.restrictions import sql_faults
from assets.engine.own_rules.sandbox import locked_database
from assets.engine.project import Check, Project, Step, Table
from assets.language import joined, message_of, tr
from assets.workspace.database import Database, column_types, create_table
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.problems import refusal

_PROBLEM_COLUMNS = {"file", "line", "cause", "remedy"}


@dataclass
class Compiled:
    tables: dict[str, Table]  # each after those that it reads
    input_checks: dict[str, Check] = field(default_factory=dict)
    result_checks: dict[str, Check] = field(default_factory=dict)


def compile_rules(built_in: Project, rules: RulesInForce) -> Compiled:
    """Raises `UserError` if a rule has a mistake, or does what a rule may not."""
    own = Compiled({table.name: table for table in input_tables(rules)})
    queries = rendered_queries(rules)
    models = {query.name: query for query in queries if not query.is_check}
    readable = _built_in_tables(built_in, rules) | {name: table.types for name, table in own.tables.items()}
    known = {*readable, *models}
    require_sound_settings(built_in, rules, models)
    for query in queries:
        require_free_name(built_in, query)
        require_known_tables(built_in, rules, query, known)
    with locked_database() as database:
        for name in {name for query in queries for name in query.rendered.reads} - models.keys():
            create_table(database, name, readable[name])
        for query in _in_order(models):
            own.tables[query.name] = model_of(built_in, query, _bind(database, query), known)
        for query in (query for query in queries if query.is_check):
            if (columns := _bind(database, query)).keys() >= _PROBLEM_COLUMNS:
                own.input_checks[query.name] = _check_of_inputs(built_in, own, query)
            else:
                own.result_checks[query.name] = _check_of_results(own, query, has_message="message" in columns)
    return own


def _built_in_tables(built_in: Project, rules: RulesInForce) -> dict[str, dict[str, str]]:
    """The columns' types of each built-in table that a rule may read."""
    readable = {
        name: {column: built_in.tables[name].types[column] for column in columns}
        for name, columns in (offered.TABLES | offered.BEHIND_MACROS).items()
    }
    replaced = {name for rule in rules.rules for name in rule.settings.replaces}
    for name in () if rules.stand_alone else built_in.charges:
        readable[BUILT_IN + name if name in replaced else name] = built_in.tables[name].types
    return readable


def _in_order(models: dict[str, Query]) -> list[Query]:
    try:
        graph = {name: [read for read in each.rendered.reads if read in models] for name, each in models.items()}
        return [models[name] for name in TopologicalSorter(graph).static_order()]
    except CycleError as error:
        circle = error.args[1]
        cause = tr("These models read each other in a circle: {names}.", names=" > ".join(circle))
        raise refusal(cause, tr("Remove one of the references."), models[circle[0]].source.file) from None


def _bind(database: Database, query: Query) -> dict[str, str]:
    """Checks a query against the empty tables that it reads, and returns its columns' types."""
    table = "checked_rows" if query.is_check else query.name
    try:
        if faults := sql_faults(database, query.rendered.sql, set(query.rendered.reads)):
            raise query.mistake(joined("\n", faults))
        database.execute(f"create or replace table {table} as from (\n{query.rendered.sql}\n) limit 0")
    except (duckdb.Error, RecursionError) as error:
        raise query.mistake(message_of(error), tr("Correct the SQL in this file.")) from None
    return {name: kind.lower() for name, kind in column_types(database, table).items()}


def _check_of_inputs(built_in: Project, own: Compiled, query: Query) -> Check:
    needed = list(query.rendered.reads)
    for name in reversed(own.tables):
        needed += own.tables[name].reads if name in needed else []
    for name in (name.removeprefix(BUILT_IN) for name in needed if name not in own.tables):
        if built_in.tables[name].step not in (Step.READ, Step.PREPARE):
            cause = tr(
                "This check of inputs depends on {name}, which is worked out after the inputs are checked.", name=name
            )
            raise refusal(cause, tr("To make it a check of results, select a `message`."), query.source.file)
    sql = (
        "select file::varchar as file, line::integer as line, "
        "cause::varchar as cause, coalesce(remedy::varchar, '') as remedy "
        f"from (\n{query.rendered.sql}\n)"
    )
    return Check(**query.node_fields() | {"sql": sql}, is_blocking=_is_blocking(query))


def _check_of_results(own: Compiled, query: Query, has_message: bool) -> Check:
    """As in dbt, any row is a fault. A row with no message is shown whole."""
    fields, message = query.node_fields(), "message" if has_message else "faulty_row"
    fields["sql"] = f"select {message}::varchar as message from (\n{query.rendered.sql}\n) as faulty_row"
    models = (name for name in query.rendered.reads if name in own.tables and own.tables[name].sql)
    fields["meta"]["table"] = next(models, "ledger")
    return Check(**fields, is_blocking=_is_blocking(query))


def _is_blocking(query: Query) -> bool:
    return bool((query.rendered.severity or query.entry.config.severity) == "error")
