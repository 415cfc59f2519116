"""Has `_worker` settle a month in another process.

A run starts processes, handles signals and runs an event loop. In the user's process, that would clash with a notebook,
and would need a script to have a `__main__` guard. The solver's memory is also freed when the process ends.
"""

import json
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from assets.language import current_language, tr
from assets.workspace.period import Period
from assets.workspace.problems import Problem, UserError, refusal
from despacho._errors import warn

_SECONDS_TO_STOP = 30  # after Ctrl+C


def in_subprocess(task: str, root: Path, month: Period, **arguments: object) -> Any:
    """Returns the value of one of `_worker.TASKS`. The task's warnings and errors are raised here."""
    from assets.engine.cache import python_command

    with TemporaryDirectory() as folder:
        request, answer = Path(folder, "request.json"), Path(folder, "answer.json")
        request.write_text(json.dumps({"task": task, "root": str(root), "month": str(month), "arguments": arguments}))
        status = _wait_for([*python_command("despacho._worker"), str(request), str(answer)])
        if not answer.is_file():
            raise refusal(
                tr("The process that was settling {month} ended with status {status}.", month=month, status=status),
                tr("No draft or revision was damaged. Try again; memory may have run out."),
            )
        found = json.loads(answer.read_bytes())
    if "problems" in found:
        raise UserError(*map(Problem.from_record, found["problems"]))
    warn(found["warnings"])
    return found["value"]


def _wait_for(command: list[str]) -> int:
    """Runs the command, and copies its progress to `sys.stderr`, which in a notebook is the cell's output."""
    process = subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
        env=os.environ | {"DESPACHO_LANGUAGE": current_language()},
        start_new_session=True,  # so that Ctrl+C reaches it once, from `_stop`
    )
    with process:
        assert process.stderr
        try:
            for line in process.stderr:
                print(line, end="", file=sys.stderr, flush=True)
            return process.wait()
        except BaseException:
            _stop(process)
            raise


def _stop(process: "subprocess.Popen[str]") -> None:
    """Lets the run record that it was interrupted. Killing it is safe too, and a second Ctrl+C does so at once."""
    try:
        with suppress(subprocess.TimeoutExpired, ValueError):  # Windows cannot send this signal
            process.send_signal(signal.SIGINT)
            process.communicate(timeout=_SECONDS_TO_STOP)
    finally:
        process.kill()
