"""Explains a dispatched price under Bolivia's rules (ROME art. 63)."""

from assets.reports.explain.stored import IN_FORCE, Row, Stored
from assets.reports.explain.tree import Branch, row_branch, shown


def price_setter(stored: Stored, area: Row) -> Branch:
    """The thermal unit that set an area's price, with its costs. `area` is a row of `market_prices`."""
    hour = area["start"]
    unit = stored.rows("marginal_units", area=area["area"], start=hour)[0]
    cost = [row_branch("unit_hours", row) for row in stored.rows("unit_hours", unit=unit["unit"], start=hour)]
    cost += [
        row_branch("inputs.unit_declarations", row)
        for row in stored.rows("inputs.unit_declarations", IN_FORCE, hour, hour, unit=unit["unit"])
    ]
    text = f"set by {unit['unit']} as {unit['reason'].replace('_', ' ')}: {shown(unit['cost'])} at its node"
    return Branch("marginal_unit", text, unit, cost)
