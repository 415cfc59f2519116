"""The hourly pay of Res. 31/2020: generated and operated energy, power in peak hours, and reactive energy."""

from datetime import timedelta

from assets.language import tr
from assets.reports.explain.derivations.argentina.reserves import capacity
from assets.reports.explain.figures import Figure, given, step, taken
from assets.reports.explain.formulas import Operand, at_least_zero, quotient, total, unless_zero
from assets.reports.explain.outages import outages
from assets.reports.explain.readings import INJECTED, TAKEN, metered
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer
from assets.reports.explain.tree import Branch
from assets.reports.explain.words import month_name, word

_HOUR = timedelta(hours=1)


def tariff(tracer: Tracer, parameter: str) -> Figure:
    """One of the resolution's prices, with the factor of later resolutions and the index where they apply."""
    stated, level = tracer.parameter(parameter), tracer.parameter("generator_price_factor")
    formula = stated * (level if level.value != 1 else 1)
    for row in tracer.rows("indexation")[-1:]:
        label = tr("Index of prices for {month}", month=month_name(row["month"]))
        formula *= taken(label, row["factor"], "", "indexation", tr("from the IPC and the IPIM"))
    return step(tr("Price in force"), tracer.row("tariffs", parameter=parameter)["price"], stated.unit, formula)


def generated(tracer: Tracer, term: Row) -> Factors:
    unit, start = term["unit"], term["start"]
    hour = tracer.row("unit_operation", unit=unit, start=start)
    formula: Operand = (
        _out_of_merit(tracer, hour) if hour["out_of_merit_mwh"] is not None else hourly_energy(tracer, hour)
    )
    for row in tracer.rows("burned_fuels", unit=unit, start=start, fuel=term["detail"]):
        if row["share"] != row["all_shares"]:
            share = given(tr("Share of {fuel}", fuel=word(row["fuel"])), row["share"], "", row)
            whole = (
                1
                if row["all_shares"] == 1
                else taken(tr("Sum of the fuels' shares"), row["all_shares"], "", "burned_fuels")
            )
            formula = quotient(formula * share, whole)
    quantity = step(tr("Energy on this fuel"), term["quantity"], "MWh", formula)
    return Factors(quantity, tariff(tracer, term["parameters"][0]), tracer.parameter("pre_commercial_share"))


def operated(tracer: Tracer, term: Row) -> Factors:
    hour = tracer.row("unit_operation", unit=term["unit"], start=term["start"])
    return Factors(_operated(tracer, hour), tariff(tracer, term["parameters"][0]))


def peak_hours(tracer: Tracer, term: Row) -> Factors:
    hour = tracer.row("unit_operation", unit=term["unit"], start=term["start"])
    is_thermal = term["rule"].endswith("II §5.9")
    energy = at_least_zero(hourly_energy(tracer, hour, INJECTED)) if is_thermal else _operated(tracer, hour)
    formula = energy / tracer.parameter("peak_hours_per_tier")
    quantity = step(tr("This hour's part of the tier's mean power"), term["quantity"], "MW", formula)
    price, factor = term["parameters"][:2]
    return Factors(quantity, tariff(tracer, price), tracer.parameter(factor))


def condenser(tracer: Tracer, term: Row) -> Factors:
    row = tracer.in_force("inputs.condenser_operation", term["start"], unit=term["unit"])[0]
    return Factors(given(tr("Reactive energy exchanged"), row["mvar"], "MVArh", row), tariff(tracer, "condenser_price"))


def hourly_energy(tracer: Tracer, hour: Row, way: int | None = None) -> Figure:
    """`hour` is a row of `unit_operation`. Its energy is the sum of the hour's spot intervals."""
    way = way or (TAKEN if hour["is_pumping"] else INJECTED)
    length = tracer.interval_hours
    starts = [hour["start"] + _HOUR * float(length * count) for count in range(int(1 / length))]
    formula = total(metered(tracer, hour["unit"], start, way) for start in starts)
    return step(tr("Energy in the hour"), way * hour["mwh"], "MWh", formula)


def _out_of_merit(tracer: Tracer, hour: Row) -> Figure:
    rows = tracer.in_force("inputs.out_of_merit", hour["start"], unit=hour["unit"])
    formula = capacity(tracer, hour["unit"]) * tracer.parameter("out_of_merit_share")
    return step(tr("Energy recognised out of merit"), hour["out_of_merit_mwh"], "MWh", formula, row=rows[0])


def _operated(tracer: Tracer, hour: Row) -> Figure:
    unit, start = hour["unit"], hour["start"]
    available = capacity(tracer, unit)
    if available.value != hour["available_mw"]:
        notes = outages(tracer, unit, (start, start + _HOUR))
        available = taken(
            tr("Available power"), hour["available_mw"], "MW", "unit_availability", basis=[available], notes=notes
        )
    formula: Operand = available
    if hour["out_of_merit_mwh"] is not None:
        formula = _out_of_merit(tracer, hour) + unless_zero(at_least_zero(available - hourly_energy(tracer, hour)))
    elif recorded := tracer.in_force("inputs.operated_power", start, unit=unit):
        formula = given(tr("Operated power as recorded"), recorded[0]["mw"], "MW", recorded[0])
    elif hour["operated_mwh"] != hour["available_mw"]:
        pump = tracer.in_force("inputs.pump_availability", start, unit=unit)[0]
        formula = given(tr("Available power of the pump"), pump["available_mw"], "MW", pump)
    running = Branch("remark", tr("The unit was running, so all this power counts for the hour"))
    return step(
        tr("Operated energy"), hour["operated_mwh"], "MWh", formula, notes=[running] if formula is available else []
    )
