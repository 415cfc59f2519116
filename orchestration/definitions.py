"""A workspace's Dagster definitions. The command line, the schedule, the sensor and the UI all run these."""

import warnings
from typing import Any

import dagster as dg
from dagster._core.errors import DagsterExecutionInterruptedError

from assets.engine.lineage import column_lineage
from assets.results.building import Progress
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season
from assets.workspace.problems import refusal
from assets.workspace.provenance import Options
from orchestration.automation import SETTLE_JOB, input_sensor, monthly_schedule
from orchestration.partitions import monthly_partitions, quarterly_partitions
from orchestration.publishing import configured_month, issue_job, result_assets
from orchestration.resources import RESOURCE, run_config, session_resource, shown_as_failure
from orchestration.tables import TableAssets

SEASON_JOB = "programme_season"
# A run's log is kept for the UI. On the console it would bury what the command has to say.
_QUIET_CONSOLE = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}


def definitions(
    workspace: Workspace, say: Progress | None = None, with_lineage: bool = False, only: Month | None = None
) -> dg.Definitions:
    """Progress goes to `say`, or else to the run's log. A run of `only` a month leaves out the season's assets."""
    warnings.filterwarnings("ignore", category=dg.BetaWarning)  # of backfill policies
    country = workspace.market.country
    lineage = column_lineage(country) if with_lineage else {}
    months = TableAssets(monthly_partitions(workspace), country, lineage)
    seasons = TableAssets(quarterly_partitions(workspace), country, lineage, of_season=True)
    of_months = _assets(months)
    of_seasons: list[dg.AssetsDefinition | dg.AssetSpec] = [
        dg.AssetSpec(seasons.key("revision"), partitions_def=seasons.partitions)
    ]
    jobs: list[Any] = [_job(SETTLE_JOB, of_months, "Settles a month into a draft.")]
    if only is None or isinstance(only, Season):
        of_seasons = _assets(seasons)
        jobs.append(_job(SEASON_JOB, of_seasons, "Programmes a season into a draft."))
    return dg.Definitions(
        assets=[*of_months, *of_seasons],
        jobs=[*jobs, issue_job(workspace.root), _chain_job(workspace)],
        schedules=[monthly_schedule(workspace)],
        sensors=[input_sensor(workspace.root)],
        resources={RESOURCE: session_resource(workspace.root, say)},
        executor=dg.in_process_executor,  # DuckDB has one writer
    )


def _assets(tables: TableAssets) -> list[dg.AssetsDefinition | dg.AssetSpec]:
    stages = sorted({node.stage for node in tables.nodes.values()})
    return [*map(tables.of_stage, stages), *result_assets(tables)]


def _job(name: str, assets: list[dg.AssetsDefinition | dg.AssetSpec], description: str) -> Any:
    made = [each for each in assets if isinstance(each, dg.AssetsDefinition)]
    return dg.define_asset_job(name, made, description=description)


def settle_month(
    workspace: Workspace, instance: dg.DagsterInstance, month: Month, options: Options, say: Progress
) -> None:
    job = definitions(workspace, say, only=month).resolve_job_def(
        SEASON_JOB if isinstance(month, Season) else SETTLE_JOB
    )
    execute(job, instance, run_config(options), str(month.first))


def execute(
    job: dg.JobDefinition, instance: dg.DagsterInstance, config: dict[str, Any], month: str | None = None
) -> dg.ExecuteInProcessResult:
    """In this process, with its history in the instance. A refusal comes back as the UserError that it was."""
    try:
        return job.execute_in_process(config | _QUIET_CONSOLE, instance, partition_key=month)
    except dg.Failure as failure:
        raise refusal(failure.description or "", "") from None
    except DagsterExecutionInterruptedError:
        raise KeyboardInterrupt from None


def _chain_job(workspace: Workspace) -> dg.JobDefinition:
    @dg.op(config_schema={"first": str, "last": str, "keep_prices": dg.Field(bool, default_value=False)})
    def settle_in_order(context: dg.OpExecutionContext) -> None:
        config = context.op_config
        with shown_as_failure():
            months = configured_month(config["first"]).through(configured_month(config["last"]))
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
