"""The tables about corrections: what a result changes in its own month, and what it carries from earlier months."""

from dataclasses import replace

from assets.reports.carried import CARRIED_BY_MONTH
from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Column, Sheet

_AMOUNTS = ("previous", "current", "difference", "from_volume", "from_price")
DIFFERENCE_COLUMN = 2 + _AMOUNTS.index("difference")  # in the sheet of adjustments
_IS_AGENT = "party not in (select fund from known_accounts)"  # true also of an agent that has left the market


def adjustments(edition: Edition) -> Sheet:
    """What changed for each party and concept since the previous revision."""
    return edition.sheet(
        "adjustments",
        {"party": "party", "concept": "concept", **dict.fromkeys(_AMOUNTS, "money+")},
        f"select party, concept, {', '.join(_AMOUNTS)} from adjustments order by all",
        source="adjustments",
    )


def adjustments_by(edition: Edition, column: str, most_rows: int) -> Sheet:
    """The agents' adjustments added up by `party` or by `concept`, with the largest first."""
    amounts = _AMOUNTS[2:]
    return edition.sheet(
        "adjustments",
        {column: column, **dict.fromkeys(amounts, "money")},
        f"""
        select {column}, {", ".join(f"sum({amount})" for amount in amounts)} from adjustments where {_IS_AGENT}
        group by all order by abs(sum(difference)) desc, 1 limit {most_rows}
        """,
    )


def adjustment_totals(edition: Edition) -> dict[str, object]:
    """How many agents' balances change, and the sums of their credits and of their debits."""
    (totals,) = edition.query(f"""
        select count(*), coalesce(sum(net) filter (net > 0), 0), coalesce(-sum(net) filter (net < 0), 0)
        from (select sum(difference) as net from adjustments where {_IS_AGENT} group by party having net <> 0)
    """)
    return dict(zip(("agents", "credited", "debited"), totals, strict=True))


def reasons(edition: Edition, causes: list[str]) -> Sheet:
    """The issue's note and the causes of a correction, as a workbook shows them."""
    say, note = edition.say, edition.snapshot.manifest.get("note")
    rows = [*([(say("issue_note"), note)] if note else []), *((say("cause"), cause) for cause in causes)]
    return Sheet(say("what_changed"), [Column(say("subject"), "text"), Column(say("part"), "text")], rows)


def carried(edition: Edition) -> Sheet:
    """The corrections to earlier months that this month's bill carries, for each party and concept."""
    return edition.sheet(
        "carried_title",
        {"party": "party", "month": "text", "revisions": "text", "concept": "concept", "carried": "money+"},
        """
        select party, month, from_revision || ' → ' || to_revision, concept, amount
        from carried_adjustments order by all
        """,
        source="carried_adjustments",
    )


def carried_by_month(edition: Edition) -> Sheet:
    """What the bill credits and debits to all agents, for each month whose correction it carries."""
    return edition.sheet(
        "carried_title",
        {"month": "text", "revisions": "text", "credited": "money+", "debited": "money+"},
        f"""
        select month, from_revision || ' → ' || to_revision, credited, debited
        from ({CARRIED_BY_MONTH}) order by all
        """,
        source="carried_adjustments",
    )


def bills(edition: Edition) -> Sheet:
    """Each agent's balance for the month, what is carried, and their total.

    It is empty if nothing is carried. It is empty in a correction too, because only a first revision is billed.
    """
    sheet = edition.sheet(
        "bills",
        {"party": "party", "month_net": "money+", "carried": "money+", "total": "money+"},
        f"""
        select party, sum(own), sum(brought), sum(own + brought)
        from (
            select party, amount as own, 0 as brought from ledger
            union all
            select party, 0, amount from carried_adjustments
        )
        where {_IS_AGENT}
        group by party order by party
        """,
        source="carried_adjustments",
    )
    return replace(sheet, rows=[]) if edition.snapshot.follows else sheet
