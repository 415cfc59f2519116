"""Finds what a rule's SQL may not do, from the syntax tree of DuckDB's own parser.

The locked database would stop any use of a file or a network by itself. This module says why, before anything runs.
It also refuses two things that the database would allow: reading DuckDB's settings, which hold the user's paths, and
values that change from one run to the next.
"""

import json
import re
from collections.abc import Iterator, Set
from functools import cache
from typing import Any

from assets.engine.own_rules.sandbox import locked_database
from assets.language import tr
from assets.workspace.database import Database, scalar

_QUERIES = ("SELECT_NODE", "SET_OPERATION_NODE", "RECURSIVE_CTE_NODE")
_TABLE_FUNCTIONS = ("range", "generate_series", "unnest")
_OF_THE_MACHINE_OR_THE_MOMENT = re.compile(
    r"(get_)?current_\w+|local(time|timestamp)|(session_)?user|now|today|ago|transaction_timestamp"
    r"|getenv|getvariable|version|txid_current|in_search_path|json_serialize_plan|format_type|get_block_size|pg_\w+"
)
# SQL lets these functions be written without brackets, and the parser then takes them for columns.
_WITHOUT_BRACKETS = re.compile(r"current_(date|time|timestamp|catalog|schema|user|role)|local(time|timestamp)")
_ONE_QUERY = tr("A rule's SQL must be one SELECT query. It cannot write, attach, install or set anything.")


def sql_faults(database: Database, sql: str, reads: Set[str]) -> list[str]:
    """Why this SQL is refused. `reads` are the tables that it names through `ref` and `source`."""
    parsed = json.loads(scalar(database, "select json_serialize_sql(?)", [sql]))
    if parsed["error"] and parsed["error_type"] == "parser":
        line = sql.encode()[: int(parsed.get("position", 0))].count(b"\n") + 1
        return [
            tr(
                "The SQL has a mistake on line {line} of its compiled form: {error}.",
                line=line,
                error=parsed["error_message"],
            )
        ]
    if parsed["error"] or len(parsed["statements"]) != 1:
        return [_ONE_QUERY]
    return list(dict.fromkeys(_faults(parsed["statements"][0], reads, frozenset())))


def _faults(tree: Any, reads: Set[str], ctes: Set[str]) -> Iterator[str]:
    """`ctes` are the names of the common table expressions that are in scope."""
    if isinstance(tree, list):
        for item in tree:
            yield from _faults(item, reads, ctes)
    elif isinstance(tree, dict):
        for cte in (tree.get("cte_map") or {}).get("map", ()):
            yield from _faults(cte["value"], reads, ctes)
            ctes = {*ctes, cte["key"].lower()}
        if fault := _own_fault(tree, reads, ctes):
            yield fault
        for key, part in tree.items():
            is_recursive = key == "right" and "cte_name" in tree
            if key != "cte_map":
                yield from _faults(part, reads, {*ctes, tree["cte_name"].lower()} if is_recursive else ctes)


def _own_fault(tree: dict[str, Any], reads: Set[str], ctes: Set[str]) -> str | None:
    kind = str(tree.get("type"))
    if (kind.endswith("_NODE") and kind not in _QUERIES) or kind == "SHOW_REF":
        return _ONE_QUERY
    if tree.get("sample"):
        return tr("A rule cannot take a sample, because it must give the same amounts in every run.")
    if kind == "BASE_TABLE":
        name = ".".join(tree["qualified_name"]["path"])
        # `ref` and `source` give a name with its schema. A bare name must be that of a common table expression.
        is_known = name.removeprefix("main.") in reads if "." in name else name.lower() in ctes
        if is_known:
            return None
        return tr("A rule reads tables only through ref() and source(), and no file. It cannot read {name}.", name=name)
    if kind == "TABLE_FUNCTION" and (name := tree["function"].get("function_name", "")).lower() not in _TABLE_FUNCTIONS:
        return tr(
            "A rule cannot call {name}(). It reads no file, address or setting, but only the tables that it names.",
            name=name,
        )
    name = str(tree.get("function_name", "")).lower()
    # With one argument, `age` counts from today.
    is_function = _is_barred(name) or (name == "age" and len(tree.get("arguments") or ()) < 2)
    if is_function or (kind == "COLUMN_REF" and _WITHOUT_BRACKETS.fullmatch(name := tree["column_names"][-1].lower())):
        return tr(
            "A rule cannot use {name}, because its value depends on the machine, the environment or the moment.",
            name=name,
        )
    return None


def _is_barred(function: str) -> bool:
    return function in _volatile_functions() or bool(_OF_THE_MACHINE_OR_THE_MOMENT.fullmatch(function))


@cache
def _volatile_functions() -> set[str]:
    """The functions that give another value on each call, such as `random`, except `error`, which macros use."""
    with locked_database() as database:
        sql = "select function_name from duckdb_functions() where stability = 'VOLATILE'"
        return {name for (name,) in database.execute(sql).fetchall()} - {"error"}
