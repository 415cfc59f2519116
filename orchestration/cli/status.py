"""The command that shows where each month stands."""

import json
from itertools import chain
from typing import Annotated

import typer

from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.problems import describe
from assets.workspace.sources import misnamed_months
from orchestration.cli import panels
from orchestration.cli.common import HERE, WorkspaceOption, app, show, warn
from orchestration.cli.tables import print_aligned

# How many of the latest periods are shown. The status of one reads all of its input files.
_SHOWN = {Kind.MONTH: 12, Kind.SEASON: 4, Kind.UPDATE: 2, Kind.WEEK: 2, Kind.DAY: 8, Kind.RESULTS: 4}
_HEADER = ("Month", "Inputs", "Draft", "Revisions", "Why out of date", "Identifier", "Last run")


@app.command(rich_help_panel=panels.READ)
def status(
    show_all: Annotated[bool, typer.Option("--all", help="Every period, and not only the latest.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print it as JSON.")] = False,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Show each period: its inputs, draft and revisions, what is out of date, and why a run failed."""
    from assets.results.last_run import last_run
    from assets.results.status import month_status

    opened = Workspace.open(workspace)
    by_kind = {kind: opened.periods(kind) for kind in Kind}
    periods = list(chain(*by_kind.values()))
    recent = {each for kind, listed in by_kind.items() for each in listed[-_SHOWN[kind] :]}
    failed = {each for each in periods if (run := last_run(opened, each)) and run.state == "failed"}
    found = [month_status(opened, each) for each in periods if show_all or each in recent or each in failed]
    if as_json:
        print(json.dumps({"periods": [each.as_json() for each in found]}, indent=1), flush=True)
    else:
        for each in found:
            if each.last_run and each.last_run.state == "failed":
                show(f"The last run of {each.month} failed. It started at {each.last_run.started_at}.")
                show(f"{each.last_run.cause}\n")
        print_aligned(_HEADER, (each.as_row() for each in found))
    if earlier := len(periods) - len(found):
        warn(f"\nEarlier periods that were not looked at: {earlier}. Add --all for them.")
    if notes := misnamed_months(opened):
        warn(f"\n{describe(notes)}")
