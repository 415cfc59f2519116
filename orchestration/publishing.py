"""The end of the graph: the draft, its report, and the revision that a person issues from it."""

from pathlib import Path
from typing import Any

import dagster as dg

from assets.modelling.graph import graph
from assets.reports.documents.monthly import write_monthly
from assets.settlement.draft import publish
from assets.settlement.revision import issue
from assets.workspace.layout import Workspace
from assets.workspace.locks import month_lock
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot, open_snapshot
from orchestration.session import RESOURCE, shown_as_failure
from orchestration.tables import ONE_MONTH_A_RUN, asset_key

GROUP = "results"


def result_assets(partitions: dg.PartitionsDefinition) -> list[dg.AssetsDefinition | dg.AssetSpec]:
    read_by_others = {name for node in graph().values() for name in node.reads}
    common: dict[str, Any] = {
        "group_name": GROUP,
        "partitions_def": partitions,
        "backfill_policy": ONE_MONTH_A_RUN,
        "required_resource_keys": {RESOURCE},
    }

    @dg.asset(deps=[asset_key(name) for name in graph() if name not in read_by_others], kinds={"parquet"}, **common)
    def draft(context: dg.AssetExecutionContext) -> dg.MaterializeResult:
        """Every table of the month, all up to date, published in one rename with the results of the checks."""
        with getattr(context.resources, RESOURCE).month(context) as run:
            published = publish(run)
            return dg.MaterializeResult(metadata=_described(published))

    @dg.asset(deps=[draft], kinds={"plotly", "excel"}, **common)
    def report(context: dg.AssetExecutionContext) -> dg.MaterializeResult:
        """The draft's report and its monthly document (Documento de Transacciones Económicas)."""
        with getattr(context.resources, RESOURCE).month(context) as run:
            workspace = run.basis.workspace
            run.say("writing the report")
            return dg.MaterializeResult(metadata=_documents(workspace, open_snapshot(workspace, run.basis.month)))

    # Not materialisable, so that no backfill or schedule can ever issue a month.
    revision = dg.AssetSpec(
        "revision",
        deps=[draft],
        description="A draft frozen with its inputs; it never changes. The job `issue` makes one.",
        group_name=GROUP,
        kinds={"parquet"},
        partitions_def=partitions,
    )
    return [draft, report, revision]


def issue_job(root: Path) -> dg.JobDefinition:
    @dg.op(
        config_schema={
            "month": dg.Field(str, description="As 2020-02."),
            "note": dg.Field(str, default_value="", description="Why this revision is issued."),
        }
    )
    def issue_draft(context: dg.OpExecutionContext) -> int | None:
        with shown_as_failure():
            workspace, month = Workspace.open(root), configured_month(context.op_config["month"])
            with month_lock(workspace, month, context.log.info):
                revision = issue(workspace, month, context.op_config["note"])
        metadata = {"revision": revision.revision, "note": revision.manifest["note"], **_described(revision)}
        try:
            metadata |= _documents(workspace, revision)
        except OSError as error:  # the revision stands, and they can be written later
            context.log.warning(f"{revision} is issued, but its documents could not be written: {error}")
        context.log_event(dg.AssetMaterialization("revision", partition=str(month), metadata=metadata))
        return revision.revision

    @dg.job(name="issue", executor_def=dg.in_process_executor)
    def job() -> None:
        """Freezes a month's draft as its next revision."""
        issue_draft()

    return job


def configured_month(text: str) -> Month:
    try:
        return Month.parse(text)
    except ValueError as error:
        raise refusal(str(error), "Correct the run's configuration.") from None


def _described(snapshot: Snapshot) -> dict[str, Any]:
    manifest = snapshot.manifest
    return {
        "folder": dg.MetadataValue.path(snapshot.folder),
        "rules": manifest["basis"]["rules"],
        "tables": len(manifest["tables"]),
        "ledger lines": manifest["tables"]["ledger"]["rows"],
        "failed checks": ", ".join(snapshot.failed_checks) or "none",
    }


def _documents(workspace: Workspace, snapshot: Snapshot) -> dict[str, Any]:
    """Writes them, and links to where `despacho ui` serves them."""
    paths = write_monthly(workspace, snapshot)
    links = (dg.MetadataValue.url(f"/{workspace.relative(path)}") for path in paths)
    return dict(zip(("report", "monthly document"), links, strict=True))
