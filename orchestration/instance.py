"""Opens the workspace's Dagster instance, whose settings and history are in `work/dagster`."""

from pathlib import Path
from typing import Any

import dagster as dg
import yaml
from dagster._core.instance.ref import InstanceRef
from sqlalchemy.exc import DatabaseError

from assets.language import tr
from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.locks import file_lock
from assets.workspace.problems import disk_refusal, refusal
from orchestration.cluster import cluster_settings, is_clustered
from orchestration.event_log import OpenEventLog, read_migrations_once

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


def instance_settings(workspace: Workspace) -> dict[str, Any]:
    """The settings in the user's `dagster.yaml`, which override the defaults for one machine or for a cluster."""
    file = dagster_home(workspace) / "dagster.yaml"
    if not file.is_file():
        write_atomically(file, _SETTINGS)
    try:
        settings = yaml.safe_load(file.read_bytes()) or {}
    except yaml.YAMLError:
        settings = None
    if not isinstance(settings, dict):
        raise refusal(tr("This is not a valid YAML mapping."), tr("Mend it, or delete it."), str(file))
    if is_clustered():
        return cluster_settings() | settings
    event_log = {
        "module": OpenEventLog.__module__,
        "class": OpenEventLog.__name__,
        "config": {"base_dir": str(file.parent / "history" / "runs")},
    }
    return settings if "storage" in settings else {"event_log_storage": event_log} | settings


def open_instance(workspace: Workspace) -> dg.DagsterInstance:
    # Dagster treats the path of dagster.yaml as a glob pattern, and would miss it under a folder such as `[old]`. So
    # the settings are passed as overrides.
    home, settings = dagster_home(workspace), instance_settings(workspace)
    read_migrations_once()
    with file_lock(home / "setup.lock"):  # two first runs at once would both create Dagster's tables
        try:
            instance = dg.DagsterInstance.from_ref(InstanceRef.from_dir(str(home), overrides=settings))
            instance.get_runs_count()
        except DatabaseError as error:
            remedy = tr("Delete this folder: it holds the history of runs, and no result.")
            damaged = refusal(
                tr("Dagster's history cannot be opened ({reason}).", reason=error.orig), remedy, str(home)
            )
            raise disk_refusal(error) or damaged from None
    return instance
