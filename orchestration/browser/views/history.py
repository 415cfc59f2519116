"""Prices, an agent's amounts and the funds across months, each as a chart with its table."""

from operator import methodcaller

from assets.language import tr
from assets.reports.documents.language import Language
from assets.workspace.database import Database, records
from assets.workspace.snapshots import Snapshot
from orchestration.browser.funds import fund_columns, fund_rows
from orchestration.browser.page import Page
from orchestration.browser.series import Series
from orchestration.browser.tables import Column, Row
from orchestration.browser.visit import Visit, not_found


def prices(visit: Visit) -> Page:
    say, node = visit.say, visit.text("node") or visit.workspace.market.market_node
    series = Series(visit, _prices_by_node)
    nodes = sorted({name for by_node in series.figures.values() for name in by_node})
    if nodes and node not in nodes and visit.text("node"):
        raise not_found(tr("These months have no prices at {node}.", node=node))
    columns = [Column(word, say(word), "price") for word in ("mean_price", "lowest", "highest")]
    title = tr("Mean spot price at {node}", node=node)
    table = series.table("prices", title, columns, methodcaller("get", node), page="prices", node=node)
    content = {
        "part": series.part,
        "charts": series.charts(table, "mean_price", "/MWh"),
        "picker": ("node", tr("Node"), {name: name for name in nodes}, node),
        "about": tr(
            "The mean is the plain one over the month's intervals. A band runs from the lowest to the highest."
        ),
    }
    return Page("history.html", tr("Prices across months"), content, [table], subject=node)


def _prices_by_node(database: Database, result: Snapshot) -> dict[str, Row]:
    sql = f"""
        select node, avg(price)::decimal(24,6) as mean_price, min(price) as lowest, max(price) as highest
        from {result.scan("prices")} group by node
    """
    return {row["node"]: row for row in records(database, sql)}


def funds(visit: Visit) -> Page:
    series = Series(visit, lambda database, result: {row["fund"]: row for row in fund_rows(database, result)})
    accounts = {
        code: each for result in series.figures for rule in result.own_rules for code, each in rule["accounts"].items()
    }
    say = Language(visit.say.code, accounts)
    titles = {code: say.value(code) for by_fund in reversed(series.figures.values()) for code in by_fund}
    fund = visit.text("fund") or next(iter(titles), "")
    if fund and fund not in titles:
        raise not_found(tr("These months have no fund {fund}.", fund=fund))
    table = series.table(
        "fund", titles.get(fund, ""), fund_columns(say), methodcaller("get", fund), page="party", code=fund
    )
    content = {
        "part": series.part,
        "charts": series.charts(table, "change", has_bars=True),
        "picker": ("fund", say("fund"), titles, fund),
        "about": tr("A bar is what the fund took in during the month, less what it paid out."),
    }
    return Page("history.html", tr("Funds across months"), content, [table], subject=fund)


def agent(visit: Visit) -> Page:
    say, code, concept = visit.say, visit.required("code"), visit.text("concept")
    series = Series(visit, lambda database, result: _amounts_of(database, result, code))
    known = {result: rows for result, rows in series.figures.items() if rows}
    if not known and not (series.part.previous or series.part.next):
        raise not_found(tr("No result has an agent {code}.", code=code))
    titles = {
        row["concept"]: result.manifest["concepts"][row["concept"]]["title"][say.code]
        for result, rows in known.items()
        for row in rows
        if row["concept"]
    }
    if concept and concept not in titles:
        raise not_found(tr("{party} has no line for {concept}.", party=code, concept=concept))

    def cells(rows: list[Row]) -> Row | None:
        amounts = [row["amount"] for row in rows if row["concept"] and concept in (None, row["concept"])]
        sides = {"credited": sum(max(each, 0) for each in amounts), "debited": -sum(min(each, 0) for each in amounts)}
        return sides | {"net": sum(amounts)} if amounts else None

    headers = {"credited": tr("Credits"), "debited": tr("Debits"), "net": say("net")}
    columns = [Column(key, header, "money") for key, header in headers.items()]
    title = titles[concept] if concept else say("month_net")
    table = series.table("amounts", title, columns, cells, page="party", code=code)
    name = next((rows[0]["name"] for rows in reversed(known.values())), None) or code
    content = {
        "part": series.part,
        "charts": series.charts(table, "net", has_bars=True),
        "picker": ("concept", say("concept"), {"": tr("All concepts"), **titles}, concept or ""),
        "about": tr("The market pays a positive amount. A month has its own lines, without carried corrections."),
    }
    return Page("history.html", tr("{agent} across months", agent=name), content, [table], subject=code)


def _amounts_of(database: Database, result: Snapshot, code: str) -> list[Row]:
    """A row for each of the agent's concepts. An agent that has no lines gets one row, with no concept."""
    sql = f"""
        select name, concept, sum(amount) as amount
        from {result.scan("inputs.agents")} as agents left join {result.scan("ledger")} as ledger on party = agent
        where agent = ? group by all order by abs(sum(amount)) desc
    """
    return records(database, sql, [code])
