"""Requests a run of a month that is due, unless the runs that were requested before say that it should wait."""

from dataclasses import dataclass
from itertools import takewhile

import dagster as dg

from assets.language import tr
from assets.results.due_months import Assessment
from assets.results.last_run import last_run, record_path
from assets.workspace.layout import Workspace
from assets.workspace.period import Period
from orchestration.names import REQUEST_TAG, REQUESTED_MONTH_TAG
from orchestration.notifications import messages
from orchestration.outcomes import BAD_INPUTS, CAUSE_TAG, ENDING_TAG, ERROR, STOPPED
from orchestration.resources import QUIET_CONSOLE, run_config

MOST_ATTEMPTS = 3


def run_request(month: Period, due: Assessment) -> dg.RunRequest:
    # The sensor does the retrying, so a cluster's own retries are turned off for this run.
    tags = {REQUESTED_MONTH_TAG: str(month), REQUEST_TAG: due.id, "dagster/max_retries": "0"}
    config = run_config(due.options, due.id) | QUIET_CONSOLE
    return dg.RunRequest(partition_key=month.key, run_config=config, tags=tags)


@dataclass(frozen=True)
class Attempts:
    """The latest runs that the schedule or the sensor requested for a month, newest first."""

    runs: list[dg.DagsterRun]

    @classmethod
    def of(cls, instance: dg.DagsterInstance, month: Period) -> "Attempts":
        return cls(list(instance.get_runs(dg.RunsFilter(tags={REQUESTED_MONTH_TAG: str(month)}), limit=MOST_ATTEMPTS)))

    @property
    def newest_id(self) -> str | None:
        return self.runs[0].run_id if self.runs else None

    def input_error(self, due: Assessment) -> str | None:
        """The first error, if a run has refused these very inputs."""
        last = next(iter(self._for_inputs(due)), None)
        return last.tags.get(CAUSE_TAG, "") if last and last.tags.get(ENDING_TAG) == BAD_INPUTS else None

    def have_run_out(self, due: Assessment) -> bool:
        """Whether the last of the attempts that are allowed on these inputs has failed."""
        attempts = self._for_inputs(due)
        return len(attempts) >= MOST_ATTEMPTS and attempts[0].tags.get(ENDING_TAG) == ERROR

    def reason_to_wait(self, due: Assessment) -> str | None:
        if any(not run.is_finished for run in self.runs):
            return tr("has a run in progress")
        if (error := self.input_error(due)) is not None:
            return tr("waits for its inputs to be mended: {error}", error=error)
        if len(self._for_inputs(due)) >= MOST_ATTEMPTS:
            return tr(
                "has been run {count} times on these inputs, and is not tried again",
                count=MOST_ATTEMPTS,
            )
        last = next(iter(self._for_inputs(due)), None)
        if last and (last.status == dg.DagsterRunStatus.CANCELED or last.tags.get(ENDING_TAG) == STOPPED):
            return tr("is not tried again on these inputs, because someone stopped its run")
        return None

    def forget_refused_inputs(self, workspace: Workspace, month: Period, instance: dg.DagsterInstance) -> None:
        """Clears the last run's refusal. Call it once the month is up to date, as when a bad file has been removed.

        `status` then stops showing the refusal. If the same file comes again, it is refused and notified again.
        """
        if self.runs and self.runs[0].tags.get(ENDING_TAG) == BAD_INPUTS:
            instance.add_run_tags(self.runs[0].run_id, {REQUEST_TAG: "withdrawn"})
            if (last := last_run(workspace, month)) and last.run_id == self.newest_id:
                record_path(workspace, month).unlink(missing_ok=True)
                messages.run_succeeded(workspace, month)

    def _for_inputs(self, due: Assessment) -> list[dg.DagsterRun]:
        """The runs since the inputs last changed."""
        return list(takewhile(lambda run: run.tags.get(REQUEST_TAG) == due.id, self.runs))
