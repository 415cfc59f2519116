"""After a correction, the assets that it can reach. A run from the command line materialises only those."""

import dagster as dg

from assets.engine.project import INPUT_PREFIX
from assets.ingestion.carried import CARRIED
from assets.ingestion.seasonal import FEEDS
from assets.ingestion.stored_rows import has_rows
from assets.workspace.provenance import Provenance
from assets.workspace.snapshots import Snapshot, readable_draft
from orchestration.graph import Graph
from orchestration.names import PARTITION_TAG


def draft_version(draft: Snapshot) -> dg.DataVersion:
    return dg.DataVersion(draft.id[:32])


def tables_reached(graph: Graph, provenance: Provenance, instance: dg.DagsterInstance) -> set[str] | None:
    """The corrected input tables and all that is made from them, or None if every asset is to be materialised.

    This decides only what Dagster is told. The draft brings every table up to date whatever is selected.
    """
    draft = readable_draft(provenance.workspace, provenance.month)
    if not draft or not _is_last_run(draft, graph, instance) or (reached := _corrected(provenance, draft)) is None:
        return None
    # A table that had rows in the draft counts as in use, because the correction may be what has emptied it.
    for name, table in graph.project.tables_of(graph.kind).items():
        is_in_use = name in graph.used or has_rows(draft, name)
        if is_in_use and not reached.isdisjoint(table.reads):
            reached.add(name)
    reached |= {check.table for check in graph.checks if not reached.isdisjoint(check.reads)}
    return reached & graph.used


def _is_last_run(draft: Snapshot, graph: Graph, instance: dg.DagsterInstance) -> bool:
    """Whether the period's last run in Dagster made this draft, so that Dagster's record of every table is current."""
    partition = draft.month.key
    records = instance.fetch_materializations(dg.AssetRecordsFilter(graph.key("draft"), [partition]), limit=1).records
    if not records or not (made := records[0].asset_materialization):
        return False
    runs = instance.get_runs(dg.RunsFilter(tags={PARTITION_TAG: partition}), limit=1)
    is_same = (made.tags or {}).get("dagster/data_version") == draft_version(draft).value
    return is_same and [run.run_id for run in runs] == [records[0].run_id]


def _corrected(provenance: Provenance, draft: Snapshot) -> set[str] | None:
    """The input tables that may differ from the draft's, or None if more has changed than the files' content."""
    then, now = draft.manifest["basis"], provenance.record()
    tables = {provenance.workspace.relative(path): name for name, path in provenance.sources.table_files}
    if {**then, "files": None} != {**now, "files": None} or not then["files"].keys() <= now["files"].keys():
        return None
    changed = [file for file, checksum in now["files"].items() if then["files"].get(file) != checksum]
    workbooks = set(map(provenance.workspace.relative, provenance.sources.workbooks))  # each holds many tables
    if any(file.startswith("rules/") or file in workbooks for file in changed):
        return None
    names = {tables.get(file, "readings") for file in changed}
    # What a month takes from its season, and some of what it carries over, depends on its own tables.
    names |= {name for name, each in CARRIED.items() if any(table in (each.only_if or "") for table in names)}
    names |= set(FEEDS) if provenance.season or provenance.update else set()
    if provenance.month.kind.is_programme:  # any table may move the end of the days that it looks ahead to
        names.add("month")
    return {INPUT_PREFIX + name for name in names}
