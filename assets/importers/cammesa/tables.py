"""The workspace's input tables and meter readings for a month."""

from collections.abc import Iterator
from datetime import timedelta

import pandas as pd

from assets.importers.cammesa.facts import Facts
from assets.importers.cammesa.fitted import Fitted
from assets.importers.cammesa.fleet import burned_by_unit
from assets.importers.cammesa.layouts import MARKET_NODE, REGIONS
from assets.importers.cammesa.offers import fossil_offers, gas_grades, unit_costs
from assets.importers.cammesa.prices import FUELS, KCAL_PER_MMBTU, declared_dollar
from assets.importers.cammesa.shapes import fossil_load, unit_output
from assets.workspace.writing import Row, Tables

AREA, IMPORTS = "SADI", "IMPORTACION"
CYCLE_MINIMUM_SHARE, CYCLE_START_DOLLARS_PER_MW, CYCLE_UP_HOURS, CYCLE_DOWN_HOURS = 0.5, 30, 6, 4
COST_CAP_MARGIN = 0.15
# The failure costs of 1999 are below later costs of gas oil, so they are raised.
PARAMETERS = {
    "failure_1_cost": 700,
    "failure_2_cost": 800,
    "failure_3_cost": 900,
    "cost_cap_margin": COST_CAP_MARGIN,
    "dispatch_gap": 0.005,
}
_START_MINUTES = {"CC": 180, "TV": 480, "TG": 20, "DI": 10}
_FLAGS = {"YACYHI": "yacyreta", "SGDEHIAR": "salto_grande"}


def input_tables(facts: Facts, fitted: Fitted) -> Tables:
    month, units = facts.month, facts.units
    span, days = (month.start, month.end), pd.date_range(month.start, month.end, inclusive="left")
    offers = fossil_offers(facts, fitted)
    nuclear_mw = units.loc[units["technology"] == "NU", "mwh"] / len(facts.hours)
    grades = gas_grades(facts, offers, fossil_load(facts, fitted.hydro_following), fitted)
    return {
        "nodes": [(node, AREA, 1, 1) for node in REGIONS],
        "agents": list(_agents(facts)),
        "units": list(_units(facts, offers)),
        "meters": [
            *((machine, 1, unit, "injection") for machine, unit in facts.machines["unit"].items()),
            *((_demand_meter(agent), 1, agent, "withdrawal") for agent in facts.demand.agents.index),
            (IMPORTS, 1, IMPORTS, "injection"),
        ],
        "fuels": [(fuel, *measure) for fuel, measure in FUELS.items()],
        "unit_fuels": list(facts.heat_rates[["unit", "fuel", "heat_rate"]].itertuples(index=False, name=None)),
        "fuel_prices": list(_fuel_prices(facts, unit_costs(facts, grades, fitted), days, fitted)),
        "exchange_rates": [(day, day + timedelta(1), rate) for day, rate in facts.dollar[days].items()],
        "availability": [
            (unit, *span, mw, "forced")
            for unit, mw in pd.concat([offers["available_mw"], nuclear_mw]).items()
            if mw < units.loc[unit, "capacity_mw"]
        ],
        "forced_generation": [(unit, *span, mw) for unit, mw in offers["forced_mw"].items() if mw],
        "fuel_use": [(unit, fuel, *span, share) for unit, fuel, share in _fuel_shares(facts)],
        "unit_history": [
            (unit, f"{start:%Y-%m}", mw * 24 * start.days_in_month, units.loc[unit, "capacity_mw"], 1)
            for (unit, start), mw in facts.history_mw.loc[[*offers.index, *nuclear_mw.index]].stack().dropna().items()
        ],
        "parameters": [(name, month, value, "Assumed") for name, value in PARAMETERS.items()],
    }


def meter_readings(facts: Facts, fitted: Fitted) -> dict[str, pd.Series]:
    """MW by meter and hour. Each machine has its own meter, and its share of its unit's output."""
    output, machines = unit_output(facts, fitted.hydro_following), facts.machines
    whole = machines["unit"].map(facts.units["mwh"])
    shares = machines["mwh"] / whole.where(whole > 0, 1)
    return (
        {machine: output[unit] * shares[machine] for machine, unit in machines["unit"].items()}
        | {_demand_meter(agent): mw for agent, mw in facts.demand.mw.items()}
        | {IMPORTS: pd.Series(facts.imports_mwh / len(facts.hours), facts.hours)}
    )


def _demand_meter(agent: str) -> str:
    return f"{agent}-D"


def _agents(facts: Facts) -> Iterator[Row]:
    consumers = facts.demand.agents
    owners = facts.machines.groupby("agent")[["name", "node"]].first().assign(kind="generator")
    agents = pd.concat([consumers, owners[~owners.index.isin(consumers.index)]])
    yield from agents[["name", "kind", "node"]].sort_index().itertuples(name=None)
    yield IMPORTS, "Importación", "generator", MARKET_NODE


def _units(facts: Facts, offers: pd.DataFrame) -> Iterator[Row]:
    for unit, each in facts.units.iterrows():
        row = {"unit": unit, **each[["agent", "plant", "node", "technology", "capacity_mw"]]}
        row |= {"start_minutes": _START_MINUTES.get(each.technology, 0), "flags": _FLAGS.get(each.plant, "")}
        if each.technology == "CC":
            row |= {
                "minimum_mw": round(CYCLE_MINIMUM_SHARE * offers.loc[unit, "available_mw"], 1),
                "min_up_hours": CYCLE_UP_HOURS,
                "min_down_hours": CYCLE_DOWN_HOURS,
                "start_cost": round(CYCLE_START_DOLLARS_PER_MW * each.capacity_mw * facts.dollar[facts.month.start]),
            }
        yield row


def _fuel_prices(facts: Facts, costs: pd.DataFrame, days: pd.DatetimeIndex, fitted: Fitted) -> Iterator[Row]:
    """Each plant's weekly fuel prices, in pesos.

    A unit with no declaration is dispatched at its cost cap. So the cap's margin, which stands for maintenance, is
    taken out of the price here.
    """
    starts = days[(days.day_of_week == 0) | (days.day == 1)]
    rates = declared_dollar(facts.dollar, starts, fitted.dollar_lag_days)
    for (plant, fuel), price in costs.groupby(["plant", "fuel"])["price"].first().items():
        dollars = price * FUELS[fuel][1] / KCAL_PER_MMBTU / (1 + COST_CAP_MARGIN)
        for start, end in zip(starts, [*starts[1:], facts.month.end], strict=True):
            yield plant, fuel, start, end, round(dollars * rates[start], 2)


def _fuel_shares(facts: Facts) -> Iterator[tuple[str, str, float]]:
    """The fuel shares of each unit with several fuels. With no fuel on record in the month, it burns gas if it can."""
    burned = burned_by_unit(facts.burned, facts.units)
    mwh = burned[burned["mwh"] > 0].groupby(["unit", "fuel"])["mwh"].sum()
    for unit, fuels in facts.heat_rates.groupby("unit")["fuel"].agg(list).items():
        if len(fuels) > 1 and unit in mwh.index:
            yield from ((unit, fuel, each / mwh[unit].sum()) for fuel, each in mwh[unit].items())
        elif len(fuels) > 1:
            yield unit, "gas" if "gas" in fuels else fuels[0], 1
