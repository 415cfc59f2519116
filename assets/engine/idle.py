"""Rules that are off cost nothing: a query whose `needs` are all absent has no rows, and is not run."""

from dataclasses import dataclass

from assets.engine.columns import table_types
from assets.engine.graph import models
from assets.engine.templates import Query
from assets.workspace.database import Database, create_tables
from assets.workspace.rule_sets import Country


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
    """Makes those of the models that are idle, and gives the others."""
    idle = Idle.of(database)
    busy = [name for name in names if models(country)[name] not in idle]
    create_tables(database, {name: table_types(country)[name] for name in names if name not in busy})
    return busy
