"""The notes that tell a user which issued programmes a run does not build on, though it might be expected to."""

from collections.abc import Iterator

from assets.ingestion.programme_inputs import outages_that_a_programme_lacks, rows_that_a_month_lacks
from assets.language import tr
from assets.workspace.database import Database, scalar
from assets.workspace.period import Kind
from assets.workspace.periods import ONE_DAY, Day, months_of
from assets.workspace.problems import Problem, first_few
from assets.workspace.programmes import dates_between, redispatch_time
from assets.workspace.provenance import Provenance
from assets.workspace.snapshots import current_draft, latest_revision, unissued_draft


def programme_notices(database: Database, provenance: Provenance) -> Iterator[Problem]:
    if provenance.replayed:
        return
    period = provenance.month
    if period.kind.is_programme:
        yield from outages_that_a_programme_lacks(database, provenance)
    if isinstance(period, Day):
        yield from _of_a_day(provenance, period)
    if period.kind == Kind.WEEK:
        yield from _other_rules_ahead(database, provenance)
        yield from _months_without_a_folder(provenance)
    if period.kind in (Kind.MONTH, Kind.RESULTS):
        yield from _of_a_settlement(database, provenance)


def _of_a_day(provenance: Provenance, day: Day) -> Iterator[Problem]:
    workspace, programmes = provenance.workspace, provenance.programmes
    if not programmes.week:
        cause = tr("{week} has not been issued, so this day follows no weekly programme (§3.2.4.1).", week=day.week)
        yield _note(cause, tr("To follow one, run `{command}` and issue it.", command=day.week.command))
    before = Day(day.named_date - ONE_DAY)
    if str(before) not in provenance.read and current_draft(workspace, before):
        cause = tr("{before} has a draft that has not been issued, so this day does not open from it.", before=before)
        yield _note(cause, tr("Issue {before} first, or add --chain.", before=before))
    latest, since = latest_revision(workspace, day), provenance.options.redispatch_from
    if latest and not since and (clock := redispatch_time(latest)):
        cause = tr(
            "{latest} is a redispatch from {clock}. Issuing this draft would replace all of the day's hours.",
            latest=latest,
            clock=clock,
        )
        yield Problem(None, None, cause, tr("To keep the past, give --from."), is_notice=True, is_prominent=True)
    if since and latest and (clock := redispatch_time(latest)) and clock > since:
        cause = tr(
            "{latest} is a redispatch from {clock}. Issuing this draft would replace its hours too.",
            latest=latest,
            clock=clock,
        )
        remedy = tr("Afterwards, restore what was known at {clock}, and redispatch from that time again.", clock=clock)
        yield Problem(None, None, cause, remedy, is_notice=True, is_prominent=True)


def _other_rules_ahead(database: Database, provenance: Provenance) -> Iterator[Problem]:
    first, last = provenance.month.first, months_of(provenance.month)[-1]
    rules = provenance.workspace.market.rules_for(last, provenance.options.rules)
    has_parameters = scalar(database, "select count(*) from inputs.parameters where valid_from = ?", [last.start])
    if last != first and (rules != provenance.rules or has_parameters):
        cause = tr(
            "Rules or parameters change as {last} begins. The whole week is programmed with those of {first}.",
            last=last,
            first=first,
        )
        yield _note(cause, tr("Each day's predispatch in {last} takes the new ones.", last=last))


def _months_without_a_folder(provenance: Provenance) -> Iterator[Problem]:
    folders = [provenance.workspace.month_inputs(month) for month in months_of(provenance.month)]
    if len(folders) > 1 and folders[0].is_dir() and not folders[1].is_dir():
        cause = tr("The week ends in {month}, which has no folder of inputs.", month=folders[1].name)
        yield _note(
            cause, tr("Put that month's tables in {folder}/.", folder=provenance.workspace.relative(folders[1]))
        )


def _of_a_settlement(database: Database, provenance: Provenance) -> Iterator[Problem]:
    period, in_force = provenance.month, provenance.programmes.in_force
    if in_force and scalar(database, "select count(*) from inputs.market_prices"):
        cause = tr("Prices are given in market_prices, so the daily programmes that were issued are not used.")
        yield _note(cause, tr("To settle at the issued prices, remove that table."))
        return
    if provenance.kept:
        read = provenance.kept.manifest["earlier"]
        if newer := [str(held.result) for held in in_force if read.get(str(held.result.month)) != held.result.revision]:
            cause = tr(
                "The prices of {kept} are kept, so those issued since are not used: {names}.",
                kept=provenance.kept,
                names=first_few(newer),
            )
            remedy = tr("To use them, run `despacho correct {period} --reprice`.", period=period)
            yield Problem(None, None, cause, remedy, is_notice=True, is_prominent=True)
    yield from rows_that_a_month_lacks(database, provenance)
    days = map(Day, dates_between(period.start, period.end))
    if waiting := [str(day) for day in days if unissued_draft(provenance.workspace, day)]:
        cause = tr(
            "These programmes have a draft that has not been issued, and is not used: {names}.",
            names=first_few(waiting),
        )
        yield _note(cause, tr("Issue those that were sent to the agents, and run again."))


def _note(cause: str, remedy: str) -> Problem:
    return Problem(None, None, cause, remedy, is_notice=True)
