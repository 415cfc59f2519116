"""The documents that every draft and revision gets: a report, and for a month its workbook."""

from pathlib import Path

from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot


def monthly_paths(workspace: Workspace, snapshot: Snapshot, language: str | None = None) -> list[Path]:
    folder, code = workspace.documents(snapshot.month) / snapshot.label, language or workspace.market.language
    return [folder / f"report-{code}.html", *([folder / f"transactions-{code}.xlsx"] if snapshot.has("ledger") else [])]


def write_monthly(workspace: Workspace, snapshot: Snapshot, language: str | None = None) -> list[Path]:
    # Imported here, so that finding the paths loads no library.
    from assets.reports.documents import report, season_report, transactions
    from assets.reports.documents.edition import Edition

    tables, writers = {*report.TABLES, *transactions.TABLES}, [report.write_report, transactions.write_transactions]
    if not snapshot.has("ledger"):
        tables, writers = {*season_report.TABLES}, [season_report.write_report]
    edition = Edition(workspace, snapshot, language, tables)
    with edition.database:
        return [write(edition) for write in writers]
