"""Writes the monthly document (Documento de Transacciones Económicas): one workbook with every party's amounts."""

from collections import defaultdict
from pathlib import Path

from assets.reports.documents import corrections
from assets.reports.documents.argentina import funds, power, term_market
from assets.reports.documents.bolivia import capacity
from assets.reports.documents.edition import Edition
from assets.reports.documents.language import WORDS
from assets.reports.documents.lines import lines_sheet
from assets.reports.documents.own_rules import rule_sheets
from assets.reports.documents.sheet import Column, Sheet, with_rows
from assets.reports.documents.workbook import write_workbook
from assets.reports.lines import Line, statement_lines


def write_transactions(edition: Edition) -> Path:
    power_demand = power.demand(edition)
    agents = [agent for (agent,) in edition.query("select agent from inputs.agents")]
    lines = statement_lines(edition.snapshot, agents)
    content = [
        _balances(edition),
        *with_rows(corrections.bills(edition)),
        *_lines_by_family(edition, lines),
        *funds.fund_statements(edition),
        _fund_lines(edition),
        *with_rows(
            power_demand,
            *([power.prices(edition)] if power_demand.rows else []),
            power.offences(edition),
            power.reserve_balances(edition),
            *capacity.party_sheets(edition),
            capacity.participation(edition),
            *term_market.all_sheets(edition),
        ),
        *([_prices(edition)] if edition.has_rows("prices") else []),
        corrections.adjustments(edition),
        *with_rows(corrections.carried(edition)),
        *rule_sheets(edition),
    ]
    return write_workbook(edition.path("transactions", "xlsx"), edition, edition.say("transactions"), content)


def _lines_by_family(edition: Edition, lines: list[Line]) -> list[Sheet]:
    """One sheet of ledger lines for each family of concepts, such as energy, in the order of words.toml."""
    by_family = defaultdict(list)
    for line in lines:
        by_family[edition.concepts[line.concept]["family"]].append(line)
    families = sorted(by_family, key=lambda family: list(WORDS).index(f"family_{family}"))
    return [lines_sheet(edition, f"family_{family}", by_family[family]) for family in families]


def _balances(edition: Edition) -> Sheet:
    """Each agent's net amount, with the debtors first."""
    return edition.sheet(
        "balances",
        {"party": "text", "name": "text", "kind": "value", "debtor": "money+", "creditor": "money+", "net": "money+"},
        """
        select agent, name, kind, if(net < 0, -net, null), if(net >= 0, net, null), net
        from inputs.agents join (select party as agent, sum(amount) as net from ledger group by party) using (agent)
        order by net >= 0, agent
        """,
    )


def _fund_lines(edition: Edition) -> Sheet:
    """The ledger lines of the funds and accounts, which are the parties that are not agents. Each line is a net sum."""
    return edition.sheet(
        "funds",
        {
            "fund": "value",
            "concept": "concept",
            "rule": "text",
            "net_inflow": "money+",
            "net_outflow": "money+",
            "net": "money+",
        },
        """
        select party, concept, rule, if(amount >= 0, amount, null), if(amount < 0, -amount, null), amount
        from ledger anti join inputs.agents on party = agent order by party desc, amount desc, concept, rule
        """,
    )


def _prices(edition: Edition) -> Sheet:
    """The spot prices, with one row for each interval and one column for each node."""
    by_start: dict[object, dict[str, object]] = defaultdict(dict)
    for start, node, price in edition.query("select start, node, price from prices order by all"):
        by_start[start][node] = price
    nodes = next(iter(by_start.values()))
    columns = [Column(edition.say("start"), "time"), *(Column(node, "exact") for node in nodes)]
    return Sheet(edition.say("prices"), columns, [[start, *prices.values()] for start, prices in by_start.items()])
