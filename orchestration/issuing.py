"""The job that issues a draft. Nothing else in Dagster can."""

from collections.abc import Callable
from pathlib import Path

import dagster as dg

from assets.language import tr
from assets.reports.review import review
from assets.results.revision import issue
from assets.workspace.layout import Workspace
from assets.workspace.live_runs import live_run
from assets.workspace.locks import month_lock
from assets.workspace.problems import UserError, user_errors
from assets.workspace.progress import Progress
from assets.workspace.snapshots import Snapshot
from orchestration.graph import asset_key
from orchestration.names import ISSUE_JOB
from orchestration.publishing import write_documents
from orchestration.resources import configured_period, shown_as_failure
from orchestration.run_metadata import optional_metadata, result_metadata
from orchestration.settling import refresh_open_bills


def issue_job(root: Path, say: Progress | None = None, show: Callable[[str], None] | None = None) -> dg.JobDefinition:
    """Progress goes to `say`, and the review of the draft to `show`. The run's log has whichever is not given."""

    @dg.op(
        config_schema={
            "month": dg.Field(str, description=tr("As 2020-02, season-2020-02, week-2020-02-03 or day-2020-02-04.")),
            "note": dg.Field(str, default_value="", description=tr("Why this revision is issued.")),
            "draft": dg.Field(
                dg.Noneable(str),
                default_value=None,
                description=tr("The reviewed draft's identifier. Any other is refused."),
            ),
        }
    )
    def issue_draft(context: dg.OpExecutionContext) -> int | None:
        config = context.op_config

        def announce(draft: Snapshot) -> None:
            (show or context.log.info)(
                tr(
                    "Issuing as revision {follows}: {review}",
                    follows=draft.follows + 1,
                    review=review(workspace, draft),
                )
            )

        with shown_as_failure():
            workspace, month = Workspace.open(root), configured_period(config["month"])
            with live_run(workspace, context.run.run_id):
                with month_lock(workspace, month, say or context.log.info):
                    revision = issue(workspace, month, config["note"], config["draft"], announce)
                _publish(context, workspace, revision)
            refresh_open_bills(workspace, say or context.log.warning)
        return revision.revision

    @dg.job(name=ISSUE_JOB, executor_def=dg.in_process_executor)
    def job() -> None:
        """Freezes a period's draft as its next revision."""
        issue_draft()

    return job


def _publish(context: dg.OpExecutionContext, workspace: Workspace, revision: Snapshot) -> None:
    """Writes the revision's documents, and tells Dagster of the revision."""
    metadata = {"revision": revision.revision, "note": revision.manifest["note"]}
    metadata |= optional_metadata(context, lambda: result_metadata(workspace, revision))
    try:
        with user_errors():
            metadata |= write_documents(workspace, revision)
    except UserError as error:  # the revision stands, and its documents can be written later
        context.log.warning(
            tr("{revision} is issued, but its documents could not be written: {error}", revision=revision, error=error)
        )
    key = asset_key("revision", revision.month.kind)
    context.log_event(dg.AssetMaterialization(key, partition=revision.month.key, metadata=metadata))
