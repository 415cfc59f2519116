"""The direct executor: it runs dbt's compiled SQL in DuckDB, without dbt.

`check`, `verify`, `what-if` and most tests use it, because it starts at once. A run that publishes a draft uses dbt.
"""

from collections.abc import Callable
from time import perf_counter

import duckdb

from assets.engine.failures import model_failure
from assets.engine.own_rules.sandbox import build
from assets.engine.project import Table, project
from assets.language import message_of
from assets.workspace.database import Database
from assets.workspace.rule_sets import Country

# Builds the named models, which are in order, and returns the seconds that each took.
Executor = Callable[[Database, list[str], Country], dict[str, float]]


def run_directly(database: Database, names: list[str], country: Country) -> dict[str, float]:
    return run_models(database, [project(country).models[name] for name in names])


def run_models(database: Database, models: list[Table]) -> dict[str, float]:
    seconds = {}
    for model in models:
        began = perf_counter()
        try:
            build(model, database)
        except duckdb.Error as error:
            raise model_failure(model, message_of(error)) from error
        seconds[model.name] = perf_counter() - began
    return seconds
