"""What happened in a demo month: weather, outages, and each party's power by quarter hour."""

from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter1d

from assets.demo.market import EAST, WEST, Market, Unit
from assets.workspace.month import Month
from solvers.system import Floats

# Each fuel's unit of measure, kcal per unit, and price in US dollars per unit.
FUELS = {
    "gas": ("dam3", 8_400_000, 88),
    "gas_oil": ("m3", 8_580_000, 255),
    "fuel_oil": ("t", 9_800_000, 165),
    "coal": ("t", 5_900_000, 62),
    "nuclear": ("kg", 150_000_000, 310),
}
# A working day's demand by hour, in per cent of its peak.
HOUSEHOLDS = [68, 63, 60, 58, 58, 60, 66, 77, 80, 82, 83, 84, 83, 81, 80, 80, 81, 85, 94, 100, 100, 96, 88, 77]
_FACTORIES = [72, 72, 72, 72, 72, 75, 88, 96, 100, 100, 100, 100, 95, 95, 100, 100, 98, 92, 80, 76, 76, 76, 75, 73]
_WEEK = np.array([0.98, 1, 1, 1, 0.99, 0.9, 0.82])
_LOSSES = 0.032
HYDRO_LOAD_FACTOR = 0.45
FIRM_IMPORT_MW, FIRM_EXPORT_MW, SPOT_MW = 30, 20, 15
# Each span is (days after the first of the month, start hour, end hour).
SPOT_IMPORT, SPOT_EXPORT = (22, 19, 22), (6, 2, 6)
# The span and the MW for which a turbine is forced by each restriction, and for which it is called as reserve.
FORCED = {"TENSION-NORTE": ((5, 10, 22), 40), "RED-NORTE": ((11, 10, 22), 20)}
CALLED = ((19, 19, 22), 60)


@dataclass(frozen=True)
class Outage:
    unit: Unit
    start: datetime
    end: datetime
    available_mw: float
    cause: str


@dataclass(frozen=True)
class Operation:
    quarters: pd.DatetimeIndex
    outages: list[Outage]
    mw: dict[str, Floats]  # by party; positive into the grid


def fuel_cost_usd(unit: Unit, fuel: str) -> float:
    _, kcal, price = FUELS[fuel]
    return price * unit.heat_rates[fuel] * 1000 / kcal


def operate(market: Market, month: Month, random: np.random.Generator) -> Operation:
    quarters = pd.date_range(month.start, month.end, freq="15min", inclusive="left")
    clock = (quarters.hour + quarters.minute / 60).to_numpy()

    def during(day: int, first: int, end: int) -> Floats:
        return np.where((quarters.day == day + 1) & (clock >= first) & (clock < end), 1.0, 0.0)

    weather = 1 + 0.045 * _drift(random, len(quarters), days=1.5).clip(-2, 2)
    mw = {}
    for agent in market.consumers:
        shape = np.interp(clock, range(24), HOUSEHOLDS if agent.kind == "distributor" else _FACTORIES, period=24)
        noise = random.normal(1, 0.012, len(quarters))
        mw[agent.code] = -agent.peak_mw * shape / 100 * _WEEK[quarters.day_of_week] * weather * noise
    for border, firm_mw, spot in ((EAST, FIRM_IMPORT_MW, SPOT_IMPORT), (WEST, -FIRM_EXPORT_MW, SPOT_EXPORT)):
        programmed = firm_mw + np.sign(firm_mw) * SPOT_MW * during(*spot)
        mw[border.code] = programmed * random.uniform(0.99, 1.01, len(quarters))
    needed = -np.sum(list(mw.values()), axis=0) * (1 + _LOSSES)
    load = needed / needed.mean()
    outages = _outages(market, month, random)
    available = {unit.code: np.full(len(quarters), float(unit.capacity_mw)) for unit in market.units}
    for outage in outages:
        available[outage.unit.code][(quarters >= outage.start) & (quarters < outage.end)] = outage.available_mw

    for unit in (unit for unit in market.units if not unit.heat_rates):
        mw[unit.code] = available[unit.code] * _natural_share(unit, clock, load, random)
        needed = needed - mw[unit.code]
    thermal = [unit for unit in market.units if unit.heat_rates]
    turbine = market.first(technology="TG", flags="contracted").code
    ordered = {turbine: np.sum([power * during(*span) for span, power in (*FORCED.values(), CALLED)], axis=0)}
    needed = needed - ordered[turbine]
    for unit in sorted(thermal, key=lambda unit: fuel_cost_usd(unit, next(iter(unit.heat_rates)))):
        least = ordered.get(unit.code, 0)
        mw[unit.code] = (needed.clip(0) + least).clip(0, available[unit.code] * 0.97)
        needed = needed + least - mw[unit.code]
    return Operation(quarters, outages, mw)


def _drift(random: np.random.Generator, quarters: int, days: float) -> Floats:
    """Smooth noise that varies over about `days` days, with a mean of 0 and a standard deviation of 1."""
    wandering = gaussian_filter1d(random.normal(size=quarters), days * 24)
    return (wandering - wandering.mean()) / wandering.std()


def _natural_share(unit: Unit, clock: Floats, load: Floats, random: np.random.Generator) -> Floats:
    drift = _drift(random, len(clock), days=1)
    if unit.technology == "EO":
        return (0.45 + 0.3 * drift).clip(0, 1)
    if unit.technology == "FV":
        return np.sin((clock - 8) / 11 * np.pi).clip(0) * (clock > 8) * (0.75 + 0.1 * drift).clip(0.2, 1)
    if unit.technology == "HB":
        return np.select([(clock >= 19) & (clock < 22), (clock >= 1) & (clock < 5)], [0.8, -0.8], 0.0)
    if unit.water in ("value", "limit"):
        return (HYDRO_LOAD_FACTOR + 1.8 * (load - 1)).clip(0, 0.95)
    return (0.68 + 0.05 * drift).clip(0, 1)


def _outages(market: Market, month: Month, random: np.random.Generator) -> list[Outage]:
    outages = []
    for number, unit in enumerate(market.units):
        start = month.start + timedelta(days=int(random.integers(1, 22)))
        if number % 10 == 3:
            outages.append(Outage(unit, start, start + timedelta(days=5), 0, "maintenance"))
        elif number % 10 in (1, 8):
            start += timedelta(minutes=15 * int(random.integers(96)))
            end = start + timedelta(hours=int(random.integers(6, 60)))
            outages.append(Outage(unit, start, end, round(unit.capacity_mw * 0.5 * (number % 2)), "forced"))
    return outages
