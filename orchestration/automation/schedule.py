"""The schedule that settles the month just ended."""

import time
from pathlib import Path

import dagster as dg

from assets.language import tr
from assets.results.due_months import assess, awaited_months
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError
from orchestration.automation import TICK_SECONDS
from orchestration.automation.requests import Attempts, run_request
from orchestration.names import SETTLE_JOB


def monthly_schedule(workspace: Workspace) -> dg.ScheduleDefinition:
    @dg.schedule(
        job_name=SETTLE_JOB,
        cron_schedule="0 6 * * *",
        execution_timezone=workspace.market.country.time_zone,
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )
    def monthly_settlement(context: dg.ScheduleEvaluationContext) -> list[dg.RunRequest] | dg.SkipReason:
        """Settles the month just ended once, and with `catch_up` any earlier one. Otherwise it says why it waits."""
        try:
            requests, reasons = _tick(workspace.root, context)
        except UserError as error:
            return dg.SkipReason(str(error))
        return requests or dg.SkipReason(" ".join(reasons))

    return monthly_settlement


def _tick(root: Path, context: dg.ScheduleEvaluationContext) -> tuple[list[dg.RunRequest], list[str]]:
    workspace, today = Workspace.open(root), context.scheduled_execution_time.date()
    if not (months := awaited_months(workspace, today)):
        return [], [
            tr(
                "{month} is settled, or is before the market's first month.",
                month=Month.containing(today) - 1,
            )
        ]
    deadline, requests, reasons = time.monotonic() + TICK_SECONDS, [], list[str]()
    for month in reversed(months):  # the month just ended comes first, in case there is no time for all
        if time.monotonic() > deadline:
            break
        found = assess(workspace, month)
        attempts = Attempts.of(context.instance, month) if context.instance_ref else Attempts([])
        if found.state != "due":
            reasons.append(tr("{month} waits for its inputs: {reason}.", month=month, reason=found.reason))
        elif reason := attempts.reason_to_wait(found):
            reasons.append(f"{month} {reason}.")
        else:
            requests.append(run_request(month, found))
    return requests[::-1], reasons
