"""Runs the models' SQL straight in DuckDB: for `verify`, a what-if and the tests, where nothing is published."""

from collections.abc import Callable
from time import perf_counter

import duckdb

from assets.engine.graph import models
from assets.workspace.database import Database
from assets.workspace.problems import Problem, UserError, disk_refusal, memory_refusal
from assets.workspace.rule_sets import ARGENTINA, Country

# Builds those models in order, and gives the seconds that each took.
ModelRunner = Callable[[Database, list[str], Country], dict[str, float]]


class ModelError(UserError):
    """A model's SQL failed on the data, and not because the disk or the memory gave out."""


def run_directly(database: Database, names: list[str], country: Country = ARGENTINA) -> dict[str, float]:
    seconds = {}
    for name in names:
        began = perf_counter()
        try:
            database.execute(f"create or replace table main.{name} as {models(country)[name].sql}")
        except duckdb.Error as error:
            raise model_failure(name, str(error)) from error
        seconds[name] = perf_counter() - began
    return seconds


def model_failure(name: str, message: str) -> UserError:
    cause = " ".join(message.split("LINE ")[0].split())
    if of_the_machine := memory_refusal(message) or disk_refusal(message):
        return of_the_machine
    remedy = "Nothing was published. Look for a value far out of range in its inputs."
    return ModelError(Problem(None, None, f"The table {name} could not be made: {cause}", remedy))
