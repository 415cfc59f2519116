"""The command that takes a correction through the later months."""

from typing import Annotated

import typer

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot, unissued_draft
from orchestration.cli import panels
from orchestration.cli.common import HERE, MonthArgument, WorkspaceOption, app, warn
from orchestration.cli.tables import print_csv


@app.command(
    rich_help_panel=panels.SETTLE,
    help=tr(
        "Settle a corrected month and the later months that it affects, and print each party's combined adjustment."
    ),
)
def correct(
    month: MonthArgument,
    keep_prices: Annotated[
        bool | None,
        typer.Option(
            "--keep-prices/--reprice",
            help=tr(
                "Whether issued months keep their spot prices. By default they do if market.toml says so, or if "
                "their last result did."
            ),
            show_default=False,
        ),
    ] = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.reports.review import review
    from assets.results.corrections import affected_months, combined_adjustments
    from orchestration.cli.months import settle_one

    opened, drafts = Workspace.open(workspace), list[Snapshot]()
    for affected, options in affected_months(opened, month, keep_prices):
        outcome = settle_one(opened, affected, options, is_alone=True)
        if outcome.problems:
            warn(f"\n{outcome.problems}\n")
        if not outcome.is_good:
            warn(
                tr(
                    "The correction stopped at {affected}. Mend that, and run `despacho correct {month}` again.",
                    affected=affected,
                    month=month,
                )
            )
            raise typer.Exit(1)
        if draft := unissued_draft(opened, affected):
            drafts.append(draft)
    for draft in drafts:
        warn(f"{review(opened, draft)}\n")
    adjustments = combined_adjustments(opened, drafts)
    print_csv(("party", "months", "difference"), ((each.party, each.months, each.difference) for each in adjustments))
    warn(
        _next_steps(opened, drafts)
        if drafts
        else tr("Nothing has changed in {month}, or in any later month.", month=month)
    )


def _next_steps(workspace: Workspace, drafts: list[Snapshot]) -> str:
    from assets.results.identifier import draft_identifier

    commands = (f"  despacho issue {draft.month} --draft {draft_identifier(workspace, draft)}" for draft in drafts)
    return "\n".join(
        ["", tr("Nothing has been issued. Review the drafts, and then issue them in this order:"), *commands]
    )
