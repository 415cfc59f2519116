"""The jobs that settle one period, and how a command runs one in its own process."""

from collections.abc import Sequence
from typing import Any

import dagster as dg

from assets.engine.expected_usage import tables_used_by
from assets.engine.own_rules.projects import project_to_draw
from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind, Period
from assets.workspace.problems import refusal
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance
from orchestration.assets import table_assets
from orchestration.dagster_internals import RunInterruptedError
from orchestration.graph import Graph
from orchestration.names import JOBS, PARENT_TAG
from orchestration.partitions import partitions_of
from orchestration.publishing import result_assets
from orchestration.resources import QUIET_CONSOLE, RESOURCE, run_config, settlement_resource
from orchestration.selection import tables_reached

_DESCRIPTIONS = {
    Kind.MONTH: tr("Settles a month into a draft."),
    Kind.SEASON: tr("Programmes a season into a draft."),
    Kind.UPDATE: tr("Brings a season's water values up to date from a month within its quarter, into a draft."),
    Kind.WEEK: tr("Programmes a week into a draft."),
    Kind.DAY: tr("Makes a day's predispatch into a draft, or its redispatch if `redispatch_from` is set."),
    Kind.RESULTS: tr("Works out a day's results of operation into a draft."),
}


def settling_job(graph: Graph, selection: Sequence[dg.AssetsDefinition] | Sequence[dg.AssetKey]) -> Any:
    return dg.define_asset_job(JOBS[graph.kind], selection, description=_DESCRIPTIONS[graph.kind])


def settle_month(
    workspace: Workspace,
    instance: dg.DagsterInstance,
    month: Period,
    options: Options,
    say: Progress,
    parent_run_id: str | None = None,
) -> None:
    """Runs the job of a period in this process, on the assets that it uses and that may have changed."""
    market = workspace.market
    provenance = Provenance.now(workspace.root, month, options)
    partitions = partitions_of(market, month.kind, month.named_date)
    project = project_to_draw(market.country, provenance.own_rules)
    graph = Graph(project, partitions, frozenset(tables_used_by(provenance)), month.kind)
    assets = [*table_assets(graph, pages=None), *result_assets(graph)]
    reached = tables_reached(graph, provenance, instance)
    if reached is None:
        job = settling_job(graph, assets)
    else:
        job = settling_job(graph, [graph.key(name) for name in (*reached, "draft", "report")])
    resources = {RESOURCE: settlement_resource(workspace.root, say)}
    resolved = dg.Definitions(assets, jobs=[job], resources=resources).resolve_job_def(job.name)
    execute(resolved, instance, run_config(options), month.key, {PARENT_TAG: parent_run_id} if parent_run_id else {})


def execute(
    job: dg.JobDefinition,
    instance: dg.DagsterInstance,
    config: dict[str, Any],
    month: str | None = None,
    tags: dict[str, str] | None = None,
) -> dg.ExecuteInProcessResult:
    """Runs a job in this process, with its history in the instance. A step's refusal is raised as a `UserError`."""
    try:
        return job.execute_in_process(config | QUIET_CONSOLE, instance, partition_key=month, tags=tags)
    except dg.Failure as failure:
        raise refusal(failure.description or "", "") from None
    except RunInterruptedError:
        raise KeyboardInterrupt from None
