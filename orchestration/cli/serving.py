"""The commands that run until they are stopped: the UI and a cluster's worker."""

import signal
import sys
from typing import Annotated

import typer

from assets.workspace.layout import Workspace
from orchestration.cli import panels
from orchestration.cli.common import HERE, WorkspaceOption, app, show, warn


@app.command(rich_help_panel=panels.SERVE)
def ui(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 3000,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Start Dagster's UI and daemon. The UI answers on this machine alone."""
    opened = Workspace.open(workspace)
    warn("Starting Dagster.")
    from orchestration.notifications.sending import require_valid_addresses
    from orchestration.ui import serve

    require_valid_addresses()
    # A shell's background job ignores SIGINT. Dagster's processes would inherit that, and then ignore SIGTERM too.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # so that the daemon is stopped too
    serve(opened, port, lambda address: show(f"Open {address} in a browser. Ctrl+C stops it."), warn)


@app.command(rich_help_panel=panels.SERVE)
def worker(
    jobs: Annotated[int, typer.Option(min=1, help="How many months it runs side by side.")] = 1,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Take runs from a cluster's queue, and settle them in the shared workspace."""
    opened = Workspace.open(workspace)
    from orchestration.cluster.worker import work

    work(opened, jobs, lambda name: print(f"{name} waits for runs. Ctrl+C stops it.", file=sys.__stdout__, flush=True))
