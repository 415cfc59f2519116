"""The tables that every country's documents have. Each one holds the rows of all parties."""

from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Column, Sheet

_BANDS = ("peak", "rest", "valley")
_GAP_COLUMNS = {
    "meter": "text",
    "channel": "count",
    "from": "time",
    "to": "time",
    "method": "value",
    "quarters": "count",
    "kwh": "quantity",
}
# One row for each unbroken run of quarter hours that one method filled. Within a run, a quarter hour's start minus
# 15 minutes for each earlier row is constant, so that difference identifies the run.
_GAPS = """
    select
        agent, meter, channel, min(start) as since, max(start) + interval 15 minute as until, method,
        count(*) as quarters, sum(kwh) as kwh
    from (
        select *, start - to_minutes(15 * row_number() over same_method) as run
        from filled_readings join parties using (party)
        window same_method as (partition by meter, channel, party, method order by start)
    )
    group by agent, meter, channel, party, method, run
"""


def ledger_lines(edition: Edition, title: str, family: str | None = None) -> Sheet:
    """The agents' ledger lines, for one family of concepts or for all."""
    concepts = [name for name, about in edition.concepts.items() if family in (None, about["family"])]
    return edition.sheet(
        title,
        {
            "party": "party",
            "unit": "text",
            "concept": "concept",
            "quantity": "quantity",
            "quantity_unit": "text",
            "mean_price": "price",
            "amount": "money+",
            "rule": "text",
            "quality": "value",
        },
        """
        select
            party, unit, concept, if(counted_in = '', null, quantity), counted_in,
            if(counted_in = '', null, amount / nullif(quantity, 0)), amount, rule, quality
        from (select *, $2[list_position($1, concept)] as counted_in from ledger)
        semi join inputs.agents on party = agent
        where list_contains($1, concept)
        order by party, unit nulls first, list_position($1, concept), rule
        """,
        concepts,
        [edition.concepts[name]["quantity_unit"] for name in concepts],
    )


def filled_gaps(edition: Edition) -> Sheet:
    """Every gap in the meter readings that was filled, with the meter's agent in the first column."""
    return edition.sheet(
        "filled", {"party": "party", **_GAP_COLUMNS}, f"from ({_GAPS}) order by all", source="filled_readings"
    )


def longest_filled_gaps(edition: Edition, count: int) -> Sheet:
    longest = f"select * exclude (agent) from ({_GAPS}) order by quarters desc, meter, channel, since limit {count}"
    return edition.sheet("filled", _GAP_COLUMNS, f"from ({longest}) order by all", source="filled_readings")


def prices_by_band(edition: Edition, title: str, keys: dict[str, str], table: str) -> Sheet:
    """Turns a table or subquery with the columns `keys`, `band` and `price` into one price column for each band."""
    prices = ", ".join(f"max(price) filter (band = '{band}')" for band in _BANDS)
    columns = keys | {f"in_{band}": "price" for band in _BANDS}
    return edition.sheet(title, columns, f"select {', '.join(keys)}, {prices} from {table} group by all order by all")


def checks(edition: Edition) -> Sheet:
    """Each check of the result, and whether it passed."""
    say = edition.say
    rows = [
        (
            _check_title(edition, check["name"]),
            say("faults", count=say.number(check["faults"], 0)) if check["faults"] else say("passed"),
        )
        for check in edition.snapshot.manifest["checks"]
    ]
    return Sheet(say("check"), [Column(say("check"), "text"), Column(say("outcome"), "text")], rows)


def _check_title(edition: Edition, name: str) -> str:
    """The two checks that every own charge gets are named after the charge. A user's own check keeps its name."""
    for kind in ("terms_are_sound", "has_terms"):
        if (concept := name.removesuffix(f"_{kind}")) != name and concept in edition.concepts:
            return edition.say(f"own_check_{kind}", charge=edition.concept_title(concept))
    return edition.say.value(name)
