"""The tables of the term market, which stand apart from the ledger. With a party, they hold its rows alone."""

from assets.reports.documents.edition import Edition, Sheet

TABLES = ("contract_bills", "compliance", "programmed_cuts")


def bills(edition: Edition, party: str | None = None) -> Sheet:
    return edition.sheet(
        "contract_bills",
        {"contract": "text", "seller": "text", "buyer": "text", "part": "value", "mwh": "quantity", "amount": "money"},
        "select contract, seller, buyer, item, quantity, amount from contract_bills "
        "where coalesce(?, seller) in (seller, buyer) order by all",
        party,
        of="contract_bills",
    )


def compliance(edition: Edition, party: str | None = None, only_breaches: bool = False) -> Sheet:
    return edition.sheet(
        "breaches" if only_breaches else "compliance",
        {
            "party": "text",
            "requirement": "value",
            "subject": "text",
            "value": "quantity",
            "must_be": "value",
            "bound": "quantity",
            "quantity_unit": "value",
            "outcome": "value",
            "rule": "text",
        },
        """
        select
            party, requirement, subject, value, replace(must_be, ' ', '_'), bound, measure,
            case is_met when true then 'met' when false then 'breached' else 'unknown' end, article
        from compliance where party = coalesce(?, party) and not (? and is_met is distinct from false) order by all
        """,
        party,
        only_breaches,
    )


def cuts(edition: Edition, party: str | None = None) -> Sheet:
    return edition.sheet(
        "cuts",
        {"party": "text", "date": "date", "reason": "value", "contract": "text", "mwh": "quantity"},
        "select agent, start::date, reason, contract, sum(mwh) from programmed_cuts "
        "where agent = coalesce(?, agent) group by all order by all",
        party,
        of="programmed_cuts",
    )


def all_sheets(edition: Edition, party: str | None = None) -> list[Sheet]:
    """Those that have rows."""
    return [sheet for make in (bills, compliance, cuts) if (sheet := make(edition, party)).rows]
