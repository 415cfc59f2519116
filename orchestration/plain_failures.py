"""Makes a failed run's page show its cause, and little else."""

from typing import Any

import dagster as dg
from dagster._core.storage.event_log import SqlEventLogStorage

# Dagster logs this as an error for each later step, and names the failed step once for every asset that it passes on.
_ABANDONED_STEP = "Dependencies for step "


class PlainFailures(SqlEventLogStorage):
    def store_event(self, event: dg.EventLogEntry) -> None:
        if event.dagster_event:
            super().store_event(event._replace(dagster_event=_without_traceback(event.dagster_event)))
        elif not (event.step_key and event.user_message.startswith(f"{_ABANDONED_STEP}{event.step_key} ")):
            super().store_event(event)


def _without_traceback(event: dg.DagsterEvent) -> dg.DagsterEvent:
    """A refusal is no fault of the code, so it loses its traceback. An unexpected error keeps its own."""
    data: Any = event.event_specific_data
    if event.is_run_failure and data and (first := data.first_step_failure_event) and first.is_step_failure:
        step_failure = _without_traceback(first)
        data = data._replace(first_step_failure_event=step_failure, error=step_failure.step_failure_data.error)
        return event._replace(event_specific_data=data)
    if event.is_step_failure and data.user_failure_data and data.error:
        error = data.error._replace(message=data.user_failure_data.description or "", stack=[])
        return event._replace(event_specific_data=data._replace(error=error))
    return event
