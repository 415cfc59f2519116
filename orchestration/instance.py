"""Dagster's own storage, inside the workspace."""

from pathlib import Path

import dagster as dg
from filelock import FileLock

from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace

_SETTINGS = b"""\
# Written once, and yours to change.
telemetry:
  enabled: false
nux:
  enabled: false
concurrency:
  runs:
    max_concurrent_runs: 2
python_logs:
  python_log_level: INFO
compute_logs:
  module: dagster._core.storage.noop_compute_log_manager
  class: NoOpComputeLogManager
"""


def dagster_home(workspace: Workspace) -> Path:
    return workspace.work / "dagster"


def open_instance(workspace: Workspace) -> dg.DagsterInstance:
    home = dagster_home(workspace)
    if not (home / "dagster.yaml").is_file():
        write_atomically(home / "dagster.yaml", _SETTINGS)
    with FileLock(home / "setup.lock"):  # two first runs would both create its tables
        instance = dg.DagsterInstance.from_config(str(home))
        instance.get_runs_count()
    return instance
