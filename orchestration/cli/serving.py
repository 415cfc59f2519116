"""The commands that run until they are stopped: the UI and a cluster's worker."""

import signal
import sys
from typing import Annotated

import typer

from assets.language import tr
from assets.workspace.layout import Workspace
from orchestration.browser.addresses import ROOT
from orchestration.cli import panels
from orchestration.cli.common import HERE, WorkspaceOption, app, show, warn


@app.command(
    rich_help_panel=panels.SERVE,
    help=tr("Start the results browser, and Dagster's UI and daemon. They answer on this machine alone."),
)
def ui(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help=tr("0 takes any free port."))] = 3000,
    workspace: WorkspaceOption = HERE,
) -> None:
    opened = Workspace.open(workspace)
    warn(tr("Starting Dagster."))
    from orchestration.notifications.sending import require_valid_addresses
    from orchestration.ui import serve

    require_valid_addresses()
    # A shell's background job ignores SIGINT. Dagster's processes would inherit that, and then ignore SIGTERM too.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # so that the daemon is stopped too
    serve(opened, port, _show_addresses, warn)


def _show_addresses(address: str) -> None:
    """Scripts read Dagster's address from the first line. Both are written at once, as a script may stop reading."""
    dagster = tr("Open {address} in a browser. Ctrl+C stops it.", address=address)
    show(dagster + "\n" + tr("The results are at {address}", address=f"{address}{ROOT}/"))


@app.command(
    rich_help_panel=panels.SERVE, help=tr("Take runs from a cluster's queue, and settle them in the shared workspace.")
)
def worker(
    jobs: Annotated[int, typer.Option(min=1, metavar="N", help=tr("How many months it runs side by side."))] = 1,
    workspace: WorkspaceOption = HERE,
) -> None:
    opened = Workspace.open(workspace)
    from orchestration.cluster.worker import work

    def announce(name: str) -> None:
        print(tr("{name} waits for runs. Ctrl+C stops it.", name=name), file=sys.__stdout__, flush=True)

    work(opened, jobs, announce)
