"""Dagster's UI and daemon on loopback, with the results browser and the workspace's documents served beside them."""

import os
import socket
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
from dagster_webserver.webserver import DagsterWebserver
from starlette.middleware.trustedhost import TrustedHostMiddleware

from assets.engine.project import project
from assets.language import tr
from assets.workspace.files import write_atomically
from assets.workspace.layout import Workspace
from assets.workspace.problems import UserError, refusal, system_reason
from orchestration.browser.app import LOOPBACK_NAMES, browser_routes
from orchestration.daemon import daemon_command, supervised
from orchestration.housekeeping import do_housekeeping
from orchestration.instance import dagster_home, open_instance
from orchestration.notifications.outbox import open_outbox
from orchestration.outline import Outline

LOOPBACK = "127.0.0.1"
_LOCATION = "despacho"
_SECONDS_BETWEEN_LOOKS = 10


def serve(workspace: Workspace, port: int, on_ready: Callable[[str], None], warn: Callable[[str], None]) -> None:
    """Serves until it is interrupted, or until the daemon cannot be kept running."""
    home = dagster_home(workspace)
    os.environ |= {"DAGSTER_HOME": str(home), "DESPACHO_WORKSPACE": str(workspace.root)}
    with _listening(port) as listener, open_instance(workspace) as instance:
        project(workspace.market.country)  # if it has to be compiled, the code server might time out
        outline = Outline.of(workspace)
        open_outbox(workspace)
        with (
            _code_server(home, instance) as locations,
            WorkspaceProcessContext(instance, WorkspaceFileTarget([str(locations)]), dg.__version__) as context,
        ):
            server = _web_server(workspace, context)
            daemon = _daemon_command(locations, instance)
            with (
                supervised(daemon, warn, give_up=lambda: setattr(server, "should_exit", True)),
                _repeating(_reloader(workspace, outline, lambda: context.reload_code_location(_LOCATION))),
                # The sensor does these chores too, but someone may have turned it off.
                _repeating(lambda: do_housekeeping(Workspace(workspace.root), instance, warn)),
            ):
                on_ready(f"http://{LOOPBACK}:{listener.getsockname()[1]}")
                server.run([listener])


def _web_server(workspace: Workspace, context: WorkspaceProcessContext) -> uvicorn.Server:
    app = DagsterWebserver(context).create_asgi_app()
    app.router.routes[:0] = browser_routes(workspace)  # before Dagster's last route, which takes every path
    app.add_middleware(TrustedHostMiddleware, allowed_hosts=LOOPBACK_NAMES)
    return uvicorn.Server(uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=2))


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        raise refusal(
            tr("Port {port} cannot be used ({reason}).", port=port, reason=system_reason(error)),
            tr("Name another with --port."),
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


def _reloader(workspace: Workspace, shown: Outline, reload: Callable[[], None]) -> Callable[[], None]:
    """A function that reloads the definitions if the workspace has come to use other tables, or has a later month."""

    def reload_if_changed() -> None:
        nonlocal shown
        with suppress(UserError, OSError):  # a file is being replaced, and the next look will find it
            if (now := Outline.of(Workspace.open(workspace.root))) != shown:
                reload()
                shown = now

    return reload_if_changed


@contextmanager
def _repeating(chore: Callable[[], None]) -> Iterator[None]:
    """Does a chore every few seconds, in a thread of its own, for the length of the block."""
    has_stopped = Event()

    def repeat() -> None:
        while not has_stopped.wait(_SECONDS_BETWEEN_LOOKS):
            chore()

    Thread(target=repeat, daemon=True).start()
    try:
        yield
    finally:
        has_stopped.set()


def _daemon_command(locations: Path, instance: dg.DagsterInstance) -> list[str]:
    arguments = ["--workspace", str(locations), "--instance-ref", dg.serialize_value(instance.get_ref())]
    levels = ["--log-level", "error", "--code-server-log-level", "error"]
    return daemon_command(locations.with_name("daemon.lock"), [*arguments, *levels])
