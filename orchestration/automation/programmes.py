"""The schedules that draft each week, each day and each day's results before their deadlines. None of them issues."""

from dataclasses import dataclass
from pathlib import Path

import dagster as dg

from assets.language import tr
from assets.results.due_programmes import assess_programme, periods_due_on, working_days
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.problems import UserError
from assets.workspace.provenance import Options
from orchestration.automation.requests import Attempts, run_request
from orchestration.names import JOBS
from orchestration.notifications import messages


@dataclass(frozen=True)
class _Timetable:
    """Agents' data are due at 10:00. A schedule ticks from then on, so that data that come late are taken too."""

    name: str
    cron: str
    description: str


_TIMETABLES = {
    Kind.WEEK: _Timetable(
        "weekly_programme",
        "5,35 10-12 * * *",
        tr("Drafts next week from the last working day but one. It is due by 14:00 in Argentina."),
    ),
    Kind.DAY: _Timetable(
        "next_day_predispatch",
        "5-59/10 10-11 * * *",
        tr("Drafts tomorrow, and the days up to the next working one. They are due by 13:00, or 15:00 in Bolivia."),
    ),
    Kind.RESULTS: _Timetable(
        "results_of_operation",
        "5,35 10-16 * * *",
        tr("Drafts the results of the days since the last working one. They are due by 18:00."),
    ),
}


def programme_schedules(workspace: Workspace) -> list[dg.ScheduleDefinition]:
    return [_schedule(workspace, kind) for kind in _TIMETABLES]


def _schedule(workspace: Workspace, kind: Kind) -> dg.ScheduleDefinition:
    timetable, is_on = _TIMETABLES[kind], workspace.market.automation.programmes

    @dg.schedule(
        name=timetable.name,
        description=timetable.description,
        job_name=JOBS[kind],
        cron_schedule=timetable.cron,
        execution_timezone=workspace.market.country.time_zone,
        default_status=dg.DefaultScheduleStatus.RUNNING if is_on else dg.DefaultScheduleStatus.STOPPED,
    )
    def schedule(context: dg.ScheduleEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        try:
            return _tick(workspace.root, kind, context)
        except UserError as error:
            return dg.SkipReason(str(error))

    return schedule


def _tick(root: Path, kind: Kind, context: dg.ScheduleEvaluationContext) -> dg.RunRequest | dg.SkipReason:
    """Requests one period at a time, because each day opens from the draft of the day before."""
    workspace, today = Workspace.open(root), context.scheduled_execution_time.date()
    if not workspace.market.automation.programmes:
        return dg.SkipReason(
            tr("This schedule is off. Turn it on with programmes = true under [automation] in market.toml.")
        )
    periods = periods_due_on(kind, today, working_days(workspace))
    periods = [period for period in periods if period.first >= workspace.market.first_month]
    reasons: list[str] = []
    for period in periods:
        is_chained = kind == Kind.DAY and period != periods[0]
        options = Options(chain=True, chain_from=str(periods[0])) if is_chained else Options()
        found = assess_programme(workspace, period, options)
        attempts = Attempts.of(context.instance, period) if context.instance_ref else Attempts([])
        if found.state == "up to date":
            reasons.append(tr("{period} is not due, because {reason}.", period=period, reason=found.reason))
            continue
        if found.state == "unreadable":
            with messages.never_failing(context.log.warning):
                messages.cannot_be_read(workspace, period, found.reason)
        if not (
            reason := attempts.reason_to_wait(found)
            if found.state == "due"
            else tr("waits: {reason}", reason=found.reason)
        ):
            return run_request(period, found)
        reasons.append(f"{period} {reason}.")
        if kind == Kind.DAY:
            break
    return dg.SkipReason(" ".join(reasons) or tr("Nothing is due today."))
