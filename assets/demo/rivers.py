"""The demo's water: a cascade of two dams and a compensating one, and a pumped-storage plant."""

import numpy as np

from assets.demo.market import Market
from assets.demo.operation import HYDRO_LOAD_FACTOR
from assets.demo.tables import Tables, weeks
from assets.workspace.month import Month

INFLOW_M3_PER_S = 330


def registry(market: Market) -> Tables:
    return {
        "reservoirs": [
            ("LAGO ALTO", 1200, 4200, "LAGO BAJO", 4, None),
            ("LAGO BAJO", 150, 400, "DIQUE", 1, None),
            ("DIQUE", 5, 90, None, 0, "day"),
            ("CUMBRE", 1, 4, None, 0, None),
        ],
        "reservoir_curves": [("LAGO ALTO", 1200, 564), ("LAGO ALTO", 2700, 581), ("LAGO ALTO", 4200, 592)],
        "unit_reservoirs": [
            (market.first(water="value").code, "LAGO ALTO", 160, None),
            (market.first(water="limit").code, "LAGO BAJO", 70, None),
            (market.first(water="compensator").code, "DIQUE", 20, None),
            (market.first(water="pumped").code, "CUMBRE", 420, 560),
        ],
    }


def monthly(market: Market, month: Month, rate: float, random: np.random.Generator) -> Tables:
    upper, lower, storage = (market.first(water=water).code for water in ("value", "limit", "pumped"))
    valued = [unit.code for unit in market.units if unit.water == "value"]

    def bands(unit: str, *steps: tuple[int, float]) -> list[tuple[object, ...]]:
        """A unit's bands for each week. Each step is (MWh per day, US dollars per MWh)."""
        return [
            (unit, start, end, None, mwh * (end - start).days, round(usd * rate, 2))
            for start, end in weeks(month)
            for mwh, usd in steps
        ]

    return {
        "reservoir_levels": [
            ("LAGO ALTO", month, 3000, None, 1500),
            ("LAGO BAJO", month, 300, 280, None),
            ("CUMBRE", month, 2.5, None, None),
        ],
        "inflows": [("LAGO ALTO", *week, round(INFLOW_M3_PER_S * random.uniform(0.8, 1.2))) for week in weeks(month)],
        "water_values": [
            (unit, *week, round(random.uniform(24, 31) * rate, 2)) for unit in valued for week in weeks(month)
        ],
        "water_offers": [*bands(upper, (1500, 15), (3000, 22)), *bands(storage, (400, 29))],
        "pumping_offers": bands(storage, (200, 22), (500, 19)),
        "energy_limits": [
            (unit.code, start, end, round(unit.capacity_mw * HYDRO_LOAD_FACTOR * (end - start).days * 24))
            for unit in market.units
            for start, end in weeks(month)
            if unit.water == "limit"
        ],
        "downstream_limits": [(lower, month.start, month.end, 20, 170)],
    }
