"""The command `compare`. It loads neither Dagster, dbt nor the solver."""

from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.problems import describe
from orchestration.cli import panels
from orchestration.cli.common import (
    FILE,
    HERE,
    MonthArgument,
    RevisionOption,
    WorkspaceOption,
    app,
    open_result,
    warn,
)
from orchestration.cli.tables import print_csv


@app.command(
    rich_help_panel=panels.READ,
    help=tr("Set a statement received from the operator against ours. Exits 1 if they differ."),
)
def compare(
    month: MonthArgument,
    file: Annotated[Path, typer.Argument(metavar=FILE, help=tr("CSV or xlsx, with party, concept and amount."))],
    tolerance: Annotated[
        float, typer.Option(min=0, metavar="X", help=tr("The largest difference in a line that is let pass."))
    ] = 0.01,
    concepts: Annotated[
        Path | None, typer.Option(metavar=FILE, help=tr("A table of their `name` and our `concept`."))
    ] = None,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.reports import compare as comparing

    limit = Decimal(str(tolerance))
    if not limit.is_finite():
        raise typer.BadParameter(tr("--tolerance must be a number."))
    lines, unknown = comparing.compare(open_result(Workspace.open(workspace), month, revision), file, concepts)
    differing = [line for line in lines if abs(line.difference) > limit]
    amounts = ((line, (line.received, line.ours, line.difference)) for line in differing)
    rows = ((line.party, line.concept, *("" if a is None else f"{a:.2f}" for a in three)) for line, three in amounts)
    print_csv(("party", "concept", "received", "ours", "difference"), rows)
    if unknown:
        warn(f"{describe(unknown)}\n")
    warn(
        tr(
            "{differing} of {count} lines differ by more than {limit}.",
            differing=len(differing),
            count=len(lines),
            limit=limit,
        )
    )
    raise typer.Exit(bool(differing))
