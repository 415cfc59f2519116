"""What a unit is paid for forced generation and for ordered starts (Anexo 14, §3.7)."""

from datetime import timedelta

from assets.language import tr
from assets.reports.explain.derivations.argentina.unit_energy import forced_energy
from assets.reports.explain.figures import Figure, given, step, taken
from assets.reports.explain.formulas import Operand, least
from assets.reports.explain.prices import node_price
from assets.reports.explain.stored import Row
from assets.reports.explain.tracer import Factors, Tracer, first_row, words_of
from assets.reports.explain.tree import remark
from assets.reports.explain.words import moment, word


def compensation(tracer: Tracer, term: Row) -> Factors:
    unit, start = term["unit"], term["start"]
    row = first_row(
        row
        for row in tracer.rows("forced_costs", unit=unit, start=start)
        if words_of(row["item"], row["restriction"], row["cause"], row["fuel"]) == term["detail"]
    )
    if row["item"] == "start":
        return start_cost(tracer, term)
    agreements = tracer.overlapping("inputs.forced_agreements", unit=unit, restriction=row["restriction"])
    quantity, cap = _energy(tracer, row) if row["item"] == "energy" else _power(tracer, row, agreements[0])
    price_unit = tracer.per("MWh" if row["item"] == "energy" else "MW·h")
    price = cap
    for agreed in (each for each in agreements if each[f"{row['item']}_price"] is not None):
        price = given(tr("Agreed price"), agreed[f"{row['item']}_price"], price_unit, agreed)
        price = price if agreed["above_caps"] == "yes" else least(price, cap)
    factor = step(tr("Factor"), None, "", 1 + tracer.parameter("forced_uplift"))
    return Factors(quantity, step(tr("Price"), term["price"], price_unit, price), factor)


def _energy(tracer: Tracer, row: Row) -> tuple[Figure, Operand]:
    """The forced energy on one fuel, and its overcost."""
    unit, start, price_unit = row["unit"], row["start"], tracer.per("MWh")
    forced = tracer.row("forced_energy", unit=unit, start=start)
    fuel = first_row(
        each for each in tracer.rows("forced_fuels", unit=unit, start=start) if row["fuel"] in (None, each["fuel"])
    )
    if fuel["origin"] == "given":
        cost = given(tr("Operating cost"), fuel["cost"], price_unit, forced)
    else:
        interval, label = tracer.row("intervals", start=start), tr("Operating cost on {fuel}", fuel=word(fuel["fuel"]))
        blocks = tracer.rows("costs", unit=unit, date=interval["date"], band=interval["band"], fuel=fuel["fuel"])
        declared = [each for each in blocks if each["declared_cost"] == fuel["cost"] == each["cost"]]
        cost = (
            given(label, fuel["cost"], price_unit, declared[0])
            if declared
            else taken(label, fuel["cost"], price_unit, "costs", tr("its cap under Anexo 13"))
        )
    quantity = step(
        tr("Forced energy on this fuel"), fuel["mwh"], "MWh", forced_energy(tracer, forced), otherwise="forced_fuels"
    )
    return quantity, step(tr("Overcost"), None, price_unit, cost - node_price(tracer, row["node"], start))


def _power(tracer: Tracer, row: Row, agreement: Row) -> tuple[Figure, Operand]:
    """The power that an agreement commits, and the highest price that it may have."""
    label = tr("Available power")
    available = taken(
        label,
        tracer.row("unit_availability", unit=row["unit"], start=row["start"])["available_mw"],
        "MW",
        "unit_availability",
    )
    agreed = given(tr("Agreed power"), agreement["mw"], "MW", agreement)
    is_whole_unit = row["quantity"] > agreed.value * tracer.interval_hours
    power = available if is_whole_unit else least(agreed, available)
    notes = [
        remark(tr("The agreement requires so much of the unit that it commits all of it"), agreement)
    ] * is_whole_unit
    quantity = step(tr("Committed power"), row["quantity"], "MW·h", power * tracer.interval_hours, notes=notes)
    cap = tracer.power_price(row["start"]) * tracer.adaptation_factor(row["node"])
    return quantity, step(tr("Price of power at the node"), None, tracer.per("MW·h"), cap)


def start_cost(tracer: Tracer, term: Row) -> Factors:
    unit = tracer.row("inputs.units", unit=term["unit"])
    orders = [
        remark(tr("Start ordered on {start}", start=moment(row["valid_from"])), row)
        for row in tracer.rows("inputs.ordered_starts", unit=term["unit"])
        if term["start"] <= row["valid_from"] < term["start"] + timedelta(hours=1)
    ]
    cost = given(tr("Start cost of {unit}", unit=term["unit"]), unit["start_cost"], tracer.currency, unit)
    return Factors(1, step(cost.label, term["price"], tracer.currency, cost, notes=orders))
