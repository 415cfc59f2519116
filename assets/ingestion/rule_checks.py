"""Runs `dbt_project/input_checks`: each rule's own limits, as SQL that selects a problem for each fault."""

import re

import duckdb

from assets.modelling.direct import model_failure
from assets.modelling.graph import models, with_ancestors
from assets.modelling.idle import Idle, create_empty
from assets.modelling.templates import Query, render_folder
from assets.workspace.database import Database, records
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem
from assets.workspace.rule_sets import ARGENTINA, Country

ANY_COLUMN = "*"
Damage = dict[str, set[str]]  # by table: the columns whose values cannot be trusted


def input_checks(country: Country = ARGENTINA) -> dict[str, Query]:
    return render_folder("input_checks", country)


def rule_problems(database: Database, damage: Damage, of_season: bool, country: Country) -> list[Problem]:
    """A check that rests on a fault already reported is left out, and so is one that breaks on it: both only echo."""
    database.execute("create schema checking; set search_path = 'checking'")
    built: dict[str, bool] = {}  # whether each has its rows
    idle, problems, failures = Idle.of(database), list[Problem](), list[Problem]()
    try:
        for check in (
            check for check in input_checks(country).values() if check.applies(of_season) and check not in idle
        ):
            needed = _needed(check, idle, country)
            queries = [check, *(models(country)[name] for name, has_rows in needed.items() if has_rows)]
            if _is_affected(queries, damage) and not check.config.get("row_by_row"):
                continue
            try:
                _build(database, needed, built, country)
                sql = f"select distinct * from ({check.sql}) order by all limit {MAX_SHOWN_PER_FILE + 1}"
                rows = records(database, sql)
            except duckdb.Error as error:
                failures += model_failure(check.name, str(error)).problems
                continue
            if rows and "damages" in check.config:
                damage = damage | {check.config["damages"]: {ANY_COLUMN}}
            problems += (Problem(**row, is_notice=check.config.get("is_notice", False)) for row in rows)
    finally:
        database.execute("reset search_path; drop schema checking cascade")
    return problems + (failures if all(problem.is_notice for problem in problems) else [])


def _needed(check: Query, idle: Idle, country: Country) -> dict[str, bool]:
    """The models under a check, in order, and whether their rows are needed: not those under an idle one."""
    names = [name for name in with_ancestors(check.reads, country) if name in models(country)]
    read = set(check.reads)
    for name in reversed(names):
        if name in read and models(country)[name] not in idle:
            read |= models(country)[name].reads
    return {name: name in read and models(country)[name] not in idle for name in names}


def _build(database: Database, needed: dict[str, bool], built: dict[str, bool], country: Country) -> None:
    for name, has_rows in needed.items():
        if has_rows and not built.get(name):
            database.execute(f"create or replace table checking.{name} as {models(country)[name].sql}")
            built[name] = True
        elif name not in built:
            create_empty(database, models(country)[name], "checking")
            built[name] = False


def _is_affected(queries: list[Query], damage: Damage) -> bool:
    return any(
        column == ANY_COLUMN or re.search(rf"\b{column}\b", query.sql)
        for query in queries
        for table in query.reads
        for column in damage.get(table.removeprefix("inputs."), ())
        if table.startswith("inputs.")
    )
