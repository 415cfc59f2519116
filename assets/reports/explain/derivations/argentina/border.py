"""Spot imports, and the canon and toll of an international interconnection (Anexo 30)."""

from calendar import isleap
from datetime import datetime

from assets.language import tr
from assets.reports.explain.derivations.argentina.unit_energy import border_flow
from assets.reports.explain.figures import MARKET_TOTAL, Figure, given, step, taken
from assets.reports.explain.formulas import Operand, least, total, unless_zero
from assets.reports.explain.prices import node_price
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, sum_of


def spot_import(tracer: Tracer, term: Row) -> Factors:
    flow = tracer.row("border_flows", operation=term["detail"], start=term["start"])
    return Factors(border_flow(tracer, flow), given(tr("Price offered"), flow["price"], tracer.per("MWh"), flow))


def import_margin(tracer: Tracer, term: Row) -> Factors:
    quantity, offered, _ = spot_import(tracer, term)
    formula = node_price(tracer, term["node"], term["start"]) - offered
    return Factors(quantity, step(tr("The node's price less the offer"), term["price"], tracer.per("MWh"), formula))


def canon(tracer: Tracer, term: Row) -> Factors:
    node, amount = term["node"], term["quantity"]
    terms, line = (
        tracer.row("interconnection_terms", node=node),
        tracer.overlapping("inputs.interconnections", node=node)[0],
    )
    bonus = given(tr("Premiums less penalties"), line["quality_bonus"] or 0, tracer.currency, line)
    formula = _yearly_canon(tracer, line) / 12 + unless_zero(bonus)
    monthly = step(tr("The month's canon"), terms["canon"], tracer.currency, formula, places=2)
    is_canon = term["detail"].startswith("canon ")
    if is_canon and amount > 0:
        return Factors(monthly)
    holders = tracer.rows("capacity_holders", node=node)
    column = "mw" if amount < 0 and (terms["period"] == "operation" or not is_canon) else "initial_mw"
    own = tracer.row("capacity_holders", node=node, agent=term["party"])
    held = given(tr("Capacity that it holds") if column == "mw" else tr("Its initial capacity"), own[column], "MW", own)
    whole = taken(tr("That of all holders"), sum_of(holders, column), "MW", "capacity_holders", MARKET_TOTAL)
    if amount < 0:
        return Factors(-step(tr("Its part of the canon"), -amount, tracer.currency, monthly * held / whole, places=2))
    paid = [row for row in tracer.rows("interconnection_canon", detail=term["detail"]) if row["quantity"] < 0]
    later = taken(
        tr("Paid by later holders"), -sum_of(paid, "quantity"), tracer.currency, "interconnection_canon", MARKET_TOTAL
    )
    return Factors(step(tr("Its part of that sum"), amount, tracer.currency, later * held / whole, places=2))


def toll(tracer: Tracer, term: Row) -> Factors:
    node, start, agent, mwh = term["node"], term["start"], term["party"], term["quantity"]
    if mwh > 0:
        quantity: Operand = taken(tr("Capacity that it lent"), mwh, "MWh", "toll_use")
    else:
        used = _beyond_own_capacity(tracer, agent, node, start)
        quantity = -step(tr("Capacity used beyond its own"), -mwh, "MWh", used, otherwise="toll_use")
    if other := term["detail"].removeprefix(node).strip():
        holder, user = (agent, other) if mwh > 0 else (other, agent)
        row = tracer.in_force("inputs.toll_agreements", start, node=node, holder=holder, agent=user)[0]
        return Factors(quantity, given(tr("Agreed toll"), row["price"], tracer.per("MWh"), row))
    return Factors(quantity, _regulated_toll(tracer, node))


def _beyond_own_capacity(tracer: Tracer, agent: str, node: str, start: datetime) -> Operand:
    flows = [row for row in tracer.rows("border_flows", agent=agent, node=node, start=start) if row["mwh"]]
    beyond = []
    for direction in sorted({row["direction"] for row in flows}):
        used = total(border_flow(tracer, row) for row in flows if row["direction"] == direction)
        for row in tracer.rows("capacity_holders", node=node, agent=agent):
            if held := row[f"{direction}_mw"]:
                used -= least(used, given(tr("Capacity that it holds"), held, "MW", row) * tracer.interval_hours)
        beyond.append(used)
    return total(beyond)


def _yearly_canon(tracer: Tracer, line: Row) -> Figure:
    return given(tr("Yearly canon"), line["yearly_canon"], tracer.currency, line)


def _regulated_toll(tracer: Tracer, node: str) -> Figure:
    terms, line = (
        tracer.row("interconnection_terms", node=node),
        tracer.overlapping("inputs.interconnections", node=node)[0],
    )
    label, unit = tr("Regulated toll"), tracer.per("MWh")
    if line["toll"] is not None:
        return given(label, line["toll"], unit, line)
    capacity = given(tr("Capacity of the interconnection"), line["capacity_mw"], "MW", line)
    utilisation = taken(tr("Utilisation (%UTIL)"), terms["utilisation"], "", "interconnection_terms")
    hours = 24 * (365 + isleap(tracer.month.start.year))
    return step(label, terms["toll"], unit, _yearly_canon(tracer, line) / (capacity * hours * utilisation))
