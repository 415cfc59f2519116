"""A period's first page, with its headline figures. A month's page also has the funds and the agents."""

from assets.language import from_record, tr
from assets.reports import headlines
from assets.reports.documents import corrections
from assets.reports.summary import figure_lines
from assets.workspace.text import fold
from orchestration.browser.documents import written
from orchestration.browser.funds import fund_columns, fund_rows
from orchestration.browser.page import Page
from orchestration.browser.shown import Shown, results_of
from orchestration.browser.tables import Column, Row, Table
from orchestration.browser.views.periods import standing
from orchestration.browser.visit import Visit


def period(visit: Visit) -> Page:
    title, content = visit.period_title, {"standing": standing(visit, visit.period)}
    if not (results_of(visit, visit.period) or visit.text("revision")):
        return Page("unsettled.html", title, content)
    shown = Shown.requested(visit)
    tables = []
    page: Row = {
        **content,
        "documents": written(visit.workspace, shown.result, "report", "transactions"),
        "month": None,
    }
    page["faults"] = [from_record(check) for check in shown.result.manifest["checks"] if check["faults"]]
    if shown.result.has("ledger"):
        shown.edition.attach(*headlines.TABLES)
        kinds = sorted({agent["kind"] for agent in shown.agents.values()}, key=shown.say.value)
        choices = {"": tr("All kinds"), **{kind: shown.say.value(kind) for kind in kinds}}
        page |= {"month": headlines.headlines(shown.edition.database), "agent_kinds": choices}
        tables += [_funds(shown), _agents(shown, visit.text("q") or "", visit.text("kind"))]
    else:
        page["summary"] = figure_lines(shown.result, shown.edition.database)
    return Page("period.html", title, page, tables, shown)


def _funds(shown: Shown) -> Table:
    rows = [row | {"title": shown.party_title(row["fund"])} for row in fund_rows(shown.edition.database, shown.result)]
    title = Column("title", shown.say("fund"), link=lambda row: shown.address("party", code=row["fund"]))
    return Table("funds", shown.say("funds"), [title, *fund_columns(shown.say)], rows)


def _agents(shown: Shown, wanted: str, kind: str | None) -> Table:
    """Every agent, and any former agent whose correction this month's bill carries."""
    say = shown.say
    net = dict(shown.edition.query("select party, sum(amount) from ledger group by party"))
    carried = {party: amount for party, _, amount, _ in corrections.bills(shown.edition).rows}
    rows = []
    for code in sorted(shown.agents.keys() | carried.keys()):
        agent = shown.agents.get(code, {"name": None, "kind": ""})
        if kind in (None, agent["kind"]) and is_match(wanted, code, agent["name"]):
            amounts = {"net": net.get(code, 0), "carried": carried.get(code, 0)}
            about = {"code": code, "name": agent["name"], "kind": say.value(agent["kind"])}
            rows.append(about | amounts | {"total": sum(amounts.values())})
    amount_words = {"net": "month_net", "carried": "carried", "total": "bills"} if carried else {"net": "net"}
    columns = [
        Column("code", tr("Agent"), link=lambda row: shown.address("party", code=row["code"])),
        Column("name", say("name")),
        Column("kind", say("kind")),
        *(Column(key, say(word), "money", is_summed=True) for key, word in amount_words.items()),
    ]
    return Table("agents", tr("Agents"), columns, rows, 25)


def is_match(wanted: str, *texts: str | None) -> bool:
    """Whether each word is in one of the texts, whatever its case and accents."""
    return all(
        any(fold(word) in fold(text) if fold(word) else word in text for text in texts if text)
        for word in wanted.split()
    )
