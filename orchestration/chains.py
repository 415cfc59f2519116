"""The jobs that settle several months in order. Each month has a run of its own, in the job's process."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import dagster as dg

from assets.language import tr
from assets.reports.check_names import check_names
from assets.results.corrections import affected_months, combined_adjustments
from assets.results.identifier import draft_identifier
from assets.workspace.layout import Workspace
from assets.workspace.live_runs import live_run
from assets.workspace.problems import refusal
from assets.workspace.provenance import Options
from assets.workspace.snapshots import Snapshot, unissued_draft
from orchestration.jobs import settle_month
from orchestration.notifications import messages
from orchestration.resources import configured_month, shown_as_failure
from orchestration.run_metadata import combined_metadata
from orchestration.settling import reuse_draft


def chain_job(root: Path) -> dg.JobDefinition:
    @dg.op(config_schema={"first": str, "last": str, "keep_prices": dg.Field(bool, default_value=False)})
    def settle_in_order(context: dg.OpExecutionContext) -> None:
        config = context.op_config
        with _running(root, context) as workspace:
            months = configured_month(config["first"]).through(configured_month(config["last"]))
            if not months:
                raise refusal(tr("The last month is before the first."), tr("Correct the run's configuration."))
            options = Options(keep_prices=config["keep_prices"], chain=True)
            for month in months:
                context.log.info(tr("Settling {month}, in a run of its own.", month=month))
                settle_month(workspace, context.instance, month, options, context.log.debug, context.run.run_id)

    @dg.job(executor_def=dg.in_process_executor)
    def settle_chain() -> None:
        """Settles a range of months in order, each reading the drafts before it."""
        settle_in_order()

    return settle_chain


def correction_job(root: Path) -> dg.JobDefinition:
    @dg.op(
        config_schema={
            "month": dg.Field(str, description=tr("The month whose inputs were corrected, as 2020-02.")),
            "keep_prices": dg.Field(
                dg.Noneable(bool),
                default_value=None,
                description=tr(
                    "Whether issued months keep their spot prices. By default they do if market.toml says so, or if "
                    "their last result did."
                ),
            ),
        }
    )
    def correct_months(context: dg.OpExecutionContext) -> None:
        config, drafts = context.op_config, []
        with _running(root, context) as workspace:
            for month, options in affected_months(workspace, configured_month(config["month"]), config["keep_prices"]):
                if not reuse_draft(workspace, month, options, context.log.info, context.log.warning):
                    context.log.info(tr("Settling {month}, in a run of its own.", month=month))
                    settle_month(workspace, context.instance, month, options, context.log.debug, context.run.run_id)
                if draft := unissued_draft(workspace, month):
                    drafts.append(_require_passed_checks(draft))
            to_issue = ", ".join(f"{draft.month} ({draft_identifier(workspace, draft)})" for draft in drafts)
            combined = combined_metadata(combined_adjustments(workspace, drafts))
        context.add_output_metadata({"drafts to issue, in order": to_issue or "none", **combined})

    @dg.job(executor_def=dg.in_process_executor)
    def correct() -> None:
        """Takes a correction through every later month that it affects, and shows each party's combined adjustment."""
        correct_months()

    return correct


def _require_passed_checks(draft: Snapshot) -> Snapshot:
    if draft.failed_checks:
        raise refusal(
            tr(
                "The correction stopped at {draft}, which failed the checks {names}.",
                draft=draft,
                names=check_names(draft.failed_checks),
            ),
            tr("`despacho correct {month}` shows what they found.", month=draft.month),
        )
    return draft


@contextmanager
def _running(root: Path, context: dg.OpExecutionContext) -> Iterator[Workspace]:
    with shown_as_failure():
        workspace = Workspace.open(root)
        with live_run(workspace, context.run.run_id):
            yield workspace
    messages.run_succeeded(workspace, context.job_name)
