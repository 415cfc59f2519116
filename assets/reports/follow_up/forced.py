"""One month's forced generation and its overcost: by restriction or cause in Argentina, and by unit in Bolivia."""

from dataclasses import dataclass
from decimal import Decimal

from assets.reports.follow_up.tables import has_rows, query
from assets.workspace.database import Database
from assets.workspace.snapshots import Snapshot

# An overcost is rounded for each unit and item, as `forced_shares` rounds what the restriction's agents pay.
ARGENTINE_OVERCOSTS = """
    select restriction, coalesce(kind, cause) as cause, has_agreement, unit, round(sum(amount), 2) as amount
    from {forced_costs} group by restriction, kind, cause, has_agreement, unit, item
"""
# `forced_costs` lacks the energy that earns no overcost, so hours and MWh come from `forced_energy`.
_ARGENTINA = f"""
    with energy as (
        select
            restriction, coalesce(kinds.kind, forced.cause) as cause, agreed.unit is not null as has_agreement,
            unit, start, mwh
        from {{forced_energy}} as forced
        left join (
            select distinct restriction, kind from {{inputs.restrictions}} where valid_from < $end and valid_to > $start
        ) as kinds using (restriction)
        left join (
            select distinct restriction, unit from {{inputs.forced_agreements}}
            where valid_from < $end and valid_to > $start
        ) as agreed using (restriction, unit)
    )
    select
        coalesce(restriction, ''), cause, has_agreement, list(distinct unit order by unit), count(distinct start),
        coalesce(sum(mwh), 0), coalesce(sum(amount), 0)
    from (from energy union all by name ({ARGENTINE_OVERCOSTS}))
    group by restriction, cause, has_agreement
"""
# All that a unit in cold reserve generates is forced (`unit_hours`).
_BOLIVIA = """
    with cold as (select unit from {unit_capacity} where cold_mw > 0 and not is_final)
    select
        unit, if(unit in (from cold), 'cold_reserve', 'restriction'),
        false, [unit], count(distinct start), sum(quantity), round(coalesce(sum(overcost), 0), 2)
    from (
        select unit, start, quantity from {forced_energy_sale}
        union all by name select detail as unit, -amount as overcost from {forced_overcost}
    )
    group by unit
"""


@dataclass(frozen=True, order=True)
class Reason:
    """Why generation was forced."""

    name: str  # the restriction in Argentina, which is empty for a special cause; the unit in Bolivia
    cause: str  # the kind of restriction, or the special cause
    has_agreement: bool


@dataclass(frozen=True)
class Forced:
    units: list[str]
    hours: Decimal  # in which any of the units was forced
    mwh: Decimal
    overcost: Decimal


NOT_FORCED = Forced([], Decimal(0), Decimal(0), Decimal(0))


def is_bolivian(result: Snapshot) -> bool:
    return result.has("forced_overcost")


def forced_generation(database: Database, result: Snapshot) -> dict[Reason, Forced]:
    month = result.month
    if has_rows(result, "forced_energy_sale"):
        rows = query(database, result, _BOLIVIA)
    elif has_rows(result, "forced_energy") or has_rows(result, "forced_costs"):
        rows = query(database, result, _ARGENTINA, start=month.start, end=month.end)
    else:
        return {}
    interval_hours = Decimal(24 * month.first.days) / result.manifest["tables"]["intervals"]["rows"]
    return {
        Reason(name, cause, has_agreement): Forced(units, intervals * interval_hours, mwh, overcost)
        for name, cause, has_agreement, units, intervals, mwh, overcost in rows
    }
