"""The columns that each column of a table is made from."""

import logging
from typing import Any

from assets.engine.cache import cached_json
from assets.engine.columns import table_types
from assets.engine.graph import every_node, models
from assets.workspace.rule_sets import ARGENTINA, Country

Lineage = dict[str, dict[str, list[list[str]]]]  # by table and column: pairs of table and column


def column_lineage(country: Country = ARGENTINA) -> Lineage:
    return cached_json(
        f"lineage-{country.name}",
        lambda: {name: _made_from(name, table_types(country), country) for name in models(country)},
    )


def _made_from(name: str, types: dict[str, dict[str, str]], country: Country) -> dict[str, list[list[str]]]:
    from sqlglot import exp
    from sqlglot.lineage import lineage

    logging.getLogger("sqlglot").setLevel(logging.ERROR)  # it warns of the parameters in a recursive query
    schema = {
        table.replace(".", "__"): dict.fromkeys(types[table], "text") for table in every_node(country)[name].reads
    }
    query = _with_positional_unions(models(country)[name].sql.replace("inputs.", "inputs__"), schema)
    roots = lineage(None, query, schema, dialect="duckdb", trim_selects=False)
    found = {}
    for column, root in roots.items():
        leaves = (node for node in root.walk() if isinstance(node.expression, exp.Table))
        pairs = {(node.expression.name.replace("__", "."), node.name.split(".")[-1].strip('"')) for node in leaves}
        found[column] = sorted([table, source] for table, source in pairs if source in types.get(table, ()))
    return found


def _with_positional_unions(sql: str, schema: dict[str, Any]) -> Any:
    """sqlglot follows a union's columns by position, even where it is written `by name`."""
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
