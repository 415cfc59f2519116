"""The direct executor: it runs dbt's compiled SQL in DuckDB, without dbt.

`check`, `verify`, `what-if` and most tests use it, because it starts at once. A run that publishes a draft uses dbt.
"""

from collections.abc import Callable
from time import perf_counter

import duckdb

from assets.engine.failures import model_failure
from assets.engine.project import project
from assets.workspace.database import Database
from assets.workspace.rule_sets import Country

# Builds the named models, which are in order, and returns the seconds that each took.
Executor = Callable[[Database, list[str], Country], dict[str, float]]


def run_directly(database: Database, names: list[str], country: Country) -> dict[str, float]:
    seconds = {}
    for name in names:
        model, began = project(country).models[name], perf_counter()
        try:
            database.execute(f"create or replace table main.{name} as {model.sql}")
        except duckdb.Error as error:
            raise model_failure(model, str(error)) from error
        seconds[name] = perf_counter() - began
    return seconds
