"""Dagster's own storage, inside the workspace."""

from pathlib import Path

import dagster as dg
import yaml
from dagster._core.instance.ref import InstanceRef
from filelock import FileLock

from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.problems import refusal
from orchestration.event_log import OpenEventLog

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
    # Dagster takes the file's path as a pattern, and would miss it under a folder such as `[old]`.
    try:
        settings = yaml.safe_load((home / "dagster.yaml").read_bytes())
    except yaml.YAMLError:
        raise refusal("This is not valid YAML.", "Mend it, or delete it.", str(home / "dagster.yaml")) from None
    if isinstance(settings, dict) and not {"storage", "event_log_storage"} & set(settings):
        settings["event_log_storage"] = {
            "module": OpenEventLog.__module__,
            "class": OpenEventLog.__name__,
            "config": {"base_dir": str(home / "history" / "runs")},
        }
    with FileLock(home / "setup.lock"):  # two first runs would both create its tables
        instance = dg.DagsterInstance.from_ref(InstanceRef.from_dir(str(home), overrides=settings))
        instance.get_runs_count()
    return instance
