"""Dagster's UI and daemon on loopback, with the workspace's reports served beside them."""

import os
import socket
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Event, Thread

import dagster as dg
import uvicorn
import yaml
from dagster._cli.proxy_server_manager import ProxyServerManager
from dagster._core.workspace.context import WorkspaceProcessContext
from dagster._core.workspace.load_target import ModuleTarget, WorkspaceFileTarget
from dagster_shared.ipc import interrupt_then_kill_ipc_subprocess, open_ipc_subprocess
from dagster_webserver.webserver import DagsterWebserver
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.routing import Mount
from starlette.staticfiles import StaticFiles

from assets.engine.project import project
from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.problems import UserError, refusal
from orchestration.instance import dagster_home, open_instance
from orchestration.outline import Outline

LOOPBACK = "127.0.0.1"
_LOCATION = "despacho"
_SECONDS_BETWEEN_LOOKS = 10


def serve(workspace: Workspace, port: int, on_ready: Callable[[str], None]) -> None:
    """Serves until it is interrupted."""
    home = dagster_home(workspace)
    os.environ |= {"DAGSTER_HOME": str(home), "DESPACHO_WORKSPACE": str(workspace.root)}
    with _listening(port) as listener, open_instance(workspace) as instance:
        project(workspace.market.country)  # if it has to be compiled, the code server might time out
        outline = Outline.of(workspace)
        with (
            _code_server(home, instance) as locations,
            _daemon(locations, instance),
            WorkspaceProcessContext(instance, WorkspaceFileTarget([str(locations)]), dg.__version__) as context,
            _reloading(workspace, outline, lambda: context.reload_code_location(_LOCATION)),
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
def _code_server(home: Path, instance: dg.DagsterInstance) -> Iterator[Path]:
    """Starts one code server for both the UI and the daemon, as `dagster dev` does, so that they see the same graph.

    It yields the workspace file that gives the server's address.
    """
    module = ModuleTarget("orchestration.code_location", None, str(home), _LOCATION)
    with ProxyServerManager(instance, module, code_server_log_level="WARNING") as server:
        locations = home / f"workspace-{os.getpid()}.yaml"
        write_atomically(locations, yaml.safe_dump({"load_from": server.get_code_server_specs()}).encode())
        try:
            yield locations
        finally:
            locations.unlink(missing_ok=True)


@contextmanager
def _reloading(workspace: Workspace, shown: Outline, reload: Callable[[], None]) -> Iterator[None]:
    """Reloads the definitions whenever the workspace comes to use other tables, or gains a later month."""
    has_stopped = Event()

    def watch(shown: Outline) -> None:
        while not has_stopped.wait(_SECONDS_BETWEEN_LOOKS):
            with suppress(UserError, OSError):  # a file is being replaced, and the next look will find it
                if (now := Outline.of(Workspace.open(workspace.root))) != shown:
                    reload()
                    shown = now

    Thread(target=watch, args=[shown], daemon=True).start()
    try:
        yield
    finally:
        has_stopped.set()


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
