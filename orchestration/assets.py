"""Each table as an asset. The tables of one step are one op, so that dbt or a solver starts once for all of them."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import dagster as dg

from assets.engine.project import Check, Step, Table
from assets.engine.result_checks import CheckResult
from assets.engine.run import Run
from assets.ingestion.stored_rows import has_rows
from assets.workspace.digests import python_version
from orchestration.graph import UNUSED_GROUP, Graph
from orchestration.pages import TablePages, as_markdown
from orchestration.resources import RESOURCE, settlement_of
from orchestration.run_metadata import glance_ahead, optional_metadata, table_metadata

# Dagster's default would hand one run a range of months, but each month has its own database.
ONE_MONTH_A_RUN = dg.BackfillPolicy.multi_run(1)
_STEPS = {
    Step.READ: ("read_inputs", "Reads the input files and earlier results into typed tables."),
    Step.PREPARE: (
        "check_and_prepare",
        "Checks the inputs, and has dbt build the models that the checks and the first solver read.",
    ),
    Step.OFFER: ("prepare_allocation", "Has dbt build the models that the second solver reads."),
    Step.SETTLE: ("settle", "Has dbt build the models that follow from the solvers' results."),
}


def table_assets(graph: Graph, pages: TablePages | None) -> list[dg.AssetsDefinition]:
    """`pages` adds what the UI shows of each asset. A run from the command line does without."""
    assets = []
    for step in Step:
        if tables := graph.tables_of_step(step):
            specs = [_spec(graph, table, pages) for table in tables]
            assets.append(_step(graph, step, *_name_and_description(graph, step), tables, specs))
    return assets


def _name_and_description(graph: Graph, step: Step) -> tuple[str, str]:
    if step in _STEPS:
        return _STEPS[step]
    solver = graph.project.solver(step, graph.kind)
    if step == Step.ALLOCATE:
        return solver.name, solver.description
    return f"{solver.name}_and_build", f"{solver.description} Meanwhile dbt builds the models that need not wait."


def unused_assets(graph: Graph, pages: TablePages) -> dg.AssetsDefinition:
    """The public assets that the workspace does not use. They have no edges, and no job includes them."""
    tables = graph.unused_public_tables
    specs = [_spec(graph, table, pages).replace_attributes(deps=[], group_name=UNUSED_GROUP) for table in tables]
    return _step(graph, None, "make_unused_tables", "Makes tables that the workspace gives no rows to.", tables, specs)


def _step(
    graph: Graph, kind: Step | None, name: str, description: str, tables: list[Table], specs: list[dg.AssetSpec]
) -> dg.AssetsDefinition:
    names = [table.name for table in tables]
    checks = {dg.AssetCheckKey(graph.key(each.table), each.name): each for each in graph.checks if each.table in names}

    @dg.multi_asset(
        name=graph.step_name(name),
        description=description,
        specs=specs,
        check_specs=[_check_spec(graph, key, check) for key, check in checks.items()],
        can_subset=True,
        backfill_policy=ONE_MONTH_A_RUN,
        required_resource_keys={RESOURCE},
    )
    def step(context: dg.AssetExecutionContext) -> Iterator[dg.MaterializeResult | dg.AssetCheckResult]:
        if not settlement_of(context).is_needed(context, graph.kind):
            return
        selected_keys, selected_checks = context.selected_asset_keys, context.selected_asset_check_keys
        wanted = [name for name in names if graph.key(name) in selected_keys]
        with settlement_of(context).opened(context, graph.kind) as run:
            # The graph has the own rules of every month, and this month has only those that are in force in it.
            selected = [run.tables[name] for name in wanted if name in run.tables]
            run.build(table.name for table in selected)
            for notice in run.inputs.notices if kind == Step.PREPARE else ():
                context.log.warning(str(notice))
            report_unselected(context, graph, run)
            optional_metadata(context, partial(glance_ahead, run, selected))
            # A table that was up to date is reported too, with its old data version. Otherwise Dagster would skip the
            # steps after it, and a backfill would count the month as failed.
            for name in wanted:
                table = run.tables.get(name)
                yield _materialisation(context, graph, run, table) if table else _not_in_force(graph, name)
            keys = [key for key in checks if key in selected_checks]
            results = run.check_all(run.checks[key.name] for key in keys if key.name in run.checks)
            found = {result.name: result for result in results}
            for key in keys:
                passed = CheckResult(key.name, checks[key].is_blocking, 0, ["It does not apply to this month."])
                yield _check_result(key, found.get(key.name, passed), context.partition_key)
            if kind == Step.SOLVE and "dispatch" in run.builder.contents:
                run.require_sound_schedule()

    return step


def report_unselected(context: dg.AssetExecutionContext, graph: Graph, run: Run) -> None:
    """Tells Dagster of the tables that this run has rebuilt or emptied, though they are not among its assets.

    A selected asset may have needed them, or a correction may have taken away the input that put them in the graph.
    """
    selected, reported, last = (
        context.job_def.asset_layer.selected_asset_keys,
        settlement_of(context).reported,
        run.last_draft,
    )
    for name, content in run.builder.contents.items():
        table = run.project.tables[name]
        was_rebuilt = table.step != Step.READ and name in run.seconds and (content.rows or name in graph.used)
        was_emptied = not content.rows and last and has_rows(last, name)
        if (was_rebuilt or was_emptied) and name not in reported and graph.key(name) not in selected:
            reported.add(name)
            metadata, tags = _metadata(context, run, table), {"dagster/data_version": content.fingerprint}
            context.log_event(
                dg.AssetMaterialization(graph.key(name), metadata=metadata, partition=context.partition_key, tags=tags)
            )


def _spec(graph: Graph, table: Table, pages: TablePages | None) -> dg.AssetSpec:
    return dg.AssetSpec(
        graph.key(table.name),
        deps=graph.dependencies(table),
        description=pages.description(table) if pages else None,
        metadata=pages.metadata(table) if pages else None,
        group_name=graph.group_of(table),
        kinds={"dbt" if table.sql else "duckdb" if table.step == Step.READ else "python"},
        code_version=table.code_version if table.sql else python_version()[:16],
        partitions_def=graph.partitions,
        skippable=True,
    )


def _materialisation(context: dg.AssetExecutionContext, graph: Graph, run: Run, table: Table) -> dg.MaterializeResult:
    # Metadata given to the result itself would be stored twice, in the step's output as well.
    context.add_asset_metadata(_metadata(context, run, table), graph.key(table.name))
    version = dg.DataVersion(run.builder.contents[table.name].fingerprint)
    return dg.MaterializeResult(asset_key=graph.key(table.name), data_version=version)


def _not_in_force(graph: Graph, name: str) -> dg.MaterializeResult:
    metadata: dict[str, Any] = {"dagster/row_count": 0, "note": "The rules in force in this month do not have it."}
    return dg.MaterializeResult(asset_key=graph.key(name), metadata=metadata, data_version=dg.DataVersion("none"))


def _metadata(context: dg.AssetExecutionContext, run: Run, table: Table) -> dict[str, Any]:
    return optional_metadata(context, partial(table_metadata, run, table))


def _check_spec(graph: Graph, key: dg.AssetCheckKey, check: Check) -> dg.AssetCheckSpec:
    """Only the checks of the dispatch block in Dagster's sense. Other faults are published with the draft."""
    effect = "A fault keeps the draft from being issued." if check.is_blocking else "A fault is a warning."
    return dg.AssetCheckSpec(
        check.name,
        asset=key.asset_key,
        description=f"{as_markdown(check)} {'A fault stops the run.' if check.stops_the_run else effect}",
        blocking=check.stops_the_run,
        partitions_def=graph.partitions,
    )


def _check_result(key: dg.AssetCheckKey, result: CheckResult, month: str) -> dg.AssetCheckResult:
    return dg.AssetCheckResult(
        asset_key=key.asset_key,
        check_name=result.name,
        passed=not result.faults,
        severity=dg.AssetCheckSeverity.ERROR if result.is_blocking else dg.AssetCheckSeverity.WARN,
        description=" ".join(result.examples) or None,
        metadata={"month": month, "faults": result.faults},
    )
