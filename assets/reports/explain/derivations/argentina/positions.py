"""What an agent buys or sells in the spot market: its own energy, less what its contracts carry."""

from datetime import datetime
from decimal import Decimal

from assets.language import tr
from assets.reports.explain.derivations.argentina.contracts import delivered, demand
from assets.reports.explain.derivations.argentina.unit_energy import border_flow, called_reserve, own_energy
from assets.reports.explain.figures import Figure, given, step, taken
from assets.reports.explain.formulas import Operand, least, signed, total, unless_zero, value_of
from assets.reports.explain.readings import INJECTED, TAKEN, way_of
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Tracer, first_row
from assets.reports.explain.tree import Branch, remark

_FEW_CONTRACTS = 3


def position(tracer: Tracer, term: Row, unit: str | None, detail: str | None) -> Operand:
    """A term's quantity, from the row of `positions` with that unit and detail."""
    agent, start, mwh = term["party"], term["start"], term["quantity"]
    if detail in ("shortfall", "surplus", "day_ahead") and unit is None:
        return _balance(tracer, agent, start, detail, mwh)
    key = {"agent": agent, "start": start, "unit": unit, "node": term["node"], "detail": detail}
    own = tracer.row("own_energy", **key)
    way = way_of(own["mwh"])
    contracted = total(own_leg(tracer, leg) for leg in tracer.rows("transport_legs", **key) if leg["is_own"])
    label = tr("Energy taken beyond contracts") if way == TAKEN else tr("Energy injected beyond contracts")
    formula = own_energy(tracer, own, way) - contracted
    return signed(way, step(label, way * mwh, "MWh", formula, notes=_netting(term)))


def _netting(term: Row) -> list[Branch]:
    """Says why energy that was taken is under the agent's sales, or energy that was injected under its purchases."""
    is_sale, node = term["rule"].endswith("§3.5.1"), term["node"]
    if is_sale and term["quantity"] < 0:
        text = tr("The agent was a net seller at {node}, so this is deducted from its sale (§3.5.1)", node=node)
    elif not is_sale and term["quantity"] > 0:
        text = tr("The agent was a net buyer at {node}, so this is deducted from its purchase (§3.5.1)", node=node)
    else:
        return []
    return [remark(text, {})]


def leg(tracer: Tracer, term: Row) -> Operand:
    """A term's quantity, from its row of `transport_legs`."""
    start, detail = term["start"], term["detail"]
    row = tracer.row(
        "transport_legs", agent=term["party"], start=start, unit=term["unit"], node=term["node"], detail=detail
    )
    if row["is_own"]:
        figure = own_leg(tracer, row)
    elif reserves := tracer.rows("reserve_deliveries", contract=detail, unit=term["unit"], start=start):
        figure = called_reserve(tracer, reserves[0])
    elif flows := tracer.rows("border_flows", operation=detail, start=start):
        figure = border_flow(tracer, flows[0])
    else:  # a contract with a reference node
        name = detail.removesuffix(f" {term['node']}")
        figure = delivered(tracer, tracer.row("contract_energy", contract=name, unit=term["unit"], start=start))
    return signed(row["mwh"], figure)


def own_leg(tracer: Tracer, row: Row) -> Figure:
    """The part of a party's energy that contracts carry. An agent's parties share that by their energy."""
    agent, start, way = row["agent"], row["start"], way_of(row["mwh"])
    carried = _covered(tracer, agent, start) if way == TAKEN else _delivered(tracer, agent, start)
    sharing = _sharing(tracer, agent, start, way)
    if len(sharing) > 1:
        own = first_row(each for each in sharing if all(each[key] == row[key] for key in ("unit", "node", "detail")))
        carried = carried * own_energy(tracer, own, way) / _all_parties(sharing, way)
    return step(tr("Its part of the contracts"), way * row["mwh"], "MWh", carried)


def _sharing(tracer: Tracer, agent: str, start: datetime, way: int) -> list[Row]:
    rows = tracer.rows("own_energy", agent=agent, start=start)
    return [row for row in rows if not row["is_forced"] and way * row["mwh"] > 0 and way * row["net_mwh"] > 0]


def _all_parties(rows: list[Row], way: int) -> Figure:
    """The other parties' energy is explained under their own lines."""
    parts = (
        taken(
            row["unit"] or row["detail"] or row["agent"],
            way * row["mwh"],
            "MWh",
            "own_energy",
            tr("metered", context="energy"),
        )
        for row in rows
    )
    label = tr("All the agent's demand") if way == TAKEN else tr("All the agent's generation")
    return step(label, None, "MWh", total(parts))


def _contracts(tracer: Tracer, side: str, agent: str, start: datetime) -> Operand:
    rows = [row for row in tracer.rows("contract_energy", start=start, **{side: agent}) if row["mwh"]]
    if side == "buyer":
        rows, label = [row for row in rows if row["direction"] != "export"], tr("Bought under contracts")
    else:
        rows = [row for row in rows if row["kind"] != "reserve" and row["direction"] != "import"]
        label = tr("Sold under contracts")
    rows.sort(key=lambda row: -row["mwh"])
    in_full = 1 if side == "seller" and len(rows) > _FEW_CONTRACTS else len(rows)
    figures = [*(delivered(tracer, row) for row in rows[:in_full]), *map(_delivered_in_brief, rows[in_full:])]
    return step(label, None, "MWh", total(figures)) if rows else 0


def _delivered_in_brief(row: Row) -> Figure:
    """Every buyer's meters would bury a seller's own figures."""
    label = tr("Energy delivered under contract {contract}", contract=row["contract"])
    return taken(label, row["mwh"], "MWh", "contract_energy", tr("explained under the buyer's lines"))


def _covered(tracer: Tracer, agent: str, start: datetime) -> Operand:
    """What an agent bought serves its demand first."""
    row = tracer.row("commitments", agent=agent, start=start)
    if not row["covered_mwh"]:
        return 0
    formula = _contracts(tracer, "buyer", agent, start)
    if row["covered_mwh"] != row["bought_mwh"]:
        formula = least(formula, demand(tracer, agent, start))
    return step(tr("Demand covered by contracts"), row["covered_mwh"], "MWh", formula)


def _owed(tracer: Tracer, agent: str, start: datetime) -> Operand:
    """What an agent sold, less what it bought beyond its own demand."""
    row = tracer.row("commitments", agent=agent, start=start)
    sold = _contracts(tracer, "seller", agent, start)
    if row["bought_mwh"] == row["covered_mwh"]:
        return sold
    return sold - _contracts(tracer, "buyer", agent, start) + _covered(tracer, agent, start)


def _generation(tracer: Tracer, agent: str, start: datetime) -> Operand:
    rows = [
        row
        for row in tracer.rows("own_energy", agent=agent, start=start)
        if row["net_mwh"] > 0 and not row["is_forced"]
    ]
    if len(rows) > 1:
        return _all_parties(rows, INJECTED)
    return total(own_energy(tracer, row, INJECTED) for row in rows)


def _delivered(tracer: Tracer, agent: str, start: datetime) -> Operand:
    row, formula = tracer.row("commitments", agent=agent, start=start), _owed(tracer, agent, start)
    if row["shortfall_mwh"]:
        formula = least(formula, _generation(tracer, agent, start))
    return step(tr("Generation that goes to contracts"), row["delivered_mwh"], "MWh", formula)


def _balance(tracer: Tracer, agent: str, start: datetime, detail: str, mwh: Decimal) -> Operand:
    """A buyer's surplus, a seller's shortfall, or what was traded for the day ahead."""
    if detail == "surplus":
        unused = _contracts(tracer, "buyer", agent, start) - _covered(tracer, agent, start)
        return step(
            tr("Contracted energy that was not used"), mwh, "MWh", unused - _contracts(tracer, "seller", agent, start)
        )
    bids = [row for row in tracer.rows("day_ahead", agent=agent, start=start) if row["mwh"]]
    ahead = total(signed(1 if row["side"] == "buy" else -1, matched_bid(row)) for row in bids)
    short: Operand = 0
    for row in (row for row in tracer.rows("commitments", agent=agent, start=start) if row["shortfall_mwh"]):
        formula = _owed(tracer, agent, start) - _generation(tracer, agent, start)
        short = step(tr("Shortfall for contracts"), row["shortfall_mwh"], "MWh", formula)
    made_up = ahead if value_of(ahead) > 0 else 0  # a purchase for the day ahead makes up a shortfall first
    if detail == "shortfall":
        return -step(tr("Shortfall that is bought"), -mwh, "MWh", short - made_up)
    if value_of(ahead) < 0:
        return -step(tr("Sold for the day ahead"), -mwh, "MWh", -ahead)
    return step(tr("Bought for the day ahead"), mwh, "MWh", ahead - unless_zero(short))


def matched_bid(row: Row) -> Figure:
    """A row of `day_ahead`."""
    bid = given(tr("Energy offered for the day ahead"), row["bid_mwh"], "MWh", row)
    if row["mwh"] == row["bid_mwh"]:
        return bid
    return taken(tr("Energy matched"), row["mwh"], "MWh", "day_ahead", tr("from the day-ahead clearing"), [bid])
