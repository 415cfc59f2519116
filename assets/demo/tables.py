"""The demo's registry, fuels and declarations."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import pairwise

import numpy as np
import pandas as pd

from assets.demo.market import NODES, Market, Unit
from assets.demo.operation import FUELS, Operation, fuel_cost_usd
from assets.workspace.month import Month
from assets.workspace.writing import Row as Row
from assets.workspace.writing import Tables as Tables

_QUOTES_USD = {"gas_oil": 205, "fuel_oil_1.0": 142, "fuel_oil_2.2": 126}
_SEA_FREIGHT_USD = {"gas_oil": 12.5, "fuel_oil": 11}
_SEASONAL_USD = {"valley": 24.5, "rest": 29, "peak": 36}


def registry(market: Market, months: list[Month], rate: float, random: np.random.Generator) -> Tables:
    """The tables that apply to every month. `rate` is in pesos per US dollar."""
    whole = (months[0].start, months[-1].end)
    burned = [(unit, fuel) for unit in market.units for fuel in unit.heat_rates]
    given = [(unit, "gas" if fuel == "coal" else fuel) for unit, fuel in burned if fuel not in _SEA_FREIGHT_USD]
    given += [(unit, "fuel_oil") for unit, fuel in burned if fuel == "coal"]
    liquid = [(unit, fuel) for unit, fuel in burned if fuel in _SEA_FREIGHT_USD]
    return {
        "agents": [(agent.code, agent.name, agent.kind, agent.node) for agent in market.agents],
        "nodes": [(node, area, factor, round(factor**0.5, 2)) for node, (area, factor, _) in NODES.items()],
        "units": [_unit_row(unit, rate) for unit in market.units],
        "fuels": [(fuel, unit, kcal, _SEA_FREIGHT_USD.get(fuel)) for fuel, (unit, kcal, _) in FUELS.items()],
        "unit_fuels": [(unit.code, fuel, unit.heat_rates[fuel]) for unit, fuel in burned],
        "fuel_quotes": list(_quotes(months, random)),
        "freights": [
            (unit.plant, fuel, price, round(price * 0.7, 2) if fuel == "fuel_oil" else None)
            for unit, fuel in liquid
            for price in [round(random.uniform(5, 22), 2)]
        ],
        "fuel_prices": [(unit.plant, fuel, *whole, round(FUELS[fuel][2] * rate, 2)) for unit, fuel in given],
        "exchange_rates": [(*whole, rate)],
        "parameters": [
            ("max_estimated_share", months[0], 0.1, "Norma de medición de la demostración"),
            ("dispatch_gap", months[0], 0.005, "Con tan pocas máquinas, una brecha menor tarda el doble"),
            ("forecast_losses_share", months[0], 0.032, "Valor inventado"),
            ("probable_spot_price", months[0], 29 * rate, "Valor inventado"),
            (
                "operator_budget",
                months[0],
                round(25 * rate * sum(unit.capacity_mw for unit in market.units)),
                "Valor inventado",
            ),
            *([("indexation", months[0], 1, "Como si se hubiera aplicado el Anexo VI")] if rate > 1 else []),
            *(
                [("spot_interval_minutes", months[0] + 2, 30, "Reforma propia de la demostración")]
                if len(months) > 2
                else []
            ),
        ],
    }


def monthly(market: Market, month: Month, operation: Operation, rate: float, random: np.random.Generator) -> Tables:
    bridge_day = next(day for day in pd.date_range(month.start + timedelta(days=14), periods=7) if day.day_of_week == 4)
    river = market.first(water="limit")
    return {
        "calendar": [(bridge_day.date(), "half_day")],
        "declarations": [
            row for week in weeks(month) for unit in market.units for row in _declared(unit, week, rate, random)
        ],
        "availability": [
            *((o.unit.code, o.start, o.end, o.available_mw, o.cause) for o in operation.outages),
            (river.code, *hours(month, 24, 0, 72), round(0.96 * river.capacity_mw, 1), "low_water"),
        ],
        "demand_forecast": list(_forecast(market, month, operation)),
        "seasonal_prices": [
            (agent.code, month.start, month.end, band, round(price * rate * NODES[agent.node][1], 2))
            for agent in market.agents
            for band, price in _SEASONAL_USD.items()
            if agent.kind == "distributor"
        ],
    }


def weeks(month: Month) -> list[tuple[datetime, datetime]]:
    return list(pairwise(sorted({month.start, *pd.date_range(month.start, month.end, freq="W-MON"), month.end})))


def hours(month: Month, day: int, first: float, end: float) -> tuple[datetime, datetime]:
    """The span from hour `first` to hour `end`, counted from the midnight `day` days after the month starts."""
    return month.start + timedelta(days=day, hours=first), month.start + timedelta(days=day, hours=end)


def _unit_row(unit: Unit, rate: float) -> tuple[object, ...]:
    mw = unit.capacity_mw
    if unit.is_steam:
        limits: tuple[object, ...] = (round(0.4 * mw), 360, 8, 6, round(0.5 * mw), round(25 * mw * rate))
    else:
        limits = (0, 15, 0, 0, None, 0)
    ramps = (round(0.4 * mw),) * 2 if unit.technology == "TV" else (None, None)
    reserves = (0, 0) if unit.technology == "NU" else (round(0.1 * mw), round(0.2 * mw))
    pump_mw = round(0.8 * mw) if unit.water == "pumped" else None
    identity = (unit.code, unit.agent, unit.plant, unit.node, unit.technology)
    return (*identity, mw, *limits, unit.flags, *ramps, *reserves, pump_mw)


def _quotes(months: list[Month], random: np.random.Generator) -> Iterator[tuple[object, ...]]:
    days = pd.bdate_range((months[0] - 3).start, months[-1].end)
    for day, level in zip(days, 1 + 0.05 * np.sin(np.arange(len(days)) / 25), strict=True):
        for product, price in _QUOTES_USD.items():
            middle = price * level * random.normal(1, 0.006)
            yield day.date(), product, round(middle - 0.8, 2), round(middle + 0.8, 2)


def _declared(
    unit: Unit, week: tuple[datetime, datetime], rate: float, random: np.random.Generator
) -> Iterator[tuple[object, ...]]:
    """A unit's declared costs for a week.

    Diesel engines declare nothing. Gas turbines ask more in the peak band, sometimes more than their cap.
    """
    for fuel in unit.heat_rates if unit.technology != "DI" else ():
        cost = fuel_cost_usd(unit, fuel) * rate * random.uniform(0.96, 1.03)
        markups = {"valley": 1, "rest": 1, "peak": 1.07} if unit.technology == "TG" else {"": 1.0}
        for band, markup in markups.items():
            for share, rise in ((0, 1), (0.7, 1.02), (1, 1.08)):
                yield unit.code, fuel, *week, band, round(unit.capacity_mw * share), round(cost * markup * rise, 2)


def _forecast(market: Market, month: Month, operation: Operation) -> Iterator[tuple[object, ...]]:
    """A demand forecast for Patagonia on the month's second day, 5 % above the metered demand."""
    local = [operation.mw[agent.code] for agent in market.consumers if NODES[agent.node][0] == "PATAGONIA"]
    hourly = -np.sum(local, axis=0).reshape(-1, 4).mean(axis=1)
    for start, mw in list(zip(month.hours, hourly, strict=True))[24:48]:
        yield "PATAGONIA", start, start + timedelta(hours=1), round(mw * 1.05, 1)
