"""Takes the demo through the operator's routine for one week, and prints the command that stands for each step."""

from itertools import groupby

import typer

from assets.demo.routine import first_week, report_availability
from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.periods import ONE_DAY, Day, Results
from assets.workspace.provenance import Options
from assets.workspace.snapshots import revisions
from orchestration.cli.common import show
from orchestration.cli.months import settle_months
from orchestration.cli.settling import issue_in_dagster


def run_demo_week(workspace: Workspace, month: Month) -> None:
    """A step that an earlier run of the demo has issued is left as it is."""
    week, breakdowns = first_week(workspace, month)
    if not revisions(workspace, week):
        report_availability(workspace, week, week.start - 4 * ONE_DAY)
        _make(workspace, week, "Programación semanal")
    for day in (Day(week.day + ONE_DAY * ahead) for ahead in range(7)):
        done = len(revisions(workspace, day))
        if not done:
            report_availability(workspace, day, day.start - ONE_DAY / 24)
            _make(workspace, day, "Predespacho")
        todays = (each for each in breakdowns if each.next_hour.date() == day.day)
        for number, (hour, broken) in enumerate(groupby(todays, lambda each: each.next_hour), start=2):
            if done < number:
                report_availability(workspace, day, hour)
                _make(workspace, day, f"Falla de {', '.join(each.unit for each in broken)}", f"{hour:%H:%M}")
    if not revisions(workspace, results := Results(breakdowns[0].next_hour.date())):
        _make(workspace, results, "Resultados de la operación")
    show(f"\n$ {month.command}")


def _make(workspace: Workspace, period: Period, note: str, clock: str | None = None) -> None:
    show(f"\n$ {period.command}" + (f" --from {clock}" if clock else ""))
    if not settle_months(workspace, [period], Options(redispatch_from=clock), jobs=1):
        raise typer.Exit(1)
    show(f'$ despacho issue {period} --note "{note}"')
    show(tr("Issued {revision}", revision=issue_in_dagster(workspace, period, note, None, lambda review: None)))
