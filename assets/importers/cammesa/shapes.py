"""Spreads each unit's published energy over the month's hours, within its capacity."""

import numpy as np
import pandas as pd

from assets.importers.cammesa.facts import Facts
from assets.importers.cammesa.fleet import FOSSIL
from solvers.system import Floats

RESERVOIR_ABOVE_MW = 100
# These plants do not follow demand: the binational ones are run-of-river, and Futaleufú supplies a smelter.
RUN_OF_RIVER = ("YACYHI", "SGDEHIAR", "FUTAHI")
_SOLAR_LATITUDE, _SOLAR_NOON = np.radians(-28), 13.5  # the parks of Cuyo and the north-west, in UTC−3
_TRACKING = 0.5  # solar trackers flatten the day's curve, so output follows the sun's height to this exponent
_LEAST_SHAPE, _ROUNDS = 0.01, 25


def unit_output(facts: Facts, hydro_following: float) -> pd.DataFrame:
    """MW by hour and unit. Fossil units supply the demand and losses that other units and imports leave."""
    units = facts.units
    is_fossil = units["technology"].isin(FOSSIL).to_numpy()
    mw, left = _given_output(facts, hydro_following)
    mwh, capacity = (units[name].to_numpy(float)[is_fossil] for name in ("mwh", "capacity_mw"))
    fossil = spread(left[:, None], mwh, capacity)
    for _ in range(_ROUNDS):
        fossil = spread(fossil * (left / fossil.sum(axis=1))[:, None], mwh, capacity)
    mw[:, is_fossil] = fossil
    return pd.DataFrame(mw, facts.hours, units.index)


def fossil_load(facts: Facts, hydro_following: float) -> Floats:
    return _given_output(facts, hydro_following)[1]


def spread(shape: Floats, mwh: Floats, capacity_mw: Floats) -> Floats:
    """Spreads each unit's MWh over the hours in proportion to `shape`. Energy above capacity moves to other hours."""
    weights = np.broadcast_to(shape, (len(shape), len(mwh)))
    is_full = np.zeros(weights.shape, bool)
    while True:
        free = np.where(is_full, 0, weights)
        total, left = free.sum(axis=0), mwh - capacity_mw * is_full.sum(axis=0)
        mw = np.where(is_full, capacity_mw, free * np.divide(left, total, out=np.zeros_like(left), where=total > 0))
        if not (is_over := mw > capacity_mw).any():
            return mw
        is_full |= is_over


def sunshine(hours: pd.DatetimeIndex) -> Floats:
    declination = np.radians(-23.44) * np.cos(2 * np.pi * (hours.day_of_year.to_numpy() + 10) / 365)
    angle = np.radians(15) * (hours.hour.to_numpy() + 0.5 - _SOLAR_NOON)
    latitude = _SOLAR_LATITUDE
    height = np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * np.cos(angle)
    return height.clip(min=0) ** _TRACKING


def _given_output(facts: Facts, hydro_following: float) -> tuple[Floats, Floats]:
    """The hourly MW of every unit that is not fossil, and the load that is left for the fossil units."""
    units, count = facts.units, len(facts.hours)
    mwh, capacity, technology = units["mwh"].to_numpy(float), units["capacity_mw"].to_numpy(float), units["technology"]
    is_solar = (technology == "FV").to_numpy()
    is_stored = technology.isin(("HI", "HB")) & ~units["plant"].isin(RUN_OF_RIVER)
    is_stored = is_stored.to_numpy() & (capacity > RESERVOIR_ABOVE_MW) & (mwh > 0)
    is_flat = ~(is_solar | is_stored | technology.isin(FOSSIL).to_numpy())

    mw = np.tile(np.where(is_flat, mwh / count, 0), (count, 1))
    mw[:, is_solar] = spread(sunshine(facts.hours)[:, None], mwh[is_solar], capacity[is_solar])
    demand = facts.demand.mw.to_numpy().sum(axis=1)
    left = demand * (mwh.sum() + facts.imports_mwh) / demand.sum() - facts.imports_mwh / count - mw.sum(axis=1)
    if is_stored.any():
        shape = 1 + hydro_following * (left - left.mean()) * count / mwh[is_stored].sum()
        mw[:, is_stored] = spread(shape.clip(min=_LEAST_SHAPE)[:, None], mwh[is_stored], capacity[is_stored])
        left -= mw[:, is_stored].sum(axis=1)
    return mw, left.clip(min=_LEAST_SHAPE * left.mean())
