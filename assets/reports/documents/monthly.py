"""The two documents that every draft and revision gets."""

from pathlib import Path

from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot


def monthly_paths(workspace: Workspace, snapshot: Snapshot, language: str | None = None) -> tuple[Path, Path]:
    """The report's and the workbook's."""
    folder, code = workspace.documents(snapshot.month) / snapshot.label, language or workspace.market.language
    return folder / f"report-{code}.html", folder / f"transactions-{code}.xlsx"


def write_monthly(workspace: Workspace, snapshot: Snapshot, language: str | None = None) -> tuple[Path, Path]:
    # Imported here, so that finding the paths loads no library.
    from assets.reports.documents import report, transactions
    from assets.reports.documents.edition import Edition

    edition = Edition(workspace, snapshot, language, {*report.TABLES, *transactions.TABLES})
    with edition.database:
        return report.write_report(edition), transactions.write_transactions(edition)
