"""Dagster's UI and daemon on loopback, with the workspace's reports served beside them."""

import os
import socket
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import dagster as dg
import uvicorn
import yaml
from dagster._core.workspace.context import WorkspaceProcessContext
from dagster._core.workspace.load_target import WorkspaceFileTarget
from dagster_shared.ipc import interrupt_then_kill_ipc_subprocess, open_ipc_subprocess
from dagster_webserver.webserver import DagsterWebserver
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.routing import Mount
from starlette.staticfiles import StaticFiles

from assets.engine.lineage import column_lineage
from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.problems import refusal
from orchestration.instance import dagster_home, open_instance

LOOPBACK = "127.0.0.1"


def serve(workspace: Workspace, port: int, on_ready: Callable[[str], None]) -> None:
    """Until it is interrupted."""
    home = dagster_home(workspace)
    os.environ |= {"DAGSTER_HOME": str(home), "DESPACHO_WORKSPACE": str(workspace.root)}
    with _listening(port) as listener, open_instance(workspace) as instance:
        column_lineage(workspace.market.country)  # now, or a first load of the definitions might time out
        location = {
            "module_name": "orchestration.code_location",
            "location_name": "despacho",
            "working_directory": str(home),
        }
        locations = home / "workspace.yaml"
        write_atomically(locations, yaml.safe_dump({"load_from": [{"python_module": location}]}).encode())
        target = WorkspaceFileTarget([str(locations)])
        with (
            _daemon(locations, instance),
            WorkspaceProcessContext(instance, target, dg.__version__, code_server_log_level="WARNING") as context,
        ):
            app = DagsterWebserver(context).create_asgi_app()
            documents = workspace.root / "documents"
            documents.mkdir(exist_ok=True)
            app.router.routes.insert(0, Mount(f"/{documents.name}", StaticFiles(directory=documents)))
            # There is no login, so a page from elsewhere must not reach it under another name.
            app.add_middleware(TrustedHostMiddleware, allowed_hosts=[LOOPBACK, "localhost"])
            on_ready(f"http://{LOOPBACK}:{listener.getsockname()[1]}")
            uvicorn.Server(uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=2)).run([listener])


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        raise refusal(
            f"Port {port} cannot be used ({os.strerror(error.errno or 0)}).", "Name another with --port."
        ) from None


@contextmanager
def _daemon(locations: Path, instance: dg.DagsterInstance) -> Iterator[None]:
    command = [sys.executable, "-m", "dagster._daemon", "run", "--workspace", str(locations)]
    command += ["--instance-ref", dg.serialize_value(instance.get_ref())]
    levels = ["--log-level", "error", "--code-server-log-level", "error"]
    daemon = open_ipc_subprocess([*command, *levels], cwd=locations.parent, stdin=subprocess.DEVNULL)
    try:
        yield
    finally:
        interrupt_then_kill_ipc_subprocess(daemon, wait_time=20)
