"""Injections, withdrawals and forced generation (ROME arts. 67, 72, 74)."""

from datetime import datetime

from assets.language import tr
from assets.reports.explain.bolivia_price import declarations
from assets.reports.explain.derivations.bolivia.peaks import contracted, month_rows, names_place
from assets.reports.explain.figures import MARKET_TOTAL, WITHHELD, Figure, given, step, taken
from assets.reports.explain.formulas import Operand, at_least_zero, least, quotient, total, value_of
from assets.reports.explain.prices import node_price
from assets.reports.explain.readings import INJECTED, TAKEN, metered
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, first_row, sum_of
from assets.reports.explain.tree import remark


def injection(tracer: Tracer, term: Row) -> Factors:
    unit, node, start = term["unit"], term["node"], term["start"]
    price = node_price(tracer, node, start)
    if not unit:
        return Factors(-_recognised(tracer, term["party"], node, start), price)
    forced = total(
        _forced(tracer, row) for row in tracer.rows("unit_hours", unit=unit, start=start) if row["forced_mwh"]
    )
    formula = metered(tracer, unit, start, INJECTED) - forced
    return Factors(step(tr("Energy that was not forced"), term["quantity"], "MWh", formula), price)


def forced_sale(tracer: Tracer, term: Row) -> Factors:
    row = tracer.row("unit_hours", unit=term["unit"], start=term["start"])
    return Factors(_forced(tracer, row), _cost(tracer, row))


def withdrawal(tracer: Tracer, term: Row) -> Factors:
    agent, node, start = term["party"], term["node"], term["start"]
    contracts = total(
        _curve(tracer, row) for row in tracer.rows("contract_curves", buyer=agent, node=node, start=start) if row["mwh"]
    )
    formula = _demand(tracer, agent, node, start) - contracts - _recognised(tracer, agent, node, start)
    return Factors(
        -step(tr("Energy taken beyond contracts"), -term["quantity"], "MWh", formula), node_price(tracer, node, start)
    )


def for_contracts(tracer: Tracer, term: Row) -> Factors:
    rows = tracer.rows("contract_curves", seller=term["party"], node=term["node"], start=term["start"])
    row = first_row(row for row in rows if names_place(term["detail"], row["contract"], row["node"]))
    return Factors(-_curve(tracer, row), node_price(tracer, term["node"], term["start"]))


def forced_overcost(tracer: Tracer, term: Row) -> Factors:
    agent, unit, start, price_unit = term["party"], term["detail"], term["start"], tracer.per("MWh")
    node = tracer.row("inputs.units", unit=unit)["node"]
    demands = _paying_demand(tracer, unit, node, start)
    own = total(_demand(tracer, agent, row["node"], start) for row in demands if row["agent"] == agent)
    part, overcost = tr("Its part of the forced energy"), tr("Overcost")
    if not tracer.sees(unit):
        quantity = taken(part, -term["quantity"], "MWh", "forced_overcost", WITHHELD, [own])
        return Factors(-quantity, tracer.withheld(overcost, term["price"], price_unit, "forced_overcost"))
    row = tracer.row("unit_hours", unit=unit, start=start)
    formula: Operand = _forced(tracer, row)
    if any(each["agent"] != agent for each in demands):
        everyone = taken(tr("Demand of all who pay for it"), sum_of(demands, "mwh"), "MWh", "consumption", MARKET_TOTAL)
        formula = formula * own / everyone
    price = step(overcost, term["price"], price_unit, _cost(tracer, row) - node_price(tracer, node, start))
    return Factors(-step(part, -term["quantity"], "MWh", formula), price)


def _paying_demand(tracer: Tracer, unit: str, node: str, start: datetime) -> list[Row]:
    """The rows of `consumption` that bear an overcost: the listed consumers', else the unit's area's, else all."""
    payers = {row["party"] for row in tracer.rows("forced_overcost", detail=unit, start=start)}
    rows = [row for row in tracer.rows("consumption", start=start) if row["agent"] in payers and row["mwh"] > 0]
    listed = {row["agent"] for row in tracer.in_force("inputs.responsible_consumers", start, unit=unit)}
    area = tracer.row("inputs.nodes", node=node)["area"]
    nearby = [row for row in rows if tracer.row("inputs.nodes", node=row["node"])["area"] == area]
    return rows if listed & payers else nearby or rows


def _demand(tracer: Tracer, agent: str, node: str, start: datetime) -> Operand:
    return (
        metered(tracer, agent, start, TAKEN, node)
        if tracer.rows("consumption", agent=agent, node=node, start=start)
        else 0
    )


def _all_demand(tracer: Tracer, agent: str, start: datetime) -> Operand:
    rows = tracer.rows("consumption", agent=agent, start=start)
    return total(_demand(tracer, agent, row["node"], start) for row in rows if row["mwh"] > 0)


def _forced(tracer: Tracer, row: Row) -> Figure:
    """`row` is of `unit_hours`."""
    unit, start = row["unit"], row["start"]
    energy = metered(tracer, unit, start, INJECTED)
    if row["is_cold_reserve"]:
        return step(
            tr("Forced energy"), row["forced_mwh"], "MWh", energy, notes=[remark(tr("The unit is in cold reserve"), {})]
        )
    required = taken(
        tr("Power required"), tracer.row("forced_output", unit=unit, start=start)["mw"], "MW", "forced_output"
    )
    for stated in tracer.in_force("inputs.forced_generation", start, unit=unit):
        required = given(required.label, required.value, "MW", stated) if stated["mw"] == required.value else required
    return step(tr("Forced energy"), row["forced_mwh"], "MWh", least(energy, required * tracer.interval_hours))


def _cost(tracer: Tracer, row: Row) -> Figure:
    notes = declarations(tracer.stored, row["unit"], row["start"])
    origin = tr("from its heat rate at that load and temperature")
    return taken(
        tr("Variable cost of {unit}", unit=row["unit"]),
        row["cost"],
        tracer.per("MWh"),
        "unit_hours",
        origin,
        notes=notes,
    )


def _recognised(tracer: Tracer, agent: str, node: str, start: datetime) -> Operand:
    """The demand that a distributor's own units are deemed to supply (art. 12)."""
    for row in tracer.rows("recognised_energy", agent=agent, node=node, start=start):
        own = taken(
            tr("Its own firm capacity"),
            sum_of(month_rows(tracer, "unit_capacity", agent=agent), "firm_mw"),
            "MW",
            "unit_capacity",
        )
        peak = taken(
            tr("Its peak at all nodes"),
            sum_of(month_rows(tracer, "peak_buyers", agent=agent), "mw"),
            "MW",
            "peak_buyers",
        )
        formula = at_least_zero(_demand(tracer, agent, node, start)) * least(own, peak) / peak
        return step(tr("Demand that its own units supply"), row["mwh"], "MWh", formula)
    return 0


def _curve(tracer: Tracer, row: Row) -> Figure:
    """A row of `contract_curves`."""
    name, buyer, node, start = row["contract"], row["buyer"], row["node"], row["start"]
    label = tr("Energy delivered under contract {contract}", contract=name)
    band = tracer.row("intervals", start=start)["band"]

    def stated(contract: str) -> list[Row]:
        rows = tracer.in_force("inputs.contracts", start, contract=contract)
        return [each for each in rows if each["band"] in (None, band) and each["node"] in (None, node)]

    contract = stated(name)[0]
    is_spread = not contract["node"] and len(tracer.rows("consumption", agent=buyer, start=start)) > 1
    if not tracer.sees(buyer) and (contract["kind"] != "fixed" or is_spread):
        return tracer.withheld(label, row["mwh"], "MWh", "contract_curves")
    demand = at_least_zero(_demand(tracer, buyer, node, start))
    if contract["kind"] == "fixed":
        whole = _all_demand(tracer, buyer, start)
        formula = (
            contracted(contract, demand)
            * tracer.interval_hours
            * (quotient(demand, whole) if is_spread and value_of(whole) else 1)
        )
    else:
        curves = tracer.rows("contract_curves", buyer=buyer, node=node, start=start)
        formula = contracted(
            contract,
            demand,
            [_curve(tracer, each) for each in curves if stated(each["contract"])[0]["kind"] == "fixed"],
        )
    return step(label, row["mwh"], "MWh", formula, otherwise="contract_curves")
