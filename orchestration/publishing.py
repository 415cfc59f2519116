"""The end of the graph: the draft, its report, and the revision that a person issues from it."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import dagster as dg

from assets.reports.documents.monthly import write_monthly
from assets.results.building import Progress
from assets.results.draft import publish
from assets.results.revision import issue
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season, parse_period
from assets.workspace.problems import UserError, refusal, user_errors
from assets.workspace.snapshots import Snapshot, open_snapshot
from orchestration.resources import RESOURCE, shown_as_failure
from orchestration.run_lock import run_lock
from orchestration.tables import ONE_MONTH_A_RUN, TableAssets, asset_key, optional_metadata


def result_assets(assets: TableAssets) -> list[dg.AssetsDefinition | dg.AssetSpec]:
    key, tables, partitions, of_season = assets.key, assets.nodes, assets.partitions, assets.of_season
    read_by_others = {name for node in tables.values() for name in node.reads}
    placed: dict[str, Any] = {"group_name": "_".join(key("results").path), "partitions_def": partitions}
    common = placed | {"backfill_policy": ONE_MONTH_A_RUN, "required_resource_keys": {RESOURCE}}
    last_tables = [key(name) for name in tables if name not in read_by_others]

    @dg.asset(key=key("draft"), deps=last_tables, kinds={"parquet"}, **common)
    def draft(context: dg.AssetExecutionContext) -> dg.MaterializeResult:
        """Every table, all up to date, published in one rename with the results of the checks."""
        with getattr(context.resources, RESOURCE).opened(context, of_season) as run:
            published = publish(run)
            return dg.MaterializeResult(metadata=optional_metadata(context, lambda: _described(published)))

    @dg.asset(key=key("report"), deps=[draft], kinds={"plotly", "excel"}, **common)
    def report(context: dg.AssetExecutionContext) -> dg.MaterializeResult:
        """The draft's report, and a month's Documento de Transacciones Económicas."""
        with getattr(context.resources, RESOURCE).opened(context, of_season) as run:
            workspace = run.provenance.workspace
            run.say("writing the report")
            return dg.MaterializeResult(metadata=_documents(workspace, open_snapshot(workspace, run.provenance.month)))

    # Not materialisable, so that no backfill or schedule can ever issue one.
    description = "A draft frozen with its inputs; it never changes. The job `issue` makes one."
    return [
        draft,
        report,
        dg.AssetSpec(key("revision"), deps=[draft], description=description, kinds={"parquet"}, **placed),
    ]


def issue_job(root: Path, say: Progress | None = None) -> dg.JobDefinition:
    @dg.op(
        config_schema={
            "month": dg.Field(str, description="As 2020-02, or season-2020-02."),
            "note": dg.Field(str, default_value="", description="Why this revision is issued."),
        }
    )
    def issue_draft(context: dg.OpExecutionContext) -> int | None:
        with shown_as_failure():
            workspace, month = Workspace.open(root), configured_month(context.op_config["month"], parse_period)
            with run_lock(workspace, month, context.instance, context.run.run_id, say or context.log.info):
                revision = issue(workspace, month, context.op_config["note"])
        metadata = {"revision": revision.revision, "note": revision.manifest["note"]}
        metadata |= optional_metadata(context, lambda: _described(revision))
        try:
            with user_errors():
                metadata |= _documents(workspace, revision)
        except UserError as error:  # the revision stands, and they can be written later
            context.log.warning(f"{revision} is issued, but its documents could not be written: {error}")
        key = asset_key("revision", isinstance(month, Season))
        context.log_event(dg.AssetMaterialization(key, partition=str(month.first), metadata=metadata))
        return revision.revision

    @dg.job(name="issue", executor_def=dg.in_process_executor)
    def job() -> None:
        """Freezes a month's or a season's draft as its next revision."""
        issue_draft()

    return job


def configured_month(text: str, parse: Callable[[str], Month] = Month.parse) -> Month:
    try:
        return parse(text)
    except ValueError as error:
        raise refusal(str(error), "Correct the run's configuration.") from None


def _described(snapshot: Snapshot) -> dict[str, Any]:
    manifest = snapshot.manifest
    return {
        "folder": dg.MetadataValue.path(snapshot.folder),
        "rules": manifest["basis"]["rules"],
        "tables": len(manifest["tables"]),
        **({"ledger lines": manifest["tables"]["ledger"]["rows"]} if snapshot.has("ledger") else {}),
        "failed checks": ", ".join(snapshot.failed_checks) or "none",
    }


def _documents(workspace: Workspace, snapshot: Snapshot) -> dict[str, Any]:
    """Writes them, and links to where `despacho ui` serves them."""
    paths = write_monthly(workspace, snapshot)
    links = (dg.MetadataValue.url(f"/{workspace.relative(path)}") for path in paths)
    return dict(zip(("report", "monthly document"), links, strict=False))
