"""The tables of Argentina's term market, where agents contract with each other outside the ledger.

Each table holds the rows of all parties.
"""

from dataclasses import replace
from functools import cache

from assets.language import in_language
from assets.reports.documents.details import Details
from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Sheet
from assets.reports.explain.line_kinds import START


def bills(edition: Edition) -> Sheet:
    """What each contract's seller bills its buyer."""
    return edition.sheet(
        "contract_bills",
        {"contract": "text", "seller": "party", "buyer": "party"}
        | {"part": "value", "quantity": "quantity", "quantity_unit": "text", "amount": "money"},
        """
        select
            contract, seller, buyer, item, quantity,
            case
                when item in ('energy', 'unsupplied', 'forced_energy') then 'MWh'
                when item in ('power', 'forced_power') then 'MW·h'
                when item = 'forced_start' then ?
            end,
            amount
        from contract_bills order by all
        """,
        in_language(START, edition.say.code),
        source="contract_bills",
    )


def compliance(edition: Edition, only_breaches: bool = False) -> Sheet:
    """Each requirement on a party, and whether the party met it."""
    sheet = edition.sheet(
        "breaches" if only_breaches else "compliance",
        {
            "party": "party",
            "requirement": "value",
            "subject": "text",
            "value": "quantity",
            "must_be": "value",
            "bound": "quantity",
            "quantity_unit": "value",
            "outcome": "value",
            "rule": "text",
        },
        f"""
        select
            party, requirement, subject, value, replace(must_be, ' ', '_'), bound, measure,
            case is_met when true then 'met' when false then 'breached' else 'unknown' end, article
        from compliance {"where not is_met" if only_breaches else ""} order by all
        """,
        source="compliance",
    )
    in_words = cache(Details(edition).in_words)
    rows = [(party, what, subject and in_words(subject), *rest) for party, what, subject, *rest in sheet.rows]
    return replace(sheet, rows=rows)


def cuts(edition: Edition) -> Sheet:
    """The energy cut from each agent, by day, reason and contract."""
    return edition.sheet(
        "cuts",
        {"party": "party", "date": "date", "reason": "value", "contract": "text", "mwh": "quantity"},
        "select agent, start::date, reason, contract, sum(mwh) from programmed_cuts group by all order by all",
        source="programmed_cuts",
    )


def all_sheets(edition: Edition) -> list[Sheet]:
    return [bills(edition), compliance(edition), cuts(edition)]
