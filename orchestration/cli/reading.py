"""The commands that only read results. None of them loads Dagster, dbt or the solver."""

import os
import sys
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from assets.reports import export as exporting
from assets.reports.capacity_export import CAPACITY_EXPORTS
from assets.reports.programme_export import PROGRAMME_EXPORTS, RESULTS_EXPORTS
from assets.reports.season_export import SEASON_EXPORTS
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.problems import describe, suggestion
from orchestration.cli.common import (
    HERE,
    MonthArgument,
    PeriodArgument,
    RevisionOption,
    UsdRateOption,
    WorkspaceOption,
    app,
    open_result,
    parse_season,
    show,
    warn,
)
from orchestration.cli.tables import print_csv

PANEL = "Read"
_EXPORTS = exporting.EXPORTS | CAPACITY_EXPORTS
_EXPORTS_BY_TAG = {
    Kind.MONTH.tag: _EXPORTS,
    Kind.SEASON.tag: SEASON_EXPORTS,
    Kind.UPDATE.tag: SEASON_EXPORTS,
    Kind.DAY.tag: PROGRAMME_EXPORTS,
    Kind.RESULTS.tag: RESULTS_EXPORTS,
}
_TABLES = (
    f"Of a month: {', '.join(_EXPORTS)}. Of a season: {', '.join(SEASON_EXPORTS)}. "
    f"Of a week or a day: {', '.join(PROGRAMME_EXPORTS)}. Of a day's results: {', '.join(RESULTS_EXPORTS)}."
)


@app.command(rich_help_panel=PANEL)
def export(
    table: Annotated[str, typer.Argument(metavar="TABLE", help=_TABLES)],
    month: PeriodArgument,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Print a table as CSV."""
    if month.kind == Kind.MONTH and table not in _EXPORTS and table in SEASON_EXPORTS:
        month = parse_season(str(month))
    known = _EXPORTS_BY_TAG[month.kind.tag]
    if table not in known:
        raise typer.BadParameter(
            f"There is no table called {table}. {suggestion(table, known)}They are {', '.join(known)}."
        )
    opened = Workspace.open(workspace)
    try:
        if caveat := exporting.export(opened, open_result(opened, month, revision), table, sys.stdout.buffer, known):
            warn(caveat)
        sys.stdout.flush()
    except BrokenPipeError:  # the reader stopped early, as `| head` does
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@app.command(rich_help_panel=PANEL)
def explain(
    month: PeriodArgument,
    party: Annotated[str, typer.Argument(metavar="PARTY", help="An agent, a unit or a fund; for a price, a node.")],
    concept: Annotated[str, typer.Argument(metavar="CONCEPT", help="A concept of the ledger, or `price`.")],
    hour: Annotated[
        datetime | None,
        typer.Option(formats=["%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M"], metavar="HOUR", help="As '2020-02-01 18:00'."),
    ] = None,
    terms: Annotated[int, typer.Option(min=0, max=1000, help="How many of the largest terms to show.")] = 3,
    as_json: Annotated[bool, typer.Option("--json", help="Print the tree as JSON.")] = False,
    usd_rate: UsdRateOption = None,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Show how an amount or a price came about, down to the files and lines."""
    from assets.reports.explain.amounts import explain_amount
    from assets.reports.explain.prices import explain_price
    from assets.reports.explain.stored import Stored

    if month.kind.family == Kind.SEASON:
        raise typer.BadParameter("A season has no amounts or spot prices to explain. Use `export` or `report`.")
    if month.kind.is_programme and concept != "price":
        raise typer.BadParameter(f"{month} has no amounts. Explain a price, with a node and `price`.")
    if usd_rate and concept == "price":
        raise typer.BadParameter("--usd-rate is for an amount, and not for a price.")
    opened = Workspace.open(workspace)
    stored = Stored(open_result(opened, month, revision), opened)
    if hour and not (hour < month.end and stored.rows("intervals", start=hour)):
        raise typer.BadParameter(f"--hour must be the start of a spot interval of {month}.")
    tree = (
        explain_price(stored, party, hour)
        if concept == "price"
        else explain_amount(stored, party, concept, hour, terms, usd_rate)
    )
    show(tree.as_json() if as_json else "\n".join(tree.lines()))


@app.command(rich_help_panel=PANEL)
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
