"""Writes a page for each agent, with its own rows of a programme or of a day's results (§3.2.4.10, §3.4.1)."""

from collections import defaultdict
from datetime import datetime
from typing import Any

from assets.reports.documents.charts import INTERVAL_HOURS, MARKET_AREA_PRICES
from assets.reports.documents.edition import Edition
from assets.reports.documents.file_names import file_name
from assets.reports.documents.operation.sections import Section, in_period
from assets.reports.documents.page import write_page
from assets.reports.documents.sheet import Column, Sheet
from assets.workspace.period import Kind

FOLDER = "agents"


def write_agent_pages(edition: Edition, title: str, sections: list[Section], **content: object) -> dict[str, str]:
    """Returns each page's address from the report, by the agent's code."""
    hourly = None if edition.snapshot.month.kind == Kind.WEEK else _Hourly(edition)
    links = {}
    for agent in edition.records("inputs.agents", "order by agent"):
        code = agent["agent"]
        own = [*([hourly.of(code)] if hourly else []), *filter(None, (each.for_agent(code) for each in sections))]
        links[code] = f"{FOLDER}/{file_name(code, 'agent')}-{edition.say.code}.html"
        path = edition.folder / links[code]
        write_page(path, edition, "agent.html", is_durable=False, heading=title, agent=agent, sections=own, **content)
    return links


class _Hourly:
    """A day's table for each agent: the Market's price, the price at the agent's nodes, and each party's power."""

    def __init__(self, edition: Edition) -> None:
        self._edition, today = edition, in_period(edition)
        setter = "coalesce(unit, regexp_extract(set_by, '^[a-z]+'))"
        priced = f"({MARKET_AREA_PRICES}) left join parties on set_by = unit"
        market = f"select start, price, {setter}, unit is null from {priced}"
        self._market = [
            (start, price, edition.say.value(name) if is_code else name)
            for start, price, name, is_code in edition.query(f"{market} where {today} order by start")
        ]
        self._prices = self._series(f"select node, start, price from prices where {today}")
        if edition.snapshot.month.kind == Kind.RESULTS:
            energy = "(select party, start, if(quality = 'missing', null, mwh) as mwh from energy)"
        else:
            energy = "programmed_energy"
        self._power = self._series(f"select party, start, mwh / {INTERVAL_HOURS} from {energy} where {today}")
        self._nodes: dict[str, list[str]] = defaultdict(list)
        self._parties: dict[str, list[str]] = defaultdict(list)
        for agent, node in edition.query("select distinct agent, node from parties order by all"):
            self._nodes[agent].append(node)
        for agent, party in edition.query("select agent, party from parties order by all"):
            self._parties[agent] += [party] if party in self._power else []

    def of(self, agent: str) -> Section:
        say, nodes, parties = self._edition.say, self._nodes[agent], self._parties[agent]
        columns = [
            *(Column(say("start"), "time"), Column(say("at_market"), "price"), Column(say("set_by"), "text")),
            *(Column(say("price_at", node=node), "price") for node in nodes),
            *(Column(f"{party} (MW)", "price") for party in parties),
        ]
        series = [*(self._prices[node] for node in nodes), *(self._power[party] for party in parties)]
        rows = [(*row, *(each.get(row[0]) for each in series)) for row in self._market]
        return Section(Sheet(say("hourly_title"), columns, rows), note=say("hourly_note"))

    def _series(self, sql: str) -> dict[str, dict[datetime, Any]]:
        series: dict[str, dict[datetime, Any]] = defaultdict(dict)
        for name, start, value in self._edition.query(sql):
            series[name][start] = value
        return dict(series)
