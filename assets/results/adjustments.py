"""What changed from one result to another, for each party and concept, and how much of it is volume or price."""

from assets.engine.project import project
from assets.workspace.database import Database, create_table, literal
from assets.workspace.rule_sets import RULE_SETS
from assets.workspace.snapshots import Snapshot

_CENTS = "decimal(24,2)"
COLUMNS = {
    "party": "varchar",
    "concept": "varchar",
    **dict.fromkeys(("previous", "current", "difference", "from_volume", "from_price"), _CENTS),
}

_CHANGED_LINES = """
    select party, concept, sum(previous) as previous, sum(current) as current
    from (
        select party, concept, amount as previous, 0 as current from {before}
        union all
        select party, concept, 0, amount from {after}
    )
    group by all
    having sum(previous) <> sum(current)
"""

_ADJUSTMENTS = """
    insert into adjustments
    with own as (
        select party, concept, counterparty,
            if(has_moved, effect, coalesce(current - previous, 0)) as from_price
        from price_effects left join changed_lines using (party, concept)
    ),
    split as (
        select party, concept, sum(from_price) as from_price
        from (select party, concept, from_price from own union all select counterparty, concept, -from_price from own)
        group by all
    )
    select
        party, concept, previous, current, current - previous,
        current - previous - coalesce(from_price, 0), coalesce(from_price, 0)
    from changed_lines left join split using (party, concept)
"""


def changed_lines(before: Snapshot, after: Snapshot) -> str:
    """SQL for each party and concept whose amount differs."""
    return _CHANGED_LINES.format(before=before.scan("ledger"), after=after.scan("ledger"))


def create_adjustments(database: Database, before: Snapshot | None, after: Snapshot) -> None:
    """Creates the table `adjustments`. It is empty if there is no earlier result to compare with."""
    create_table(database, "adjustments", COLUMNS)
    if before is None:
        return
    database.execute(f"create or replace temp table changed_lines as {changed_lines(before, after)}")
    effects = {
        "concept": "varchar",
        "party": "varchar",
        "counterparty": "varchar",
        "effect": _CENTS,
        "has_moved": "boolean",
    }
    create_table(database, "price_effects", effects)
    for (concept,) in database.execute("select distinct concept from changed_lines").fetchall():
        if before.has(concept) and after.has(concept):
            before.attach(database, concept, "terms_before")
            after.attach(database, concept, "terms_after")
            sql = project(RULE_SETS[after.manifest["basis"]["rules"]].country).analyses["price_effects"]
            database.execute(f"insert into price_effects select {literal(concept)}, * from ({sql})")
    database.execute(_ADJUSTMENTS)
