"""The command `export`. It loads neither Dagster, dbt nor the solver."""

import os
import sys
from typing import Annotated

import typer

from assets.reports import export as exporting
from assets.reports.capacity_export import CAPACITY_EXPORTS
from assets.reports.programme_export import PROGRAMME_EXPORTS, RESULTS_EXPORTS
from assets.reports.season_export import SEASON_EXPORTS
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.problems import suggestion
from orchestration.cli import panels
from orchestration.cli.common import (
    HERE,
    PeriodArgument,
    RevisionOption,
    WorkspaceOption,
    app,
    open_result,
    parse_season,
    warn,
)

_EXPORTS = exporting.EXPORTS | CAPACITY_EXPORTS
_EXPORTS_BY_TAG = {
    Kind.MONTH.tag: _EXPORTS,
    Kind.SEASON.tag: SEASON_EXPORTS,
    Kind.UPDATE.tag: SEASON_EXPORTS,
    Kind.DAY.tag: PROGRAMME_EXPORTS,
    Kind.RESULTS.tag: RESULTS_EXPORTS,
}
_TABLES = (
    f"Of a month: {', '.join(_EXPORTS)}. Of a season: {', '.join(SEASON_EXPORTS)}. "
    f"Of a week or a day: {', '.join(PROGRAMME_EXPORTS)}. Of a day's results: {', '.join(RESULTS_EXPORTS)}."
)


@app.command(rich_help_panel=panels.READ)
def export(
    table: Annotated[str, typer.Argument(metavar="TABLE", help=_TABLES)],
    month: PeriodArgument,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Print a table as CSV."""
    if month.kind == Kind.MONTH and table not in _EXPORTS and table in SEASON_EXPORTS:
        month = parse_season(str(month))
    known = _EXPORTS_BY_TAG[month.kind.tag]
    if table not in known:
        raise typer.BadParameter(
            f"There is no table called {table}. {suggestion(table, known)}They are {', '.join(known)}."
        )
    opened = Workspace.open(workspace)
    try:
        if caveat := exporting.export(opened, open_result(opened, month, revision), table, sys.stdout.buffer, known):
            warn(caveat)
        sys.stdout.flush()
    except BrokenPipeError:  # the reader stopped early, as `| head` does
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
