"""Describes an own rule's models and input tables as tables of the project."""

import re
from collections.abc import Iterator
from typing import Any

from assets.engine.own_rules import offered
from assets.engine.own_rules.queries import Query
from assets.engine.project import INPUT_PREFIX, Column, Project, Step, Table
from assets.language import tr
from assets.workspace.own_rules.descriptions import ChargeMeta
from assets.workspace.own_rules.forms import REFERENCE, name_fault
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.problems import refusal, suggestion

_OTHER_FAMILY = "other"
_PLAIN_TYPE = re.compile(
    r"(varchar|boolean|date|timestamp|double|(small|big|tiny)int|integer|decimal\(\d+,\d+\))(\[\])?"
)
# `explain` matches a table's rows to a term by these columns.
_KEY_TYPES = {**dict.fromkeys(("party", "agent", "unit", "node"), "varchar"), "start": "timestamp"}
_NO_EVIDENCE = ("parties", "intervals", *offered.BEHIND_MACROS)


def input_tables(rules: RulesInForce) -> Iterator[Table]:
    for rule in rules.rules:
        for name, schema in rule.tables.items():
            meanings = {column.sql_name: column.meaning for column in schema.columns}
            yield Table(
                name=INPUT_PREFIX + name,
                description=schema.meaning,
                reads=[],
                tags=["month"],
                meta={"origin": "own rule"},
                own_rule=rule.name,
                step=Step.READ,
                group="inputs",
                columns={each: Column(kind, meanings.get(each, "")) for each, kind in schema.sql_columns.items()},
            )


def model_of(built_in: Project, query: Query, types: dict[str, str], known: set[str]) -> Table:
    """`types` are those of the query's columns, and `known` are the tables that a rule can read."""
    meta: ChargeMeta | None = query.entry.config.meta
    of_a_term = built_in.tables[next(iter(built_in.charges))].columns
    if meta and not _is_like(types, of_a_term):
        raise query.mistake(
            tr("A charge selects {macro} and nothing else.", macro="{{ term(…) }}"),
            tr("{reference} describes `term`.", reference=REFERENCE),
        )
    _require_plain_columns(query, types)
    described = {name: column.description for name, column in of_a_term.items()} if meta else {}
    described |= {column.name: column.description.strip() for column in query.entry.columns}
    fields = query.node_fields()
    fields["meta"] |= _charge_meta(built_in, query, meta, known) if meta else {}
    return Table(
        **fields,
        tags=["charge", "month"] if meta else ["month"],
        step=Step.SETTLE,
        group="own_rules",
        columns={name: Column(sql_type, described.get(name, "")) for name, sql_type in types.items()},
    )


def _is_like(types: dict[str, str], of_a_term: dict[str, Column]) -> bool:
    """Whether they are a term's columns. A price may be any decimal, since `is_price_exact` gives it more places."""
    wanted = {name: column.type for name, column in of_a_term.items()}
    return types.get("price", "").startswith("decimal") and types == wanted | {"price": types["price"]}


def _charge_meta(built_in: Project, query: Query, meta: ChargeMeta, known: set[str]) -> dict[str, Any]:
    assert query.described
    place = query.described.file, query.described.line
    families = [*dict.fromkeys(about["family"] for about in built_in.charges.values()), _OTHER_FAMILY]
    if meta.family not in families:
        raise refusal(
            tr("There is no family called {family}.", family=meta.family),
            tr("Use one of {names}.", names=", ".join(families)),
            *place,
        )
    for name in (name for name in meta.evidence or () if name not in known):
        cause = tr(
            "The evidence of {name} names {table}, which is no table that a rule can read.",
            name=query.name,
            table=name,
        )
        raise refusal(cause, suggestion(name, known) + tr("An input table is written as inputs.NAME."), *place)
    given = meta.model_dump(exclude_none=True)
    given.setdefault("evidence", [name for name in query.rendered.named if name not in _NO_EVIDENCE])
    if query.name in built_in.charges and "position" in (replaced := built_in.tables[query.name].meta):
        given.setdefault("position", replaced["position"])
    return given


def _require_plain_columns(query: Query, types: dict[str, str]) -> None:
    """A model's columns are stored, and their names and types are written into the product's own SQL."""
    for name, sql_type in types.items():
        if fault := name_fault(name):
            raise query.mistake(
                tr("A column's name is refused. {fault}", fault=fault), tr("Give the column a name with `as`.")
            )
        if not _PLAIN_TYPE.fullmatch(sql_type) or _KEY_TYPES.get(name, sql_type) != sql_type:
            wanted = _KEY_TYPES.get(name, tr("varchar, boolean, integer, bigint, decimal, date or timestamp"))
            remedy = (
                tr("Cast it to {wanted}, as in sum(hours)::bigint.", wanted=wanted)
                if sql_type == "hugeint"
                else tr("Cast it to {wanted}.", wanted=wanted)
            )
            raise query.mistake(
                tr(
                    "The column {name} has the type {sql_type}, which cannot be stored here.",
                    name=name,
                    sql_type=sql_type,
                ),
                remedy,
            )
    for column in (column for column in query.entry.columns if column.name not in types):
        assert query.described
        cause, remedy = (
            tr("{name} has no column {column}.", name=query.name, column=column.name),
            tr("It has {names}.", names=", ".join(types)),
        )
        raise refusal(cause, remedy, query.described.file, query.described.line)
