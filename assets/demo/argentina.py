"""Writes the inputs of the Argentine demo."""

from pathlib import Path

import numpy as np
import pandas as pd

from assets.demo import contracts, dispatching, orders, remuneration, reserves, rivers, season, tables, trade
from assets.demo.forecasts import forecasts
from assets.demo.market import MARKET_NODE, Market, invent_market
from assets.demo.meter_files import meter_rows, write_meter_files
from assets.demo.operation import Operation, operate
from assets.workspace.month import Month
from assets.workspace.rule_sets import RuleSet
from assets.workspace.writing import Tables, write_tables

SEED = 545
# For each rule set's demo: pesos per US dollar, and whether the grid has lines rather than links between areas.
_ERAS = {
    "ar-1999": (1.0, False),
    "ar-2002": (3.6, False),
    "ar-2020": (69.5, True),
}


def write_inputs(folder: Path, rule_set: RuleSet, scale: float, months: list[Month]) -> str:
    """Writes the inputs of the months and of one season, and returns the Market's node."""
    rules, first = rule_set.name, months[0]
    rate, has_lines = _ERAS[rules]
    random = np.random.default_rng(SEED)
    market, is_later_text = invent_market(scale, random), rules != "ar-1999"
    registry = tables.registry(market, months, rate, random)
    registry["meters"] = meter_rows(market, first)
    registry |= rivers.registry(market) | dispatching.registry(market, rate, has_lines)
    registry |= contracts.registry(market, months, rate, is_later_text) | reserves.registry(
        market, months, rate, is_later_text
    )
    registry["parameters"] = [*registry["parameters"], *reserves.parameters(first, is_later_text)]
    if "ar-2020" in rule_set.lineage:
        registry["parameters"] = [*registry["parameters"], *remuneration.parameters(market, first)]
    registry |= trade.registry(market, months, rate) | orders.registry(market, months)
    write_tables(folder / "inputs", registry | remuneration.opening(market, months, random), rule_set)
    for month in months:
        random = np.random.default_rng([SEED, month.year, month.number])
        operation = operate(market, month, random)
        monthly = tables.monthly(market, month, operation, rate, random) | remuneration.monthly(market, month)
        monthly |= rivers.monthly(market, month, rate, random) | dispatching.monthly(market, month, rate, has_lines)
        monthly |= contracts.monthly(market, month) | trade.monthly(market, month, rate)
        monthly |= orders.monthly(market, month, operation, rate, is_first=month == first)
        monthly |= reserves.monthly(market, month, operation, rate, is_later_text)
        write_tables(folder / "inputs" / str(month), monthly | _forecasts(market, month, operation), rule_set)
        write_meter_files(folder / "inputs" / str(month) / "smec", market, first, operation)
    ahead = season.next_season(months)
    write_tables(
        folder / "inputs" / str(ahead), season.tables(market, ahead, month, operation, rate, registry), rule_set
    )
    return MARKET_NODE


def _forecasts(market: Market, month: Month, operation: Operation) -> Tables:
    def series(code: str) -> pd.Series:
        return pd.Series(operation.mw[code], operation.quarters)

    undispatched = (unit for unit in market.units if not unit.heat_rates and unit.water not in ("value", "limit"))
    demand_mw = {agent.code: -series(agent.code) for agent in market.consumers}
    return forecasts(month, demand_mw, {unit.code: series(unit.code) for unit in undispatched})
