"""The energy that a contract delivered in one spot interval (§4.5)."""

from datetime import datetime

from assets.language import tr
from assets.reports.explain.derivations.argentina.unit_energy import border_flow, called_reserve, calls, own_energy
from assets.reports.explain.figures import Figure, given, step, taken
from assets.reports.explain.formulas import Operand, at_least_zero, greatest, least, quotient, total, unless_zero
from assets.reports.explain.readings import TAKEN
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Tracer, sum_of
from assets.reports.explain.tree import Branch, remark
from assets.reports.explain.words import moment


def delivered(tracer: Tracer, row: Row) -> Figure:
    """A row of `contract_energy`: the contract's curve, less what was interrupted or cut."""
    name, start = row["contract"], row["start"]
    if row["direction"]:
        return border_flow(tracer, tracer.row("border_flows", operation=name, start=start))
    if row["kind"] == "reserve":
        return called_reserve(tracer, tracer.row("reserve_deliveries", contract=name, unit=row["unit"], start=start))
    label = tr("Energy delivered under contract {contract}", contract=name)
    curve = tracer.row("supply_curves", contract=name, start=start)
    if not tracer.sees(row["buyer"]) and (row["kind"] != "fixed" or row["mwh"] != curve["curve_mwh"]):
        return tracer.withheld(label, row["mwh"], "MWh", "contract_energy")
    formula: Operand = _asked(tracer, curve)
    if row["cut_mwh"] and not (curve["follows_meter"] and tracer.has_rule_set("ar-2002")):
        cut = taken(
            tr("Energy cut because the seller was short"),
            row["cut_mwh"],
            "MWh",
            "programmed_cuts",
            notes=_cuts(tracer, start),
        )
        formula = at_least_zero(formula - cut)
    if not curve["is_limited_to_demand"] or step(label, None, "MWh", formula).value == row["mwh"]:
        return step(label, row["mwh"], "MWh", formula)
    # The buyer's contracts exceed its demand, so each is reduced in proportion (Anexo 38 §4.4).
    others = [each for each in tracer.rows("supply_curves", buyer=row["buyer"], start=start) if each != curve]
    limit = step(
        tr("The buyer's demand"),
        curve["buyer_demand_mwh"],
        "MWh",
        demand(tracer, row["buyer"], start),
        otherwise="buyer_demand",
    )
    if others:
        asked = taken(tr("Its other contracts"), sum_of(others, "asked_mwh"), "MWh", "supply_curves")
        return step(label, row["mwh"], "MWh", quotient(limit * formula, formula + asked), otherwise="contract_energy")
    return step(label, row["mwh"], "MWh", least(formula, limit), otherwise="contract_energy")


def demand(tracer: Tracer, agent: str, start: datetime) -> Operand:
    """An agent's metered demand, at the nodes where it takes energy."""
    rows = tracer.rows("own_energy", agent=agent, start=start)
    return total(own_energy(tracer, row, TAKEN) for row in rows if row["net_mwh"] < 0 and not row["is_forced"])


def _asked(tracer: Tracer, curve: Row) -> Figure:
    """The curve, less what the seller's call or the operator's interruption took off it (§4.5.2.11)."""
    name, start = curve["contract"], curve["start"]
    contract = tracer.row("contract_intervals", contract=name, start=start)
    whole = _curve(tracer, curve, contract)
    if curve["asked_mwh"] == curve["curve_mwh"]:
        return whole
    label = tr("Contract {contract} after its interruption", contract=name)
    left = tracer.row("buyer_demand", buyer=curve["buyer"], start=start)["uninterrupted_mwh"]
    notes = calls(tracer, name, start) if left is None else _cuts(tracer, start)
    if left is not None and tracer.has_rule_set("ar-2002"):
        remaining = taken(tr("Demand that was not interrupted"), left, "MWh", "buyer_demand", notes=notes)
        return step(label, curve["asked_mwh"], "MWh", least(whole, at_least_zero(remaining)))
    terms = tracer.in_force("inputs.contract_terms", start, contract=name)[0]
    taken_off: Operand = 0
    if terms["interruptible_mw"]:
        taken_off += given(tr("Interruptible power"), terms["interruptible_mw"], "MW", terms) * tracer.interval_hours
    if terms["interruptible_share"]:
        taken_off += whole * given(tr("Interruptible share"), terms["interruptible_share"], "", terms)
    return step(label, curve["asked_mwh"], "MWh", at_least_zero(whole - taken_off), notes=notes)


def _curve(tracer: Tracer, curve: Row, contract: Row) -> Figure:
    name, start, buyer = curve["contract"], curve["start"], curve["buyer"]
    label = tr("Curve of contract {contract}", contract=name)
    if curve["kind"] == "fixed":
        power = given(tr("Power of contract {contract}", contract=name), contract["value"], "MW", contract)
        return step(label, curve["curve_mwh"], "MWh", power * tracer.interval_hours)
    covered = _recognised_demand(tracer, contract)
    if curve["kind"] != "share":
        fixed = [row for row in tracer.rows("supply_curves", buyer=buyer, start=start) if row["kind"] == "fixed"]
        covered = at_least_zero(
            covered
            - total(
                given(tr("Curve of contract {contract}", contract=row["contract"]), row["curve_mwh"], "MWh", row)
                for row in fixed
            )
        )
    share = given(tr("Share that the contract covers"), contract["value"], "", contract)
    return step(label, curve["curve_mwh"], "MWh", share * covered)


def _recognised_demand(tracer: Tracer, contract: Row) -> Operand:
    """The demand that a contract takes its share of: metered, forecast, or metered within a tolerance."""
    buyer, start = contract["buyer"], contract["start"]
    row, own = (
        tracer.row("buyer_demand", buyer=buyer, start=start),
        tracer.row("agent_demand", agent=buyer, start=start),
    )
    if contract["demand"] == "forecast":
        return _forecast(tracer, row)
    flattening = taken(
        tr("Flattening of the small users behind its meters"),
        own["curve_mwh"] - own["metered_mwh"],
        "MWh",
        "agent_demand",
    )
    cut = taken(
        tr("Demand that was cut"),
        row["real_mwh"] - own["curve_mwh"],
        "MWh",
        "programmed_cuts",
        notes=_cuts(tracer, start),
    )
    real = demand(tracer, buyer, start) + unless_zero(flattening) + unless_zero(cut)
    if contract["tolerance"] is None:
        return real
    terms = tracer.in_force("inputs.contract_terms", start, contract=contract["contract"])[0]
    forecast, tolerance = _forecast(tracer, row), given(tr("Tolerance of the contract"), terms["tolerance"], "", terms)
    bounded = greatest(least(real, forecast * (1 + tolerance)), forecast * (1 - tolerance))
    return step(tr("Demand within the tolerance"), None, "MWh", bounded)


def _forecast(tracer: Tracer, buyer: Row) -> Figure:
    row = tracer.row("forecast_demand", agent=buyer["buyer"], start=buyer["start"])
    label = tr("Forecast demand")
    return step(label, buyer["forecast_mwh"], "MWh", given(label, row["mwh"], "MWh", row), otherwise="agent_demand")


def _cuts(tracer: Tracer, start: datetime) -> list[Branch]:
    rows = tracer.in_force("inputs.supply_cuts", start)
    return [
        remark(
            tr("Cut of supply from {start} to {end}", start=moment(row["valid_from"]), end=moment(row["valid_to"])), row
        )
        for row in rows
        if not row["agent"] or tracer.sees(row["agent"])
    ]
