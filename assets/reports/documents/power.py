"""The tables behind the charges for power. With a party, they hold its rows alone."""

from assets.reports.documents.edition import Edition, Sheet

TABLES = ("power_demand", "power_prices", "reserve_balances", "reserve_breaches", "unit_offence_record")


def prices(edition: Edition) -> Sheet:
    return edition.sheet(
        "power_prices",
        {"price_kind": "value", "area": "text", "price": "exact"},
        """
        select distinct
            kind, if(count(distinct price) over (partition by kind) > 1, area, null), price
        from power_prices order by all
        """,
        of="power_prices",
    )


def balances(edition: Edition) -> Sheet:
    return edition.sheet(
        "reserve_balances",
        {"service": "value", "needed_mw": "price", "assigned_mw": "price", "short_share": "price"},
        """
        select service, avg(needed_mw), avg(assigned_mw), 100 * avg((assigned_mw < needed_mw - 0.001)::integer)
        from reserve_balances group by service order by service
        """,
        of="reserve_balances",
    )


def demand(edition: Edition, party: str | None = None) -> Sheet:
    return edition.sheet(
        "power_demand",
        {
            "party": "text",
            "paid_hours_mwh": "quantity",
            "highest_mw": "quantity",
            "start": "time",
            "declared_mw": "quantity",
            "maximum_mw": "quantity",
        },
        "select agent, paid_hours_mwh, highest_mw, highest_at, declared_mw, maximum_mw from power_demand "
        "where agent = coalesce(?, agent) order by agent",
        party,
        of="power_demand",
    )


def offences(edition: Edition, party: str | None = None) -> Sheet:
    """The month's, and earlier ones whose bar reaches into it."""
    return edition.sheet(
        "unit_offences",
        {"party": "text", "unit": "text", "service": "value", "date": "date", "shortfall_mw": "quantity"}
        | {"barred_through": "date"},
        """
        select agent, offences.unit, offences.service, date, sum(shortfall_mw), offences.barred_through
        from unit_offence_record as offences
        join parties on party = offences.unit
        left join reserve_breaches as breaches
            on (breaches.unit, breaches.service, week_start + 6) = (offences.unit, offences.service, date)
        where agent = coalesce(?, agent) and greatest(date, offences.barred_through) >= ?
        group by all order by all
        """,
        party,
        edition.snapshot.month.start,
        of="unit_offence_record",
    )


def all_sheets(edition: Edition, party: str | None = None) -> list[Sheet]:
    """Those that have rows. Prices are of use only to one who pays them."""
    bought, failed = demand(edition, party), offences(edition, party)
    sheets = [bought, *([prices(edition)] if bought.rows else []), failed, *([] if party else [balances(edition)])]
    return [sheet for sheet in sheets if sheet.rows]
