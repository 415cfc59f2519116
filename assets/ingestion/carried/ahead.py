"""The carried tables that only a week or a day reads: the recent months, and the weekly programme to follow."""

from assets.ingestion.carried.declaration import Source, Sources, carried
from assets.workspace.provenance import MONTHS_READ, Provenance
from assets.workspace.schemas.derived import SIX_PLACES, TWELVE_PLACES
from assets.workspace.snapshots import Snapshot


def _recent_months(provenance: Provenance, count: int) -> list[Snapshot]:
    """The latest months on record within the past year, for a week or a day."""
    since = provenance.month.first - MONTHS_READ
    months = sorted(month for month in provenance.earlier if month >= since and provenance.month.kind.is_programme)
    return [provenance.earlier[month] for month in months[-count:]]


@carried(
    "One row per party, typical day and hour: its mean net power in the latest month on record, from which a missing "
    "forecast is made (§3.1.2).",
    {"party": "varchar", "month": "date", "typical_day": "varchar", "hour": "integer", "mw": SIX_PLACES},
)
def recent_profiles(provenance: Provenance) -> Sources:
    for result in _recent_months(provenance, 1):
        query = f"""
            select
                party, date '{result.month}-01' as month, typical_day, hour,
                sum(mwh) / count(distinct hours.start) as mw
            from stored join hours on date_trunc('hour', stored.start) = hours.start
            group by all
        """
        yield Source(result, "energy", query, joins=("hours",))


@carried(
    "One row per hour of the two latest months on record: the market's generation and demand. They give the share of "
    "losses, and the error of a forecast that is made from the record (§3.1.2).",
    {
        "start": "timestamp",
        "typical_day": "varchar",
        **dict.fromkeys(("generation_mwh", "demand_mwh"), SIX_PLACES),
    },
)
def recent_demand(provenance: Provenance) -> Sources:
    query = """
        select hours.start, typical_day, sum(generation_mwh) as generation_mwh, sum(demand_mwh) as demand_mwh
        from stored join hours on date_trunc('hour', stored.start) = hours.start
        group by all
    """
    for result in _recent_months(provenance, 2):
        yield Source(result, "energy_balance", query, joins=("hours",))


@carried(
    "One row per dispatched unit and interval left in the week: its output in the issued weekly programme (§3.2.4.1).",
    {"unit": "varchar", "start": "timestamp", "mw": SIX_PLACES, "is_on": "boolean"},
)
def weekly_schedule(provenance: Provenance) -> Sources:
    if week := provenance.programmes.week:
        is_left = _left_of_week(provenance, week)
        yield Source(week, "dispatch", f"select unit, start, mw - metered_mw as mw, is_on from stored where {is_left}")
        yield Source(week, "offer_dispatch", f"select unit, start, mw, mw > 0 as is_on from stored where {is_left}")


@carried(
    "One row per store and interval left in the week: what the issued weekly programme draws from it (§3.2.4.1).",
    {"store": "varchar", "start": "timestamp", "quantity": TWELVE_PLACES},
)
def weekly_draws(provenance: Provenance) -> Sources:
    if week := provenance.programmes.week:
        is_left = _left_of_week(provenance, week)
        yield Source(
            week, "store_levels", f"select store, start, release - spill as quantity from stored where {is_left}"
        )


def _left_of_week(provenance: Provenance, week: Snapshot) -> str:
    return f"start >= timestamp '{provenance.month.start}' and start < timestamp '{week.month.end}'"
