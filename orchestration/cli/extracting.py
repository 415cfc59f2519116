"""The command that writes one agent's own workspace."""

from pathlib import Path
from typing import Annotated

import typer

from assets.language import tr
from assets.workspace.layout import Workspace
from orchestration.cli import panels
from orchestration.cli.common import (
    DIR,
    HERE,
    MonthArgument,
    RevisionOption,
    WorkspaceOption,
    app,
    open_result,
    progress,
    show,
    warn,
)


@app.command(
    rich_help_panel=panels.READ,
    help=tr("Write a workspace in which one agent settles its own statement, with nothing of the other agents."),
)
def extract(
    month: MonthArgument,
    agent: Annotated[str, typer.Argument(metavar=tr("AGENT"), help=tr("The agent's code."))],
    folder: Annotated[Path, typer.Argument(metavar=DIR, help=tr("A new or empty folder."))],
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.extracts.outcome import summary
    from assets.extracts.workspace import extract as write_extract

    market = Workspace.open(workspace)
    result = open_result(market, month, revision)
    with progress(month) as say:
        outcome = write_extract(result, agent, folder, market.market.language, say)
    for warning in outcome.warnings():
        warn(tr("Note: ") + warning)
    if outcome.statement.lines:
        show(
            tr(
                "Wrote {folder}. There {agent} gets the same lines, to the cent, as in {result}.",
                folder=folder,
                agent=agent,
                result=result,
            )
        )
    else:
        show(
            tr("Wrote {folder}. There {agent} has no lines as in {result}.", folder=folder, agent=agent, result=result)
        )
    for line in summary(outcome):
        show(line)
    show(
        tr(
            "Its README.md says why each figure is given. Settle it with: despacho run {month} -w {folder}",
            month=month,
            folder=folder,
        )
    )
