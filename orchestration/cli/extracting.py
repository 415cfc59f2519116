"""The command that writes one agent's own workspace."""

from pathlib import Path
from typing import Annotated

import typer

from assets.workspace.layout import Workspace
from orchestration.cli import panels
from orchestration.cli.common import (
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


@app.command(rich_help_panel=panels.READ)
def extract(
    month: MonthArgument,
    agent: Annotated[str, typer.Argument(metavar="AGENT", help="The agent's code.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Write a workspace in which one agent settles its own statement, with nothing of the other agents."""
    from assets.extracts.outcome import summary
    from assets.extracts.workspace import extract as write_extract

    market = Workspace.open(workspace)
    result = open_result(market, month, revision)
    with progress(month) as say:
        outcome = write_extract(result, agent, folder, market.market.language, say)
    for warning in outcome.warnings():
        warn(f"Note: {warning}")
    found = "has no lines" if not outcome.statement.lines else "gets the same lines, to the cent,"
    show("\n".join([f"Wrote {folder}. There {agent} {found} as in {result}.", *summary(outcome)]))
    show(f"Its README.md says why each figure is given. Settle it with: despacho run {month} -w {folder}")
