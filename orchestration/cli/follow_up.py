"""The command that follows up a quarter against its season."""

from typing import Annotated

import typer

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season
from orchestration.cli import panels
from orchestration.cli.common import HERE, WorkspaceOption, app, open_result, show
from orchestration.cli.documents import LanguageOption
from orchestration.cli.tables import print_csv


def _first_month(text: str) -> Month:
    try:
        month = Month.parse(text.removeprefix(Season.PREFIX))
    except ValueError as error:
        raise typer.BadParameter(str(error)) from None
    if month.number % 3 != 2:
        raise typer.BadParameter(
            tr("No quarter starts in {month}. They start in February, May, August and November.", month=month)
        )
    return month


@app.command(
    rich_help_panel=panels.WRITE,
    help=tr("Write a quarter's report of real against programmed figures, projecting the months that are not settled."),
)
def quarter(
    first: Annotated[
        Month, typer.Argument(parser=_first_month, metavar=tr("QUARTER"), help=tr("Its first month: 2020-05."))
    ],
    language: LanguageOption = None,
    as_csv: Annotated[bool, typer.Option("--csv", help=tr("Print the figures as CSV, and write no page."))] = False,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.reports.documents.follow_up.quarter import write_quarter
    from assets.reports.follow_up.quarter import follow_quarter
    from assets.reports.follow_up.quarter_rows import HEADER, quarter_rows

    opened = Workspace.open(workspace)
    followed = follow_quarter(opened, first)
    for result in (followed.season, *followed.results):
        open_result(opened, result.month, result.revision)  # prints its warnings
    if as_csv:
        print_csv(HEADER, quarter_rows(followed))
    else:
        show(str(write_quarter(opened, followed, language)))
