"""The commands of the operator's week and day: programmes, redispatches, daily results and objections."""

from pathlib import Path
from typing import Annotated

import typer

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.period import Period
from assets.workspace.periods import Day, Results, Week
from assets.workspace.problems import describe
from assets.workspace.programmes import is_time_of_day
from assets.workspace.provenance import Options
from orchestration.cli import panels
from orchestration.cli.common import (
    DATE,
    FILE,
    HERE,
    RulesOption,
    WorkspaceOption,
    app,
    parser_of,
    progress,
    show,
    warn,
)


def _time_of_day(text: str | None) -> str | None:
    clock = text and text.strip().zfill(len("14:00"))
    if clock is not None and not is_time_of_day(clock):
        raise typer.BadParameter(tr("{text!r} is not a time of day. Write it as 14:00.", text=text))
    return clock


DayArgument = Annotated[
    Period, typer.Argument(parser=parser_of(Day.parse), metavar=DATE, help=tr("As {example}.", example="2020-02-04"))
]
ChainOption = Annotated[
    bool, typer.Option("--chain", help=tr("Read the drafts of earlier programmes and months, where they have one."))
]


@app.command(rich_help_panel=panels.OPERATE, help=tr("Programme a week from forecasts and declarations, into a draft."))
def week(
    monday: Annotated[
        Period,
        typer.Argument(
            parser=parser_of(Week.parse), metavar=tr("MONDAY"), help=tr("As {example}.", example="2020-02-03")
        ),
    ],
    rules: RulesOption = None,
    chain: ChainOption = False,
    workspace: WorkspaceOption = HERE,
) -> None:
    _make_draft(workspace, monday, Options(rules, chain=chain))


@app.command(
    rich_help_panel=panels.OPERATE,
    help=tr("Make a day's predispatch, or a redispatch of the rest of it, into a draft."),
)
def day(
    date: DayArgument,
    since: Annotated[
        str | None,
        typer.Option(
            "--from",
            metavar="HH:MM",
            callback=_time_of_day,
            help=tr("Redispatch. Earlier intervals stay as last issued."),
        ),
    ] = None,
    rules: RulesOption = None,
    chain: ChainOption = False,
    workspace: WorkspaceOption = HERE,
) -> None:
    _make_draft(workspace, date, Options(rules, chain=chain, redispatch_from=since))


@app.command(
    rich_help_panel=panels.OPERATE,
    help=tr("Work out a day's results of operation, with provisional amounts for the month so far, into a draft."),
)
def results(
    date: Annotated[
        Period,
        typer.Argument(parser=parser_of(Results.parse), metavar=DATE, help=tr("As {example}.", example="2020-02-04")),
    ],
    rules: RulesOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    _make_draft(workspace, date, Options(rules))


@app.command(
    rich_help_panel=panels.OPERATE,
    help=tr(
        "Answer an objection to an issued day: what another schedule costs, and what a missed redispatch did to prices."
    ),
)
def objection(
    date: DayArgument,
    file: Annotated[
        Path | None, typer.Argument(metavar=FILE, help=tr("The proposed schedule: unit, from, to and mw."))
    ] = None,
    since: Annotated[
        str | None,
        typer.Option(
            "--from", metavar="HH:MM", callback=_time_of_day, help=tr("When a redispatch is said to be missing.")
        ),
    ] = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.engine.cache import compile_if_needed
    from assets.reports.objections import answer_lines
    from assets.results.objections import answer_objection

    opened = Workspace.open(workspace)
    with progress(date) as say:
        compile_if_needed(opened.market.country, say)
        answer = answer_objection(opened, date, file, since, say)
    if answer.notices:
        warn(f"\n{describe(answer.notices)}\n")
    show("\n".join(answer_lines(answer)))


def _make_draft(folder: Path, period: Period, options: Options) -> None:
    from orchestration.cli.months import settle_months

    raise typer.Exit(not settle_months(Workspace.open(folder), [period], options, jobs=1))
