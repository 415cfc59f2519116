"""Two results of one month side by side: the amounts that differ, and the causes."""

from dataclasses import replace
from functools import partial
from typing import BinaryIO

from assets.language import tr
from assets.reports.documents.causes import Causes
from assets.reports.export import Format, write_rows
from assets.results.input_changes import causes
from assets.workspace.database import scalar
from assets.workspace.snapshots import Snapshot
from orchestration.browser.addresses import DRAFT, address
from orchestration.browser.comparison import Comparison
from orchestration.browser.page import Download, Page
from orchestration.browser.shown import Shown, named_result, results_of, version_title
from orchestration.browser.tables import Column, Part, Row, Table
from orchestration.browser.visit import Visit, no_such_page, not_found

_CHANGES = {"added": tr("Added"), "removed": tr("Removed"), "changed": tr("Changed")}
_CHANGED_ROWS = "from input_changes where source <> 'basis'"
_CHANGED_ROWS_ORDER = "order by source, key, change"
_ROWS_A_PAGE = 100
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


class Pair:
    """The two results that a request names. They are the month's last two unless it names others."""

    def __init__(self, visit: Visit, results: list[Snapshot]) -> None:
        self.before, self.after = (
            Shown(visit, _named(visit, side) or usual)
            for side, usual in zip(("before", "after"), results[-2:], strict=True)
        )
        if not self.after.result.has("ledger"):
            raise no_such_page()
        self.tables = visit.enter_context(Comparison(visit.workspace, self.before.result, self.after.result))
        self.choices = {_value(each): version_title(each) for each in (*results, self.before.result, self.after.result)}
        self.chosen = {"before": _value(self.before.result), "after": _value(self.after.result)}
        self.titles = [version_title(side.result) for side in (self.before, self.after)]
        self.file_prefix = f"{visit.period}-{self.before.result.label}-{self.after.result.label}"
        # The notes of issue of the revisions after the earlier result, up to the later one.
        first, last = sorted(side.result.revision or side.result.follows + 1 for side in (self.before, self.after))
        between = (each for each in results if each.revision and first < each.revision <= last)
        self.notes = [(each.revision, each.manifest["note"]) for each in between if each.manifest["note"]]

    def address(self, page: str, /, **query: object) -> str:
        return address(f"{self.after.period}/{page}", **self.chosen, **query)

    def party_title(self, party: str) -> str:
        return (self.before if party in self.before.agents.keys() - self.after.agents else self.after).party_title(
            party
        )

    def is_agent(self, party: str) -> bool:
        return party in self.after.agents or party in self.before.agents

    def concept_title(self, concept: str) -> str:
        return (self.after if concept in self.after.edition.concepts else self.before).edition.concept_title(concept)


def _named(visit: Visit, side: str) -> Snapshot | None:
    if not visit.text(side):
        return None
    return named_result(visit, None if visit.text(side) == DRAFT else visit.number(side))


def _value(result: Snapshot) -> str:
    return str(result.revision or DRAFT)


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


def changes(visit: Visit) -> Page | Download:
    """The input rows that differ. There may be millions, so only one page of them is fetched."""
    if len(results := results_of(visit, visit.period)) < 2:
        raise no_such_page()
    pair = Pair(visit, results)
    pair.tables.attach("input_changes")
    database, ordered = pair.tables.database, f"{_CHANGED_ROWS} {_CHANGED_ROWS_ORDER}"
    if visit.text("download"):

        def write(output: BinaryIO, file_format: Format) -> None:
            write_rows(database.sql(ordered), "input_changes", output, file_format)

        return Download(f"{pair.file_prefix}-input_changes", write)
    part = Part.of(visit, range(scalar(database, f"select count(*) {_CHANGED_ROWS}")), _ROWS_A_PAGE)
    rows = pair.tables.rows(f"{ordered} limit {_ROWS_A_PAGE} offset {part.first - 1}")
    headers = [tr("Table"), tr("Change"), tr("Row"), *pair.titles, tr("File"), tr("Line", context="of a file")]
    keys = ("source", "change", "key", "previous", "current", "file", "line")
    rows = [row | {"change": _CHANGES[row["change"]], "line": row["line"] and str(row["line"])} for row in rows]
    title = tr("Input rows that differ")
    table = Table("changes", title, list(map(Column, keys, headers)), rows, can_be_sorted=False)
    trail = [(tr("Comparison"), pair.address("compare"))]
    return Page("changes.html", title, {"pair": pair, "part": part}, [table], pair.after, "compare", trail)
