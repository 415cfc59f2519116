"""Explains a dispatched price under Bolivia's rules (ROME art. 63)."""

from datetime import datetime

from assets.language import tr
from assets.reports.explain.stored import IN_FORCE, Row, Stored
from assets.reports.explain.tree import Branch, remark
from assets.reports.explain.words import number

_REASONS = {
    "part_loaded": tr("the dearest unit at part load"),
    "at_minimum": tr("a unit at its minimum output"),
    "next_to_start": tr("the next unit to start"),
    "hydro_marginal": tr("the next thermal unit, as water is marginal"),
    "fully_loaded": tr("the dearest unit at full load"),
    "cheapest_elsewhere": tr("the cheapest unit of another area"),
    "last_resort": tr("a last resort"),
}


def price_setter(stored: Stored, area: Row) -> Branch:
    """The thermal unit that set an area's price, with its costs. `area` is a row of `market_prices`."""
    unit = stored.rows("marginal_units", area=area["area"], start=area["start"])[0]
    text = tr(
        "set by {unit} as {reason}: {cost} at its node",
        unit=unit["unit"],
        reason=_REASONS[unit["reason"]],
        cost=number(unit["cost"]),
    )
    return Branch("marginal_unit", text, unit, declarations(stored, unit["unit"], area["start"]))


def declarations(stored: Stored, unit: str, start: datetime) -> list[Branch]:
    """What a thermal unit declared of its costs."""
    return [
        remark(
            tr(
                "It declared a fuel price of {fuel} and a maintenance cost of {maintenance}",
                fuel=number(row["fuel_price"]),
                maintenance=number(row["maintenance_cost"]),
            ),
            row,
        )
        for row in stored.rows("inputs.unit_declarations", IN_FORCE, start, start, unit=unit)
    ]
