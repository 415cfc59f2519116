"""Gathers the figures of a quarter's report from the results that a workspace has now."""

from dataclasses import dataclass
from decimal import Decimal

from assets.language import tr
from assets.reports.follow_up.comparison import ComparedMonth, compare_month, settled
from assets.reports.follow_up.forced_record import ForcedRecord, forced_record
from assets.reports.follow_up.funds import real_statements
from assets.reports.follow_up.history import History, current_result, current_season
from assets.reports.follow_up.projection import Projection, projections
from assets.workspace.database import Database, connect
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot

_SEMESTERS_START_IN = (5, 11)


@dataclass(frozen=True)
class Semester:
    """Bolivia's seasonal period up to the quarter's end, against the season that held when it began (ROME art. 38)."""

    first: Month
    season: Snapshot | None
    months: list[ComparedMonth]  # empty if there is no such season


@dataclass(frozen=True)
class Quarter:
    season: Snapshot
    months: list[ComparedMonth]
    funds: list[Projection]
    forced: ForcedRecord
    semester: Semester | None  # None in Argentina, and in the quarter that starts a semester

    @property
    def first(self) -> Month:
        return self.months[0].month

    @property
    def results(self) -> list[Snapshot]:
        return [each.result for each in self.months if each.result]

    @property
    def is_final(self) -> bool:
        """Whether the season and all three months are issued."""
        return bool(self.season.revision) and all(each.result and each.result.revision for each in self.months)


def follow_quarter(workspace: Workspace, first: Month) -> Quarter:
    """`first` is the first month of a quarter."""
    if not (season := current_season(workspace, first)):
        raise refusal(
            tr("No season covers the quarter from {first}, so there is nothing to compare it with.", first=first),
            tr("Make one with `despacho season {first}`.", first=first),
        )
    results = {month: current_result(workspace, month) for month in first.through(first + 2)}
    if not any(results.values()):
        raise refusal(
            tr(
                "No month from {first} to {last} is settled, so there is nothing to compare with {month}.",
                first=first,
                last=first + 2,
                month=season.month,
            ),
            tr("Settle one with `despacho run {first}`.", first=first),
        )
    if alone := next((result for result in results.values() if result and result.stands_alone), None):
        raise refusal(
            tr(
                "{alone} was settled by a rule that stands alone, so it has no dispatch or funds to compare.",
                alone=alone,
            ),
            tr("The quarter's report is only for months that have the built-in charges."),
        )
    history = History.current(workspace)
    with connect() as database:
        months = [compare_month(database, season, month, result) for month, result in results.items()]
        forced = forced_record(database, history, first.through(settled(months)[-1].month))
        funds = projections(months, {} if results[first] else _closing_balances(database, history.result(first - 1)))
        has_semester = forced.is_bolivian and first.number not in _SEMESTERS_START_IN
        semester = _semester(database, workspace, first - 3) if has_semester else None
    return Quarter(season, months, funds, forced, semester)


def _closing_balances(database: Database, result: Snapshot | None) -> dict[str, Decimal | None]:
    return {fund: each.closing for fund, each in real_statements(database, result).items()} if result else {}


def _semester(database: Database, workspace: Workspace, first: Month) -> Semester:
    season = current_season(workspace, first)
    if not season or season.month.end < (first + 5).end:
        return Semester(first, None, [])
    months = first.through(first + 5)
    return Semester(
        first, season, [compare_month(database, season, each, current_result(workspace, each)) for each in months]
    )
