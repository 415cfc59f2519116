"""Writes the documents that every draft and revision gets: a report and, for a month, the monthly document.

The report of a week, a day or a day's results links to a page for each agent, which is written with it.
"""

from pathlib import Path

from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.snapshots import Snapshot


def monthly_paths(workspace: Workspace, snapshot: Snapshot, language: str | None = None) -> list[Path]:
    """The paths that `write_monthly` writes, with the report first."""
    folder, code = workspace.documents(snapshot.month) / snapshot.label, language or workspace.market.language
    return [folder / f"report-{code}.html", *([folder / f"transactions-{code}.xlsx"] if snapshot.has("ledger") else [])]


def write_monthly(workspace: Workspace, snapshot: Snapshot, language: str | None = None) -> list[Path]:
    # These are imported here so that a caller of `monthly_paths` does not load Jinja and XlsxWriter.
    from assets.reports.documents import report, season_report, transactions
    from assets.reports.documents.edition import Edition
    from assets.reports.documents.operation import programme_report, results_report

    with Edition(workspace, snapshot, language) as edition:
        if snapshot.has("ledger"):
            return [report.write_report(edition), transactions.write_transactions(edition)]
        if snapshot.month.kind.is_programme:
            return [programme_report.write_report(edition)]
        if snapshot.month.kind == Kind.RESULTS:
            return [results_report.write_report(edition)]
        return [season_report.write_report(edition)]
