"""Turns the files of the own rules in force into tables and checks, like those that dbt's manifest gives."""

import re
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from typing import Any

import duckdb

from assets.engine.own_rules import offered
from assets.engine.own_rules.queries import BUILT_IN, Query, rendered_queries
from assets.engine.own_rules.restrictions import sql_faults
from assets.engine.own_rules.sandbox import locked_database
from assets.engine.project import INPUT_PREFIX, Check, Column, Project, Step, Table
from assets.workspace.database import Database, column_types, create_tables
from assets.workspace.own_rules.descriptions import ChargeMeta
from assets.workspace.own_rules.forms import REFERENCE, name_fault
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.problems import refusal, suggestion

GROUP = "own_rules"  # in Dagster's graph
ORIGIN = "own rule"  # of an input table
_OTHER_FAMILY = "other"
_PROBLEM_COLUMNS = {"file", "line", "cause", "remedy"}
_PLAIN_TYPE = re.compile(
    r"(varchar|boolean|date|timestamp|double|(small|big|tiny)int|integer|decimal\(\d+,\d+\))(\[\])?"
)
# `explain` matches a table's rows to a term by these columns.
_KEY_TYPES = {**dict.fromkeys(("party", "agent", "unit", "node"), "varchar"), "start": "timestamp"}
_NO_EVIDENCE = ("parties", "intervals", *offered.BEHIND_MACROS)
# The names of assets, of comparisons between results and of working tables, which are not in the dbt project.
_TAKEN_NAMES = {
    *("draft", "report", "revision", "price", "inputs", "main", "timings", "fingerprints", "adjustments"),
    *("input_changes", "carried_adjustments", "carried_invoices", "invoices_due", "running_account", "changed_lines"),
    *("price_effects", "terms_before", "terms_after", "statement_terms", "new_rows", "copied_rows", "rows_to_copy"),
}


class Compiler:
    """After `compile`, it holds the rules' tables, each after those that it reads, and their checks."""

    def __init__(self, built_in: Project, rules: RulesInForce) -> None:
        self._built_in, self._rules = built_in, rules
        self._term_columns = built_in.tables[next(iter(built_in.charges))].columns
        self.tables = {table.name: table for table in _input_tables(rules)}
        self.input_checks: dict[str, Check] = {}
        self.result_checks: dict[str, Check] = {}

    def compile(self) -> None:
        queries = rendered_queries(self._rules)
        models = {query.name: query for query in queries if not query.is_check}
        self._require_known_charges(models)
        readable = self._readable_tables()
        for query in queries:
            self._require_free_name(query)
            self._require_known_tables(query, {*readable, *models})
        with locked_database() as database:
            read = {name for query in queries for name in query.rendered.reads}
            if tables := {name: readable[name] for name in read - models.keys()}:
                create_tables(database, tables)
            for query in _in_order(models):
                self.tables[query.name] = self._model(query, _bind(database, query), {*readable, *models})
            for query in (query for query in queries if query.is_check):
                self._add_check(query, _bind(database, query))

    def _readable_tables(self) -> dict[str, dict[str, str]]:
        """The columns' types of every table that a rule may read, other than the rules' models."""
        tables = self._built_in.tables
        readable = {
            name: {column: tables[name].types[column] for column in columns}
            for name, columns in (offered.TABLES | offered.BEHIND_MACROS).items()
        }
        if not self._rules.stand_alone:
            replaced = {name for rule in self._rules.rules for name in rule.settings.replaces}
            charges = self._built_in.charges
            readable |= {BUILT_IN + name if name in replaced else name: tables[name].types for name in charges}
        return readable | {name: table.types for name, table in self.tables.items()}

    def _require_known_charges(self, models: dict[str, Query]) -> None:
        charges = self._built_in.charges
        switched_off = {name: rule for rule in self._rules.rules for name in rule.settings.switches_off}
        for rule in self._rules.rules:
            for setting in ("replaces", "switches_off"):
                for name in (name for name in getattr(rule.settings, setting) if name not in charges):
                    remedy = f"{suggestion(name, charges)}docs/outputs.md lists the concepts."
                    raise refusal(f"There is no built-in charge called {name}.", remedy, *rule.line_of(setting))
            for name in rule.settings.replaces:
                if name not in models or models[name].rule is not rule or not models[name].entry.config.meta:
                    cause = f"The rule replaces {name}, but has no charge of that name."
                    remedy = f"Write {name}.sql and give it a title in the yml, or list it under switches_off."
                    raise refusal(cause, remedy, *rule.line_of("replaces"))
                if name in switched_off:
                    cause = f"The rule replaces {name}, which the rule {switched_off[name].name} switches off."
                    raise refusal(cause, "End one of them with last_month.", *rule.line_of("replaces"))

    def _require_free_name(self, query: Query) -> None:
        name, built_in = query.name, self._built_in
        if query.is_check:
            is_taken = name in built_in.input_checks or name in built_in.result_checks
        else:
            is_taken = name in built_in.tables or name in _TAKEN_NAMES or name.startswith(BUILT_IN)
        if is_taken and (query.is_check or name not in query.rule.settings.replaces):
            remedy = "Give the file another name."
            if name in built_in.charges and not query.is_check:
                remedy = f'To replace that charge, write replaces = ["{name}"] in rule.toml. Or rename the file.'
            raise refusal(f"despacho already uses the name {name}.", remedy, query.source.file)

    def _require_known_tables(self, query: Query, known: set[str]) -> None:
        usable = known - offered.BEHIND_MACROS.keys()
        for name in (name for name in query.rendered.named if name not in usable):
            cause = f"It reads {name}, which is not a table that a rule can read in this month."
            if name.removeprefix(BUILT_IN) in self._built_in.charges and self._rules.stand_alone:
                cause = f"It reads the built-in charge {name}, but a rule stands alone, so none is worked out."
            remedy = (
                f"{suggestion(name, usable)}A rule can read the models and tables of the rules in force, the "
                f"built-in charges, and {', '.join(offered.TABLES)}."
            )
            raise refusal(cause, remedy, query.source.file, _line_naming(query, name))

    def _model(self, query: Query, types: dict[str, str], known: set[str]) -> Table:
        meta: ChargeMeta | None = query.entry.config.meta
        # A price has six places, or twelve with `is_price_exact`.
        is_made_of_terms = any(types == self._built_in.tables[name].types for name in self._built_in.charges)
        if meta and not is_made_of_terms:
            raise query.mistake("A charge selects {{ term(…) }} and nothing else.", f"{REFERENCE} describes `term`.")
        if is_made_of_terms and not meta:
            cause = f"{query.name} selects terms, but no yml makes it a charge, so they would reach no bill."
            raise refusal(cause, "Give its title and formula under `config.meta` in a yml file.", query.source.file)
        _require_plain_columns(query, types)
        described = {name: column.description for name, column in self._term_columns.items()} if meta else {}
        described |= {column.name: column.description.strip() for column in query.entry.columns}
        fields = _fields(query)
        fields["meta"] |= self._charge_meta(query, meta, known) if meta else {}
        return Table(
            **fields,
            tags=["charge", "month"] if meta else ["month"],
            step=Step.SETTLE,
            group=GROUP,
            columns={name: Column(sql_type, described.get(name, "")) for name, sql_type in types.items()},
        )

    def _charge_meta(self, query: Query, meta: ChargeMeta, known: set[str]) -> dict[str, Any]:
        assert query.described
        place = query.described.file, query.described.line
        families = [*dict.fromkeys(about["family"] for about in self._built_in.charges.values()), _OTHER_FAMILY]
        if meta.family not in families:
            raise refusal(f"There is no family called {meta.family}.", f"Use one of {', '.join(families)}.", *place)
        for name in (name for name in meta.evidence or () if name not in known):
            cause = f"The evidence of {query.name} names {name}, which is no table that a rule can read."
            raise refusal(cause, f"{suggestion(name, known)}An input table is written as inputs.NAME.", *place)
        usual_evidence = [name for name in query.rendered.named if name not in _NO_EVIDENCE]
        replaced = self._built_in.tables[query.name].meta if query.name in self._built_in.charges else {}
        return (
            {key: replaced[key] for key in ("position",) if key in replaced}
            | meta.model_dump(exclude_none=True)
            | {"evidence": usual_evidence if meta.evidence is None else meta.evidence}
        )

    def _add_check(self, query: Query, types: dict[str, str]) -> None:
        fields, sql = _fields(query), query.rendered.sql
        is_blocking = (query.rendered.severity or query.entry.config.severity) == "error"
        if types.keys() >= _PROBLEM_COLUMNS:
            if late := [name for name in self._made_from(query.rendered.reads) if self._needs_a_solver(name)]:
                cause = f"This check of inputs depends on {late[0]}, which is worked out after the inputs are checked."
                raise refusal(cause, "To make it a check of results, select a `message`.", query.source.file)
            fields["sql"] = (
                "select file::varchar as file, line::integer as line, "
                "coalesce(cause::varchar, 'A value is missing.') as cause, coalesce(remedy::varchar, '') as remedy "
                f"from (\n{sql}\n)"
            )
            self.input_checks[query.name] = Check(**fields, is_blocking=is_blocking)
            return
        # As in dbt, any row is a fault. One with no message is shown whole.
        message = "message" if "message" in types else "faulty_row"
        fields["sql"] = f"select {message}::varchar as message from (\n{sql}\n) as faulty_row"
        models = (name for name in query.rendered.reads if name in self.tables and self.tables[name].sql)
        fields["meta"]["table"] = next(models, "ledger")
        self.result_checks[query.name] = Check(**fields, is_blocking=is_blocking)

    def _made_from(self, names: list[str]) -> list[str]:
        """Those tables, and the ones that the own models among them read."""
        needed = list(names)
        for name in reversed(self.tables):
            needed += self.tables[name].reads if name in needed else []
        return list(dict.fromkeys(needed))

    def _needs_a_solver(self, name: str) -> bool:
        built_in = self._built_in.tables.get(name.removeprefix(BUILT_IN))
        return name not in self.tables and built_in is not None and built_in.step not in (Step.READ, Step.PREPARE)


def _input_tables(rules: RulesInForce) -> Iterator[Table]:
    for rule in rules.rules:
        for name, schema in rule.tables.items():
            meanings = {column.sql_name: column.meaning for column in schema.columns}
            yield Table(
                name=INPUT_PREFIX + name,
                description=schema.meaning,
                reads=[],
                tags=["month"],
                meta={"origin": ORIGIN},
                own_rule=rule.name,
                step=Step.READ,
                group="inputs",
                columns={each: Column(kind, meanings.get(each, "")) for each, kind in schema.sql_columns.items()},
            )


def _in_order(models: dict[str, Query]) -> list[Query]:
    try:
        graph = {name: [read for read in each.rendered.reads if read in models] for name, each in models.items()}
        return [models[name] for name in TopologicalSorter(graph).static_order()]
    except CycleError as error:
        circle = error.args[1]
        cause = f"These models read each other in a circle: {' > '.join(circle)}."
        raise refusal(cause, "Remove one of the references.", models[circle[0]].source.file) from None


def _bind(database: Database, query: Query) -> dict[str, str]:
    """Checks a query against the empty tables that it reads, and returns its columns' types."""
    table = "rows_to_copy" if query.is_check else query.name
    try:
        if faults := sql_faults(database, query.rendered.sql, set(query.rendered.reads)):
            raise query.mistake("\n".join(faults))
        database.execute(f"create or replace table {table} as from (\n{query.rendered.sql}\n) limit 0")
    except (duckdb.Error, RecursionError) as error:
        raise query.mistake(str(error), "Correct the SQL in this file.") from None
    return {name: kind.lower() for name, kind in column_types(database, table).items()}


def _require_plain_columns(query: Query, types: dict[str, str]) -> None:
    """A model's columns are stored, and their names and types are written into the product's own SQL."""
    for name, sql_type in types.items():
        if fault := name_fault(name):
            raise query.mistake(f"The column {fault}", "Give the column a name with `as`.")
        if not _PLAIN_TYPE.fullmatch(sql_type) or _KEY_TYPES.get(name, sql_type) != sql_type:
            wanted = _KEY_TYPES.get(name, "varchar, boolean, integer, bigint, decimal, date or timestamp")
            raise query.mistake(f"The column {name} has the type {sql_type}.", f"Cast it to {wanted}.")
    for column in (column for column in query.entry.columns if column.name not in types):
        assert query.described
        cause, remedy = f"{query.name} has no column {column.name}.", f"It has {', '.join(types)}."
        raise refusal(cause, remedy, query.described.file, query.described.line)


def _fields(query: Query) -> dict[str, Any]:
    return {
        "name": query.name,
        "description": query.entry.description.strip() or f"It is part of the rule {query.rule.name}.",
        "reads": sorted(query.rendered.reads),
        "path": query.source.file,
        "source_sql": query.source.text,
        "sql": query.rendered.sql,
        "meta": {"parameters": sorted(set(query.rendered.parameters))},
        "own_rule": query.rule.name,
    }


def _line_naming(query: Query, table: str) -> int | None:
    found = re.search(rf"""["']{re.escape(table.removeprefix(INPUT_PREFIX))}["']""", query.source.text)
    return query.source.text.count("\n", 0, found.start()) + 1 if found else None
