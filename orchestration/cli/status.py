"""The command that shows where each month stands."""

import json
from itertools import chain
from typing import Annotated

import typer

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind, Period
from assets.workspace.periods import parse_period
from assets.workspace.problems import describe
from assets.workspace.snapshots import current_draft, latest_revision
from assets.workspace.sources import misnamed_months
from orchestration.cli import panels
from orchestration.cli.common import HERE, MONTH, WorkspaceOption, app, open_result, parser_of, show, warn
from orchestration.cli.tables import print_aligned

# How many of the latest periods are shown. The status of one reads all of its input files.
_SHOWN = {Kind.MONTH: 12, Kind.SEASON: 4, Kind.UPDATE: 2, Kind.WEEK: 2, Kind.DAY: 8, Kind.RESULTS: 4}
_HEADER = (
    tr("Month", context="status"),
    tr("Inputs", context="status"),
    tr("Draft", context="status"),
    tr("Revisions", context="status"),
    tr("Why out of date", context="status"),
    tr("Identifier", context="status"),
    tr("Last run", context="status"),
)


@app.command(
    rich_help_panel=panels.READ,
    help=tr("Show each period: its inputs, draft and revisions, what is out of date, and why a run failed."),
)
def status(
    show_all: Annotated[bool, typer.Option("--all", help=tr("Every period, and not only the latest."))] = False,
    as_json: Annotated[bool, typer.Option("--json", help=tr("Print it as JSON."))] = False,
    off: Annotated[
        Period | None,
        typer.Option(
            parser=parser_of(parse_period),
            metavar=MONTH,
            help=tr("List the optional tables that this period lacks, and what is done without each."),
        ),
    ] = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.results.last_run import last_run
    from assets.results.status import month_status

    opened = Workspace.open(workspace)
    if off:
        if show_all or as_json:
            raise typer.BadParameter(tr("--off goes with neither --all nor --json."))
        _print_absent_tables(opened, off)
        return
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
                show(
                    tr(
                        "The last run of {month} failed. It started at {started_at}.",
                        month=each.month,
                        started_at=each.last_run.started_at,
                    )
                )
                show(f"{each.last_run.cause}\n")
        print_aligned(_HEADER, (each.as_row() for each in found))
    if earlier := len(periods) - len(found):
        warn("\n" + tr("Earlier periods that were not looked at: {count}. Add --all for them.", count=earlier))
    if notes := misnamed_months(opened):
        warn(f"\n{describe(notes)}")


def _print_absent_tables(workspace: Workspace, period: Period) -> None:
    """Of the period's draft, or of its latest revision if it has no draft."""
    from assets.reports.absent_tables import absent_tables

    issued = None if current_draft(workspace, period) else latest_revision(workspace, period)
    tables = absent_tables(open_result(workspace, period, issued.revision if issued else None))
    header = (tr("Table", context="status"), tr("Without it", context="status"))
    print_aligned(header, ([table.name, table.when_absent] for table in tables))
