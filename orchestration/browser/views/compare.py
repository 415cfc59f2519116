"""Two results of one month side by side: the amounts that differ, and the causes."""

from dataclasses import replace
from functools import partial

from assets.language import tr
from assets.reports.documents.causes import Causes
from assets.results.input_changes import causes
from orchestration.browser.comparison import Pair
from orchestration.browser.page import Page
from orchestration.browser.shown import Shown, results_of
from orchestration.browser.tables import Column, Row, Table
from orchestration.browser.visit import Visit, not_found

# Every party's amount for every concept, in both results. A line that one result lacks is zero there.
_SIDE_BY_SIDE = """
    select party, concept, amounts.previous, amounts.current, amounts.current - amounts.previous as difference,
        coalesce(from_volume, 0) as from_volume, coalesce(from_price, 0) as from_price, was_there, is_there
    from (
        select party, concept, sum(previous) as previous, sum(current) as current,
            bool_or(not is_later) as was_there, bool_or(is_later) as is_there
        from (
            select party, concept, amount as previous, 0 as current, false as is_later from {before}
            union all select party, concept, 0, amount, true from ledger
        )
        group by all
    ) as amounts
    left join adjustments using (party, concept)
"""
_AMOUNTS = ("previous", "current", "difference", "from_volume", "from_price")


def compare(visit: Visit) -> Page:
    title, party = tr("Comparison"), visit.text("party")
    if len(results := results_of(visit, visit.period)) < 2:
        return Page("compare.html", title, {"pair": None}, (), Shown.requested(visit, needs="ledger"), "compare")
    pair = Pair(visit, results)
    before, after = pair.before.result, pair.after.result
    pair.tables.attach("ledger", "adjustments")
    pair.tables.database.execute(f"create table sides as {_SIDE_BY_SIDE.format(before=before.scan('ledger'))}")
    found = Causes(pair.tables, before)
    content = {"pair": pair, "party": party, "files": causes(before, after)}
    page = Page("compare.html", title, content, (), pair.after, "compare", file_prefix=pair.file_prefix)
    if not party:
        return replace(page, content=content | {"causes": found.of_market()}, tables=[_parties(pair), _concepts(pair)])
    return replace(
        page,
        title=pair.party_title(party),
        content=content | {"causes": found.of_agent(party) if pair.is_agent(party) else found.of_market()},
        tables=[_lines(pair, party)],
        trail=[(title, pair.address("compare"))],
        subject=party,
    )


def _amount_columns(pair: Pair) -> list[Column]:
    headers = [*pair.titles, tr("Difference"), pair.after.say("from_volume"), pair.after.say("from_price")]
    return [Column(key, header, "money", is_summed=True) for key, header in zip(_AMOUNTS, headers, strict=True)]


def _summed(pair: Pair, key: str, where: str, *parameters: object) -> list[Row]:
    sums = ", ".join(f"sum({amount}) as {amount}" for amount in _AMOUNTS)
    sql = f"""
        select {key}, {sums} from sides where {where}
        group by {key} having bool_or(difference <> 0) order by abs(sum(difference)) desc, {key}
    """
    return pair.tables.rows(sql, *parameters)


def _parties(pair: Pair) -> Table:
    rows = [
        row | {"name": pair.party_title(party), "code": party if pair.is_agent(party) else None}
        for row in _summed(pair, "party", "true")
        for party in [row["party"]]
    ]
    name = Column("name", tr("Agent or fund"), link=lambda row: pair.address("compare", party=row["party"]))
    amounts = [replace(column, is_summed=False) for column in _amount_columns(pair)]  # all parties add up to zero
    return Table("parties", tr("Whose amounts differ"), [name, Column("code", tr("Code")), *amounts], rows, 25)


def _concepts(pair: Pair) -> Table:
    agents = list(pair.before.agents | pair.after.agents)
    rows = _summed(pair, "concept", "party in (select unnest(?::varchar[]))", agents)
    rows = [row | {"title": pair.concept_title(row["concept"])} for row in rows]
    columns = [Column("title", pair.after.say("concept")), *_amount_columns(pair)]
    return Table("concepts", tr("The agents' amounts that differ, by concept"), columns, rows)


def _lines(pair: Pair, party: str) -> Table:
    """All of a party's concepts. Each of the two amounts leads to its own explanation."""
    if not (rows := pair.tables.rows("from sides where party = ? order by abs(difference) desc, concept", party)):
        raise not_found(tr("{party} has no lines in either result.", party=party))

    def link(side: Shown, is_there: str, row: Row) -> str | None:
        return side.address("line", party=party, concept=row["concept"]) if row[is_there] else None

    previous, current, *others = _amount_columns(pair)
    columns = [
        Column("title", pair.after.say("concept")),
        replace(previous, link=partial(link, pair.before, "was_there")),
        replace(current, link=partial(link, pair.after, "is_there")),
        *others,
    ]
    return Table(
        "lines", tr("Concepts"), columns, [row | {"title": pair.concept_title(row["concept"])} for row in rows]
    )
