"""The tables behind firm capacity, and who owes whom. With a party, they hold its rows alone."""

from assets.reports.documents.edition import Edition, Sheet

TABLES = ("unit_capacity", "invoices", "participation", "rationing")


def all_sheets(edition: Edition, party: str | None = None) -> list[Sheet]:
    """Those that have rows."""
    shares = dict.fromkeys(("firm_mw", "cold_mw", "generated_peak_mw"), "quantity+")
    sheets = [
        edition.sheet(
            "unit_capacity",
            {"party": "text", "unit": "text", **shares, "scheduled_percent": "price", "penalty_percent": "price"},
            """
            select agent, unit, firm_mw, cold_mw, peak_mw, 100 * scheduled_share, 100 * discount_share
            from unit_capacity where not is_final and agent = coalesce(?, agent) order by all
            """,
            party,
            of="unit_capacity",
        ),
        edition.sheet(
            "invoices",
            {"owed_by": "text", "owed_to": "text", "amount": "money", "due": "date"},
            "select debtor, creditor, amount, due from invoices where coalesce(?, debtor) in (debtor, creditor) "
            "order by all",
            party,
            of="invoices",
        ),
        edition.sheet(
            "rationing",
            {"party": "text", "date": "date", "mwh": "quantity"},
            "select agent, start::date, sum(cut_mwh) from rationing where agent = coalesce(?, agent) "
            "group by all order by all",
            party,
            of="rationing",
        ),
        *([] if party else [_participation(edition)]),
    ]
    return [sheet for sheet in sheets if sheet.rows]


def in_brief(edition: Edition) -> list[Sheet]:
    by_technology = edition.sheet(
        "unit_capacity",
        {"kind": "value", **dict.fromkeys(("firm_mw", "cold_mw", "generated_peak_mw"), "quantity+")},
        """
        select technology, sum(firm_mw), sum(cold_mw), sum(peak_mw)
        from unit_capacity join parties using (unit) where not is_final group by all order by all
        """,
        of="unit_capacity",
    )
    return [by_technology, _participation(edition)]


def _participation(edition: Edition) -> Sheet:
    return edition.sheet(
        "participation",
        {"party": "text", "net": "money+", "participation_factor": "exact+"},
        "select agent, balance, factor from participation order by balance desc, agent",
        of="participation",
    )
