"""The command `explain`. It loads neither Dagster, dbt nor the solver."""

from datetime import datetime
from typing import Annotated

import typer

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from orchestration.cli import panels
from orchestration.cli.common import (
    HERE,
    PeriodArgument,
    RevisionOption,
    UsdRateOption,
    WorkspaceOption,
    app,
    open_result,
    show,
)


@app.command(
    rich_help_panel=panels.READ, help=tr("Show how an amount or a price came about, down to the files and lines.")
)
def explain(
    month: PeriodArgument,
    party: Annotated[
        str, typer.Argument(metavar=tr("PARTY"), help=tr("An agent, a unit or a fund; for a price, a node."))
    ],
    concept: Annotated[
        str,
        typer.Argument(
            metavar=tr("CONCEPT"), help=tr("A concept of the ledger, by its code or its title, or `price`.")
        ),
    ],
    hour: Annotated[
        datetime | None,
        typer.Option(
            formats=["%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M", "%d/%m/%Y %H:%M"],
            metavar=tr("HOUR"),
            help=tr("As '2020-02-01 18:00'."),
        ),
    ] = None,
    terms: Annotated[
        int, typer.Option(min=0, max=1000, metavar="N", help=tr("How many of the largest terms to show."))
    ] = 3,
    as_json: Annotated[bool, typer.Option("--json", help=tr("Print the tree as JSON."))] = False,
    usd_rate: UsdRateOption = None,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.reports.explain.amounts import explain_amount
    from assets.reports.explain.names import is_price
    from assets.reports.explain.prices import explain_price
    from assets.reports.explain.stored import Stored

    if month.kind.family == Kind.SEASON:
        raise typer.BadParameter(tr("A season has no amounts or spot prices to explain. Use `export` or `report`."))
    if month.kind.is_programme and not is_price(concept):
        raise typer.BadParameter(tr("{period} has no amounts. Explain a price, with a node and `price`.", period=month))
    if usd_rate and is_price(concept):
        raise typer.BadParameter(tr("--usd-rate is for an amount, and not for a price."))
    opened = Workspace.open(workspace)
    stored = Stored(open_result(opened, month, revision), opened)
    if hour and not stored.is_interval_start(hour):
        raise typer.BadParameter(tr("--hour must be the start of a spot interval of {period}.", period=month))
    tree = (
        explain_price(stored, party, hour)
        if is_price(concept)
        else explain_amount(stored, party, concept, hour, terms, usd_rate)
    )
    show(tree.as_json() if as_json else "\n".join(tree.lines()))
