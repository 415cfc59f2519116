"""The power that a consumer or an exporter is charged for (§2.5.3)."""

from datetime import datetime
from decimal import Decimal

from assets.language import tr
from assets.reports.explain.figures import Figure, given, step, taken
from assets.reports.explain.formulas import Operand, greatest, quotient, total, unless_zero
from assets.reports.explain.readings import QUARTER, TAKEN, net_readings
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Tracer, first_row
from assets.reports.explain.words import moment


def purchase(tracer: Tracer, agent: str, charge: str, is_export: bool) -> Figure:
    if is_export:
        rows = [row for row in tracer.rows("firm_trade", agent=agent, direction="export") if row["backed_mw"]]
        return step(tr("Backed power of its exports"), None, "MW", total(_backed(tracer, row) for row in rows))
    row = tracer.row("power_demand", agent=agent)
    return _in_paid_hours(tracer, row) if charge == "dispatched_power" else _maximum_requirement(tracer, row)


def _backed(tracer: Tracer, trade: Row) -> Figure:
    terms = first_row(
        row for row in tracer.overlapping("inputs.contract_terms", contract=trade["contract"]) if row["backed_mw"]
    )
    label = tr("Backed power of contract {contract}", contract=trade["contract"])
    return step(label, trade["backed_mw"], "MW", given(label, terms["backed_mw"], "MW", terms), otherwise="firm_trade")


def _in_paid_hours(tracer: Tracer, row: Row) -> Figure:
    agent = row["agent"]
    # An interval in which a self-generator injected counts as none.
    where = "interval_start in (select interval_start from paid_demand where agent = ? group by all having sum(mw) > 0)"
    quarters = tracer.summed("paid_demand", "mw", "MW", lambda each: _quarter(tracer, each), where, agent, agent=agent)
    formula = quotient(quarters, 4)
    imports = tracer.rows("border_flows", agent=agent, direction="import", is_firm=True)
    paid = {each["start"] for each in tracer.rows("paid_intervals")}
    if nominated := sum(each["nominated_mwh"] for each in imports if each["start"] in paid):
        formula -= taken(tr("Its firm imports in those hours"), nominated, "MWh", "border_flows")
    return step(tr("Demand in the paid hours"), row["paid_hours_mwh"], "MW·h", formula, otherwise="power_demand")


def _maximum_requirement(tracer: Tracer, row: Row) -> Figure:
    agent = row["agent"]
    peak = tracer.row("paid_demand", agent=agent, start=row["highest_at"])
    quarter = _quarter(tracer, peak) - _unbacked(tracer, agent, peak["interval_start"])
    highest = step(
        tr("Highest demand, less unbacked imports"), row["highest_mw"], "MW", quarter, otherwise="power_demand"
    )
    candidates: list[Operand] = [highest]
    if row["declared_mw"] is not None:
        candidates.append(_declared(tracer, row))
    formula = greatest(*candidates) if len(candidates) > 1 else highest
    return step(tr("Maximum requirement"), row["maximum_mw"], "MW", formula)


def _unbacked(tracer: Tracer, agent: str, start: datetime) -> Operand:
    """The power that an agent's firm imports delivered beyond what has backing."""
    mw = Decimal(0)
    for flow in tracer.rows("border_flows", agent=agent, start=start, direction="import", is_firm=True):
        backed = tracer.row("firm_trade", contract=flow["operation"])["backed_mw"]
        mw += max(flow["mwh"] / tracer.interval_hours - backed, 0)
    return unless_zero(taken(tr("Its firm imports with no backing"), mw, "MW", "border_flows"))


def _declared(tracer: Tracer, demand: Row) -> Figure:
    row, label = tracer.row("declared_power", agent=demand["agent"]), tr("Declared power")
    if row["stated_mw"] == row["declared_mw"]:
        declared = given(label, row["declared_mw"], "MW", row)
    else:
        declared = taken(
            label, row["declared_mw"], "MW", "declared_power", tr("its highest forecast in the paid hours")
        )
    if unbacked := row["declared_mw"] - demand["declared_mw"]:
        imports = taken(tr("Its firm imports with no backing"), unbacked, "MW", "firm_trade")
        return step(tr("Declared power, less unbacked imports"), demand["declared_mw"], "MW", declared - imports)
    return declared


def _quarter(tracer: Tracer, row: Row) -> Figure:
    """A row of `paid_demand`: the mean power of one quarter hour."""
    span = row["start"], row["start"] + QUARTER
    parties = [each["party"] for each in tracer.rows("parties", agent=row["agent"])]
    counted = [party for party in parties if not tracer.rows("regulated_units", unit=party)]
    energy = total(net_readings(tracer, party, span, TAKEN) for party in counted)
    return step(tr("Demand in the quarter hour from {start}", start=moment(row["start"])), row["mw"], "MW", energy * 4)
