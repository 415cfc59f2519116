"""The command that runs dbt on a copy of a month's database."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from assets.engine.cache import compile_if_needed
from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import readable_draft
from orchestration.cli import panels
from orchestration.cli.common import HERE, PeriodArgument, WorkspaceOption, app, progress, warn


@app.command(
    rich_help_panel=panels.LOOK_INSIDE,
    help=tr("Run dbt on a copy of a month's or a season's database. No draft changes."),
)
def dbt(
    month: PeriodArgument,
    arguments: Annotated[
        list[str], typer.Argument(metavar="-- ARGS...", help=tr("For dbt, such as `build` or `test`."))
    ],
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.engine.dbt.command import copy_database, run_dbt

    draft = readable_draft(Workspace.open(workspace), month)
    provenance = Provenance.now(workspace, month, Options.of(draft) if draft else Options())
    with TemporaryDirectory(prefix="despacho-dbt-") as folder:
        with progress(month) as say:
            compile_if_needed(provenance.rules.country, say)
            error = copy_database(provenance, Path(folder), say)
        if error:
            warn(f"\n{error}\n\n" + tr("{month} cannot be settled, so dbt finds some tables empty.\n", month=month))
        status, message = run_dbt(arguments, provenance, Path(folder))
    if message:
        warn(message)
    raise typer.Exit(status or bool(error))
