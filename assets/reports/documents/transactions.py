"""The monthly document, the Documento de Transacciones Económicas."""

from collections import defaultdict
from pathlib import Path

from assets.reports.documents import capacity, power, sheets, term_market
from assets.reports.documents.edition import Column, Edition, Sheet
from assets.reports.documents.workbook import write_workbook

TABLES = (*sheets.TABLES, *term_market.TABLES, *power.TABLES, *capacity.TABLES, "prices", *sheets.FUND_TABLES)


def write_transactions(edition: Edition) -> Path:
    families = dict.fromkeys(about["family"] for about in edition.concepts.values())
    by_family = (sheets.lines(edition, f"family_{family}", family) for family in families)
    content = [
        _balances(edition),
        *(sheet for sheet in by_family if sheet.rows),
        *(sheet for sheet in [sheets.fund_statements(edition)] if sheet.rows),
        _funds(edition),
        *power.all_sheets(edition),
        *capacity.all_sheets(edition),
        *term_market.all_sheets(edition),
        _prices(edition),
        sheets.adjustments(edition),
    ]
    return write_workbook(edition.path("transactions", "xlsx"), edition, edition.say("transactions"), content)


def _balances(edition: Edition) -> Sheet:
    return edition.sheet(
        "balances",
        {"party": "text", "name": "text", "kind": "value", "debtor": "money+", "creditor": "money+", "net": "money+"},
        """
        select agent, name, kind, if(net < 0, -net, null), if(net >= 0, net, null), net
        from inputs.agents join (select party as agent, sum(amount) as net from ledger group by party) using (agent)
        order by net >= 0, agent
        """,
    )


def _funds(edition: Edition) -> Sheet:
    return edition.sheet(
        "funds",
        {
            "fund": "value",
            "concept": "concept",
            "rule": "text",
            "inflow": "money+",
            "outflow": "money+",
            "net": "money+",
        },
        """
        select party, concept, rule, if(amount >= 0, amount, null), if(amount < 0, -amount, null), amount
        from ledger anti join inputs.agents on party = agent order by party desc, amount desc, concept, rule
        """,
    )


def _prices(edition: Edition) -> Sheet:
    """An interval to a row, and a node to a column."""
    by_start: dict[object, dict[str, object]] = defaultdict(dict)
    for start, node, price in edition.database.execute("select start, node, price from prices order by all").fetchall():
        by_start[start][node] = price
    nodes = next(iter(by_start.values()))
    columns = [Column(edition.say("start"), "time"), *(Column(node, "exact") for node in nodes)]
    return Sheet(edition.say("prices"), columns, [[start, *prices.values()] for start, prices in by_start.items()])
