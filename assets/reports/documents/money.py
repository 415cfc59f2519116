"""Where a month's money came from and where it went: a chart of the largest concepts, and tables of them all."""

from dataclasses import dataclass
from decimal import Decimal
from html import escape
from typing import Any

from assets.reports.documents.charts import Figure, figure
from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Column, Sheet, with_rows

Amounts = list[tuple[str, Decimal]]  # titles and positive amounts, with the largest first
_MOST_BARS = 6  # on each side, besides the bar for the rest
_SMALLEST_SHARE = Decimal("0.01")  # of its side's total. A shorter bar could not be seen.
_COLOURS = {"collected": "#E08E45", "paid": "#3E8FC1"}
_BAR_HEIGHT = 28


@dataclass(frozen=True)
class Money:
    chart: Figure | None
    sides: list[Sheet]  # what was collected and what was paid, by concept
    even: list[str]  # the concepts that only move money between agents
    balances: list[Sheet]  # of each kind of agent, and of each fund


def money(edition: Edition) -> Money:
    """Each concept counts with its net amount over all the agents, as in the report's headline figures."""
    sql = "select concept, sum(amount) as net from ledger semi join inputs.agents on party = agent group by all"
    nets = [(edition.concept_title(name), net) for name, net in edition.query(f"{sql} order by abs(net) desc, 1")]
    both = {
        "collected": [(title, -net) for title, net in nets if net < 0],
        "paid": [(title, net) for title, net in nets if net > 0],
    }
    sides = {side: amounts for side, amounts in both.items() if amounts}
    return Money(
        _chart(edition, sides) if sides else None,
        [_table(edition, side, amounts) for side, amounts in sides.items()],
        [title for title, net in nets if net == 0],
        _balances(edition),
    )


def _table(edition: Edition, side: str, amounts: Amounts) -> Sheet:
    say = edition.say
    return Sheet(say(side), [Column(say(side), "text"), Column(say("amount"), "money", is_summed=True)], amounts)


def _balances(edition: Edition) -> list[Sheet]:
    agents = "select kind, sum(amount) from ledger join inputs.agents on party = agent group by all order by 2, 1"
    funds = "select party, sum(amount) from ledger anti join inputs.agents on party = agent group by all order by 2, 1"
    return with_rows(
        edition.sheet("agent_kind", {"agent_kind": "value", "net": "money+"}, agents),
        edition.sheet("fund", {"fund": "value", "net": "money+"}, funds),
    )


def _chart(edition: Edition, sides: dict[str, Amounts]) -> Figure:
    """One group of bars for each side, on one scale. Each bar is labelled with its amount and its share of its side."""
    say, currency = edition.say, edition.market["currency"]
    largest = max(amounts[0][1] for amounts in sides.values())
    scale, unit = (1_000_000, say("millions", currency=currency)) if largest >= 10_000_000 else (1, currency)
    traces: list[dict[str, Any]] = []
    labels: dict[int, str] = {}  # by position, since two concepts may have one title
    for side, amounts in sides.items():
        bars, total = _largest(edition, amounts), sum(amount for _, amount in amounts)
        heading = max(labels, default=-2) + 2
        places = range(heading + 1, heading + 1 + len(bars))
        labels[heading] = f"<b>{say(side)}</b>"
        labels |= {place: escape(title, quote=False) for place, (title, _) in zip(places, bars, strict=True)}
        texts = [
            f"{say.number(amount / scale, 2 if scale > 1 else 0)} · {say.number(100 * amount / total, 1)} %"
            for _, amount in bars
        ]
        trace = {"type": "bar", "orientation": "h", "name": say(side), "marker": {"color": _COLOURS[side]}}
        lengths = {"y": list(places), "x": [float(amount / scale) for _, amount in bars]}
        traces.append(trace | lengths | {"text": texts, "textposition": "outside", "hoverinfo": "skip"})
    longest = max(length for trace in traces for length in trace["x"])
    xaxis = {"title": {"text": escape(unit)}, "tickformat": ",~r", "range": [0, 1.25 * longest], "automargin": True}
    yaxis = {
        "tickvals": list(labels),
        "ticktext": list(labels.values()),
        "ticklabelstandoff": 8,
        "range": [max(labels) + 0.7, -0.5],
        "showgrid": False,
        "zeroline": False,
        "automargin": True,
    }
    height = 70 + _BAR_HEIGHT * (max(labels) + 1)
    return figure(edition, traces, xaxis=xaxis, yaxis=yaxis, height=height, barmode="overlay", showlegend=False)


def _largest(edition: Edition, amounts: Amounts) -> Amounts:
    """The concepts that get a bar of their own, and then one bar for all the others."""
    least = _SMALLEST_SHARE * sum(amount for _, amount in amounts)
    shown = [(title, amount) for title, amount in amounts[:_MOST_BARS] if amount >= least]
    rest = amounts[len(shown) :]
    if len(rest) < 2:
        return amounts
    return [*shown, (edition.say("other_concepts", count=len(rest)), sum((amount for _, amount in rest), Decimal(0)))]
