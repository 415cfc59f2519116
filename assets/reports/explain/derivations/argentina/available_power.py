"""The monthly pay of Res. 31/2020 for available power, its quarterly true-up, and the repayment of loans."""

from datetime import date, timedelta

from assets.language import tr
from assets.reports.explain.derivations.argentina.remuneration import hourly_energy, tariff
from assets.reports.explain.derivations.argentina.reserves import capacity
from assets.reports.explain.figures import Figure, given, step, taken
from assets.reports.explain.formulas import Operand, at_least_zero, least, quotient, signed, unless_zero
from assets.reports.explain.outages import outages
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer
from assets.reports.explain.words import month_name

_MONTH_TOTALS = """
    select unit, sum(own_mw_minutes) as own, sum(maintenance_mw_minutes) as maintenance
    from unit_availability group by unit
"""


def monthly(tracer: Tracer, term: Row) -> Factors:
    unit, parameters = term["unit"], term["parameters"]
    available, kept = _availability(tracer, unit)
    price = tariff(tracer, parameters[0])
    if "hydro_maintenance_factor" in parameters:
        factor: Operand = tracer.parameter("hydro_maintenance_factor")
        if "control_structures_factor" in parameters:
            factor *= tracer.parameter("control_structures_factor")
        quantity = step(tr("Power that is paid"), term["quantity"], "MW", available * kept)
        return Factors(quantity, price, step(tr("Factor"), term["factor"], "", factor))
    row = tracer.row("power_evaluations", unit=unit, evaluation="month")
    quantity, factor = _part(tracer, term, row, term["detail"], (available, kept, _use_multiplier(tracer, unit)))
    return Factors(quantity, price, factor)


def true_up(tracer: Tracer, term: Row) -> Factors:
    month, evaluation, part = term["detail"].split()
    first_day = date.fromisoformat(f"{month}-01")
    row = tracer.row("power_evaluations", unit=term["unit"], month=first_day, evaluation=evaluation)

    def recorded(label: str, column: str, unit: str = "") -> Figure:
        origin = tr("as settled for {month}", month=month_name(first_day))
        return taken(label, row[column], unit, "power_evaluations", origin)

    available = recorded(tr("Mean available power (DRP)"), "available_mw", "MW")
    if evaluation == "quarter":
        available = _quarters_mean(tracer, term["unit"], row)
    kept = recorded(tr("Share of the month outside maintenance (kFM)"), "maintenance_factor")
    figures = available, kept, recorded(tr("Use multiplier"), "use_multiplier")
    quantity, factor = _part(tracer, term, row, part, figures)
    return Factors(
        signed(1 if evaluation == "quarter" else -1, quantity),
        recorded(tr("Price in force"), f"{part}_price", tracer.per("MW")),
        factor,
    )


def _quarters_mean(tracer: Tracer, unit: str, row: Row) -> Figure:
    """Each month's mean available power, weighted by its hours outside maintenance."""
    weighted: Operand = 0
    all_hours: Operand = 0
    for each in tracer.rows("power_evaluations", unit=unit, evaluation="provisional"):
        first, name = each["month"], month_name(each["month"])
        days = ((first + timedelta(days=31)).replace(day=1) - first).days
        label = tr("Hours outside maintenance in {month}", month=name)
        hours = taken(label, each["maintenance_factor"] * days * 24, "h", "power_evaluations")
        weighted += taken(tr("DRP of {month}", month=name), each["available_mw"], "MW", "power_evaluations") * hours
        all_hours += hours
    return step(
        tr("The quarter's mean available power (DRP)"), row["available_mw"], "MW", quotient(weighted, all_hours)
    )


def _part(
    tracer: Tracer, term: Row, row: Row, part: str, figures: tuple[Figure, Operand, Operand]
) -> tuple[Figure, Operand]:
    """The quantity and factor of a thermal unit's base or guaranteed power. `row` is of `power_evaluations`."""
    available, kept, multiplier = figures
    power: Operand = available
    factor = multiplier
    if row["guaranteed_mw"] is not None:
        offers = tracer.in_force("inputs.guaranteed_power", row["month"], unit=row["unit"])
        guaranteed = given(tr("Guaranteed power (DIGO)"), row["guaranteed_mw"], "MW", offers[0] if offers else {})
        if part == "guaranteed":
            power = least(available, guaranteed)
            if row["compliance"] != 1:
                factor = step(tr("Factor"), term["factor"], "", available / guaranteed * multiplier)
        elif row["available_mw"] >= row["guaranteed_mw"]:
            power = available - guaranteed
    return step(tr("Power that is paid"), abs(term["quantity"]), "MW", power * kept), factor


def _availability(tracer: Tracer, unit: str) -> tuple[Figure, Operand]:
    """The month's mean available power outside maintenance (DRP), and the share of the month that this is (kFM)."""
    row, whole = tracer.row("unit_months", unit=unit), capacity(tracer, unit)
    if row["available_mw"] == whole.value and row["maintenance_factor"] == 1:
        return whole, 1
    totals = tracer.stored.indexed("unit_availability", _MONTH_TOTALS, unit=unit)[0]
    hours = (tracer.month.end - tracer.month.start) // timedelta(hours=1)
    lost = whole.value * hours - totals["own"] / 60
    unavailable = taken(
        tr("Energy that was unavailable"), lost, "MWh", "unit_availability", notes=outages(tracer, unit)
    )
    kept: Operand = 1
    if row["maintenance_factor"] != 1:
        maintenance = taken(tr("Energy lost to maintenance"), totals["maintenance"] / 60, "MWh", "unit_availability")
        label = tr("Share of the month outside maintenance (kFM)")
        kept = step(label, row["maintenance_factor"], "", 1 - maintenance / (whole * hours))
    label = tr("Mean available power (DRP)")
    if tracer.overlapping("inputs.pump_availability", unit=unit):
        origin = tr("the mean of the turbine's and the pump's")
        return taken(label, row["available_mw"], "MW", "unit_months", origin, [whole, unless_zero(unavailable)]), kept
    if not row["maintenance_factor"]:
        return taken(label, row["available_mw"], "MW", "unit_months", basis=[unavailable]), kept
    return step(
        label, row["available_mw"], "MW", quotient(whole - unavailable / hours, kept), otherwise="unit_months"
    ), kept


def _use_multiplier(tracer: Tracer, unit: str) -> Operand:
    row = tracer.row("use_factors", unit=unit)
    if row["use_multiplier"] == 1:
        return 1
    is_engine = tracer.row("regulated_units", unit=unit)["is_small_engine"]
    lowest = tracer.parameter("lowest_use_multiplier_engine" if is_engine else "lowest_use_multiplier")
    use = taken(tr("Use factor (FU)"), row["use_factor"], "", "use_factors", tr("from its record of the past year"))
    low, high = tracer.parameter("use_factor_low"), tracer.parameter("use_factor_high")
    formula = lowest + quotient(at_least_zero(use - low) * (1 - lowest), high - low)
    return step(tr("Use multiplier"), row["use_multiplier"], "", formula)


def loan(tracer: Tracer, term: Row) -> Factors:
    unit = term["unit"]
    row = tracer.row("loan_balances", unit=unit)
    if term["detail"] == "balance":
        label, balance = tr("Balance of the loan"), row["opening_balance"]
        carried = taken(label, balance, tracer.currency, "loan_balances", tr("from the month before"))
        return Factors(-(given(label, balance, tracer.currency, row) if row["file"] else carried))
    if term["detail"] == "power":
        return Factors(-_availability(tracer, unit)[0], tariff(tracer, "loan_price_power"))
    hours = tracer.summed(
        "unit_operation", "mwh", "MWh", lambda hour: hourly_energy(tracer, hour), "mwh > 0", unit=unit
    )
    return Factors(
        -step(tr("Energy generated in the month"), row["generated_mwh"], "MWh", hours),
        tariff(tracer, "loan_price_energy"),
    )
