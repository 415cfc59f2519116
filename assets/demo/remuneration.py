"""The demo's tables for Res. SE 31/2020."""

import numpy as np

from assets.demo.market import Market, Unit
from assets.demo.tables import Tables, hours
from assets.workspace.month import Month

_FIRST_INDEX = Month(2019, 12)
_LOAN_PER_MW = 90_000


def _regulated_thermal(market: Market) -> list[Unit]:
    return [unit for unit in market.units if unit.heat_rates and unit.flags != "contracted"]


def parameters(market: Market, first: Month) -> list[tuple[str, Month, int, str]]:
    """Prices for the small pumped plants of a larger demo. Res. 31/2020 gives none, so they are small hydro's."""
    if sum(unit.technology == "HB" for unit in market.units) < 2:
        return []
    return [
        ("base_price_hb_small", first, 181_500, "Valor inventado"),
        ("peak_price_hb_small", first, 32_500, "Valor inventado"),
    ]


def opening(market: Market, months: list[Month], random: np.random.Generator) -> Tables:
    thermal, first = _regulated_thermal(market), months[0]
    return {
        "guaranteed_power": [
            (unit.code, first.start, (months[-1] + 1).start, round(0.95 * unit.capacity_mw), control)
            for unit, control in zip(thermal, ["monthly", "quarterly", ""] * len(thermal), strict=False)
            if control
        ],
        "unit_history": [
            (unit.code, month, round(available * 24 * month.days * use), available, 1)
            for unit in thermal
            for use in [random.uniform(0.6, 0.95) if unit.is_steam else random.uniform(0.1, 0.6)]
            for month in (first - 12).through(first - 1)
            for available in [round(unit.capacity_mw * random.uniform(0.9, 1), 1)]
        ],
        "loans": [(unit.code, first, _LOAN_PER_MW * unit.capacity_mw) for unit in thermal if unit.technology == "TV"],
        "price_indices": [
            (month, round(100 * 1.02**step, 4), round(100 * 1.015**step, 4))
            for step, month in enumerate(_FIRST_INDEX.through(months[-1]))
        ],
    }


def monthly(market: Market, month: Month) -> Tables:
    thermal = _regulated_thermal(market)
    storage, river = market.first(technology="HB"), market.first(water="limit")
    steam = next(unit for unit in thermal if unit.technology == "CC")
    return {
        "fuel_use": [
            (unit.code, fuel, month.start, month.end, share)
            for unit in thermal
            for fuel, share in zip(unit.heat_rates, (0.85, 0.15), strict=False)
            if len(unit.heat_rates) > 1
        ],
        "out_of_merit": [(steam.code, *hours(month, 0, 1, 5))],
        "operated_power": [(river.code, *hours(month, 2, 0, 24), river.capacity_mw / 2)],
        "pump_availability": [(storage.code, *hours(month, 10, 6, 24), 0)],
        "condenser_operation": [(storage.code, *hours(month, 12, 9, 15), 40)],
    }
