"""The part of the dbt project that a workspace uses, which is what Dagster's graph shows."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import dagster as dg

from assets.engine.project import INPUT_PREFIX, Check, Project, Step, Table
from assets.ingestion.seasonal import FEEDS
from assets.reports.capacity_export import CAPACITY_EXPORTS
from assets.reports.export import EXPORTS

UNUSED_GROUP = "unused"
_MANY_READERS = 5
_ALWAYS_DRAWN = {"inputs.readings", "positions", "prices"}  # the way from a meter to a charge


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

    @cached_property
    def parents(self) -> dict[str, list[str]]:
        """The edges that are drawn into each table.

        A few tables, such as the calendar and the list of units, are read by very many others, and their edges would
        hide all the rest. Such an edge is left out where another path already joins its two ends. Every table keeps
        the same assets upstream and downstream, and its page names all that it reads. The ledger keeps the edge from
        every charge.
        """
        readers = Counter(name for table in self.tables for name in table.reads)
        parents: dict[str, list[str]] = {}
        upstream: dict[str, set[str]] = {}
        for table in self.tables:
            reads = [name for name in table.reads if name in self.used]
            further_up = {ancestor for name in reads for ancestor in upstream[name]}
            upstream[table.name] = further_up.union(reads)
            parents[table.name] = [
                name
                for name in reads
                if name not in further_up
                or readers[name] < _MANY_READERS
                or name in _ALWAYS_DRAWN
                or table.name == "ledger"
            ]
        return parents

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
        found = [dg.AssetDep(self.key(name)) for name in self.parents[table.name]] if table.name in self.used else []
        if self.follows_seasons and table.name.startswith(INPUT_PREFIX) and table.name[len(INPUT_PREFIX) :] in FEEDS:
            quarter = dg.TimeWindowPartitionMapping(allow_nonexistent_upstream_partitions=True)
            found.append(dg.AssetDep(asset_key("revision", of_season=True), partition_mapping=quarter))
        return found
