"""Records how a run ended: in a file for `status`, in the run's tags for the sensor, and in a notification."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from textwrap import shorten

import dagster as dg
from sqlalchemy.exc import DatabaseError

from assets.language import tr
from assets.results.last_run import LastRun, record_run, timestamp
from assets.workspace.layout import Workspace
from assets.workspace.period import Period
from assets.workspace.problems import BadInputsError, UserError, failure_cause, first_line, user_errors
from assets.workspace.snapshots import Snapshot
from orchestration.names import PARENT_TAG
from orchestration.notifications import messages

# The tag is on each run that did not succeed, once that has been recorded. Only an `ERROR` is worth a retry.
ENDING_TAG = "despacho/ending"
BAD_INPUTS, ERROR, STOPPED = "bad inputs", "error", "stopped"
CAUSE_TAG = "cause"  # the first line of the cause, which the sensor's ticks repeat
_LONGEST_TAG = 200


def tag_ending(instance: dg.DagsterInstance, run_id: str, ending: str, cause: str = "") -> None:
    shown = {CAUSE_TAG: shorten(first_line(cause), _LONGEST_TAG, placeholder="…")} if cause else {}
    instance.add_run_tags(run_id, {ENDING_TAG: ending, **shown})


def cause_of(error: BaseException) -> str:
    if isinstance(error, UserError):
        return failure_cause(error)
    summary = f"{type(error).__name__}: {first_line(error)}"
    return (
        tr("despacho met an unexpected error ({summary}).", summary=summary)
        + "\n"
        + tr("The run's page in Dagster has the traceback.")
    )


class Outcome:
    """Follows one month's run, from when it has the month's lock."""

    def __init__(
        self, workspace: Workspace, month: Period, context: dg.AssetExecutionContext, is_requested: bool
    ) -> None:
        self._workspace, self._month = workspace, month
        self._instance, self._run, self._log = context.instance, context.run, context.log
        self._steps_left = set(self._run.step_keys_to_execute or (node.name for node in context.job_def.nodes))
        self._record = LastRun(self._run.run_id, timestamp(), "running", may_be_retried=is_requested)
        self._has_failed = False
        self.draft: Snapshot | None = None  # the draft that the run has published
        record_run(workspace, month, self._record)

    @contextmanager
    def step(self, name: str) -> Iterator[None]:
        """Notes whether the step in the block finishes, or with which error it fails."""
        try:
            with user_errors():
                yield
        except Exception as error:
            if not self._has_failed:
                self._fail(error)
            raise
        self._steps_left.discard(name)

    def close(self) -> None:
        if self._has_failed:
            return
        if not self._steps_left:
            self._succeed()
        elif self._was_stopped_on_purpose():
            record_run(self._workspace, self._month, replace(self._record, state="interrupted", may_be_retried=False))
            tag_ending(self._instance, self._run.run_id, STOPPED)
        # Otherwise the service was stopped in mid-run, and `lost_runs` records that as it does a killed run.

    def _succeed(self) -> None:
        record_run(self._workspace, self._month, replace(self._record, state="succeeded", may_be_retried=False))
        with messages.never_failing(self._log.warning):
            messages.run_succeeded(self._workspace, self._month)
            if self.draft:
                messages.draft_is_ready(self._workspace, self.draft)

    def _fail(self, error: Exception) -> None:
        self._has_failed = True
        cause, has_bad_inputs = cause_of(error), isinstance(error, BadInputsError)
        if self._record.may_be_retried:  # the run was requested, and only this level reaches the service's log
            self._log.critical(tr("The run of {month} failed: {reason}.", month=self._month, reason=first_line(cause)))
        may_be_retried = self._record.may_be_retried and not has_bad_inputs
        failed = replace(self._record, state="failed", cause=cause, may_be_retried=may_be_retried)
        record_run(self._workspace, self._month, failed)
        with messages.never_failing(self._log.warning):
            messages.run_failed(self._workspace, self._month, cause)
        with suppress(DatabaseError):  # a full disk stops Dagster's history too, and the cause must still be shown
            tag_ending(self._instance, self._run.run_id, BAD_INPUTS if has_bad_inputs else ERROR, cause)

    def _was_stopped_on_purpose(self) -> bool:
        """Whether a person pressed Ctrl+C in a command, or Terminate in the UI."""
        parent = self._run.tags.get(PARENT_TAG)  # the job that settles several months, if this is one of them
        launched = self._instance.get_run_by_id(parent or self._run.run_id) or self._run
        cancelled = (dg.DagsterRunStatus.CANCELING, dg.DagsterRunStatus.CANCELED)
        return launched.remote_job_origin is None or launched.status in cancelled
