"""Column lineage for Dagster's pages: the columns that each column of a model is made from."""

import logging
import re
from contextlib import suppress
from typing import Any

from assets.engine.project import Project, Table

# For each model and each of its columns, the pairs of table and column that it is made from.
Lineage = dict[str, dict[str, list[list[str]]]]


def column_lineage(project: Project) -> Lineage:
    types = {name: table.types for name, table in project.tables.items()}
    return {name: _made_from(model, types) for name, model in project.models.items()}


def lineage_with_own_rules(project: Project, built_in: Lineage) -> Lineage:
    """The lineage of the models that the workspace's own rules have added or changed."""
    types, found = {name: table.types for name, table in project.tables.items()}, Lineage()
    for name, model in ((name, model) for name, model in project.models.items() if not model.is_built_in):
        if model.own_rule or name == "ledger":
            found[name] = {}
            with suppress(Exception):  # sqlglot does not follow all that a user may write, and no amount depends on it
                found[name] = _made_from(model, types)
        else:
            read = {table.removeprefix("built_in_"): table for table in model.reads}
            columns = built_in[name.removeprefix("built_in_")].items()
            found[name] = {column: [[read[t], each] for t, each in pairs if t in read] for column, pairs in columns}
    return found


def _made_from(model: Table, types: dict[str, dict[str, str]]) -> dict[str, list[list[str]]]:
    from sqlglot import exp
    from sqlglot.lineage import lineage

    logging.getLogger("sqlglot").setLevel(logging.ERROR)  # it warns about the parameters in a recursive query
    # sqlglot is given tables with no schema: `main.energy` becomes `main__energy`.
    names = {(table if "." in table else f"main.{table}").replace(".", "__"): table for table in model.reads}
    schema = {flat: dict.fromkeys(types[table], "text") for flat, table in names.items()}
    query = _with_positional_unions(
        re.sub(r"\b(main|inputs)\.(\w+)", lambda found: _flat(found, names), model.sql), schema
    )
    roots = lineage(None, query, schema, dialect="duckdb", trim_selects=False)
    found = {}
    for column, root in roots.items():
        leaves = (node for node in root.walk() if isinstance(node.expression, exp.Table))
        pairs = {(names.get(node.expression.name, ""), node.name.split(".")[-1].strip('"')) for node in leaves}
        found[column] = sorted([table, source] for table, source in pairs if source in types.get(table, ()))
    return found


def _flat(found: re.Match[str], names: dict[str, str]) -> str:
    flat = f"{found[1]}__{found[2]}"
    return flat if flat in names else found[0]


def _with_positional_unions(sql: str, schema: dict[str, Any]) -> Any:
    """Rewrites each `union by name` by position, because sqlglot follows a union's columns only that way."""
    from sqlglot import exp, parse_one
    from sqlglot.optimizer.qualify import qualify

    query = parse_one(sql, dialect="duckdb")
    if not any(union.args.get("by_name") for union in query.find_all(exp.Union)):
        return query
    query = qualify(query, dialect="duckdb", schema=schema, validate_qualify_columns=False, identify=False)
    for union in [each for each in query.find_all(exp.Union) if each.args.get("by_name")][::-1]:
        names = dict.fromkeys([*union.left.named_selects, *union.right.named_selects])
        for side in (union.left, union.right):
            columns = [exp.column(n) if n in side.named_selects else exp.alias_(exp.null(), n) for n in names]
            side.replace(exp.select(*columns).from_(side.subquery("side")))
        union.set("by_name", None)
    return query
