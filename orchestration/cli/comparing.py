"""The command `compare`. It loads neither Dagster, dbt nor the solver."""

from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from assets.workspace.layout import Workspace
from assets.workspace.problems import describe
from orchestration.cli import panels
from orchestration.cli.common import (
    HERE,
    MonthArgument,
    RevisionOption,
    WorkspaceOption,
    app,
    open_result,
    warn,
)
from orchestration.cli.tables import print_csv


@app.command(rich_help_panel=panels.READ)
def compare(
    month: MonthArgument,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="CSV or xlsx, with party, concept and amount.")],
    tolerance: Annotated[float, typer.Option(min=0, help="The largest difference in a line that is let pass.")] = 0.01,
    concepts: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A table of their `name` and our `concept`.")
    ] = None,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Set a statement received from the operator against ours. Exits 1 if they differ."""
    from assets.reports import compare as comparing

    limit = Decimal(str(tolerance))
    if not limit.is_finite():
        raise typer.BadParameter("--tolerance must be a number.")
    lines, unknown = comparing.compare(open_result(Workspace.open(workspace), month, revision), file, concepts)
    differing = [line for line in lines if abs(line.difference) > limit]
    amounts = ((line, (line.received, line.ours, line.difference)) for line in differing)
    rows = ((line.party, line.concept, *("" if a is None else f"{a:.2f}" for a in three)) for line, three in amounts)
    print_csv(("party", "concept", "received", "ours", "difference"), rows)
    if unknown:
        warn(f"{describe(unknown)}\n")
    warn(f"{len(differing)} of {len(lines)} lines differ by more than {limit}.")
    raise typer.Exit(bool(differing))
