"""Each table's columns, and the columns that each is made from. Derived once for each version of the code."""

import json
import logging
from contextlib import suppress
from pathlib import Path
from typing import Any, TypedDict

from assets.modelling.graph import STEPS, every_node, models
from assets.workspace.database import Database, column_types, connect, create_table
from assets.workspace.digests import versions
from assets.workspace.files import write_atomically
from assets.workspace.rule_sets import ARGENTINA, Country
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.capacity import PAST_YEAR
from assets.workspace.schemas.derived import BUILT_IN, CARRIED, READINGS
from assets.workspace.schemas.programmed import RECORDED


class Columns(TypedDict):
    types: dict[str, str]
    made_from: dict[str, list[list[str]]]  # for each column, pairs of table and column


def table_columns(cache: Path, country: Country = ARGENTINA) -> dict[str, Columns]:
    path = cache / f"columns-{country.name}-{versions()['code']}.json"
    with suppress(OSError, ValueError):
        return dict(json.loads(path.read_bytes()))
    with empty_database(country) as database:
        for name in filter(models(country).__contains__, every_node(country)):
            database.execute(f"create table {name} as from ({models(country)[name].sql}) limit 0")
        types = {name: column_types(database, name) for name in every_node(country)}
    columns = {
        name: Columns(types=types[name], made_from=_made_from(name, types, country)) for name in every_node(country)
    }
    write_atomically(path, json.dumps(columns).encode())
    return columns


def empty_database(country: Country = ARGENTINA) -> Database:
    """Every table that Python makes, with no rows."""
    database = connect()
    database.execute("create schema inputs")
    for name, table in ALL_TABLES.items():
        create_table(database, f"inputs.{name}", table.sql_columns)
    for name, derived in {"readings": READINGS, **BUILT_IN, **CARRIED, **RECORDED, **PAST_YEAR}.items():
        create_table(database, f"inputs.{name}", derived.columns)
    for name, derived in (each for step in STEPS[country.name] for each in step.tables.items()):
        create_table(database, name, derived.columns)
    return database


def _made_from(name: str, types: dict[str, dict[str, str]], country: Country) -> dict[str, list[list[str]]]:
    from sqlglot import exp
    from sqlglot.lineage import lineage

    if name not in models(country):
        return {}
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
