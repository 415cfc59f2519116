"""A node's spot prices within one period, and the explanation of one of them."""

from datetime import datetime, time

from assets.language import tr
from assets.reports.explain.prices import explain_price
from orchestration.browser.charts import Chart, Point
from orchestration.browser.page import Page
from orchestration.browser.shown import Shown
from orchestration.browser.tables import Column, Row, Table
from orchestration.browser.visit import Visit, bad_parameter, not_found

_PRICES = """
    select start, price, marginal_cost, node_factor, set_by, set_by in (select party from parties) as is_unit
    from prices where node = ? and start < ? order by start
"""


def prices(visit: Visit) -> Page:
    shown = Shown.requested(visit, needs="prices")
    say, node = shown.say, visit.text("node") or shown.edition.market["market_node"]
    nodes = {name: name for (name,) in shown.edition.query("select distinct node from prices order by node")}
    rows = _prices_at(shown, node) if nodes else []
    for row in rows:
        row["setter"] = row["set_by"] if row["is_unit"] or not row["set_by"] else say.value(row["set_by"])
    columns = [
        Column("start", say("start"), "time", link=lambda row: shown.address("price", node=node, start=row["start"])),
        Column("price", say("price"), "exact"),
        Column("marginal_cost", tr("Marginal cost"), "exact"),
        Column("node_factor", tr("Node factor"), "exact"),
        Column("setter", say("set_by")),
    ]
    is_one_day = len({row["start"].date() for row in rows}) == 1
    is_capped = any(row["marginal_cost"] not in (None, row["price"]) for row in rows)
    points = [
        Point(_label(shown, row["start"], is_one_day), row["price"], second=row["marginal_cost"] if is_capped else None)
        for row in rows
    ]
    title = tr("Spot price at {node}", node=node)
    content = {
        "is_capped": is_capped,
        "nodes": nodes,
        "node": node,
        "chart": Chart(say, title, f"{shown.result.currency}/MWh", points),
    }
    return Page(
        "prices.html",
        tr("Spot prices"),
        content,
        [Table("prices", title, columns, rows)],
        shown,
        "prices",
        subject=node,
    )


def price(visit: Visit) -> Page:
    shown, node, start = Shown.requested(visit, needs="prices"), visit.required("node"), visit.moment("start")
    if start is None:
        raise bad_parameter("start")
    if all(row["start"] != start for row in _prices_at(shown, node)):
        raise not_found(tr("No spot interval of this period starts at {start}.", start=shown.say.date(start)))
    title = tr("Price at {node}, {start}", node=node, start=shown.say.date(start))
    trail = [(tr("Spot prices"), shown.address("prices", node=node))]
    content = {"tree": explain_price(shown.stored, node, start)}
    return Page("price.html", title, content, (), shown, "prices", trail)


def _prices_at(shown: Shown, node: str) -> list[Row]:
    if not (rows := shown.rows(["prices", "parties"], _PRICES, node, shown.period.end)):
        raise not_found(tr("This result has no prices at {node}.", node=node))
    return rows


def _label(shown: Shown, start: datetime, is_one_day: bool) -> str:
    if is_one_day:
        return f"{start:%H:%M}"
    return shown.say.short_day(start) if start.time() == time() else ""
