"""The chores that follow runs: recording those that were lost, and sending the notifications that are waiting."""

from collections.abc import Callable

import dagster as dg

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.problems import first_line
from orchestration.lost_runs import record_lost_runs
from orchestration.notifications.messages import deliver_all


def do_housekeeping(workspace: Workspace, instance: dg.DagsterInstance, warn: Callable[[str], None]) -> None:
    """It never raises, because no run or tick should fail for the sake of a chore."""
    look_for_lost_runs(workspace, instance, warn)
    deliver_all(workspace, warn)


def look_for_lost_runs(workspace: Workspace, instance: dg.DagsterInstance, warn: Callable[[str], None]) -> None:
    try:
        record_lost_runs(workspace, instance)
    except Exception as error:
        warn(tr("Could not check for killed runs ({reason}).", reason=first_line(error)))
