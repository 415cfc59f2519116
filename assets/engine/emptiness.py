"""Works out from a query's syntax tree what it needs in order to have any rows.

For example, `select ... from contracts join intervals ...` has no rows unless both tables have some. A run does not
execute a model whose condition fails, so the one mistake that matters is to ask too much. Whatever this module does
not recognise is therefore taken as able to give rows. The tree is that of DuckDB's own parser.
"""

import json
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from assets.engine.conditions import ALWAYS, NEVER, Condition, all_of, any_of, fact, in_force, negated
from assets.workspace.database import Database, scalar

Tree = dict[str, Any]
Scope = dict[str, Condition]  # the conditions of the CTEs that are in scope, by name

# Comparisons that are never true when one side is null, as a scalar subquery with no rows is.
_STRICT_COMPARISONS = {
    f"COMPARE_{name}"
    for name in ("EQUAL", "NOTEQUAL", "LESSTHAN", "GREATERTHAN", "LESSTHANOREQUALTO", "GREATERTHANOREQUALTO")
}


class Analyser:
    def __init__(self, database: Database) -> None:
        self._database = database

    def condition_of(self, sql: str) -> Condition:
        parsed = json.loads(scalar(self._database, "select json_serialize_sql(?)", [sql]))
        if parsed["error"] or len(parsed["statements"]) != 1:
            return ALWAYS
        return self._query(parsed["statements"][0]["node"], {})

    def _query(self, query: Tree, scope: Scope) -> Condition:
        for cte in query.get("cte_map", {}).get("map", ()):
            scope = scope | {cte["key"].lower(): self._query(cte["value"]["query_node"], scope)}
        match query["type"], query.get("setop_type"):
            case "SELECT_NODE", _:
                return self._select(query, scope)
            case "SET_OPERATION_NODE", "UNION" | "UNION_BY_NAME":
                return any_of(*(self._query(child, scope) for child in query["children"]))
            case "SET_OPERATION_NODE", "EXCEPT" | "INTERSECT":
                return self._query(query["children"][0], scope)
            case "RECURSIVE_CTE_NODE", _:
                first = self._query(query["left"], scope)
                return any_of(first, self._query(query["right"], scope | {query["cte_name"].lower(): first}))
        return ALWAYS

    def _select(self, select: Tree, scope: Scope) -> Condition:
        if self._totals_all_rows(select):
            return ALWAYS
        return all_of(self._source(select["from_table"], scope), self._when_true(select.get("where_clause"), scope))

    def _source(self, source: Tree, scope: Scope) -> Condition:
        match source["type"]:
            case "BASE_TABLE" if not source.get("schema_name"):
                return scope.get(source["table_name"].lower(), ALWAYS)
            case "BASE_TABLE":
                return fact(_table_name(source))
            case "SUBQUERY":
                return self._query(source["subquery"]["node"], scope)
            case "PIVOT" if source.get("unpivot_names"):
                return self._source(source["source"], scope)
            case "JOIN":
                return self._join(source, scope)
        return ALWAYS

    def _join(self, join: Tree, scope: Scope) -> Condition:
        left, right = self._source(join["left"], scope), self._source(join["right"], scope)
        match join["join_type"] if join["ref_type"] != "POSITIONAL" else "FULL":
            case "INNER" | "SEMI":
                return all_of(left, right, self._when_true(join.get("condition"), scope))
            case "LEFT" | "ANTI":
                return left
            case "RIGHT":
                return right
        return any_of(left, right)

    def _when_true(self, test: Tree | None, scope: Scope) -> Condition:
        """What must hold for an expression to be true of some row."""
        if not test:
            return ALWAYS
        match test["type"]:
            case "CONJUNCTION_AND":
                return all_of(*(self._when_true(child, scope) for child in test["children"]))
            case "CONJUNCTION_OR":
                return any_of(*(self._when_true(child, scope) for child in test["children"]))
            case "OPERATOR_NOT":
                return self._when_false(test["children"][0], scope)
            case "SUBQUERY" if test["subquery_type"] in ("EXISTS", "ANY", "SCALAR"):
                return self._query(test["subquery"]["node"], scope)
            case "VALUE_CONSTANT" if test.get("literal") == {"kind": "BOOLEAN", "text": "false"}:
                return NEVER
            case kind if kind in _STRICT_COMPARISONS:
                sides = [side for side in (test["left"], test["right"]) if side["type"] == "SUBQUERY"]
                return all_of(*(self._when_true(side, scope) for side in sides if side["subquery_type"] == "SCALAR"))
        rule_set = _tested_rule_set(test)
        return fact(in_force(rule_set)) if rule_set else ALWAYS

    def _when_false(self, test: Tree, scope: Scope) -> Condition:
        """What must hold for an expression to be false of some row."""
        match test["type"]:
            case "CONJUNCTION_AND":
                return any_of(*(self._when_false(child, scope) for child in test["children"]))
            case "CONJUNCTION_OR":
                return all_of(*(self._when_false(child, scope) for child in test["children"]))
            case "OPERATOR_NOT":
                return self._when_true(test["children"][0], scope)
            case "SUBQUERY" if test["subquery_type"] == "EXISTS" and (table := _whole_table(test)):
                return fact(negated(table))
        rule_set = _tested_rule_set(test)
        return fact(negated(in_force(rule_set))) if rule_set else ALWAYS

    def _totals_all_rows(self, select: Tree) -> bool:
        """Whether it may aggregate with no groups, as `select count(*)` does. That gives a row even from none."""
        if _requires_a_row(select.get("having")):
            return False
        if group_sets := select.get("group_sets"):
            return not all(group_sets)
        items = select["select_list"]
        clauses = [items, select.get("qualify"), select.get("modifiers")]
        if select["aggregate_handling"] != "FORCE_AGGREGATES" and (select.get("having") or self._aggregates(clauses)):
            return True
        # An item that reads a column is a group of `group by all`. It also shows that no aggregate within a subquery
        # belongs to this query, as one that reads only this query's columns would.
        aliases = {item["alias"].lower() for item in items if item.get("alias") and self._aggregates(item)}
        if any(not self._aggregates(item) and _reads_a_column(item, aliases) for item in items):
            return False
        return bool(select.get("having")) or self._aggregates(clauses, within_subqueries=True)

    def _aggregates(self, expression: Any, within_subqueries: bool = False) -> bool:
        return any(
            part["class"] == "FUNCTION" and part["function_name"].lower() not in self._row_functions
            for part in _expressions(expression, within_subqueries)
        )

    @cached_property
    def _row_functions(self) -> set[str]:
        """The functions that are known not to aggregate. A built-in macro such as `geomean` may hide an aggregate."""
        sql = """
            with functions as (select distinct function_name, function_type, macro_definition from duckdb_functions())
            select function_name from functions where function_type in ('scalar', 'macro')
            except
            select hiding.function_name
            from functions as hiding join functions as hidden
                on hidden.function_type = 'aggregate' and (
                    hiding.function_name = hidden.function_name
                    or regexp_matches(hiding.macro_definition, '\\b' || hidden.function_name || '"?\\(')
                )
        """
        return {name for (name,) in self._database.execute(sql).fetchall()} | {"unnest", "if"}


def _expressions(tree: Any, within_subqueries: bool = False) -> Iterator[Tree]:
    """Each expression in a part of the tree."""
    if isinstance(tree, dict):
        if "class" in tree:
            yield tree
        tree = [value for key, value in tree.items() if within_subqueries or key != "subquery"]
    if isinstance(tree, list):
        for item in tree:
            yield from _expressions(item, within_subqueries)


def _requires_a_row(having: Tree | None) -> bool:
    """Whether the clause is `having count(*) > 0`."""
    if not having or having["type"] != "COMPARE_GREATERTHAN":
        return False
    is_zero = having["right"].get("literal") == {"kind": "INTEGER", "text": "0"}
    return is_zero and having["left"]["class"] == "FUNCTION" and having["left"]["function_name"] == "count_star"


def _reads_a_column(item: Tree, aggregate_aliases: set[str]) -> bool:
    parts = list(_expressions(item))
    if any(part["class"] in ("WINDOW", "LAMBDA") for part in parts):
        return False
    columns = [".".join(part["column_names"]).lower() for part in parts if part["class"] == "COLUMN_REF"]
    return item["class"] == "STAR" or (bool(columns) and aggregate_aliases.isdisjoint(columns))


def _table_name(source: Tree) -> str:
    return f"{source['schema_name']}.{source['table_name']}".lower().removeprefix("main.")


def _whole_table(subquery: Tree) -> str | None:
    """The table that a subquery selects from, if it keeps every row."""
    select = subquery["subquery"]["node"]
    clauses = ("where_clause", "having", "qualify", "modifiers", "sample")
    if select["type"] != "SELECT_NODE" or any(select.get(clause) for clause in clauses):
        return None
    source = select["from_table"]
    is_plain = all(item["class"] in ("CONSTANT", "COLUMN_REF", "STAR") for item in select["select_list"])
    is_table = source["type"] == "BASE_TABLE" and source.get("schema_name") and not source.get("sample")
    return _table_name(source) if is_plain and is_table else None


def _tested_rule_set(test: Tree) -> str | None:
    """The rule set that an expression asks about, if it is what the macro `in_force` writes."""
    if test["type"] != "FUNCTION" or test["function_name"] != "list_contains":
        return None
    listed, wanted = (argument["expression"] for argument in test["arguments"])
    if listed["type"] != "SUBQUERY" or _whole_table(listed) != "inputs.month" or wanted["type"] != "VALUE_CONSTANT":
        return None
    selected = [item.get("column_names") for item in listed["subquery"]["node"]["select_list"]]
    return wanted["literal"]["text"] if selected == [["rule_sets"]] else None
