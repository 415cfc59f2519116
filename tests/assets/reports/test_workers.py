"""However the work ends, the user gets a plain message and no worker is left running."""

import os
import re
import subprocess
import sys
from multiprocessing import active_children
from pathlib import Path

import pytest

from assets.reports.documents.workers import run_in_workers
from assets.workspace.problems import UserError
from tests.support.worker_tasks import follow


def run(*shares):
    with run_in_workers(follow, shares) as results:
        return dict(results)


def test_one_share_runs_in_this_process_and_several_run_in_a_process_each():
    assert run(["a"]) == {"a": os.getpid()}
    process = run(["a", "ctrl_c", "b"], ["c"])  # Ctrl+C reaches the workers too, and they leave it to the parent
    assert process["a"] == process["b"] != process["c"]
    assert os.getpid() not in process.values()


@pytest.mark.parametrize(("step", "message"), [("die", "was killed"), ("disk_full", "No space left on device")])
def test_a_worker_that_is_killed_or_refused_stops_the_others(step, message):
    before = active_children()
    with pytest.raises(UserError, match=message):
        run(["for_ever"], ["a", step])
    assert active_children() == before


def test_an_unexpected_error_is_logged_with_the_workers_traceback(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    with pytest.raises(UserError, match="ZeroDivisionError: injected") as raised:
        run(["for_ever"], ["fail"])
    assert "in follow" in Path(re.search("with this log: (.*)", str(raised.value))[1]).read_text()


def test_after_ctrl_c_the_workers_stop_without_being_killed():
    with pytest.raises(KeyboardInterrupt), run_in_workers(follow, [["for_ever"]] * 2) as results:
        next(results)
        workers = active_children()
        raise KeyboardInterrupt
    assert [worker.exitcode for worker in workers] == [0, 0]


def test_the_workers_end_when_the_parent_is_killed():
    script = """if True:
        import os, signal
        from assets.reports.documents.workers import run_in_workers
        from tests.support.worker_tasks import follow

        with run_in_workers(follow, [["for_ever"]] * 2) as results:
            next(results)
            os.kill(os.getpid(), signal.SIGKILL)
    """
    # The workers share the parent's output, so this call returns only once all of them have ended.
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=Path(__file__).parents[3], capture_output=True, timeout=120
    )
    assert (done.returncode, done.stderr) == (-9, b"")
