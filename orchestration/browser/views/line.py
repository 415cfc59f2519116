"""One line's explanation as a tree, and the table of all its terms."""

from assets.language import tr
from assets.reports.explain.amounts import explain_line
from assets.reports.explain.stored import matching
from assets.reports.explain.words import detail_words
from assets.reports.lines import Line, statement_lines
from orchestration.browser.page import Page
from orchestration.browser.shown import Shown
from orchestration.browser.tables import Column, Part, Row, Table
from orchestration.browser.views.party import lines_table, price_unit
from orchestration.browser.visit import Visit, not_found

_TERMS_EXPLAINED = 3  # on one page; each takes a few dozen queries


def line(visit: Visit) -> Page:
    """The line is named by its id or by its concept. If the party has several of that concept, the page lists them."""
    shown, party, start = Shown.requested(visit, needs="ledger"), visit.required("party"), visit.moment("start")
    wanted = visit.text("concept") or visit.required("line")
    found = [each for each in statement_lines(shown.stored, [party]) if wanted in (each.id, each.concept)]
    if not found:
        raise not_found(tr("{party} has no such line in this result.", party=party))
    first, trail = found[0], [(shown.party_title(party), shown.address("party", code=party))]
    if len(found) > 1:
        title, content = shown.edition.concept_title(first.concept), {"concept": first.concept}
        return Page("concepts.html", title, content, [lines_table(shown, found)], shown, trail=trail, subject=party)

    table = _terms(shown, first) if first.counterparty else _other_side(shown, first)
    terms = [row for row in table.rows if start in (None, row["start"])] if first.counterparty else []
    if start and not terms:
        raise not_found(tr("This line has no term that starts at {start}.", start=shown.say.date(start)))
    part = Part.of(visit, terms, _TERMS_EXPLAINED)
    tree = explain_line(shown.stored, first, largest=_TERMS_EXPLAINED, skip=part.first - 1, hour=start)
    title = f"{first.unit} · {first.title}" if first.unit else first.title
    page: Row = {"line": first, "price_unit": price_unit(first), "tree": tree, "part": part, "start": start}
    page["places"] = {column.key: places for column, places in lines_table(shown, found).filled_columns}
    starts = sorted({row["start"] for row in table.rows if row.get("start")})
    page["days"] = {str(each.date()): shown.say.date(each.date()) for each in starts}
    page["times"] = {clock: clock for clock in sorted({f"{each:%H:%M}" for each in starts})}
    return Page("line.html", title, page, [table], shown, trail=trail, subject=f"{party}-{first.concept}")


def _terms(shown: Shown, line: Line) -> Table:
    say, is_own = shown.say, "own_rule" in shown.edition.concepts[line.concept]
    where, values = matching({name: getattr(line, name) for name in ("party", "unit", "rule", "counterparty")})
    rows = shown.rows([line.concept], f"from {line.concept} where {where} order by start, detail, node", *values)
    details = {
        text: detail_words(shown.result, text) for text in {row["detail"] for row in rows} if text and not is_own
    }
    for row in rows:
        row["detail"] = details.get(row["detail"], row["detail"])
        row["quality"] = row["quality"] and say.value(row["quality"])

    def link(row: Row) -> str:
        return shown.address("line", party=line.party, line=line.id, start=row["start"]) + "#explanation"

    columns = [
        Column("start", say("start"), "time", link=link),
        Column("detail", say("part")),
        Column("node", tr("Node")),
        *(Column(word, say(word), "exact") for word in ("quantity", "price", "factor")),
        Column("amount", say("unrounded"), "exact", is_summed=True),
        Column("quality", say("quality")),
    ]
    return Table("terms", tr("All the terms"), columns, rows, 48)


def _other_side(shown: Shown, line: Line) -> Table:
    """A fund's line has no terms. It mirrors the lines of the agents that pay the fund or are paid by it."""
    sql = """
        select party, sum(amount) as amount from ledger
        where counterparty = ? and concept = ? and rule = ? group by all order by abs(sum(amount)) desc, party
    """
    rows = shown.rows(["ledger"], sql, line.party, line.concept, line.rule)
    columns = [
        Column(
            "name",
            tr("Agent or fund"),
            link=lambda row: shown.address("line", party=row["party"], concept=line.concept),
        ),
        Column("code", tr("Code")),
        Column("amount", shown.say("amount"), "money", is_summed=True),
    ]
    for row in rows:
        row["name"] = shown.party_title(row["party"])
        row["code"] = row["party"] if row["party"] in shown.agents else None
    return Table("terms", tr("The other side of this line"), columns, rows)
