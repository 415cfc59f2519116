"""Each week's commitments of medium-term and contingent reserve, and their breaches (Anexo 39 §4, §5)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal

MEDIUM_TERM, CONTINGENT = "medium_term", "contingent"
_ROUNDING_MW = Decimal("0.00001")  # a day's means have six places


@dataclass(frozen=True)
class Commitment:
    unit: str  # the unit that must be available
    service: str
    for_unit: str  # the unit that was assigned the commitment
    date: date
    hours: Decimal  # the day's paid hours
    mw: Decimal
    held_mw: Decimal  # hydro is held to the availability that it offered
    price: Decimal


@dataclass(frozen=True)
class Day:
    date: date
    hours: Decimal
    has_cuts: bool
    available_mw: Decimal


@dataclass(frozen=True)
class Breach:
    unit: str
    service: str
    for_unit: str
    week_start: date
    held_mw: Decimal
    shortfall_mw: Decimal
    during_cuts: bool


def with_transfers(own: Commitment, transfers: Iterable[tuple[str, Decimal]]) -> Iterator[Commitment]:
    """Splits a commitment between its own unit and the units that take it over. They never take more than there is."""
    for to_unit, mw in transfers:
        if passed := min(mw, own.mw):
            yield replace(own, unit=to_unit, mw=passed, held_mw=passed)
            own = replace(own, mw=own.mw - passed, held_mw=own.held_mw - passed)
    if own.held_mw:
        yield own


def breaches(week_start: date, days: Sequence[Day], commitments: Iterable[Commitment]) -> Iterator[Breach]:
    """Yields one unit's breaches in one week.

    The unit's availability covers medium-term reserve before contingent reserve. Within each service, it covers the
    unit's own commitment before any that the unit took over.
    """
    by_claim: dict[tuple[bool, bool, str, str, str], dict[date, Decimal]] = defaultdict(dict)
    for each in commitments:
        claim = (each.service == CONTINGENT, each.for_unit != each.unit, each.for_unit, each.unit, each.service)
        by_claim[claim][each.date] = each.held_mw
    hours = sum(day.hours for day in days)

    def mean(mw: Mapping[date, Decimal]) -> Decimal:
        return Decimal(sum(day.hours * mw.get(day.date, 0) for day in days)) / hours

    left = {day.date: day.available_mw for day in days}
    for (*_, for_unit, unit, service), held in sorted(by_claim.items()):
        left = {day: mw - held.get(day, 0) for day, mw in left.items()}
        if (shortfall := min(-mean(left), mean(held))) > _ROUNDING_MW:
            during_cuts = any(day.has_cuts and day.date in held and left[day.date] < -_ROUNDING_MW for day in days)
            yield Breach(unit, service, for_unit, week_start, mean(held), shortfall, during_cuts)


@dataclass(frozen=True)
class Record:
    """The weeks in which each unit breached each service, and whether during cuts."""

    weeks: dict[tuple[str, str], dict[date, bool]]
    memory_weeks: int
    winter_first_month: int

    def add(self, unit: str, service: str, week_start: date, during_cuts: bool) -> None:
        own = self.weeks.setdefault((unit, service), {})
        own[week_start] = during_cuts or own.get(week_start, False)

    def before(self, unit: str, service: str, week_start: date) -> list[bool]:
        """For each earlier breach that is still remembered in that week: whether it happened during cuts."""
        since = week_start - timedelta(weeks=self.memory_weeks)
        return [cuts for week, cuts in self.weeks.get((unit, service), {}).items() if since <= week < week_start]

    def is_winter(self, week_start: date) -> bool:
        return self._next_season(week_start).month != self.winter_first_month

    def barred_through(self, unit: str, week_start: date) -> date | None:
        """The last day for which that week's breach of contingent reserve disqualifies the unit, if it does."""
        own, next_season = self.weeks[unit, CONTINGENT], self._next_season(week_start)
        if own[week_start] and any(self.before(unit, CONTINGENT, week_start)):
            return date(next_season.year + 1, self.winter_first_month + 6, 1) - timedelta(days=1)
        is_second = any(week < week_start and self._next_season(week) == next_season for week in own)
        return next_season - timedelta(days=1) if is_second else None

    def disqualified(self, day: date) -> set[str]:
        return {
            unit
            for (unit, service), own in self.weeks.items()
            for week in own
            if service == CONTINGENT and week + timedelta(weeks=1) <= day <= (self.barred_through(unit, week) or week)
        }

    def _next_season(self, week_start: date) -> date:
        """The first day of the season after that week's season. A week belongs to the season of its Thursday."""
        day = week_start + timedelta(days=3)
        months = (self.winter_first_month, self.winter_first_month + 6)
        return min(start for year in (day.year, day.year + 1) for m in months if (start := date(year, m, 1)) > day)
