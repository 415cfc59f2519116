"""Runs `dbt_project/input_checks`: each rule's own limits, as SQL that selects a problem for each fault."""

import re
from collections.abc import Callable
from contextlib import suppress

import duckdb

from assets.engine.columns import table_types
from assets.engine.direct import ModelError, model_failure
from assets.engine.graph import models, with_ancestors
from assets.engine.idle import Idle
from assets.engine.templates import Query, render_folder
from assets.workspace.database import Database, create_table, records
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem
from assets.workspace.rule_sets import ARGENTINA, Country

ANY_COLUMN = "*"
Damage = dict[str, set[str]]  # by table: the columns whose values cannot be trusted
Prepare = Callable[[list[str]], None]  # builds those tables, and all above them


def input_checks(country: Country = ARGENTINA) -> dict[str, Query]:
    return render_folder("input_checks", country)


def rule_problems(
    database: Database, damage: Damage, of_season: bool, country: Country, prepare: Prepare | None = None
) -> list[Problem]:
    """The models that checks read are built apart and thrown away. But those that rest on the readings are large, so
    if the other checks find no fault, `prepare` is asked to build them for good."""
    idle = Idle.of(database)
    due = [check for check in input_checks(country).values() if check.applies(of_season) and check not in idle]
    large = [check for check in due if "inputs.readings" in with_ancestors(check.reads, country)]
    if prepare and large:
        found = _problems(database, [check for check in due if check not in large], damage, set(), country)
        if all(problem.is_notice for problem in found):
            read = [name for check in large for name in check.reads]
            with suppress(ModelError):  # the checks below then name the input that broke the model
                prepare(read)
                return found + _problems(database, large, damage, set(with_ancestors(read, country)), country)
    return _problems(database, due, damage, set(), country)


def _problems(database: Database, due: list[Query], damage: Damage, built: set[str], country: Country) -> list[Problem]:
    """A check that rests on a fault already reported is left out, and so is one that breaks on it: both only echo."""
    database.execute("create schema checking; set search_path = 'checking,main'")
    idle, problems, failures = Idle.of(database), list[Problem](), list[Problem]()
    try:
        for check in due:
            needed = _needed(check, idle, country)
            queries = [check, *(model for model in needed if model not in idle)]
            if _is_affected(queries, damage) and not check.config.get("row_by_row"):
                continue
            try:
                for model in (each for each in needed if each.name not in built):
                    _build(database, model, idle, country)
                    built.add(model.name)
                sql = f"select distinct * from ({check.sql}) order by all limit {MAX_SHOWN_PER_FILE + 1}"
                rows = records(database, sql)
            except duckdb.Error as error:
                if not isinstance(failure := model_failure(check.name, str(error)), ModelError):
                    return [*problems, *failure.problems]  # the disk or the memory gave out
                failures += failure.problems
                continue
            if rows and "damages" in check.config:
                damage = damage | {check.config["damages"]: {ANY_COLUMN}}
            problems += (Problem(**row, is_notice=check.config.get("is_notice", False)) for row in rows)
    finally:
        database.execute("reset search_path; drop schema checking cascade")
    return problems + (failures if all(problem.is_notice for problem in problems) else [])


def _needed(check: Query, idle: Idle, country: Country) -> list[Query]:
    """The models that a check rests on, in order. An idle one rests on none."""
    above = [models(country)[name] for name in with_ancestors(check.reads, country) if name in models(country)]
    read = set(check.reads)
    for model in reversed(above):
        if model.name in read and model not in idle:
            read |= model.reads
    return [model for model in above if model.name in read]


def _build(database: Database, model: Query, idle: Idle, country: Country) -> None:
    if model in idle:
        create_table(database, f"checking.{model.name}", table_types(country)[model.name])
    else:
        database.execute(f"create table checking.{model.name} as {model.sql}")


def _is_affected(queries: list[Query], damage: Damage) -> bool:
    return any(
        column == ANY_COLUMN or re.search(rf"\b{column}\b", query.sql)
        for query in queries
        for table in query.reads
        for column in damage.get(table.removeprefix("inputs."), ())
        if table.startswith("inputs.")
    )
