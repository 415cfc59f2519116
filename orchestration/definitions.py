"""A workspace's Dagster definitions. The command line, the schedule, the sensor and the UI all run these."""

import warnings
from typing import Any

import dagster as dg
from dagster._core.errors import DagsterExecutionInterruptedError

from assets.modelling.graph import Stage
from assets.modelling.lineage import table_columns
from assets.settlement.run import Say
from assets.workspace.basis import Options
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from orchestration.partitions import monthly_partitions
from orchestration.publishing import configured_month, issue_job, result_assets
from orchestration.session import RESOURCE, run_config, session_resource, shown_as_failure
from orchestration.tables import TableAssets
from orchestration.triggers import SETTLE_JOB, input_sensor, monthly_schedule

# A run's log is kept for the UI. On the console it would bury what the command has to say.
_QUIET_CONSOLE = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}


def definitions(workspace: Workspace, say: Say | None = None, with_lineage: bool = False) -> dg.Definitions:
    """Progress goes to `say`, or else to the run's log."""
    warnings.filterwarnings("ignore", category=dg.BetaWarning)  # of backfill policies
    partitions = monthly_partitions(workspace)
    tables = TableAssets(partitions, table_columns(workspace.work / "cache") if with_lineage else {})
    return dg.Definitions(
        assets=[*map(tables.of_stage, Stage), *result_assets(partitions)],
        jobs=[
            dg.define_asset_job(SETTLE_JOB, description="Settles a month into a draft."),
            issue_job(workspace.root),
            _chain_job(workspace),
        ],
        schedules=[monthly_schedule(workspace)],
        sensors=[input_sensor(workspace.root)],
        resources={RESOURCE: session_resource(workspace.root, say)},
        executor=dg.in_process_executor,  # DuckDB has one writer
    )


def settle_month(workspace: Workspace, instance: dg.DagsterInstance, month: Month, options: Options, say: Say) -> None:
    job = definitions(workspace, say).resolve_job_def(SETTLE_JOB)
    execute(job, instance, run_config(options), str(month))


def execute(
    job: dg.JobDefinition, instance: dg.DagsterInstance, config: dict[str, Any], month: str | None = None
) -> None:
    """In this process, with its history in the instance. A refusal comes back as the UserError that it was."""
    try:
        job.execute_in_process(config | _QUIET_CONSOLE, instance, partition_key=month)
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
