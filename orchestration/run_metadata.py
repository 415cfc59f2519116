"""What an asset's page shows of one month: a table's rows and files, and a draft's money, adjustments and notes.

Users' text goes into Dagster's tables, which show it as text, and never into Markdown.
"""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import partial
from typing import Any

import dagster as dg

from assets.engine.figures import glance_at
from assets.engine.project import Step, Table
from assets.engine.run import Run
from assets.results.adjustments import changed_lines
from assets.results.corrections import CombinedAdjustment
from assets.results.identifier import draft_identifier
from assets.workspace.database import Database, records, side_by_side
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind, Period
from assets.workspace.snapshots import Snapshot, preceding
from orchestration.browser.addresses import address

_MOST_ROWS = 25


def optional_metadata(
    context: dg.AssetExecutionContext | dg.OpExecutionContext, describe: Callable[[], dict[str, Any]]
) -> dict[str, Any]:
    """No amount depends on an asset's page, so an error in describing it is logged and the run goes on."""
    try:
        return describe()
    except Exception:
        context.log.warning("The figures for an asset's page could not be worked out.", exc_info=True)
        return {}


def glance_ahead(run: Run, tables: list[Table]) -> dict[str, Any]:
    """Queries the tables for their pages side by side. `table_metadata` then finds the answers remembered."""
    filled = [table for table in tables if run.builder.contents[table.name].rows]
    return dict(
        zip((table.name for table in filled), side_by_side(run.database, partial(_glance, run), filled), strict=True)
    )


def _glance(run: Run, database: Database, table: Table) -> dict[str, Any]:
    return run.builder.remembered(f"glance at {table.name}", [table.name], lambda: glance_at(database, table))


def table_metadata(run: Run, table: Table) -> dict[str, Any]:
    content = run.builder.contents[table.name]
    metadata: dict[str, Any] = {
        "dagster/row_count": content.rows,
        "since the last draft": _change(run.last_draft, table.name, content.fingerprint),
        "seconds": round(run.seconds.get(table.name, 0.0), 3),
    }
    metadata |= _browser_link(run.provenance.month, table.name if table.name in run.project.charges else None)
    if table.step != Step.READ:
        metadata["rebuilt"] = table.name in run.seconds
    if not content.rows:
        return metadata
    glance = _glance(run, run.database, table)
    metadata |= glance["figures"] | {"first rows": _table(glance["first rows"])}
    return metadata | (_first_few("files", glance["files"]) if glance["files"] else {})


def result_metadata(workspace: Workspace, result: Snapshot, last_draft: Snapshot | None = None) -> dict[str, Any]:
    """The page of a draft or a revision."""
    manifest = result.manifest
    metadata: dict[str, Any] = _browser_link(result.month, revision=result.revision)
    metadata["rules"] = manifest["basis"]["rules"]
    if not result.revision:
        metadata["identifier"] = draft_identifier(workspace, result)
    if result.has("ledger"):
        metadata |= _money(result) | _adjustments(preceding(workspace, result), result)
    notes = [
        {"file": each.file, "line": each.line, "note": each.cause, "remedy": each.remedy} for each in result.notices
    ]
    metadata |= _first_few("notes", notes) if notes else {"notes": "none"}
    metadata["failed checks"] = ", ".join(result.failed_checks) or "none"
    if last_draft:
        tables = {name: entry["fingerprint"] for name, entry in manifest["tables"].items() if entry["fingerprint"]}
        changed = [
            name for name, fingerprint in tables.items() if _change(last_draft, name, fingerprint) != "unchanged"
        ]
        metadata["changed since the last draft"] = ", ".join(name.replace(".", "/") for name in changed) or "nothing"
    return metadata | {"folder": dg.MetadataValue.path(result.folder)}


def combined_metadata(adjustments: Sequence[CombinedAdjustment]) -> dict[str, Any]:
    """What the page of a correction's run shows. It lists every party, since no export holds this table."""
    rows = [_with_grouped_amounts(vars(each)) for each in adjustments]
    return {"combined adjustments": _table(rows) if rows else "none"}


def _browser_link(period: Period, concept: str | None = None, revision: int | None = None) -> dict[str, Any]:
    """A link to the period in the results browser. A month's charge leads to the page of that concept."""
    if concept and period.kind == Kind.MONTH:
        return {"results browser": dg.MetadataValue.url(address(f"{period}/concept", concept=concept))}
    return {"results browser": dg.MetadataValue.url(address(str(period), revision=revision))}


def _change(last_draft: Snapshot | None, table: str, fingerprint: str) -> str:
    if not (last_draft and last_draft.has(table)):
        return "new"
    return "unchanged" if last_draft.manifest["tables"][table]["fingerprint"] == fingerprint else "changed"


def _money(result: Snapshot) -> dict[str, Any]:
    sql = """
        select
            concept, count(*) as lines,
            coalesce(-sum(amount) filter (where amount < 0), 0) as collected,
            coalesce(sum(amount) filter (where amount > 0), 0) as paid
        from ledger
        where counterparty is not null and party not in (select fund from inputs.funds)
        group by concept
        order by collected + paid desc, concept
    """
    with result.connect("ledger", "inputs.funds") as database:
        by_concept = records(database, sql)
    currency = result.currency
    totals = {side: sum(row[side] for row in by_concept) for side in ("collected", "paid")}
    return {
        "collected from agents": f"{totals['collected']:,.2f} {currency}",
        "paid to agents": f"{totals['paid']:,.2f} {currency}",
        "money by concept": _table([_with_grouped_amounts(row) for row in by_concept]) if by_concept else "none",
        "ledger lines": result.manifest["tables"]["ledger"]["rows"],
    }


def _adjustments(before: Snapshot | None, result: Snapshot) -> dict[str, Any]:
    if before is None:
        return {"adjustments": "none, because no earlier revision has been issued"}
    sql = f"select *, current - previous as difference from ({changed_lines(before, result)})"
    with result.connect() as database:
        lines = records(database, f"{sql} order by abs(difference) desc, party, concept")
    metadata: dict[str, Any] = {"adjustments": f"{len(lines)} against revision {before.revision}"}
    if lines:
        metadata["largest adjustments"] = _table([_with_grouped_amounts(line) for line in lines[:_MOST_ROWS]])
    return metadata


def _with_grouped_amounts(row: Mapping[str, Any]) -> dict[str, Any]:
    return {name: f"{value:,.2f}" if isinstance(value, Decimal) else value for name, value in row.items()}


def _first_few(title: str, rows: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    rest = {f"more {title}": len(rows) - _MOST_ROWS} if len(rows) > _MOST_ROWS else {}
    return {title: _table(rows[:_MOST_ROWS]), **rest}


def _table(rows: Sequence[Mapping[str, Any]]) -> dg.TableMetadataValue:
    texts = [dg.TableRecord({name: "" if cell is None else str(cell) for name, cell in row.items()}) for row in rows]
    return dg.MetadataValue.table(texts, dg.TableSchema([dg.TableColumn(name) for name in rows[0]]))
