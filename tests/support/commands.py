"""Runs the command `despacho` in a subprocess, as a user does."""

import csv
import io
import subprocess
import sys
from pathlib import Path

DESPACHO = str(Path(sys.executable).with_name("despacho"))


def despacho(*arguments, status=0, workspace=None, command=DESPACHO, timeout=900, **settings):
    """Fails the test on a traceback, on another exit status, or if the command has not ended in `timeout` seconds."""
    line = [command, *map(str, arguments), *(["-w", str(workspace)] if workspace else [])]
    done = subprocess.run(line, capture_output=True, text=True, timeout=timeout, **settings)
    assert "Traceback" not in done.stderr, done.stderr
    assert done.returncode == status, done.stdout + done.stderr
    return done


def exported(workspace, table, month, *more):
    return list(csv.DictReader(io.StringIO(despacho("export", table, month, *more, workspace=workspace).stdout)))
