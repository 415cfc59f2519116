"""Transmitters' tariff income, and the tolls that generators and consumers pay them (ROME art. 80)."""

from assets.language import tr
from assets.reports.explain.derivations.bolivia.peaks import month_rows, names_place, peak, peak_price
from assets.reports.explain.figures import MARKET_TOTAL, Figure, given, step, taken
from assets.reports.explain.formulas import Operand, signed, total, unless_zero
from assets.reports.explain.prices import node_price
from assets.reports.explain.readings import INJECTED, TAKEN, metered
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, first_row, sum_of


def energy_income(tracer: Tracer, term: Row) -> Factors:
    node, start, label = term["node"], term["start"], tr("Energy that leaves its grid at the node")
    price = node_price(tracer, node, start)
    if tracer.reader:
        return Factors(tracer.withheld(label, term["quantity"], "MWh", "energy_tariff_income"), price)
    parts: list[Operand] = []
    if tracer.rows("node_owners", node=node, transmitter=term["party"]):
        consumers = tracer.rows("consumption", node=node, start=start)
        parts += [metered(tracer, row["agent"], start, TAKEN, node) for row in consumers if row["mwh"]]
        units = (row["unit"] for row in tracer.rows("inputs.units", node=node))
        parts += [
            -metered(tracer, unit, start, INJECTED)
            for unit in units
            if tracer.row("energy", party=unit, start=start)["mwh"]
        ]
    for row in tracer.in_force("inputs.boundary_flows", start, node=node):
        parts.append(_flow(row, term["party"], given(_flow_label(row), row["mw"], "MW", row) * tracer.interval_hours))
    return Factors(step(label, term["quantity"], "MWh", total(parts)), price)


def peak_income(tracer: Tracer, term: Row) -> Factors:
    node, label = term["node"], tr("Peak power that leaves its grid at the node")
    if tracer.reader:
        return Factors(tracer.withheld(label, term["quantity"], "MW", "peak_tariff_income"), peak_price(tracer, node))
    parts: list[Operand] = []
    if month_rows(tracer, "capacity_nodes", node=node, transmitter=term["party"]):
        parts += [peak(tracer, row["agent"], node) for row in month_rows(tracer, "peak_buyers", node=node)]
        firm = sum_of(month_rows(tracer, "unit_capacity", node=node), "firm_mw")
        parts.append(-unless_zero(taken(tr("Firm capacity at the node"), firm, "MW", "unit_capacity", MARKET_TOTAL)))
    for row in month_rows(tracer, "peak_flows", node=node):
        parts.append(_flow(row, term["party"], taken(_flow_label(row), row["mw"], "MW", "peak_flows")))
    return Factors(step(label, term["quantity"], "MW", total(parts)), peak_price(tracer, node))


def _flow_label(row: Row) -> str:
    return tr("Flow from {transmitter} to {receiver}", transmitter=row["transmitter"], receiver=row["receiver"])


def _flow(row: Row, transmitter: str, flow: Operand) -> Operand:
    if transmitter not in (row["transmitter"], row["receiver"]):
        return 0
    return signed(1 if transmitter == row["transmitter"] else -1, flow)


def generator_toll(tracer: Tracer, term: Row) -> Factors:
    return Factors(-_injected(tracer, term["unit"]), _toll(tracer, term["detail"], "generators", term["unit"]))


def energy_toll_income(tracer: Tracer, term: Row) -> Factors:
    return Factors(_injected(tracer, term["detail"]), _toll(tracer, term["party"], "generators", term["detail"]))


def consumer_toll(tracer: Tracer, term: Row) -> Factors:
    transmitter = term["detail"].removesuffix(f" at {term['node']}")
    return Factors(-peak(tracer, term["party"], term["node"]), _toll(tracer, transmitter, "consumers", term["party"]))


def peak_toll_income(tracer: Tracer, term: Row) -> Factors:
    rows = month_rows(tracer, "peak_buyers", mw=term["quantity"])
    row = first_row(row for row in rows if names_place(term["detail"], row["agent"], row["node"]))
    return Factors(peak(tracer, row["agent"], row["node"]), _toll(tracer, term["party"], "consumers", row["agent"]))


def _injected(tracer: Tracer, unit: str) -> Figure:
    label, mwh = tr("Net injection of {unit} in the month", unit=unit), tracer.row("energy_tolls", unit=unit)["mwh"]
    if not tracer.sees(unit):
        return tracer.withheld(label, mwh, "MWh", "energy_tolls")
    intervals = tracer.summed(
        "energy", "mwh", "MWh", lambda row: metered(tracer, unit, row["start"], INJECTED), party=unit
    )
    return step(label, mwh, "MWh", intervals)


def _toll(tracer: Tracer, transmitter: str, payer: str, party: str) -> Figure:
    """A toll of that party's own, or else the general one. A segment's owners share its toll by their capacity."""
    key = {"transmitter": transmitter, "payer": payer}
    rate = (tracer.rows("toll_rates", party=party, **key) or tracer.rows("toll_rates", party=None, **key))[0]
    label, unit = (
        tr("Toll of {transmitter}", transmitter=transmitter),
        tracer.per("MWh" if payer == "generators" else "MW"),
    )
    parts = []
    for row in tracer.overlapping("inputs.tolls", party=rate["party"], **key):
        part: Operand = given(
            tr("Toll of the segment {segment}", segment=row["segment"]) if row["segment"] else label,
            row["price"],
            unit,
            row,
        )
        if row["capacity_mw"] is not None:
            owners = tracer.overlapping("inputs.tolls", segment=row["segment"], payer=payer, party=rate["party"])
            whole = taken(
                tr("Capacity of the segment"),
                sum_of([each for each in owners if each["capacity_mw"]], "capacity_mw"),
                "MW",
                "inputs.tolls",
                MARKET_TOTAL,
            )
            part = part * given(tr("This transmitter's capacity in it"), row["capacity_mw"], "MW", row) / whole
        parts.append(part)
    return step(label, rate["price"], unit, total(parts))
