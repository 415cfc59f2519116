"""The tables behind Argentina's charges for power and reserves. Each one holds the rows of all parties."""

from assets.language import in_language
from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Sheet
from assets.reports.explain.line_kinds import MW, MW_HOURS, SHARE

IS_SHORT = "assigned_mw < needed_mw - 0.001"  # of a row of `reserve_balances`


def prices(edition: Edition) -> Sheet:
    """The prices of power. An area is named only where a price differs between areas."""
    currency, language = edition.snapshot.currency, edition.say.code
    return edition.sheet(
        "power_prices",
        {"price_kind": "value", "area": "text", "price": "exact", "price_unit": "text"},
        """
        select distinct
            kind, if(count(distinct price) over (partition by kind) > 1, area, null), price,
            case
                when kind in ('dispatched_power', 'seasonal_base', 'seasonal_reliability') then ?
                when kind = 'penalty_credit' then ?
                else ?
            end
        from power_prices order by all
        """,
        f"{currency}/{MW_HOURS}",
        in_language(SHARE, language),
        f"{currency}/{MW}",
        source="power_prices",
    )


def reserve_balances(edition: Edition) -> Sheet:
    """For each reserve, the mean MW needed and assigned, and the percentage of the time that it fell short."""
    return edition.sheet(
        "reserve_balances",
        {"service": "value", "needed_mw": "price", "assigned_mw": "price", "short_share": "price"},
        f"""
        select service, avg(needed_mw), avg(assigned_mw), 100 * avg(({IS_SHORT})::integer)
        from reserve_balances group by service order by service
        """,
        source="reserve_balances",
    )


def short_reserves(edition: Edition) -> list[str]:
    """The reserves that `reserve_balances` shows to have fallen short."""
    return [service.lower() for service, *_, share in reserve_balances(edition).rows if share]


def demand(edition: Edition) -> Sheet:
    """The figures on which each consumer is charged for power."""
    return edition.sheet(
        "power_demand",
        {
            "party": "party",
            "paid_hours_mwh": "quantity",
            "highest_mw": "quantity",
            "highest_at": "time",
            "declared_mw": "quantity",
            "maximum_mw": "quantity",
        },
        "select agent, paid_hours_mwh, highest_mw, highest_at, declared_mw, maximum_mw from power_demand "
        "order by agent",
        source="power_demand",
    )


def offences(edition: Edition) -> Sheet:
    """Units' breaches of reserve in this month, and earlier breaches for which a unit is still barred."""
    return edition.sheet(
        "unit_offences",
        {"party": "party", "unit": "text", "service": "value", "date": "date", "shortfall_mw": "quantity"}
        | {"barred_through": "date"},
        """
        select agent, offences.unit, offences.service, date, sum(shortfall_mw), offences.barred_through
        from unit_offence_record as offences
        join parties on party = offences.unit
        left join reserve_breaches as breaches
            on (breaches.unit, breaches.service, week_start + 6) = (offences.unit, offences.service, date)
        where greatest(date, offences.barred_through) >= ?
        group by all order by all
        """,
        edition.snapshot.month.start,
        source="unit_offence_record",
    )


def availability(edition: Edition) -> Sheet:
    """The availability and use on which each unit is paid under Res. 31/2020, with its agent in the first column."""
    figures = dict.fromkeys(("drp", "kfm", "digo", "use_factor", "use_multiplier"), "exact")
    return edition.sheet(
        "availability",
        {"party": "party", "unit": "text", **figures},
        """
        select agent, unit, available_mw, maintenance_factor, guaranteed_mw, use_factor, use_multiplier
        from unit_power join parties using (unit) order by unit
        """,
        source="unit_power",
    )
