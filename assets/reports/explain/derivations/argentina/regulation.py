"""Primary and secondary regulation of frequency (Anexo 23)."""

from decimal import Decimal

from assets.language import tr
from assets.reports.explain.derivations.argentina.reserve_items import reserve_power
from assets.reports.explain.figures import ALLOCATED, MARKET_TOTAL, Figure, fits, given, step, taken
from assets.reports.explain.formulas import Operand, at_least_zero, greatest, least, signed
from assets.reports.explain.prices import area_price, market_price
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer
from assets.reports.explain.tree import remark


def primary(tracer: Tracer, term: Row) -> Factors:
    unit, start, mwh = term["unit"], term["start"], term["quantity"]
    pay = tracer.row("primary_pay", unit=unit, start=start, to_area=term["detail"])
    row = tracer.row("reserves", party=unit, start=start, service="primary", to_area=term["detail"])
    price = _primary_price(tracer, pay, row)
    if not tracer.sees(unit):
        return Factors(-tracer.withheld(tr("Obligation of {unit}", unit=unit), -mwh, "MW·h", "primary_pay"), price)
    obliged = _obligation(tracer, row) if row["obliged_mw"] else 0
    if term["rule"].endswith("§9.1.4"):
        agreements = tracer.in_force("inputs.primary_agreements", start, unit=unit)
        notes = [
            remark(tr("By agreement, {seller} answers for it", seller=each["seller"]), each) for each in agreements
        ]
        moved = step(tr("Obligation in the interval"), abs(mwh), "MW·h", obliged * tracer.interval_hours, notes=notes)
        return Factors(signed(mwh, moved), price)
    assigned = (
        taken(tr("Reserve that counts, after a breach"), Decimal(0), "MW", "reserves")
        if row["is_void"]
        else reserve_power(row)
    )
    formula = (assigned - obliged) * tracer.interval_hours
    return Factors(step(tr("Reserve less obligation"), mwh, "MW·h", formula), price)


def _obligation(tracer: Tracer, row: Row) -> Figure:
    label = tr("Obligation of {unit}", unit=row["party"])
    if row["source"] == "given":
        return given(label, row["obliged_mw"], "MW", row)
    schedule = tracer.row("unit_schedules", unit=row["party"], start=row["start"])
    need = tracer.row("primary_needs", zone=schedule["zone"], start=row["start"])
    stated = tracer.row("inputs.reserve_requirements", file=need["file"], line=need["line"])
    required = given(
        tr("Share required"),
        stated["share"] if stated["obliged_share"] is None else stated["obliged_share"],
        "",
        stated,
    )
    share = step(
        tr("Share required in an exporting area"), need["obliged_share"], "", required, otherwise="primary_needs"
    )
    output = taken(tr("Scheduled output"), schedule["scheduled_mw"], "MW", "unit_schedules", tr("from the dispatch"))
    return step(label, row["obliged_mw"], "MW", output * share)


def _primary_price(tracer: Tracer, pay: Row, reserve: Row) -> Figure:
    """The spot price, raised towards the cost of failure as far as the reserve falls short of the optimum."""
    label, unit, start = tr("Price of primary regulation (PRP)"), tracer.per("MW·h"), pay["start"]
    if reserve["source"] == "given":
        return (
            given(label, pay["price"], unit, reserve)
            if tracer.sees(pay["unit"])
            else tracer.withheld(label, pay["price"], unit, "reserves")
        )
    row = tracer.row("primary_prices", zone=pay["zone"], start=start)
    spot = area_price(tracer, row["zone"], start)
    formula: Operand = spot
    if row["price"] != row["spot_price"]:
        cost = tracer.in_currency("failure_1_cost", start.date()) * tracer.parameter("primary_impact_factor")
        failure = step(tr("Price with no reserve"), row["failure_price"], unit, cost)
        optimal = taken(tr("Optimal reserve"), row["optimal_mw"], "MW", "primary_needs", MARKET_TOTAL)
        assigned = taken(tr("All the reserve assigned"), row["assigned_mw"], "MW", "primary_prices", ALLOCATED)
        formula = spot + at_least_zero(failure - spot) * (optimal - assigned) / optimal
    return step(label, pay["price"], unit, formula)


def secondary(tracer: Tracer, term: Row) -> Factors:
    unit, start, price_unit = term["unit"], term["start"], tracer.per("MW·h")
    pay = tracer.row("secondary_pay", unit=unit, start=start)
    row = tracer.row("reserves", party=unit, start=start, service="secondary")
    spare = taken(tr("Power that it really had to spare"), pay["spare_mw"], "MW", "secondary_pay")
    formula = least(reserve_power(row), spare) * tracer.interval_hours
    quantity = step(
        tr("Its part of the reserve that was really there"), pay["mwh"], "MW·h", formula, otherwise="secondary_pay"
    )
    label = tr("Price of secondary regulation (PRS)")
    if row["source"] == "given":
        price = given(label, pay["price"], price_unit, row)
    else:
        offered = tracer.row("assigned_reserves", party=unit, start=start, service="secondary")["price_share"]
        share = taken(tr("Share of the Market's price"), offered, "", "assigned_reserves", ALLOCATED)
        price = step(label, pay["price"], price_unit, share * market_price(tracer, start))
    return Factors(quantity, price, _efficiency(tracer, tracer.row("regulation_efficiency", start=start)))


def _efficiency(tracer: Tracer, row: Row) -> Figure:
    deviation = taken(tr("Mean deviation of the frequency"), row["deviation_hz"], "Hz", "regulation_efficiency")
    formula = 1 - deviation / tracer.parameter("exhausting_deviation")
    if not fits(formula, row["efficiency"]):
        formula = greatest(formula, tracer.parameter("least_efficiency"))
    return step(tr("Efficiency factor"), row["efficiency"], "", formula)
