"""Times the ticks of the schedule and the sensor on a large month, against `despacho check`, which reads its inputs.

    python -m benchmarks.ticks WORKSPACE MONTH

Each tick has a new process with nothing cached, because Dagster replaces its code server from time to time.
"""

import argparse
import logging
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import dagster as dg

from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from benchmarks.measuring import copy_inputs, despacho
from orchestration.definitions import definitions
from orchestration.instance import open_instance

REPEATS = 3
SECONDS_TO_WAIT = 4  # the sensor does not trust the times of a file that has only just changed


def _tick(root: Path, schedule_for: Month | None, cursor: str | None) -> tuple[float, str | None]:
    logging.disable(logging.INFO)
    workspace = Workspace.open(root)
    loaded = definitions(workspace).get_repository_def()
    with open_instance(workspace) as instance:
        began = time.perf_counter()
        if schedule_for:
            context = dg.build_schedule_context(instance, schedule_for.end, repository_def=loaded)
            assert loaded.get_schedule_def("monthly_settlement").evaluate_tick(context).run_requests
        else:
            sensor_context = dg.build_sensor_context(instance, cursor, repository_def=loaded)
            cursor = loaded.get_sensor_def("changed_inputs").evaluate_tick(sensor_context).cursor
        return time.perf_counter() - began, cursor


def tick(root: Path, schedule_for: Month | None = None, cursor: str | None = None) -> tuple[float, str | None]:
    """Returns the seconds of the sensor's tick, and its cursor. With `schedule_for`, the tick is the schedule's."""
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(_tick, root, schedule_for, cursor).result()


def later_tick(root: Path) -> float:
    """The seconds of a sensor's tick when no file has changed since the tick before."""
    time.sleep(SECONDS_TO_WAIT)
    return tick(root, cursor=tick(root)[1])[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("workspace", type=Path)
    parser.add_argument("month", type=Month.parse)
    given, rounds = parser.parse_args(), range(REPEATS)
    with TemporaryDirectory() as scratch:
        copy_inputs(given.workspace, root := Path(scratch))
        despacho(root, "check", str(given.month))  # it fills the user's cache, if that is empty
        check = median(despacho(root, "check", str(given.month)).seconds for _ in rounds)
        seconds = {"`despacho check`": check}
        seconds["The schedule, when it requests the month"] = median(tick(root, given.month)[0] for _ in rounds)
        despacho(root, "run", str(given.month))
        seconds["The sensor, when it first sees the settled month"] = median(tick(root)[0] for _ in rounds)
        seconds["The sensor, when nothing has changed"] = median(later_tick(root) for _ in rounds)
    print("| | Seconds | Of `check` |\n|---|--:|--:|")
    for name, each in seconds.items():
        print(f"| {name} | {each:.2f} | {each / check:.1%} |")


if __name__ == "__main__":
    main()
