"""Runs `dbt_project/input_checks`: each rule's own limits, as SQL that selects a problem for each fault."""

import re
from collections.abc import Iterator
from functools import cache

import duckdb

from assets.modelling.direct import model_failure
from assets.modelling.graph import models, with_ancestors
from assets.modelling.idle import Idle, create_empty
from assets.modelling.templates import Query, render_folder
from assets.workspace.database import Database, records
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem

ANY_COLUMN = "*"
Damage = dict[str, set[str]]  # by table: the columns whose values cannot be trusted


@cache
def input_checks() -> dict[str, Query]:
    return render_folder("input_checks")


def rule_problems(database: Database, damage: Damage) -> Iterator[Problem]:
    """A check that rests on a fault already reported is left out: it would only report its echoes."""
    database.execute("create schema checking; set search_path = 'checking'")
    built: set[str] = set()
    idle = Idle.of(database)
    try:
        for check in (check for check in input_checks().values() if check not in idle):
            needed = [name for name in with_ancestors(check.reads) if name in models()]
            if _is_affected([check, *(models()[name] for name in needed)], damage) and not check.config.get(
                "row_by_row"
            ):
                continue
            try:
                for name in (name for name in needed if name not in built):
                    if models()[name] in idle:
                        create_empty(database, name, "checking")
                    else:
                        database.execute(f"create table checking.{name} as {models()[name].sql}")
                    built.add(name)
                rows = records(
                    database, f"select distinct * from ({check.sql}) order by all limit {MAX_SHOWN_PER_FILE + 1}"
                )
            except duckdb.Error as error:
                yield from model_failure(check.name, str(error)).problems
                continue
            if rows and "damages" in check.config:
                damage = damage | {check.config["damages"]: {ANY_COLUMN}}
            yield from (Problem(**row, is_notice=check.config.get("is_notice", False)) for row in rows)
    finally:
        database.execute("reset search_path; drop schema checking cascade")


def _is_affected(queries: list[Query], damage: Damage) -> bool:
    return any(
        column == ANY_COLUMN or re.search(rf"\b{column}\b", query.sql)
        for query in queries
        for table in query.reads
        for column in damage.get(table.removeprefix("inputs."), ())
        if table.startswith("inputs.")
    )
