"""Dagster's Celery run launcher, made to notice a worker that is gone."""

import dagster as dg
from dagster._core.launcher import CheckRunHealthResult, WorkerStatus
from dagster_celery.launcher import CeleryRunLauncher
from dagster_celery.tags import DAGSTER_CELERY_TASK_ID_TAG

from assets.language import tr

ANSWER_SECONDS = 10


class WatchfulLauncher(CeleryRunLauncher):
    """Asks the worker whether it still has the run. Celery leaves a task `started` for ever if its machine stops."""

    def check_run_worker_health(self, run: dg.DagsterRun) -> CheckRunHealthResult:
        if not (task := run.tags.get(DAGSTER_CELERY_TASK_ID_TAG)):  # a command runs it, not a worker
            return CheckRunHealthResult(WorkerStatus.RUNNING)
        state = self.celery.backend.get_task_meta(task)
        if state["status"] != "STARTED":
            return super().check_run_worker_health(run)
        worker = state["result"]["hostname"]
        answers = self.celery.control.inspect([worker], timeout=ANSWER_SECONDS).query_task(task) or {}
        if task in answers.get(worker, ()):
            return CheckRunHealthResult(WorkerStatus.RUNNING)
        return CheckRunHealthResult(WorkerStatus.NOT_FOUND, tr("The worker {worker} is gone.", worker=worker))
