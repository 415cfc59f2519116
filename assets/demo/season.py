"""The demo's season: a year of forecasts, offers and futures, and twenty years of inflows."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import pandas as pd

from assets.demo.market import Market
from assets.demo.operation import Operation
from assets.demo.rivers import INFLOW_M3_PER_S
from assets.demo.tables import Row, Tables
from assets.workspace.month import Month, Season

_YEARS = 20
_RATIOS = {"peak": (0.25, 0.74), "rest": (0.56, 0.73), "valley": (0.19, 0.7)}


def next_season(months: list[Month]) -> Season:
    """The first season for which the demo's months give the stabilisation fund's balance."""
    return Season.of(months[0] + 4)


def tables(market: Market, season: Season, last: Month, operation: Operation, rate: float, registry: Tables) -> Tables:
    """The season's input tables.

    `operation` is that of the month `last`. The fuel prices and reserve requirements of `registry` are extended over
    the season's year.
    """
    random, year = np.random.default_rng([season.year, season.number]), (season.start, season.end)
    months = season.first.through(season + 11)
    mean_mw = {code: float(np.mean(mw)) for code, mw in operation.mw.items()}
    stops = _maintenance(market, season)
    committed = [unit for unit in market.units if unit.heat_rates or unit.technology in ("HI", "HB")]
    stored = {row[0] for row in registry["unit_reservoirs"] if isinstance(row, tuple)}
    distributors = market.of_kind("distributor")
    standing = {
        name: [(*row[:first], *year, *row[first + 2 :]) for row in registry[name] if isinstance(row, tuple)]
        for name, first in (("fuel_prices", 2), ("reserve_requirements", 1))
    }
    return {
        **standing,
        "demand_outlook": [
            (agent.code, month, round(max(-mean_mw[agent.code], 0) * 24 * month.days * _load(month) / _load(last)))
            for agent in market.consumers
            for month in months
        ],
        "unit_outlook": [
            (unit.code, *year, band, round(mean_mw[unit.code] * (sun if unit.technology == "FV" else 1), 1))
            for unit in market.units
            for band, sun in (("peak", 0.1), ("rest", 1.8), ("valley", 0))
            if not unit.heat_rates and unit.code not in stored
        ],
        "availability": stops,
        "availability_offers": [(unit.code, *year, round(0.95 * unit.capacity_mw)) for unit in committed],
        "reserve_offers": [
            (unit.code, *year, "contingent", round(0.7 * unit.capacity_mw), round(rate * random.uniform(2, 6), 2))
            for unit in market.units
            if unit.technology == "TG"
        ],
        "fuel_futures": [
            (season - 2, "fuel_oil", 134),
            *(
                (month, product, round(price * (1 + 0.004 * ahead), 2))
                for ahead, month in enumerate((season - 2).through(season + 10))
                for product, price in (("crude", 26), ("gas_oil", 205))
            ),
        ],
        "inflow_history": list(_river(season, random)),
        "reservoir_levels": [("LAGO ALTO", season.first, 3000), ("LAGO BAJO", season.first, 300)],
        "hydro_plants": [("LAGO BAJO", 0.7, "yes")],
        "season_scenarios": [
            ("base", 2, 1, 0.95, 1, 1),
            ("alto", 1, 1.06, 0.88, 1.1, 1),
            ("bajo", 1, 0.96, 1, 0.95, 1),
        ],
        "delivery_points": [(distributors[0].code, distributors[0].node, 80), (distributors[0].code, "LITORAL", 20)],
        "tariff_ratios": [
            (agent.code, band, 0.82, *ratios) for agent in distributors for band, ratios in _RATIOS.items()
        ],
    }


def _load(month: Month) -> float:
    """A month's demand relative to the year's mean. It is highest in July and January."""
    return float(1 + 0.05 * np.cos((month.number - 1) * np.pi / 3))


def _maintenance(market: Market, season: Season) -> list[Row]:
    steam = [unit for unit in market.units if unit.is_steam]
    weeks = pd.date_range(season.start, season.end, freq="W-MON")
    return [
        (unit.code, *weeks[first : first + 3 : 2], 0, "maintenance")
        for n, unit in enumerate(steam)
        for first in [6 + 9 * n % 43]
    ]


def _river(season: Season, random: np.random.Generator) -> Iterator[Row]:
    """Weekly inflows that peak with the winter rains and the spring thaw, and have wet and dry spells."""
    wetness = 0.0
    for start, end in pairwise(pd.date_range((season - 12 * _YEARS - 4).start, (season - 3).start, freq="W-MON")):
        wetness = 0.96 * wetness + random.normal(0, 0.1)
        usual = 1 + 0.45 * np.cos((start.day_of_year - 240) * 2 * np.pi / 365)
        yield "LAGO ALTO", start.date(), end.date(), round(0.85 * INFLOW_M3_PER_S * usual * np.exp(wetness))
