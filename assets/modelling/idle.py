"""Rules that are off cost nothing: a query whose `needs` are all absent has no rows, and is not run."""

from dataclasses import dataclass
from pathlib import Path

from assets.modelling.graph import models, with_ancestors
from assets.modelling.templates import Query
from assets.workspace.database import Database, column_types, create_table
from assets.workspace.rule_sets import Country

_columns: dict[Path, dict[str, str]] = {}  # by model; they depend on the code alone


@dataclass(frozen=True)
class Idle:
    present: frozenset[str]  # the input tables that have rows, and the rule sets in force

    @classmethod
    def of(cls, database: Database) -> "Idle":
        sql = """
            select table_name from duckdb_tables() where schema_name = 'inputs' and estimated_size > 0
            union select unnest(rule_sets) from inputs.month
        """
        return cls(frozenset(name for (name,) in database.execute(sql).fetchall()))

    def __contains__(self, query: Query) -> bool:
        return bool(query.needs) and self.present.isdisjoint(query.needs)


def build_idle(database: Database, names: list[str], country: Country) -> list[str]:
    """Makes those of the models that are idle, and gives the others. Any that they read is made empty for now."""
    idle = Idle.of(database)
    busy = [name for name in names if models(country)[name] not in idle]
    for name in with_ancestors(set(names) - set(busy), country):
        if name in names:
            create_empty(database, models(country)[name])
    return busy


def create_empty(database: Database, model: Query, schema: str = "main") -> None:
    """The tables that it reads must exist, if only empty."""
    name = f"{schema}.{model.name}"
    if model.path in _columns:
        create_table(database, name, _columns[model.path])
    else:
        database.execute(f"create or replace table {name} as from ({model.sql}) limit 0")
        _columns[model.path] = column_types(database, name)
