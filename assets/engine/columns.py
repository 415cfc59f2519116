"""Each table's columns and their types, without building it."""

from functools import cache

from assets.engine.cache import cached_json
from assets.engine.graph import STEPS, every_node, models
from assets.ingestion.carried import CARRIED
from assets.workspace.database import Database, column_types, connect, create_table
from assets.workspace.rule_sets import ARGENTINA, Country
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.derived import BUILT_IN, READINGS
from assets.workspace.schemas.programmed import RECORDED


@cache
def table_types(country: Country = ARGENTINA) -> dict[str, dict[str, str]]:
    def derived() -> dict[str, dict[str, str]]:
        with empty_database(country) as database:
            for name in filter(models(country).__contains__, every_node(country)):
                database.execute(f"create table {name} as from ({models(country)[name].sql}) limit 0")
            return {name: column_types(database, name) for name in every_node(country)}

    return cached_json(f"types-{country.name}", derived)


def empty_database(country: Country = ARGENTINA) -> Database:
    """Every table that Python makes, with no rows."""
    database = connect()
    database.execute("create schema inputs")
    for name, table in ALL_TABLES.items():
        create_table(database, f"inputs.{name}", table.sql_columns)
    for name, derived in {"readings": READINGS, **BUILT_IN, **CARRIED, **RECORDED}.items():
        create_table(database, f"inputs.{name}", derived.columns)
    for name, derived in (each for step in STEPS[country.name] for each in step.tables.items()):
        create_table(database, name, derived.columns)
    return database
