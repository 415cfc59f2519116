"""The commands that write documents from a result."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Annotated, Literal

import typer

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.locks import month_lock
from assets.workspace.period import Period
from assets.workspace.snapshots import Snapshot, open_snapshot
from orchestration.cli import panels
from orchestration.cli.common import (
    HERE,
    MonthArgument,
    PeriodArgument,
    RevisionOption,
    UsdRateOption,
    WorkspaceOption,
    app,
    open_result,
    progress,
    show,
)

LanguageOption = Annotated[Literal["es", "en"] | None, typer.Option(help=tr("In place of market.toml's."))]


@app.command(
    rich_help_panel=panels.WRITE,
    help=tr("Write a period's report, with a month's monthly document or a short period's pages for the agents."),
)
def report(
    month: PeriodArgument,
    language: LanguageOption = None,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.reports.documents.monthly import write_monthly

    with _result(workspace, month, revision) as (opened, snapshot, _):
        paths = write_monthly(opened, snapshot, language)
    show("\n".join(map(str, paths)))


@app.command(rich_help_panel=panels.WRITE, help=tr("Write agents' statements, each as a workbook, a PDF and a page."))
def statement(
    month: MonthArgument,
    agents: Annotated[list[str] | None, typer.Argument(metavar=tr("AGENT"), help=tr("All of them by default."))] = None,
    language: LanguageOption = None,
    usd_rate: UsdRateOption = None,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.reports.documents.statement import write_statements

    with _result(workspace, month, revision) as (opened, snapshot, say):
        paths = write_statements(opened, snapshot, language, agents or [], say, usd_rate)
    show("\n".join(map(str, paths)))


@contextmanager
def _result(
    folder: Path, month: Period, revision: int | None
) -> Iterator[tuple[Workspace, Snapshot, Callable[[str], None]]]:
    """Opens a result. For a draft it holds the month's lock, so that no run replaces the draft during the writing."""
    workspace = Workspace.open(folder)
    open_result(workspace, month, revision)
    with progress(month) as say, nullcontext() if revision else month_lock(workspace, month, say):
        yield workspace, open_snapshot(workspace, month, revision), say
