"""The jobs, and how a command runs one in its own process."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import dagster as dg

from assets.engine.expected_usage import tables_used_by
from assets.engine.project import project
from assets.results.revision import issue
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season, parse_period
from assets.workspace.problems import UserError, refusal, user_errors
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance
from orchestration.assets import table_assets
from orchestration.dagster_internals import RunInterruptedError
from orchestration.graph import Graph, asset_key
from orchestration.partitions import monthly_partitions, quarterly_partitions
from orchestration.publishing import result_assets, write_documents
from orchestration.resources import RESOURCE, run_config, settlement_resource, shown_as_failure
from orchestration.run_lock import run_lock
from orchestration.run_metadata import optional_metadata, result_metadata
from orchestration.selection import tables_reached

SETTLE_JOB = "settle_month"
SEASON_JOB = "programme_season"
# A run's log is kept for the UI. On the console it would bury what the command has to say.
_QUIET_CONSOLE = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}


def settling_job(graph: Graph, selection: Sequence[dg.AssetsDefinition] | Sequence[dg.AssetKey]) -> Any:
    if graph.of_season:
        return dg.define_asset_job(SEASON_JOB, selection, description="Programmes a season into a draft.")
    return dg.define_asset_job(SETTLE_JOB, selection, description="Settles a month into a draft.")


def settle_month(
    workspace: Workspace, instance: dg.DagsterInstance, month: Month, options: Options, say: Progress
) -> None:
    """Runs the job of a month or a season in this process, on the assets that it uses and that may have changed."""
    market, of_season = workspace.market, isinstance(month, Season)
    provenance = Provenance.now(workspace.root, month, options)
    partitions = (quarterly_partitions if of_season else monthly_partitions)(market, month.first)
    graph = Graph(project(market.country), partitions, frozenset(tables_used_by(provenance)), of_season)
    assets = [*table_assets(graph, pages=None), *result_assets(graph)]
    reached = tables_reached(graph, provenance, instance)
    if reached is None:
        job = settling_job(graph, assets)
    else:
        job = settling_job(graph, [graph.key(name) for name in (*reached, "draft", "report")])
    resources = {RESOURCE: settlement_resource(workspace.root, say)}
    resolved = dg.Definitions(assets, jobs=[job], resources=resources).resolve_job_def(job.name)
    execute(resolved, instance, run_config(options), str(month.first))


def execute(
    job: dg.JobDefinition, instance: dg.DagsterInstance, config: dict[str, Any], month: str | None = None
) -> dg.ExecuteInProcessResult:
    """Runs a job in this process, with its history in the instance. A step's refusal is raised as a `UserError`."""
    try:
        return job.execute_in_process(config | _QUIET_CONSOLE, instance, partition_key=month)
    except dg.Failure as failure:
        raise refusal(failure.description or "", "") from None
    except RunInterruptedError:
        raise KeyboardInterrupt from None


def chain_job(workspace: Workspace) -> dg.JobDefinition:
    @dg.op(config_schema={"first": str, "last": str, "keep_prices": dg.Field(bool, default_value=False)})
    def settle_in_order(context: dg.OpExecutionContext) -> None:
        config = context.op_config
        with shown_as_failure():
            months = _configured_month(config["first"]).through(_configured_month(config["last"]))
            if not months:
                raise refusal("The last month is before the first.", "Correct the run's configuration.")
            options = Options(keep_prices=config["keep_prices"], chain=True)
            for month in months:
                context.log.info(f"Settling {month}, in a run of its own.")
                settle_month(workspace, context.instance, month, options, context.log.debug)

    @dg.job(executor_def=dg.in_process_executor)
    def settle_chain() -> None:
        """Settles months in order, each reading the draft before it, so that a correction carries through."""
        settle_in_order()

    return settle_chain


def issue_job(root: Path, say: Progress | None = None) -> dg.JobDefinition:
    @dg.op(
        config_schema={
            "month": dg.Field(str, description="As 2020-02, or season-2020-02."),
            "note": dg.Field(str, default_value="", description="Why this revision is issued."),
        }
    )
    def issue_draft(context: dg.OpExecutionContext) -> int | None:
        with shown_as_failure():
            workspace, month = Workspace.open(root), _configured_month(context.op_config["month"], parse_period)
            with run_lock(workspace, month, context.instance, context.run.run_id, say or context.log.info):
                revision = issue(workspace, month, context.op_config["note"])
        metadata = {"revision": revision.revision, "note": revision.manifest["note"]}
        metadata |= optional_metadata(context, lambda: result_metadata(workspace, revision))
        try:
            with user_errors():
                metadata |= write_documents(workspace, revision)
        except UserError as error:  # the revision stands, and its documents can be written later
            context.log.warning(f"{revision} is issued, but its documents could not be written: {error}")
        key = asset_key("revision", isinstance(month, Season))
        context.log_event(dg.AssetMaterialization(key, partition=str(month.first), metadata=metadata))
        return revision.revision

    @dg.job(name="issue", executor_def=dg.in_process_executor)
    def job() -> None:
        """Freezes a month's or a season's draft as its next revision."""
        issue_draft()

    return job


def _configured_month(text: str, parse: Callable[[str], Month] = Month.parse) -> Month:
    try:
        return parse(text)
    except ValueError as error:
        raise refusal(str(error), "Correct the run's configuration.") from None
