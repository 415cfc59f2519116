"""The part of the dbt project that a workspace uses, which is what Dagster's graph shows."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import dagster as dg

from assets.engine.project import INPUT_PREFIX, Check, Project, Step, Table
from assets.ingestion.seasonal import FEEDS
from assets.reports.capacity_export import CAPACITY_EXPORTS
from assets.reports.month_export import EXPORTS
from assets.workspace.period import Kind

UNUSED_GROUP = "unused"
_MANY_READERS = 5
_ALWAYS_DRAWN = {"inputs.readings", "positions", "prices"}  # the way from a meter to a charge
# The input tables that show a link to another kind's revision.
_FROM_REVISIONS = {
    **{INPUT_PREFIX + name: Kind.SEASON for name in FEEDS},
    "inputs.in_force_intervals": Kind.DAY,
    "inputs.weekly_schedule": Kind.WEEK,
}


def asset_key(table: str, kind: Kind = Kind.MONTH) -> dg.AssetKey:
    """`energy` or `inputs/units` for a month. Any other kind of period adds its prefix, as in `week/inputs/units`."""
    return dg.AssetKey([*([] if kind == Kind.MONTH else [kind.value]), *table.split(".")])


@dataclass(frozen=True)
class Graph:
    """The assets of one kind of the workspace's periods."""

    project: Project
    partitions: dg.PartitionsDefinition
    used: frozenset[str]  # the tables that can have rows
    kind: Kind = Kind.MONTH
    other_kinds: frozenset[Kind] = frozenset()  # the kinds that the workspace has, from whose revisions inputs may come

    @cached_property
    def tables(self) -> list[Table]:
        return [table for name, table in self.project.tables_of(self.kind).items() if name in self.used]

    def tables_of_step(self, step: Step) -> list[Table]:
        """The first solver's step also has the models that dbt builds while the solver runs."""
        is_solving = any(table.step == Step.SOLVE for table in self.tables)
        beside = self.project.models_beside_solver(self.used, self.kind) if is_solving else set()
        return [table for table in self.tables if (Step.SOLVE if table.name in beside else table.step) == step]

    @cached_property
    def unused_public_tables(self) -> list[Table]:
        """A month's input tables and exported tables are public assets, so they stay even where nothing uses them."""
        return [
            table
            for name, table in (self.project.tables_of(self.kind) if self.kind == Kind.MONTH else {}).items()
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
                or table.name in ("ledger", "built_in_ledger")
            ]
        return parents

    @property
    def checks(self) -> list[Check]:
        return [check for check in self.project.result_checks_of(self.kind).values() if check.table in self.used]

    def key(self, table: str) -> dg.AssetKey:
        return asset_key(table, self.kind)

    def group(self, name: str) -> str:
        # A month has a group called `results`, under which those of a day's results would be nested.
        prefix = "daily_results" if self.kind == Kind.RESULTS else self.kind.value
        return name if self.kind == Kind.MONTH else f"{prefix}/{name}"

    def group_of(self, table: Table) -> str:
        """A programme's energy is forecast, in part from contracts. A group of its own keeps the edges one way."""
        is_forecast = self.kind.is_programme and table.group != "inputs" and table.name in self._forecasts
        return self.group("forecasts" if is_forecast else table.group)

    @cached_property
    def _forecasts(self) -> set[str]:
        return set(self.project.with_ancestors(["energy"], self.used))

    def step_name(self, name: str) -> str:
        return name if self.kind == Kind.MONTH else f"{self.kind}_{name}"

    def dependencies(self, table: Table) -> list[dg.AssetDep]:
        found = [dg.AssetDep(self.key(name)) for name in self.parents[table.name]] if table.name in self.used else []
        source = _FROM_REVISIONS.get(table.name)
        if source in self.other_kinds and source != self.kind and self.kind.family == Kind.MONTH:
            by_time = dg.TimeWindowPartitionMapping(allow_nonexistent_upstream_partitions=True)
            found.append(dg.AssetDep(asset_key("revision", source), partition_mapping=by_time))
        return found
