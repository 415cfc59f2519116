"""The end of the graph: the draft, its report, and the revision that a person issues from it."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from assets.language import tr
from assets.reports.documents.monthly import write_monthly
from assets.workspace.digests import python_version
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.snapshots import Snapshot, open_snapshot
from orchestration.assets import ONE_MONTH_A_RUN, report_unselected
from orchestration.graph import Graph
from orchestration.resources import RESOURCE, settlement_of
from orchestration.run_metadata import optional_metadata, result_metadata
from orchestration.selection import draft_version

_GROUP = "results"


def result_assets(graph: Graph) -> list[dg.AssetsDefinition]:
    read_by_others = {name for table in graph.tables for name in table.reads}
    last_tables = [graph.key(table.name) for table in graph.tables if table.name not in read_by_others]
    if "ledger" in graph.used:
        last_tables.append(graph.key("ledger"))
    common: dict[str, Any] = {
        "group_name": graph.group(_GROUP),
        "partitions_def": graph.partitions,
        "backfill_policy": ONE_MONTH_A_RUN,
        "required_resource_keys": {RESOURCE},
        "code_version": python_version()[:16],
        "output_required": False,  # a run that is no longer needed materialises nothing
    }

    @dg.asset(key=graph.key("draft"), deps=set(last_tables), kinds={"parquet"}, **common)
    def draft(context: dg.AssetExecutionContext) -> Iterator[dg.MaterializeResult]:
        """Every table, up to date and published in one rename, with the results of the checks.

        `assets.results.draft:DraftWriter` writes it.
        """
        if not (settlement := settlement_of(context)).is_needed(context, graph.kind):
            return
        with settlement.opened(context, graph.kind) as run:
            workspace, last_draft = run.provenance.workspace, run.last_draft
            published = settlement.outcome.draft = settlement.draft.publish()
            report_unselected(context, graph, run)
            metadata = optional_metadata(context, lambda: result_metadata(workspace, published, last_draft))
        yield dg.MaterializeResult(metadata=metadata, data_version=draft_version(published))

    @dg.asset(key=graph.key("report"), deps=[draft], kinds={"plotly", "excel"}, **common)
    def report(context: dg.AssetExecutionContext) -> Iterator[dg.MaterializeResult]:
        """The draft's report, with a month's Documento de Transacciones Económicas or a short period's agents' pages.

        `assets.reports.documents.monthly:write_monthly` writes them.
        """
        if not (settlement := settlement_of(context)).is_needed(context, graph.kind):
            return
        with settlement.opened(context, graph.kind) as run:
            workspace = run.provenance.workspace
            run.say(tr("writing the report"))
            links = write_documents(workspace, open_snapshot(workspace, run.provenance.month))
        yield dg.MaterializeResult(metadata=links)

    return [draft, report]


def revision_spec(graph: Graph) -> dg.AssetSpec:
    """A revision cannot be materialised, so that no backfill or schedule ever issues one.

    Only a month's revision has an edge from its draft. A month's lineage thus starts at the revisions of its season and
    its days, and leaves their tables out.
    """
    draft = graph.key("draft")
    return dg.AssetSpec(
        graph.key("revision"),
        deps=[draft] if graph.kind == Kind.MONTH else [],
        description=tr(
            "A draft frozen with its inputs. The job `issue` makes one from `{draft}`.",
            draft=draft.to_user_string(),
        ),
        kinds={"parquet"},
        group_name=graph.group(_GROUP if graph.kind == Kind.MONTH else "issued"),
        partitions_def=graph.partitions,
    )


def write_documents(workspace: Workspace, snapshot: Snapshot) -> dict[str, Any]:
    """Writes a result's documents, and returns links to where `despacho ui` serves them."""
    paths = write_monthly(workspace, snapshot)
    links = (dg.MetadataValue.url(f"/{workspace.relative(path)}") for path in paths)
    return dict(zip(("report", "monthly document"), links, strict=False))
