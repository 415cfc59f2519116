"""The forced generation of a month or a quarter, and of the twelve months that end with it."""

from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from assets.reports.follow_up.agreements import Agreement, agreements
from assets.reports.follow_up.forced import NOT_FORCED, Forced, Reason, forced_generation, is_bolivian
from assets.reports.follow_up.history import History
from assets.workspace.database import Database
from assets.workspace.month import Month
from assets.workspace.problems import UserError
from assets.workspace.snapshots import Snapshot


@dataclass(frozen=True)
class ForcedRecord:
    period: list[Month]  # the months that are reported on
    by_month: dict[Month, dict[Reason, Forced]]  # a month that has no readable result is left out
    agreements: list[Agreement]
    results: list[Snapshot]  # all that were read, in order
    is_bolivian: bool

    @property
    def twelve_months(self) -> list[Month]:
        return _twelve_months(self.period[-1])

    @property
    def year(self) -> list[Month]:
        """The calendar year so far."""
        return self.twelve_months[-self.period[-1].number :]

    def missing(self, months: list[Month]) -> list[Month]:
        return [month for month in months if month not in self.by_month]

    def reasons(self, months: list[Month]) -> list[Reason]:
        return sorted({reason for month in months for reason in self.by_month.get(month, {})})

    def months_with(self, reason: Reason) -> int:
        """In how many of the twelve months generation was forced for this reason."""
        return sum(reason in month for month in self.by_month.values())

    def over(self, months: list[Month], *reasons: Reason) -> Forced | None:
        """The sum over these reasons and the months that are on record. It is None if no month is on record."""
        known = [self.by_month[month] for month in months if month in self.by_month]
        if not known:
            return None
        parts = [month.get(reason, NOT_FORCED) for month in known for reason in reasons]
        return Forced(
            sorted({unit for part in parts for unit in part.units}),
            sum((part.hours for part in parts), Decimal(0)),
            sum((part.mwh for part in parts), Decimal(0)),
            sum((part.overcost for part in parts), Decimal(0)),
        )


def forced_record(database: Database, history: History, period: list[Month]) -> ForcedRecord:
    """The last month of the period must have a result. A damaged month before the period counts as missing."""
    results, by_month = {}, {}
    for month in _twelve_months(period[-1]):
        if result := history.result(month):
            with suppress(*([] if month in period else [UserError])):
                by_month[month] = forced_generation(database, result)
                results[month] = result
    in_force = agreements(database, history, period)
    results |= {result.month.first: result for agreement in in_force for result in agreement.results}
    ordered = [results[month] for month in sorted(results)]
    return ForcedRecord(period, by_month, in_force, ordered, is_bolivian(results[period[-1]]))


def _twelve_months(last: Month) -> list[Month]:
    return (last - 11).through(last)
