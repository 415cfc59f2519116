"""The commands that check, settle, issue and verify a month."""

from collections.abc import Callable
from contextlib import closing
from decimal import Decimal
from typing import Annotated

import typer

from assets.engine.cache import compile_if_needed
from assets.language import composed, tr
from assets.reports.documents.monthly import monthly_paths
from assets.results.status import outdated_sources
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.problems import describe, refusal
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import Snapshot, latest_revision, open_snapshot
from orchestration.cli import panels
from orchestration.cli.common import (
    HERE,
    MonthArgument,
    PeriodArgument,
    RevisionOption,
    RulesOption,
    WorkspaceOption,
    app,
    parse_month,
    parse_season,
    progress,
    show,
    warn,
)

DEFAULT_JOBS = 2


@app.command(
    rich_help_panel=panels.SETTLE, help=tr("Read a period's inputs and list every problem. Nothing is written.")
)
def check(month: PeriodArgument, rules: RulesOption = None, workspace: WorkspaceOption = HERE) -> None:
    from assets.engine.run import Run

    provenance = Provenance.now(workspace, month, Options(rules))
    with progress(month) as say, closing(Run(provenance, say=say)) as run:
        compile_if_needed(provenance.rules.country, say)
        found = run.diagnose()
    if found.problems:
        warn(f"\n{describe(found.problems)}\n")
    counts = tr(
        "Problems: {errors}. Notices: {notices}.", errors=len(set(found.errors)), notices=len(set(found.notices))
    )
    show(f"{_verdict(month, is_ready=not found.errors)} {counts}")
    for warning in found.out_of_time:
        show(tr("WARNING: ") + warning.cause)
    raise typer.Exit(bool(found.errors))


def _verdict(period: Period, is_ready: bool) -> str:
    if period.kind.is_programme:
        return (
            tr("{period} can be programmed.", period=period)
            if is_ready
            else tr("{period} cannot be programmed yet.", period=period)
        )
    return (
        tr("{period} can be settled.", period=period)
        if is_ready
        else tr("{period} cannot be settled yet.", period=period)
    )


@app.command(rich_help_panel=panels.SETTLE, help=tr("Settle months into drafts."))
def run(
    months: Annotated[str, typer.Argument(metavar=tr("MONTH[..MONTH]"), help=tr("As 2020-02, or 2020-01..2020-06."))],
    rules: RulesOption = None,
    keep_prices: Annotated[
        bool, typer.Option("--keep-prices", help=tr("Use the latest revision's spot prices."))
    ] = False,
    chain: Annotated[
        bool, typer.Option("--chain", help=tr("Go in order, each month reading the draft before it."))
    ] = False,
    jobs: Annotated[int, typer.Option(min=1, metavar="N", help=tr("How many months run side by side."))] = DEFAULT_JOBS,
    workspace: WorkspaceOption = HERE,
) -> None:
    from orchestration.cli.months import settle_months

    first, is_range, last = months.partition("..")
    wanted = parse_month(first).through(parse_month(last if is_range else first))
    if not wanted:
        raise typer.BadParameter(tr("The last month is before the first."))
    raise typer.Exit(not settle_months(Workspace.open(workspace), wanted, Options(rules, keep_prices, chain), jobs))


@app.command(
    rich_help_panel=panels.SETTLE,
    help=tr(
        "Value the water, and work out a quarter's prices and reserves. From any other month, only value the water."
    ),
)
def season(
    quarter: Annotated[
        Month, typer.Argument(parser=parse_season, metavar=tr("QUARTER"), help=tr("Its first month: 2020-05."))
    ],
    rules: RulesOption = None,
    chain: Annotated[
        bool, typer.Option("--chain", help=tr("Read earlier months' drafts, where they have one."))
    ] = False,
    workspace: WorkspaceOption = HERE,
) -> None:
    from orchestration.cli.months import settle_months

    raise typer.Exit(not settle_months(Workspace.open(workspace), [quarter], Options(rules, chain=chain), jobs=1))


@app.command(
    rich_help_panel=panels.SETTLE, help=tr("Print a period's draft in brief, and freeze it as the next revision.")
)
def issue(
    month: PeriodArgument,
    note: Annotated[str, typer.Option(metavar=tr("TEXT"), help=tr("Why this revision is issued."))] = "",
    draft: Annotated[
        str | None,
        typer.Option(metavar="ID", help=tr("The identifier of the draft that was reviewed. Any other is refused.")),
    ] = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    opened = Workspace.open(workspace)
    open_snapshot(opened, month)  # a month with no draft is refused before Dagster loads

    revision = issue_in_dagster(opened, month, note, draft, show)
    if notes := [*revision.prominent_notices, *outdated_sources(opened, revision)]:
        warn(f"\n{describe(notes)}\n")
    show(tr("Issued {revision} in {folder}", revision=revision, folder=revision.folder))
    if revision.follows and revision.has("adjustments") and not revision.manifest["tables"]["adjustments"]["rows"]:
        show(tr("Its amounts are those of revision {follows}.", follows=revision.follows))
    if all(path.is_file() for path in monthly_paths(opened, revision)):
        show(tr("Its documents are in {folder}", folder=opened.documents(month) / revision.label))
    else:
        warn(
            tr(
                "Its documents could not be written. Try `despacho report {month} --revision {revision}`.",
                month=month,
                revision=revision.revision,
            )
        )


def issue_in_dagster(
    workspace: Workspace, period: Period, note: str, draft: str | None, show_review: Callable[[str], None]
) -> Snapshot:
    from orchestration.instance import open_instance
    from orchestration.issuing import issue_job
    from orchestration.jobs import execute

    with progress(period) as say, open_instance(workspace) as instance:
        say(tr("issuing"))
        config = {"ops": {"issue_draft": {"config": {"month": str(period), "note": note, "draft": draft}}}}
        done = execute(issue_job(workspace.root, say, show_review), instance, config)
    return open_snapshot(workspace, period, done.output_for_node("issue_draft"))


@app.command(
    rich_help_panel=panels.SETTLE,
    help=tr("Settle a revision again from its own stored inputs, and compare to the cent."),
)
def verify(
    month: PeriodArgument,
    revision: Annotated[int | None, typer.Option(min=1, metavar="N", help=tr("In place of the latest."))] = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.results import verify as verification
    from orchestration.cli.verdict import verdict

    opened = Workspace.open(workspace)
    stored = open_snapshot(opened, month, revision) if revision else latest_revision(opened, month)
    if stored is None:
        raise refusal(
            tr("{month} has no revision.", month=month), tr("Issue one with `despacho issue {month}`.", month=month)
        )
    with progress(stored) as say:
        found = verification.verify(stored, say)
    show("\n".join(verdict(stored, found)))
    raise typer.Exit(not found.holds)


@app.command(
    "what-if",
    rich_help_panel=panels.SETTLE,
    help=tr("Show who would gain and lose under other rules or parameters. The draft is not touched."),
)
def what_if(
    month: MonthArgument,
    rules: RulesOption = None,
    settings: Annotated[
        list[str] | None, typer.Option("--set", metavar=tr("PARAMETER=VALUE"), help=tr("May be given many times."))
    ] = None,
    with_rules: Annotated[
        list[str] | None,
        typer.Option("--with", metavar=tr("RULE"), help=tr("An own rule to apply, whatever its months.")),
    ] = None,
    without_rules: Annotated[
        list[str] | None, typer.Option("--without", metavar=tr("RULE"), help=tr("An own rule to leave out."))
    ] = None,
    revision: RevisionOption = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.results import what_if as supposing
    from orchestration.cli.tables import print_csv

    switched = dict.fromkeys(with_rules or (), True) | dict.fromkeys(without_rules or (), False)
    if not (rules or settings or switched) or not all("=" in setting for setting in settings or ()):
        raise typer.BadParameter(tr("Give --rules, --set PARAMETER=VALUE, --with or --without, or several of them."))
    if both := set(with_rules or ()) & set(without_rules or ()):
        rule = min(both)
        raise typer.BadParameter(tr("{rule} is named by both --with and --without.", rule=rule))
    opened = Workspace.open(workspace)
    overrides = {name.strip(): value for name, _, value in (setting.partition("=") for setting in settings or ())}
    base = open_snapshot(opened, month, revision)
    with progress(month) as say:
        lines, notices = supposing.what_if(opened, base, rules, overrides, say, switched)
    if notices:
        warn(f"\n{describe(notices)}\n")
    if caveat := what_if_caveat(base):
        warn(caveat)
    header = ("party", "concept", "settled", "what_if", "difference")
    print_csv(header, ((line.party, line.concept, line.stored, line.computed, line.amount) for line in lines))
    net: dict[str, Decimal] = {}
    for line in lines:
        net[line.party] = net.get(line.party, Decimal(0)) + line.amount
    for label, sign in ((tr("Gain"), 1), (tr("Lose"), -1)):
        ranked = sorted(((amount * sign, party) for party, amount in net.items() if amount * sign > 0), reverse=True)
        largest = ", ".join(
            composed("{party} {amount:,.2f}", party=party, amount=amount) for amount, party in ranked[:5]
        )
        total = tr(
            "{count} parties, {total:,.2f} in all.", count=len(ranked), total=sum(amount for amount, _ in ranked)
        )
        warn(f"{label}: {total} {largest}".strip())


def what_if_caveat(base: Snapshot) -> str | None:
    """A note if the result has prices that a what-if cannot move."""
    if base.manifest["options"]["keep_prices"] or "market_prices" not in base.manifest["absent"]:
        return tr("Note: this month's spot prices are kept or given, so nothing that would move them has any effect.")
    if any(name.startswith("day-") for name in base.manifest["earlier"]):
        return tr("Note: a day with an issued programme keeps its schedule, and only a price cap can move its prices.")
    return None
