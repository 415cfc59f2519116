"""The part of the dbt project that a workspace uses, which is what Dagster's graph shows."""

from dataclasses import dataclass
from functools import cached_property

import dagster as dg

from assets.engine.project import INPUT_PREFIX, Check, Project, Step, Table
from assets.ingestion.seasonal import FEEDS
from assets.reports.capacity_export import CAPACITY_EXPORTS
from assets.reports.export import EXPORTS

UNUSED_GROUP = "unused"


def asset_key(table: str, of_season: bool = False) -> dg.AssetKey:
    """`energy`, `inputs/units`, or for a season `season/inputs/units`."""
    return dg.AssetKey([*(["season"] if of_season else []), *table.split(".")])


@dataclass(frozen=True)
class Graph:
    """The assets of the workspace's months, or of its seasons."""

    project: Project
    partitions: dg.PartitionsDefinition
    used: frozenset[str]  # the tables that can have rows
    of_season: bool = False
    follows_seasons: bool = False  # whether the months take inputs from an issued season

    @cached_property
    def tables(self) -> list[Table]:
        return [table for name, table in self.project.tables_of(self.of_season).items() if name in self.used]

    def tables_of_step(self, step: Step) -> list[Table]:
        """The first solver's step also has the models that dbt builds while the solver runs."""
        is_solving = any(table.step == Step.SOLVE for table in self.tables)
        beside = self.project.models_beside_solver(self.used, self.of_season) if is_solving else set()
        return [table for table in self.tables if (Step.SOLVE if table.name in beside else table.step) == step]

    @cached_property
    def unused_public_tables(self) -> list[Table]:
        """A month's input tables and exported tables are public assets, so they stay even where nothing uses them."""
        return [
            table
            for name, table in ({} if self.of_season else self.project.tables_of(False)).items()
            if name not in self.used and (name.startswith(INPUT_PREFIX) or name in EXPORTS | CAPACITY_EXPORTS)
        ]

    @property
    def checks(self) -> list[Check]:
        return [check for check in self.project.result_checks_of(self.of_season).values() if check.table in self.used]

    def key(self, table: str) -> dg.AssetKey:
        return asset_key(table, self.of_season)

    def group(self, name: str) -> str:
        return f"season/{name}" if self.of_season else name

    def step_name(self, name: str) -> str:
        return f"season_{name}" if self.of_season else name

    def dependencies(self, table: Table) -> list[dg.AssetDep]:
        found = [dg.AssetDep(self.key(name)) for name in table.reads if name in self.used]
        if self.follows_seasons and table.name.startswith(INPUT_PREFIX) and table.name[len(INPUT_PREFIX) :] in FEEDS:
            quarter = dg.TimeWindowPartitionMapping(allow_nonexistent_upstream_partitions=True)
            found.append(dg.AssetDep(asset_key("revision", of_season=True), partition_mapping=quarter))
        return found
