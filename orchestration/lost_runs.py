"""Finds the runs that could not record their own failure, because they were killed or never started.

Dagster would leave a killed run as `started` for ever, and two such runs would keep every other run queued.
"""

import time
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import dagster as dg
from filelock import Timeout

from assets.results.last_run import KILLED, LastRun, last_run, record_run, timestamp
from assets.workspace.layout import Workspace
from assets.workspace.live_runs import forget_run, has_marker, killed_runs
from assets.workspace.locks import file_lock
from assets.workspace.period import Kind, Period
from assets.workspace.periods import period_of
from orchestration.cluster import is_clustered
from orchestration.names import ISSUE_JOB, JOBS, PARENT_TAG, PARTITION_TAG, REQUEST_TAG
from orchestration.notifications import messages
from orchestration.outcomes import ENDING_TAG, ERROR, tag_ending

_SECONDS_TO_START = 180  # a run that has no marker, and has been silent for this long, was killed as it started
_IN_PROGRESS = [dg.DagsterRunStatus.STARTING, dg.DagsterRunStatus.STARTED, dg.DagsterRunStatus.CANCELING]
_RECENT = timedelta(days=7)  # an older failure is not worth a notification


def record_lost_runs(workspace: Workspace, instance: dg.DagsterInstance) -> None:
    """Marks each killed run as failed. Then records and notifies each failure that no run has."""
    with suppress(Timeout), file_lock(workspace.work / "lost-runs.lock").acquire(timeout=0):  # one process is enough
        for run_id in (*killed_runs(workspace), *_killed_as_they_started(workspace, instance)):
            run = instance.get_run_by_id(run_id)
            if run and run.status == dg.DagsterRunStatus.CANCELING:
                instance.report_run_canceled(run)
            elif run and not run.is_finished:
                instance.report_run_failed(run, KILLED)
            forget_run(workspace, run_id)
        recent = dg.RunsFilter(statuses=[dg.DagsterRunStatus.FAILURE], updated_after=datetime.now(UTC) - _RECENT)
        failed = instance.get_run_records(recent, ascending=True)
        parents = {each.dagster_run.tags.get(PARENT_TAG) for each in failed}
        for record in (each for each in failed if ENDING_TAG not in each.dagster_run.tags):
            if not has_marker(workspace, run_id := record.dagster_run.run_id):  # a live run may still record its own
                _record_failure(workspace, instance, record, has_failed_child=run_id in parents)


def _killed_as_they_started(workspace: Workspace, instance: dg.DagsterInstance) -> list[str]:
    if is_clustered():  # a run may wait for a free worker, and Dagster's own monitoring times that
        return []
    found = []
    for record in instance.get_run_records(dg.RunsFilter(statuses=_IN_PROGRESS)):
        if not has_marker(workspace, run_id := record.dagster_run.run_id):
            events = instance.get_records_for_run(run_id, limit=1, ascending=False).records
            last_heard = events[0].timestamp if events else record.update_timestamp.timestamp()
            if time.time() - last_heard > _SECONDS_TO_START:
                found.append(run_id)
    return found


def _record_failure(
    workspace: Workspace, instance: dg.DagsterInstance, record: dg.RunRecord, has_failed_child: bool
) -> None:
    run, cause = record.dagster_run, _cause(instance, record.dagster_run)
    if period := _period(run):
        started_at, last = timestamp(record.create_timestamp), last_run(workspace, period)
        if not last or last.run_id == run.run_id or (last.state != "running" and last.started_at < started_at):
            record_run(workspace, period, LastRun(run.run_id, started_at, "failed", cause, REQUEST_TAG in run.tags))
    # Whoever issues a month is there to see a refusal. If one month of a longer job fails, only that run is notified.
    if run.job_name != ISSUE_JOB and not has_failed_child:
        messages.run_failed(workspace, period or run.job_name, cause, is_for_service=True)
    tag_ending(instance, run.run_id, ERROR, cause)


def _cause(instance: dg.DagsterInstance, run: dg.DagsterRun) -> str:
    """The first error in the run's log. A run that was killed or interrupted has none of its own."""
    kinds = {dg.DagsterEventType.STEP_FAILURE, dg.DagsterEventType.ENGINE_EVENT, dg.DagsterEventType.RUN_FAILURE}
    for entry in instance.all_logs(run.run_id, of_type=kinds):
        error = getattr(entry.get_dagster_event().event_specific_data, "error", None)
        if error and "Interrupt" not in (error.cls_name or ""):
            return (error.cause or error).message.strip()
    return KILLED


def _period(run: dg.DagsterRun) -> Period | None:
    prefixes = {key.path[0] for key in run.asset_selection or () if len(key.path) > 1}
    kind = next((kind for kind in Kind if run.job_name == JOBS[kind] or kind in prefixes), Kind.MONTH)
    partition = run.tags.get(PARTITION_TAG)
    return period_of(kind, partition) if partition else None
