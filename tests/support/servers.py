"""`despacho ui`, PostgreSQL and Redis of the tests' own, on loopback."""

import os
import re
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.support.commands import DESPACHO


def wait_for(condition, seconds, what):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"Waited in vain for {what}."
        time.sleep(0.5)
    return found


def _program(name):
    """Debian keeps PostgreSQL's programs off the PATH."""
    found = shutil.which(name) or max(map(str, Path("/usr/lib/postgresql").glob(f"*/bin/{name}")), default=None)
    assert found, f"These tests need {name}: `make programs` installs it."
    return found


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def listen_for_interrupts():
    """Restores the default handling of SIGINT in a child process. Pass this function as `preexec_fn`.

    A shell's background job ignores SIGINT, and its children inherit that. Dagster handles SIGTERM in the same way
    as SIGINT, so it would ignore both signals.
    """
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@contextmanager
def process(command, stop=signal.SIGTERM, **settings):
    """Runs the command in a process group of its own. On exit, sends `stop` and then kills whatever is left."""
    settings |= {"start_new_session": True, "preexec_fn": listen_for_interrupts}
    with subprocess.Popen(command, text=True, **settings) as started:
        try:
            yield started
        finally:
            started.send_signal(stop)
            with suppress(subprocess.TimeoutExpired):
                started.wait(30)
            with suppress(ProcessLookupError):
                os.killpg(started.pid, signal.SIGKILL)


@contextmanager
def ui(workspace, **settings):
    """Yields the UI's address and its process."""
    with process([DESPACHO, "ui", "--port", "0", "-w", workspace], stdout=subprocess.PIPE, **settings) as server:
        yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0], server
        was_killed = server.poll() is not None
    assert was_killed or server.returncode == 0, "`despacho ui` must stop cleanly on SIGTERM."


def _answers(*command):
    return subprocess.run(command, capture_output=True).returncode == 0


@contextmanager
def postgres():
    as_user = {"user": "nobody", "cwd": "/"} if os.geteuid() == 0 else {}  # it refuses to run as root
    with TemporaryDirectory() as folder:
        if as_user:
            shutil.chown(folder, "nobody")
        create = [_program("initdb"), "-D", folder, "-U", "despacho", "-A", "trust", "-E", "UTF8", "--no-locale", "-N"]
        subprocess.run(create, check=True, capture_output=True, **as_user)
        address = ["-h", "127.0.0.1", "-p", str(free_port())]
        with process([_program("postgres"), "-D", folder, *address, "-k", "", "-F"], signal.SIGINT, **as_user):
            wait_for(lambda: _answers(_program("pg_isready"), "-U", "despacho", *address), 60, "PostgreSQL")
            yield f"postgresql://despacho@127.0.0.1:{address[-1]}/postgres"


@contextmanager
def redis():
    port = str(free_port())
    with process([_program("redis-server"), "--bind", "127.0.0.1", "--port", port, "--save", ""]):
        wait_for(lambda: _answers(_program("redis-cli"), "-h", "127.0.0.1", "-p", port, "ping"), 60, "Redis")
        yield f"redis://127.0.0.1:{port}/0"
