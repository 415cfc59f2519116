"""What each fossil unit has to offer: its available power, what it must generate, and the gas that its plant gets."""

from bisect import bisect_right

import numpy as np
import pandas as pd

from assets.importers.cammesa.facts import Facts
from assets.importers.cammesa.fitted import Fitted
from assets.importers.cammesa.fleet import FOSSIL
from assets.importers.cammesa.prices import FUELS, KCAL_PER_MMBTU, fuel_costs
from solvers.system import Floats

MILD_MONTHS = (3, 4, 5, 9, 10, 11)  # when maintenance is done
IMPORTING_MONTHS = range(5, 9)  # when heating takes the pipelines, and ships bring gas
GAS_FIELDS = ("COM", "PAT")  # upstream of the pipelines' limits
_LEAST_FORCED_MW = 0.5


def fossil_offers(facts: Facts, fitted: Fitted) -> pd.DataFrame:
    """The fossil units, with `available_mw` and `forced_mw`.

    The month's own energy is used only to tell what did not run. A unit that generated nothing is unavailable.
    """
    units = facts.units[facts.units["technology"].isin(FOSSIL)]
    cycles = fitted.cycle_availability_mild if facts.month.number in MILD_MONTHS else fitted.cycle_availability
    shares = {"CC": cycles, "TV": fitted.steam_availability} | dict.fromkeys(("TG", "DI"), fitted.peaker_availability)
    usual = facts.history_mw.mean(axis=1).reindex(units.index)
    # A combined cycle runs whenever it can, so its best month shows its available power. Other units run only when they
    # are needed, so their capacity is used.
    power = units["proven_mw"].where(units["technology"] == "CC").fillna(units["capacity_mw"])
    available = (power * units["technology"].map(shares)).clip(lower=usual.where(units["technology"] != "CC"))
    available = available.clip(upper=units["capacity_mw"]).where(units["mwh"] > 0, 0)
    shares = {"CC": 0, "TG": fitted.forced_share_tg, "TV": fitted.forced_share_tv, "DI": fitted.forced_share_di}
    forced = (usual * units["technology"].map(shares)).clip(upper=available)
    return units.assign(available_mw=available.round(3), forced_mw=forced.where(forced >= _LEAST_FORCED_MW, 0).round(3))


def gas_grades(facts: Facts, offers: pd.DataFrame, load: Floats, fitted: Fitted) -> pd.Series:
    """The grade of each plant's gas: `domestic`, `imported` or `scarce`.

    Plants are served in order. They get domestic gas until they would burn a fitted share of the month's gas, and
    imported gas until they would burn all of it.
    """
    rates = facts.heat_rates
    on_gas = offers.join(rates[rates["fuel"] == "gas"].set_index("unit")["heat_rate"], how="inner")
    on_gas = on_gas.sort_values("heat_rate", kind="stable")
    plants = _in_turn(on_gas, set(rates.loc[rates["fuel"] != "gas", "unit"]))
    turn = plants.get_indexer(on_gas["plant"])
    available, forced, rate = (on_gas[name].to_numpy() for name in ("available_mw", "forced_mw", "heat_rate"))
    free_load = load - offers["forced_mw"].sum()

    def burned(served: int) -> float:
        is_served = turn < served
        tops = np.cumsum(np.where(is_served, available - forced, 0))
        mwh = np.diff(np.minimum(free_load.clip(min=0)[:, None], tops).sum(axis=0), prepend=0)
        return (mwh + is_served * forced * len(load)) @ rate * 1000 / FUELS["gas"][1]

    supply = facts.burned.loc[facts.burned["fuel"] == "gas", "quantity"].sum()
    is_importing = facts.month.number in IMPORTING_MONTHS
    share = fitted.domestic_gas_share_importing if is_importing else fitted.domestic_gas_share
    domestic, any_gas = (bisect_right(range(1, len(plants) + 1), each, key=burned) for each in (share * supply, supply))
    places = np.arange(len(plants))
    return pd.Series(np.select([places < domestic, places < any_gas], ["domestic", "imported"], "scarce"), plants)


def unit_costs(facts: Facts, grades: pd.Series, fitted: Fitted) -> pd.DataFrame:
    """By unit and fuel: its plant, its `price` in US$/MMBtu and its `cost` in US$/MWh."""
    rates = facts.heat_rates.assign(plant=facts.heat_rates["unit"].map(facts.units["plant"]))
    priced_as = rates["fuel"].mask(rates["fuel"] == "gas", rates["plant"].map(grades))
    price = priced_as.map(fuel_costs(facts.month, facts.heating_oil.mean(), fitted))
    return rates.assign(price=price, cost=price * rates["heat_rate"] * 1000 / KCAL_PER_MMBTU)


def _in_turn(on_gas: pd.DataFrame, with_other_fuel: set[str]) -> pd.Index:
    """The order in which plants get gas.

    Plants at the gas fields come first, and plants with no other fuel come before those that can switch. Within each
    group, the most efficient plant comes first.
    """
    largest = on_gas.sort_values("capacity_mw", kind="stable").drop_duplicates("plant", keep="last")
    order = largest.assign(is_far=~largest["node"].isin(GAS_FIELDS), can_switch=largest.index.isin(with_other_fuel))
    return pd.Index(order.sort_values(["is_far", "can_switch", "heat_rate", "plant"])["plant"])
