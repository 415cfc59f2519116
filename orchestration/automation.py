"""The monthly schedule and the input sensor, which start runs automatically. They make drafts, and never issue."""

import json
from pathlib import Path

import dagster as dg

from assets.results.due_months import awaited_inputs, outdated_months
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError, first_few
from assets.workspace.provenance import Options
from orchestration.jobs import SETTLE_JOB
from orchestration.resources import run_config
from orchestration.run_lock import fail_killed_runs

SENSOR_INTERVAL_SECONDS = 30


def monthly_schedule(workspace: Workspace) -> dg.ScheduleDefinition:
    @dg.schedule(
        job_name=SETTLE_JOB,
        cron_schedule="0 6 * * *",
        execution_timezone=workspace.market.country.time_zone,
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )
    def monthly_settlement(context: dg.ScheduleEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        """Settles the previous month once. While its inputs are incomplete, says why and tries again next morning."""
        today = context.scheduled_execution_time
        month = Month(today.year, today.month) - 1
        if reason := awaited_inputs(workspace.root, month):
            return dg.SkipReason(reason)
        return dg.RunRequest(partition_key=str(month), run_config=run_config(Options()))

    return monthly_settlement


def input_sensor(root: Path) -> dg.SensorDefinition:
    @dg.sensor(
        job_name=SETTLE_JOB,
        minimum_interval_seconds=SENSOR_INTERVAL_SECONDS,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def changed_inputs(context: dg.SensorEvaluationContext) -> dg.SensorResult:
        """Settles a month again when its inputs have changed, once they are the same on two checks in a row."""
        before, cursor, requests = json.loads(context.cursor or "{}"), {}, []
        try:
            workspace = Workspace.open(root)
            fail_killed_runs(workspace, context.instance)
            outdated, unreadable = outdated_months(workspace)
        except UserError as error:
            return dg.SensorResult(skip_reason=str(error))
        waiting = list(unreadable)
        for provenance, changes in outdated:
            month, seen = str(provenance.month), before.get(str(provenance.month), {})
            has_stood_still = seen.get("id") == provenance.id
            cursor[month] = {"id": provenance.id, "is_requested": has_stood_still}
            if not has_stood_still:
                waiting.append(f"{month} waits for its upload to finish: {first_few(changes)}.")
            elif seen["is_requested"]:
                waiting.append(f"{month} has been requested for these inputs; see its run.")
            else:
                context.log.info(f"{month}: {first_few(changes)}.")
                requests.append(dg.RunRequest(partition_key=month, run_config=run_config(provenance.options)))
        reason = None if requests else " ".join(waiting) or "Every draft is up to date."
        return dg.SensorResult(run_requests=requests, skip_reason=reason, cursor=json.dumps(cursor))

    return changed_inputs
