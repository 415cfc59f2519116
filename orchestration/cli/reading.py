"""The commands that only read results. None of them loads Dagster, dbt or the solver."""

import sys
from typing import Annotated

import typer

from assets.reports import export as exporting
from assets.workspace.layout import Workspace
from assets.workspace.problems import suggestion
from assets.workspace.snapshots import open_snapshot
from orchestration.cli.common import HERE, MonthArgument, RevisionOption, WorkspaceOption, app
from orchestration.cli.tables import print_aligned

PANEL = "Read"
_TABLES = ", ".join(exporting.EXPORTS)


@app.command(rich_help_panel=PANEL)
def status(workspace: WorkspaceOption = HERE) -> None:
    """Show every month: its inputs, draft and revisions, and what is out of date."""
    from assets.reports.status import month_status

    opened = Workspace.open(workspace)
    rows = (vars(month_status(opened, month)).values() for month in opened.months())
    print_aligned(("Month", "Inputs", "Draft", "Revisions", "Why out of date"), map(list, rows))


@app.command(rich_help_panel=PANEL)
def export(
    table: Annotated[str, typer.Argument(metavar="TABLE", help=f"One of {_TABLES}.")],
    month: MonthArgument,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Print a table as CSV."""
    if table not in exporting.EXPORTS:
        raise typer.BadParameter(
            f"There is no table called {table}. {suggestion(table, exporting.EXPORTS)}They are {_TABLES}."
        )
    opened = Workspace.open(workspace)
    exporting.export(opened, open_snapshot(opened, month, revision), table, sys.stdout.buffer)
    sys.stdout.flush()
