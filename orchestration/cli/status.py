"""The command that shows where each month stands."""

import json
from typing import Annotated

import typer

from assets.workspace.layout import Workspace
from assets.workspace.problems import describe
from assets.workspace.sources import misnamed_months
from orchestration.cli.common import HERE, WorkspaceOption, app, show, warn
from orchestration.cli.tables import print_aligned

PANEL = "Read"
MONTHS_SHOWN = 12  # the status of a month reads all of its input files
_HEADER = ("Month", "Inputs", "Draft", "Revisions", "Why out of date", "Identifier", "Last run")


@app.command(rich_help_panel=PANEL)
def status(
    show_all: Annotated[bool, typer.Option("--all", help="Every month, and not only the last twelve.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print it as JSON.")] = False,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Show each month and season: its inputs, draft and revisions, what is out of date, and why a run failed."""
    from assets.results.last_run import last_run
    from assets.results.status import month_status

    opened = Workspace.open(workspace)
    months, seasons = opened.months(), opened.seasons()
    recent = {*months[-MONTHS_SHOWN:], *seasons[-MONTHS_SHOWN // 3 :]}
    failed = {each for each in (*months, *seasons) if (run := last_run(opened, each)) and run.state == "failed"}
    found = [month_status(opened, each) for each in (*months, *seasons) if show_all or each in recent | failed]
    if as_json:
        print(json.dumps({"periods": [each.as_json() for each in found]}, indent=1), flush=True)
    else:
        for each in found:
            if each.last_run and each.last_run.state == "failed":
                show(f"The last run of {each.month} failed. It started at {each.last_run.started_at}.")
                show(f"{each.last_run.cause}\n")
        print_aligned(_HEADER, (each.as_row() for each in found))
    if earlier := len(months) + len(seasons) - len(found):
        warn(f"\nEarlier months and seasons that were not looked at: {earlier}. Add --all for them.")
    if notes := misnamed_months(opened):
        warn(f"\n{describe(notes)}")
