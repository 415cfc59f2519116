"""Writes the inputs of the Bolivian demo. Every name and figure is invented, and `scale` has no effect."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from assets.demo.forecasts import forecasts
from assets.demo.operation import HOUSEHOLDS
from assets.demo.tables import hours
from assets.workspace.month import Month, Season
from assets.workspace.rule_sets import RuleSet
from assets.workspace.writing import Tables, write_hourly_readings, write_tables


class Unit(NamedTuple):
    code: str
    agent: str
    node: str
    technology: str
    mw: float
    heat_rate: float = 0


MARKET_NODE = "VALLE"
# Each node's area, energy loss factor (FPE), power loss factor (FPP) and transmitter.
_NODES = {
    MARKET_NODE: ("CENTRAL", 1, 1, "TRONCAL"),
    "LLANO": ("ORIENTAL", 0.98, 0.99, "TRONCAL"),
    "ALTIPLANO": ("NORTE", 1.03, 1.02, "TRONCAL"),
    "SALAR": ("SUR", 1.05, 1.06, "TRANSUR"),
}
_NAMES = {
    "generator": {"HIDRO": "Hidroeléctrica del Valle", "TERMO": "Térmica del Llano", "ANDINA": "Energía Andina"},
    "distributor": {"LUZ": "Luz del Llano", "ELECTRO": "Electro Altiplano", "FUERZA": "Fuerza del Valle"},
    "large_user": {"MINA": "Minera del Salar"},
    "transmitter": {"TRONCAL": "Transmisora Troncal", "TRANSUR": "Transmisora del Sur"},
}
_PEAKS = {"LUZ": ("LLANO", 250), "ELECTRO": ("ALTIPLANO", 210), "FUERZA": (MARKET_NODE, 140), "MINA": ("SALAR", 60)}
_LAKE, _RIVER = Unit("LAGO", "HIDRO", MARKET_NODE, "HI", 140), Unit("RIO", "ELECTRO", "ALTIPLANO", "HI", 110)
_THERMAL = (
    *(Unit(f"LLANO{n}", "TERMO", "LLANO", "TG", 70, 9.6 + 0.3 * n) for n in range(1, 5)),
    *(Unit(f"VALLE{n}", "ANDINA", MARKET_NODE, "TG", 55, 10.6 + 0.4 * n) for n in range(1, 5)),
    Unit("NORTE1", "ANDINA", "ALTIPLANO", "TG", 35, 12.9),
    Unit("SUR1", "ANDINA", "SALAR", "TG", 25, 13.4),
    Unit("VALLE5", "ANDINA", MARKET_NODE, "DI", 15, 13.6),
    Unit("SUR2", "ANDINA", "SALAR", "DI", 20, 13.9),
)
_UNITS = (_LAKE, _RIVER, *_THERMAL)
_FORCED, _FORCED_MW, _RESERVE, _LOSSES = _THERMAL[-4], 20, 0.05, 0.02
# The limit of the link to the south. It cannot replace the area's one firm unit, so the area needs cold reserve.
_SOUTH_MW = 45
# A tenth of this distributor's demand is metered at a second node.
_SPLIT, _SECOND_NODE, _SECOND_METER, _SECOND_SHARE = "FUERZA", "ALTIPLANO", "FUERZA-NORTE", 0.1
_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "half_day", "holiday")


def write_inputs(folder: Path, rules: RuleSet, scale: float, months: list[Month]) -> str:
    """Writes the inputs of the months and of one season, and returns the Market's node."""
    season = Season.of(months[0] + 4)
    write_tables(folder / "inputs", _registry(months[0], (months[-1] + 16).end), rules)
    for month in months:
        mw, tables = _operate(month, np.random.default_rng([month.year, month.number]))
        demand_mw = {agent: mw[agent] + (mw[_SECOND_METER] if agent == _SPLIT else 0) for agent in _PEAKS}
        tables |= forecasts(month, demand_mw, {_RIVER.code: mw[_RIVER.code]})
        write_tables(folder / "inputs" / str(month), tables, rules)
        write_hourly_readings(folder / "inputs" / str(month) / "smec", mw)
    write_tables(folder / "inputs" / str(season), _outlook(season), rules)
    return MARKET_NODE


def _registry(first: Month, end: object) -> Tables:
    span, random = (first.start, end), np.random.default_rng(26093)
    nodes = {unit.agent: unit.node for unit in _UNITS} | {agent: node for agent, (node, _) in _PEAKS.items()}
    prices = {"basic_peak_price": 7500, "basic_energy_price": 17, "cold_reserve_share": 0.5, "committee_budget": 90_000}
    prices["forecast_losses_share"] = _LOSSES
    return {
        "agents": [(c, name, kind, nodes.get(c, MARKET_NODE)) for kind, of in _NAMES.items() for c, name in of.items()],
        "nodes": [(node, *figures[:3]) for node, figures in _NODES.items()],
        "links": [("CENTRAL", area, mw, mw) for area, mw in (("ORIENTAL", 90), ("NORTE", 170), ("SUR", _SOUTH_MW))],
        "grid_owners": [(node, figures[3]) for node, figures in _NODES.items()],
        "units": [(unit.code, unit.agent, unit.code, unit.node, unit.technology, unit.mw) for unit in _UNITS],
        "meters": [
            *((unit.code, 1, unit.code, "injection") for unit in _UNITS),
            *((agent, 1, agent, "withdrawal") for agent in _PEAKS),
            {"meter": _SECOND_METER, "channel": 1, "party": _SPLIT, "direction": "withdrawal", "node": _SECOND_NODE},
        ],
        "unit_declarations": [
            (unit.code, *span, 1.4 if unit is _FORCED else 1.25, 1.5, "mid_merit", 0.02, 0.04) for unit in _THERMAL
        ],
        "fuel_references": [(unit.code, *span, 1.3, 0.41) for unit in _THERMAL],
        "unit_ratings": [
            (unit.code, celsius, unit.mw * size, *(round(unit.heat_rate * heat * load, 3) for load in (1.18, 1.05, 1)))
            for unit in _THERMAL
            for celsius, size, heat in ((10, 1, 1), (35, 0.88, 1.03))
        ],
        "reserve_requirements": [("primary", *span, None, _RESERVE)],
        "reservoirs": [("LAGO", 20, 160)],
        "reservoir_curves": [("LAGO", 20, 3231), ("LAGO", 80, 3240), ("LAGO", 160, 3246)],
        "unit_reservoirs": [(_LAKE.code, "LAGO", 3300)],
        "peak_demand": [
            (agent, *span, mw, 10 if agent == "MINA" else None, None, node) for agent, node, mw in _peaks_by_node()
        ],
        "hydro_energy": [
            (unit.code, year, round(mwh * wet * regulable), round(mwh * wet * (1 - regulable)))
            for year in range(1960, 2001)
            for wet in [random.lognormal(0, 0.15)]
            for unit, mwh, regulable in ((_LAKE, 260_000, 1), (_RIVER, 230_000, 0.2))
        ],
        "load_curve": [(mw, 184 * HOUSEHOLDS.count(mw)) for mw in sorted(set(HOUSEHOLDS))],
        "contracts": [
            ("C-LUZ", "TERMO", "LUZ", *span, "share", "", 0.8),
            ("C-ELECTRO", "ANDINA", "ELECTRO", *span, "share", "", 0.65),
            ("C-FUERZA", "HIDRO", "FUERZA", *span, "fixed", "", 50, None, None, None, MARKET_NODE),
            ("C-RESTO", "ANDINA", "FUERZA", *span, "remainder", "", 0.7),
        ],
        "tolls": [
            ("TRONCAL", *span, "generators", 1.9),
            ("TRONCAL", *span, "consumers", 1500),
            *((owner, *span, "consumers", 300, "SUR", mw) for owner, mw in (("TRONCAL", 30), ("TRANSUR", 60))),
        ],
        "parameters": [(name, first, value, "Valor inventado") for name, value in prices.items()],
    }


def _peaks_by_node() -> Iterator[tuple[str, str, float]]:
    for agent, (node, mw) in _PEAKS.items():
        if agent == _SPLIT:
            yield agent, _SECOND_NODE, _SECOND_SHARE * mw
        yield agent, node, (1 - _SECOND_SHARE) * mw if agent == _SPLIT else mw


def _operate(month: Month, random: np.random.Generator) -> tuple[dict[str, pd.Series], Tables]:
    """Returns each meter's hourly MW and the month's tables. Hydro follows demand; thermal units run in cost order."""
    clock, whole = pd.DatetimeIndex(month.hours), (month.start, month.end)
    shape = pd.Series(np.array(HOUSEHOLDS)[clock.hour] / 100 * np.where(clock.day_of_week == 6, 0.85, 1), clock)
    mw = {agent: peak * shape * random.normal(0.985, 0.01, len(clock)) for agent, (_, peak) in _PEAKS.items()}
    celsius = (20 - 7 * np.cos((clock.hour - 3) * np.pi / 12)).to_numpy().round(1)
    forced, stops = hours(month, 9, 8, 22), {_THERMAL[1]: hours(month, 12, 0, 96), _THERMAL[5]: hours(month, 20, 6, 70)}
    mw |= {_RIVER.code: 60 + 0 * shape, _LAKE.code: (230 * (shape - 0.45)).clip(0, _LAKE.mw / (1 + _RESERVE))}
    least = {
        _FORCED.code: _FORCED_MW * ((clock >= forced[0]) & (clock < forced[1])),
        "SUR1": (mw["MINA"] - _SOUTH_MW).clip(0),
    }
    left = (1 + _LOSSES) * sum(mw[agent] for agent in _PEAKS) - mw[_RIVER.code] - mw[_LAKE.code] - sum(least.values())
    for unit in _THERMAL:
        since, until = stops.get(unit, whole[:1] * 2)
        top = unit.mw * np.interp(celsius, (10, 35), (1, 0.88)) * ((clock < since) | (clock >= until)) / (1 + _RESERVE)
        own = least.get(unit.code, 0)
        mw[unit.code] = (left + own).clip(own, top)
        left = left + own - mw[unit.code]
    mw["LUZ"] -= left.clip(0) / (1 + _LOSSES)  # what no unit can serve is cut
    mw |= {_SECOND_METER: _SECOND_SHARE * mw[_SPLIT], _SPLIT: (1 - _SECOND_SHARE) * mw[_SPLIT]}
    south = mw["MINA"] - mw["SUR1"] - mw["SUR2"]
    spans = list(zip(month.hours, [*month.hours[1:], month.end], strict=True))
    return mw, {
        "temperatures": [(u.code, *span, c) for u in _THERMAL for span, c in zip(spans, celsius.tolist(), strict=True)],
        "availability": [
            (unit.code, *span, 0, cause)
            for (unit, span), cause in zip(stops.items(), ("maintenance", "forced"), strict=True)
        ],
        "forced_generation": [(_FORCED.code, *forced, _FORCED_MW)],
        "responsible_consumers": [(_FORCED.code, "ELECTRO", *whole)],
        "supply_cuts": [("generation", *hours(month, 21, 19, 21), 15)],
        "reservoir_levels": [("LAGO", month, 110, 100)],
        "inflows": [("LAGO", *whole, 2.5)],
        "boundary_flows": [
            (MARKET_NODE, "TRONCAL", "TRANSUR", *span, round(1.02 * flow, 3), 40)
            for span, flow in zip(spans, south.tolist(), strict=True)
        ],
    }


def _outlook(season: Season) -> Tables:
    random, months = np.random.default_rng(29), season.first.through(season + 11)
    past = (season - 12 * 15).through(season - 1)
    return {
        "demand_outlook": [(a, m, round(0.76 * mw * len(m.hours))) for a, (_, mw) in _PEAKS.items() for m in months],
        "demand_shapes": [
            (a, None, day, hour, mw) for a in _PEAKS for day in _DAYS for hour, mw in enumerate(HOUSEHOLDS)
        ],
        "unit_outlook": [(_RIVER.code, season.start, season.end, "", 60)],
        "reservoir_levels": [("LAGO", season.first, 70)],
        "inflow_history": [
            (
                "LAGO",
                m.start,
                m.end,
                round(5.5 * (1 + 0.85 * np.cos((m.number - 2) * np.pi / 6)) * random.lognormal(0, 0.3), 2),
            )
            for m in past
        ],
    }
