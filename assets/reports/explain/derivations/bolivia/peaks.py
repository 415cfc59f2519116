"""The figures that the charges for capacity share: peaks, contracts and the nodes' prices of power."""

from collections.abc import Sequence

from assets.language import tr
from assets.reports.explain.figures import Figure, given, step, taken
from assets.reports.explain.formulas import Operand, at_least_zero, quotient, total, value_of
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Tracer, sum_of


def month_rows(tracer: Tracer, table: str, **equal: object) -> list[Row]:
    """This month's rows of a table that in November also has those of the past year."""
    return tracer.rows(table, month=tracer.month.start.date(), **equal)


def names_place(detail: str, name: str, node: str) -> bool:
    """Whether a term's `detail`, such as "K1 at SUR", is of that contract, agent or transmitter at that node."""
    return detail in (name, f"{name} at {node}")


def contracted(contract: Row, demand: Operand, fixed: Sequence[Operand] = ()) -> Operand:
    """What a row of `contracts` covers: its power, its share of the demand, or its share of what `fixed` ones leave."""
    if contract["kind"] == "fixed":
        return given(
            tr("Power of contract {contract}", contract=contract["contract"]), contract["value"], "MW", contract
        )
    share = given(tr("Share that the contract covers"), contract["value"], "", contract)
    return share * (demand if contract["kind"] == "share" else at_least_zero(demand - total(fixed)))


def peak(tracer: Tracer, agent: str, node: str) -> Operand:
    """A consumer's peak at a node. A peak that is given for all its nodes is shared by their demand at the system's."""
    label = tr("Peak of {agent} at {node}", agent=agent, node=node)
    for row in month_rows(tracer, "peak_buyers", agent=agent, node=node):
        if not tracer.sees(agent):
            return tracer.withheld(label, row["mw"], "MW", "peak_buyers")
        rows = tracer.in_force("inputs.peak_demand", tracer.month.start, agent=agent)
        stated = [each for each in rows if each["node"] == node] or [each for each in rows if not each["node"]]
        if stated[0]["mw"] == row["mw"]:
            return given(label, row["mw"], "MW", stated[0])
        whole = given(tr("Its peak at all nodes"), stated[0]["mw"], "MW", stated[0])
        here = taken(tr("Its demand here at the system's peak"), row["coincident_mw"], "MW", "peak_buyers")
        everywhere = sum_of(month_rows(tracer, "peak_buyers", agent=agent), "coincident_mw")
        share = here / taken(tr("That at all its nodes"), everywhere, "MW", "peak_buyers") if everywhere else 1
        return step(label, row["mw"], "MW", whole * share, otherwise="peak_buyers")
    return 0


def peak_contract(tracer: Tracer, row: Row) -> Figure:
    """A row of `peak_contracts`."""
    name, buyer, node = row["contract"], row["buyer"], row["node"]
    label = tr("Peak under contract {contract}", contract=name)
    is_spread = not row["delivery_node"] and len(month_rows(tracer, "peak_buyers", agent=buyer)) > 1
    if not tracer.sees(buyer) and (row["kind"] != "fixed" or is_spread):
        return tracer.withheld(label, row["mw"], "MW", "peak_contracts")
    stated = [
        each
        for each in tracer.overlapping("inputs.contracts", contract=name, kind=row["kind"])
        if each["band"] in (None, "peak")
    ]
    demand = peak(tracer, buyer, node)
    others = (
        month_rows(tracer, "peak_contracts", buyer=buyer, node=node, kind="fixed") if row["kind"] == "remainder" else []
    )
    formula = contracted(stated[0], demand, [peak_contract(tracer, each) for each in others])
    if row["kind"] == "fixed" and is_spread:
        everywhere = total(peak(tracer, buyer, each["node"]) for each in month_rows(tracer, "peak_buyers", agent=buyer))
        formula = quotient(formula * demand, everywhere) if value_of(everywhere) else formula
    return step(label, row["mw"], "MW", formula, otherwise="peak_contracts")


def peak_price(tracer: Tracer, node: str) -> Figure:
    label, unit = tr("Price of peak power at {node}", node=node), tracer.per("MW")
    for row in tracer.overlapping("inputs.capacity_prices", node=node):
        return given(label, row["price"], unit, row)
    price = month_rows(tracer, "capacity_nodes", node=node)[0]["price"]
    return step(label, price, unit, tracer.parameter("basic_peak_price") * tracer.adaptation_factor(node))
