"""The sensor that settles corrections and late months, retries lost runs, and reminds people of missing inputs."""

import json
import time
from dataclasses import asdict, dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any

import dagster as dg

from assets.language import tr
from assets.results.due_months import Assessment, assess, awaited_months, has_result, is_late
from assets.results.stamps import Stamps
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError
from assets.workspace.provenance import Options
from orchestration.automation import TICK_SECONDS
from orchestration.automation.requests import MOST_ATTEMPTS, Attempts, run_request
from orchestration.housekeeping import do_housekeeping
from orchestration.names import SETTLE_JOB
from orchestration.notifications import messages

_SECONDS_TO_APPEAR = 600  # a request that has made no run in this time was lost, and is made again


def input_sensor(workspace: Workspace) -> dg.SensorDefinition:
    @dg.sensor(
        job_name=SETTLE_JOB,
        minimum_interval_seconds=workspace.market.automation.sensor_seconds,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def changed_inputs(context: dg.SensorEvaluationContext) -> dg.SensorResult:
        """Settles a month whose inputs have changed or have come late, once they are the same on two ticks in a row."""
        result = _evaluate(workspace.root, context)
        do_housekeeping(Workspace(workspace.root), context.instance, context.log.warning)
        return result

    return changed_inputs


def _evaluate(root: Path, context: dg.SensorEvaluationContext) -> dg.SensorResult:
    try:
        workspace = Workspace.open(root)
    except UserError as error:
        with messages.never_failing(context.log.warning):
            messages.cannot_be_read(Workspace(root), None, str(error))
        return dg.SensorResult(skip_reason=str(error))
    with messages.never_failing(context.log.warning):
        messages.can_be_read(workspace, None)
    return _Tick(workspace, context, workspace.market.today()).evaluate()


@dataclass(frozen=True)
class _Seen:
    """What the sensor's cursor remembers of a month."""

    found: Assessment
    stamp: str | None  # while the month's stamp stays the same, so does `found`
    seen_at: float
    requested_at: float = 0
    requested_after: str | None = None  # the month's newest requested run at that time

    @classmethod
    def from_json(cls, saved: dict[str, Any]) -> "_Seen":
        found = Assessment(**saved["found"] | {"options": Options(**saved["found"]["options"])})
        return cls(**saved | {"found": found})


class _Tick:
    def __init__(self, workspace: Workspace, context: dg.SensorEvaluationContext, today: date) -> None:
        self._workspace, self._context, self._today = workspace, context, today
        self._stamps = Stamps(workspace)
        self._awaited = awaited_months(workspace, today)
        self._requests: list[dg.RunRequest] = []
        self._reasons: list[str] = []

    def evaluate(self) -> dg.SensorResult:
        """Looks first at the months that were seen longest ago, so that each has its turn if time runs out."""
        deadline, before = time.monotonic() + TICK_SECONDS, _read_cursor(self._context.cursor)
        months = sorted({*self._workspace.months(), *self._awaited})
        seen = {month: before[month] for month in months if month in before}
        for count, month in enumerate(sorted(months, key=lambda each: seen[each].seen_at if each in seen else 0)):
            if count and time.monotonic() > deadline:
                self._reasons.append(tr("{count} months are left for the next tick.", count=len(months) - count))
                break
            seen[month] = self._look_at(month, seen.get(month))
        requests = sorted(self._requests, key=lambda request: request.partition_key or "")
        return dg.SensorResult(
            run_requests=requests,
            skip_reason=None if requests else " ".join(sorted(self._reasons)) or tr("Every draft is up to date."),
            cursor=json.dumps({str(month): asdict(each) for month, each in seen.items()}),
        )

    def _look_at(self, month: Month, before: _Seen | None) -> _Seen:
        stamp = self._stamps.of(month)
        # What is incomplete or unreadable can mend with no change to the stamp, and is cheap to assess.
        if before and stamp and stamp == before.stamp and before.found.state in ("up to date", "due"):
            found = before.found
        elif self._is_watched(month):
            found = assess(self._workspace, month)
        else:
            return _Seen(Assessment("up to date"), None, time.time())
        if found.state != "unreadable":
            with messages.never_failing(self._context.log.warning):
                messages.can_be_read(self._workspace, month)
        if found.state == "up to date":
            if before and before.found.state != "up to date":
                self._attempts(month).forget_refused_inputs(self._workspace, month, self._context.instance)
            return _Seen(found, stamp, time.time())
        if not before or before.found.id != found.id:
            self._reasons.append(
                tr("{month} waits for its files to stop changing: {reason}.", month=month, reason=found.reason)
            )
            return _Seen(found, stamp, time.time())
        return self._act(month, replace(before, found=found, stamp=stamp, seen_at=time.time()))

    def _is_watched(self, month: Month) -> bool:
        return month in self._awaited or has_result(self._workspace, month) or bool(self._attempts(month).runs)

    def _act(self, month: Month, seen: _Seen) -> _Seen:
        """Requests a run of a month whose files have stopped changing, or else says why it waits."""
        attempts = self._attempts(month)
        with messages.never_failing(self._context.log.warning):
            self._notify(month, seen.found, attempts)
        if reason := self._reason_to_wait(month, seen, attempts):
            self._reasons.append(f"{month} {reason}.")
            return seen
        self._context.log.info(tr("{month} is due: {reason}.", month=month, reason=seen.found.reason))
        self._requests.append(run_request(month, seen.found))
        return replace(seen, requested_at=time.time(), requested_after=attempts.newest_id)

    def _reason_to_wait(self, month: Month, seen: _Seen, attempts: Attempts) -> str | None:
        if seen.found.state != "due":
            return tr("waits for its inputs: {reason}", reason=seen.found.reason)
        if not (self._workspace.market.automation.catch_up or attempts.runs) and month in self._awaited:
            return tr("waits for the schedule")
        if attempts.newest_id == seen.requested_after and time.time() - seen.requested_at < _SECONDS_TO_APPEAR:
            return tr("has been requested")
        return attempts.reason_to_wait(seen.found)

    def _notify(self, month: Month, found: Assessment, attempts: Attempts) -> None:
        workspace, input_error = self._workspace, attempts.input_error(found)
        if found.state == "unreadable":
            messages.cannot_be_read(workspace, month, found.reason)
        elif attempts.have_run_out(found):
            messages.retries_ran_out(workspace, month, found.id, MOST_ATTEMPTS)
        elif month in self._awaited and is_late(workspace, month, self._today):
            if found.state == "incomplete":
                messages.month_is_late(workspace, month, found.reason)
            elif input_error is not None:
                messages.month_is_late(
                    workspace, month, tr("they were refused: {input_error}", input_error=input_error)
                )

    def _attempts(self, month: Month) -> Attempts:
        return Attempts.of(self._context.instance, month)


def _read_cursor(cursor: str | None) -> dict[Month, _Seen]:
    try:
        return {Month.parse(month): _Seen.from_json(saved) for month, saved in json.loads(cursor or "{}").items()}
    except (ValueError, TypeError, KeyError, AttributeError):
        return {}  # another version wrote it, or someone edited it in the UI; every month is assessed again
