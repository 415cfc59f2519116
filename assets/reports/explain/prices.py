"""Explains a node's price in one interval: its node factor, the rule's steps, and what set it."""

from dataclasses import replace
from datetime import datetime

from assets.language import tr
from assets.reports.explain import argentina_price, bolivia_price
from assets.reports.explain.figures import Figure, Renderer, given, step, taken
from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.tracer import Tracer
from assets.reports.explain.tree import Branch
from assets.reports.explain.versions import issued_version, open_version, version_branch
from assets.reports.explain.words import moment, result_name
from assets.workspace.problems import refusal, suggestion
from assets.workspace.programmes import redispatch_time


def explain_price(stored: Stored, node: str, hour: datetime | None) -> Branch:
    """Explains the interval that starts at `hour`, or the one with the highest price if `hour` is None."""
    if not stored.row_count("prices"):
        raise refusal(
            tr("{result} has no spot prices.", result=result_name(stored.snapshot)),
            tr("A rule stands alone, and market_prices is not given."),
        )
    found = stored.rows(
        "prices", "start = coalesce(?, start) and start < ?", hour, stored.snapshot.month.end, node=node
    )
    if not found:
        nodes = [row["node"] for row in stored.rows("inputs.nodes")]
        raise refusal(
            tr("{result} has no node {node}.", result=result_name(stored.snapshot), node=node),
            suggestion(node, nodes) + tr("A price is explained by its node."),
        )
    price = max(found, key=lambda row: row["price"])
    branch = Renderer().branch(node_price(Tracer(stored), node, price["start"]))
    return replace(branch, kind="price", values=price)


def node_price(tracer: Tracer, node: str, start: datetime) -> Figure:
    """The area's price times the node factor."""
    stored, price = tracer.stored, tracer.row("prices", node=node, start=start)
    label, unit = tr("Price at {node} on {start}", node=node, start=moment(start)), tracer.per("MWh")
    if stored.snapshot.manifest["options"]["keep_prices"]:
        kept = Branch("kept", tr("Kept as issued: explain it with --revision, in the one that set it."))
        return taken(
            label, price["price"], unit, "prices", tr("as first issued"), notes=[] if tracer.reader else [kept]
        )
    area = tracer.row("market_prices", area=tracer.row("node_areas", node=node)["area"], start=start)
    if version := issued_version(stored, start):
        notes = [version_branch(version)] if tracer.reader else _as_issued(stored, version, price, area)
        return taken(label, price["price"], unit, "prices", tr("from the daily programme"), notes=notes)
    formula = _area_price(tracer, area) * node_factor(tracer, price, is_dispatched=area["set_by"] != "given")
    return step(label, price["price"], unit, formula, notes=_redispatch(stored))


def market_price(tracer: Tracer, start: datetime) -> Figure:
    """The price of the Market's area, with no node factor."""
    node = tracer.row("inputs.month")["market_node"]
    return area_price(tracer, tracer.row("node_areas", node=node)["area"], start)


def area_price(tracer: Tracer, name: str, start: datetime) -> Figure:
    area = tracer.row("market_prices", area=name, start=start)
    if tracer.stored.snapshot.manifest["options"]["keep_prices"] or issued_version(tracer.stored, start):
        at_a_node = node_price(tracer, tracer.row("node_areas", area=name)["node"], start)
        return replace(at_a_node, label=_area_label(area), value=area["price"])
    return _area_price(tracer, area)


def node_factor(tracer: Tracer, price: Row, is_dispatched: bool) -> Figure:
    """`price` is a row of `prices`."""
    label = tr("Node factor of {node}", node=price["node"])
    row = tracer.row("given_factors", node=price["node"], start=price["start"])
    if is_dispatched and tracer.stored.row_count("inputs.lines"):
        return taken(label, price["node_factor"], "", "prices", tr("from the losses on the lines"))
    return step(label, price["node_factor"], "", given(label, row["node_factor"], "", row), otherwise="prices")


def _redispatch(stored: Stored) -> list[Branch]:
    if not (clock := redispatch_time(stored.snapshot)):
        return []
    if stored.snapshot.has("marginal_units"):
        return [Branch("redispatch", tr("set by this redispatch, from {clock}", clock=clock))]
    text = tr("set by this redispatch, from {clock}; its first interval has no floor or ceiling", clock=clock)
    return [Branch("redispatch", text)]


def _as_issued(stored: Stored, version: Row, price: Row, area: Row) -> list[Branch]:
    """Names the version in force, and explains the price from that version's own inputs."""
    named = version_branch(version)
    if (source := open_version(stored, version)) and source.rows("prices", node=price["node"], start=price["start"]):
        named.children = [explain_price(source, price["node"], price["start"])]
    shortages = stored.rows("area_prices", "shortage_share > 0", area=area["area"], start=price["start"])
    return [named, *(argentina_price.shortage(stored, rule) for rule in shortages)]


def _area_label(area: Row) -> str:
    return tr("Price of the area {area} on {start}", area=area["area"], start=moment(area["start"]))


def _area_price(tracer: Tracer, area: Row) -> Figure:
    """A row of `market_prices`, which was either given in a file or set by the country's price rule."""
    label, unit, stored = _area_label(area), tracer.per("MWh"), tracer.stored
    if area["set_by"] == "given":
        return given(
            label, area["price"], unit, tracer.in_force("inputs.market_prices", area["start"], area=area["area"])[0]
        )
    if tracer.reader:  # what set the price is another agent's cost
        return taken(label, area["price"], unit, "market_prices", tr("as published"))
    is_bolivian = stored.snapshot.has("marginal_units")  # only Bolivia's rules make this table
    notes = [bolivia_price.price_setter(stored, area)] if is_bolivian else argentina_price.price_steps(stored, area)
    return taken(label, area["price"], unit, "market_prices", tr("from the dispatch"), notes=notes)
