"""Work for the tests of `run_in_workers`. A worker imports it by name, so it cannot be defined in a test file."""

import os
import signal
import time


def follow(steps):
    """Yields the process's id for each step, except for the steps that make the worker fail or run for ever."""
    for step in steps:
        if step == "die":
            os.kill(os.getpid(), signal.SIGKILL)
        if step == "ctrl_c":
            os.kill(os.getpid(), signal.SIGINT)
        if step == "fail":
            raise ZeroDivisionError("injected")
        if step == "disk_full":
            raise OSError("No space left on device")
        while step == "for_ever":
            yield step, os.getpid()
            time.sleep(0.01)
        yield step, os.getpid()
