"""Every table as an asset. Those of one stage are one step, so that dbt and the solver each start once."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import dagster as dg

from assets.engine.checks import Check, CheckResult, checks
from assets.engine.columns import table_types
from assets.engine.figures import key_figures
from assets.engine.graph import Node, Stage, graph
from assets.engine.lineage import Lineage
from assets.ingestion.seasonal import FEEDS
from assets.results.building import Run
from assets.workspace.rule_sets import Country
from assets.workspace.schemas import ALL_TABLES
from orchestration.resources import RESOURCE

# A run for each month: the default would hand one run a range, and a month is one database.
ONE_MONTH_A_RUN = dg.BackfillPolicy.multi_run(1)
_KINDS = dict.fromkeys(Stage, "dbt") | {Stage.INGEST: "duckdb", Stage.SOLVE: "python", Stage.ALLOCATE: "python"}


def asset_key(table: str, of_season: bool = False) -> dg.AssetKey:
    return dg.AssetKey([*(["season"] if of_season else []), *table.split(".")])


def optional_metadata(
    context: dg.AssetExecutionContext | dg.OpExecutionContext, describe: Callable[[], dict[str, Any]]
) -> dict[str, Any]:
    """Figures for an asset's page. No amount depends on them, so an error in them is logged and the run goes on."""
    try:
        return describe()
    except Exception:
        context.log.warning("The figures for an asset's page could not be worked out.", exc_info=True)
        return {}


@dataclass(frozen=True)
class TableAssets:
    partitions: dg.PartitionsDefinition
    country: Country
    lineage: Lineage  # empty for a run from the command line, which does not wait for lineage
    of_season: bool = False

    @property
    def nodes(self) -> dict[str, Node]:
        return graph(self.of_season, self.country)

    def key(self, table: str) -> dg.AssetKey:
        return asset_key(table, self.of_season)

    def of_stage(self, stage: Stage) -> dg.AssetsDefinition:
        nodes = [node for node in self.nodes.values() if node.stage == stage]
        own_checks = {
            dg.AssetCheckKey(self.key(check.table), check.name): check
            for check in checks(self.of_season, self.country).values()
            if self.nodes[check.table].stage == stage
        }

        @dg.multi_asset(
            name="_".join(self.key(stage.value).path),
            specs=[self._spec(node) for node in nodes],
            check_specs=[_check_spec(key, check) for key, check in own_checks.items()],
            can_subset=True,
            backfill_policy=ONE_MONTH_A_RUN,
            required_resource_keys={RESOURCE},
        )
        def step(context: dg.AssetExecutionContext) -> Iterator[dg.MaterializeResult | dg.AssetCheckResult]:
            selected = [node.name for node in nodes if self.key(node.name) in context.selected_asset_keys]
            with getattr(context.resources, RESOURCE).opened(context, self.of_season) as run:
                if stage == Stage.PREPARE and self.key("dispatch") in context.job_def.asset_layer.selected_asset_keys:
                    run.start_dispatch()
                run.build(selected)
                for notice in run.inputs.notices if stage == Stage.INGEST else ():
                    context.log.warning(str(notice))
                # A table that was already up to date is yielded too, or Dagster would skip all below it.
                for name in selected:
                    metadata = optional_metadata(context, partial(self._metadata, run, name))
                    yield dg.MaterializeResult(asset_key=self.key(name), metadata=metadata)
                for key, check in own_checks.items():
                    if key in context.selected_asset_check_keys:
                        yield _check_result(key, check, run.check(check), context.partition_key)
                if stage == Stage.SOLVE:
                    run.require_sound_schedule()

        return step

    def _spec(self, node: Node) -> dg.AssetSpec:
        return dg.AssetSpec(
            self.key(node.name),
            deps=[*map(self.key, sorted(node.reads)), *self._from_season(node)],
            description=node.description,
            group_name="_".join(self.key(node.group).path),
            kinds={_KINDS[node.stage]},
            partitions_def=self.partitions,
            skippable=True,
            metadata=self._column_metadata(node.name) if self.lineage else {},
        )

    def _from_season(self, node: Node) -> list[dg.AssetDep]:
        """A season reads earlier months too, but a graph of assets can show only one of the two ways."""
        is_fed = not self.of_season and node.name.removeprefix("inputs.") in FEEDS and node.stage == Stage.INGEST
        quarter = dg.TimeWindowPartitionMapping(allow_nonexistent_upstream_partitions=True)
        return [dg.AssetDep(asset_key("revision", of_season=True), partition_mapping=quarter)] if is_fed else []

    def _metadata(self, run: Run, name: str) -> dict[str, Any]:
        figures = key_figures(run.database, name, table_types(self.country)[name])
        return {
            "dagster/row_count": figures.pop("rows"),
            **figures,
            "seconds": round(run.seconds.get(name, 0.0), 3),
            **self._column_metadata(name),
        }

    def _column_metadata(self, name: str) -> dict[str, Any]:
        types = table_types(self.country)[name]
        table = ALL_TABLES.get(name.removeprefix("inputs.")) if name.startswith("inputs.") else None
        meanings = {column.sql_name: column.meaning for column in table.columns} if table else {}
        schema = [dg.TableColumn(column, kind.lower(), meanings.get(column)) for column, kind in types.items()]
        metadata: dict[str, Any] = {"dagster/column_schema": dg.TableSchema(schema)}
        if made_from := self.lineage.get(name):
            metadata["dagster/column_lineage"] = dg.TableColumnLineage(
                {
                    column: [dg.TableColumnDep(self.key(table), source) for table, source in sources]
                    for column, sources in made_from.items()
                }
            )
        return metadata


def _check_spec(key: dg.AssetCheckKey, check: Check) -> dg.AssetCheckSpec:
    """Only the schedule's block in Dagster's sense: other faults are published with the draft, to be looked into."""
    effect = "A fault keeps the draft from being issued." if check.is_blocking else "A fault is a warning."
    description = f"{check.query.description} {'A fault stops the run.' if check.stops_the_run else effect}"
    return dg.AssetCheckSpec(check.name, asset=key.asset_key, description=description, blocking=check.stops_the_run)


def _check_result(key: dg.AssetCheckKey, check: Check, result: CheckResult, month: str) -> dg.AssetCheckResult:
    return dg.AssetCheckResult(
        asset_key=key.asset_key,
        check_name=check.name,
        passed=not result.faults,
        severity=dg.AssetCheckSeverity.ERROR if check.is_blocking else dg.AssetCheckSeverity.WARN,
        description=" ".join(result.examples) or None,
        metadata={"month": month, "faults": result.faults},
    )
