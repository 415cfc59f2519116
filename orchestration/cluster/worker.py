"""A Celery worker, which takes whole runs from the queue and settles them in the shared workspace."""

import os
import socket
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

from assets.workspace.layout import Workspace
from orchestration.cluster import REDIS, cluster_settings
from orchestration.instance import instance_settings, open_instance


def work(workspace: Workspace, jobs: int, on_ready: Callable[[str], None]) -> None:
    """Takes runs from the queue until it is interrupted, and then finishes the runs that it has started."""
    cluster_settings()
    from celery.signals import worker_ready
    from dagster_celery.make_app import make_app
    from dagster_celery.tasks import create_execute_job_task

    open_instance(workspace).dispose()
    name = f"despacho-{os.getpid()}@{socket.gethostname()}"
    app = make_app({"broker": os.environ[REDIS], "backend": os.environ[REDIS]})
    app.conf.update(
        worker_disable_prefetch=True,  # a prefetched run would be lost if the worker died
        worker_max_tasks_per_child=1,  # a new process for each run frees the month's memory
    )
    create_execute_job_task(app)
    worker_ready.connect(lambda **_: on_ready(name), weak=False)
    with TemporaryDirectory() as home:  # the Celery task finds its Dagster instance only through DAGSTER_HOME
        Path(home, "dagster.yaml").write_text(yaml.safe_dump(instance_settings(workspace)), encoding="utf-8")
        os.environ |= {"DAGSTER_HOME": home, "DESPACHO_WORKSPACE": str(workspace.root)}
        app.worker_main(["--quiet", "worker", f"--hostname={name}", f"--concurrency={jobs}", "--without-mingle"])
