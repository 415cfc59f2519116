"""The tables behind Bolivia's firm capacity, invoices and rationing. Each one holds the rows of all parties."""

from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Sheet

_CAPACITY_COLUMNS = dict.fromkeys(("firm_mw", "cold_mw", "generated_peak_mw"), "quantity+")


def party_sheets(edition: Edition) -> list[Sheet]:
    """The tables that go both in the monthly document and, split by party, in the statements."""
    penalties = {"scheduled_percent": "price", "penalty_percent": "price"}
    return [
        edition.sheet(
            "unit_capacity",
            {"party": "party", "unit": "text", **_CAPACITY_COLUMNS, **penalties},
            """
            select agent, unit, firm_mw, cold_mw, peak_mw, 100 * scheduled_share, 100 * discount_share
            from unit_capacity where not is_final order by all
            """,
            source="unit_capacity",
        ),
        _invoices(edition),
        edition.sheet(
            "rationing",
            {"party": "party", "date": "date", "mwh": "quantity"},
            "select agent, start::date, sum(cut_mwh) from rationing group by all order by all",
            source="rationing",
        ),
    ]


def _invoices(edition: Edition) -> Sheet:
    """What each debtor owes each creditor. If the bill carries corrections, they have a column beside the total."""
    parties = {"owed_by": "party", "owed_to": "party"}
    if edition.has_rows("carried_invoices") and not edition.snapshot.follows:  # only a first revision is billed
        columns = {**parties, "month_invoice": "money", "carried": "money", "total": "money", "due": "date"}
        sql = "select debtor, creditor, invoiced, carried, total, due from invoices_due order by all"
        return edition.sheet("invoices", columns, sql)
    sql = "select debtor, creditor, amount, due from invoices order by all"
    return edition.sheet("invoices", {**parties, "amount": "money", "due": "date"}, sql, source="invoices")


def by_technology(edition: Edition) -> Sheet:
    """Firm capacity, cold reserve and generated peak power, added up for each technology."""
    return edition.sheet(
        "unit_capacity",
        {"kind": "value", **_CAPACITY_COLUMNS},
        """
        select technology, sum(firm_mw), sum(cold_mw), sum(peak_mw)
        from unit_capacity join parties using (unit) where not is_final group by all order by all
        """,
        source="unit_capacity",
    )


def participation(edition: Edition) -> Sheet:
    """Each creditor's balance, and its share of what the debtors pay."""
    return edition.sheet(
        "participation",
        {"party": "party", "balance_without_fee": "money+", "participation_factor": "exact+"},
        "select agent, balance, factor from participation order by balance desc, agent",
        source="participation",
    )
