"""Firm capacity and cold reserve in Bolivia (ROME arts. 56–59 and 62)."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from solvers.peak_dispatch import dispatch_peak
from solvers.system import TOLERANCE_MW, Flags, Floats, Integers


@dataclass(frozen=True)
class Fleet:
    """The generating units. Each array is by unit."""

    area: Integers
    is_thermal: Flags
    capacity_mw: Floats
    outage_rate: Floats
    cost: Floats
    energy_mwh: list[Floats]  # by year: regulable and non-regulable; a thermal unit has no years


@dataclass(frozen=True)
class Peak:
    demand_mw: Floats  # by area
    interruptible_mw: Floats
    links: tuple[tuple[int, int], ...]
    link_mw: Floats  # by link: forward, and back
    load_mw: Floats  # the load-duration curve, of any scale
    load_hours: Floats


@dataclass(frozen=True)
class Firm:
    offer_mw: Floats
    firm_mw: Floats
    exceedance: float
    peak_share: float = 1  # the share of the peak that the offers can meet


def firm_capacity(fleet: Fleet, peak: Peak, exceedances: Floats, usual: int) -> Firm:
    """Finds each unit's firm capacity, starting from the exceedance at index `usual`.

    It moves to drier years while thermal offers are left over, and to wetter years while demand is not met.
    """

    def at(step: int) -> tuple[Firm, bool]:
        offer_mw = np.where(
            fleet.is_thermal, fleet.capacity_mw * (1 - fleet.outage_rate), hydro_offers(fleet, peak, exceedances[step])
        )
        firm_mw = dispatch_peak(offer_mw, fleet.cost, fleet.area, peak.demand_mw, peak.links, peak.link_mw)
        return Firm(offer_mw, firm_mw, exceedances[step]), bool(firm_mw.sum() < peak.demand_mw.sum() - TOLERANCE_MW)

    found, is_short = at(usual)
    if not is_short:
        for step in range(usual + 1, len(exceedances)):
            has_surplus = (found.offer_mw - found.firm_mw)[fleet.is_thermal].sum() > TOLERANCE_MW
            drier, is_short = at(step)
            if is_short or not has_surplus:
                break
            found = drier
        return found
    for step in reversed(range(usual)):
        found, is_short = at(step)
        if not is_short:
            return found
    return replace(found, peak_share=found.firm_mw.sum() / peak.demand_mw.sum())


def hydro_offers(fleet: Fleet, peak: Peak, exceedance: float) -> Floats:
    """Returns each hydro unit's offer, and 0 for a thermal one (ROME art. 57).

    Energy that cannot be regulated lies along the base of the load curve. The rest shaves its peak, starting with the
    units whose energy lasts the fewest hours at full power. Units that last equally long are placed together.
    """
    regulable, fixed = np.array([_dry_year(years, exceedance) for years in fleet.energy_mwh]).T
    if not (regulable + fixed).any():
        return np.zeros(len(fixed))
    offer_mw = np.minimum(fixed / peak.load_hours.sum(), fleet.capacity_mw)
    room = fleet.capacity_mw - offer_mw
    left = np.maximum(peak.load_mw * peak.demand_mw.sum() / peak.load_mw.max() - offer_mw.sum(), 0)
    hours = (regulable / np.maximum(room, TOLERANCE_MW)).round(3)
    is_placed = (regulable > 0) & (room > TOLERANCE_MW)
    for lasting in np.unique(hours[is_placed]):
        units = is_placed & (hours == lasting)
        shaved = _shaved(left, peak.load_hours, regulable[units].sum(), room[units].sum())
        offer_mw[units] += shaved.max() * room[units] / room[units].sum()
        left = left - shaved
    return offer_mw


def cold_reserve(fleet: Fleet, firm_mw: Floats, demand_mw: Floats, import_mw: Floats, regions: Integers) -> Floats:
    """Returns each unit's cold reserve (ROME art. 62).

    A region needs what it would lack without its largest firm unit. Its cheapest thermal units with no firm capacity
    give that, and units of one cost share their part by size.
    """
    cold_mw, is_firm = np.zeros(len(firm_mw)), firm_mw > TOLERANCE_MW
    for region, (demand, imported) in enumerate(zip(demand_mw, import_mw, strict=True)):
        sizes = fleet.capacity_mw[is_firm & (regions == region)]
        lacking = demand - imported - sizes.sum() + sizes.max(initial=0)
        is_spare = (regions == region) & fleet.is_thermal & ~is_firm
        for cost in np.unique(fleet.cost[is_spare]):
            units = is_spare & (fleet.cost == cost)
            cold_mw[units] = fleet.capacity_mw[units] * np.clip(lacking / fleet.capacity_mw[units].sum(), 0, 1)
            lacking -= cold_mw[units].sum()
    return cold_mw


def _dry_year(years: Floats, exceedance: float) -> Floats:
    """The year with the least energy, among those that a share of at most `exceedance` of the years strictly exceed."""
    totals = years.sum(axis=1)
    often = (totals > totals[:, None]).sum(axis=1) <= exceedance * len(totals) + 1e-9
    return np.asarray(years[often][totals[often].argmin()]) if len(totals) else np.zeros(2)


def _shaved(load_mw: Floats, hours: Floats, mwh: float, most_mw: float) -> Floats:
    """The power taken off each level of the load curve when `mwh` shaves its peak, at no more than `most_mw`."""

    def above(level: float) -> Floats:
        return np.clip(load_mw - level, 0, most_mw)

    if above(0) @ hours <= mwh:
        return above(0)
    return above(brentq(lambda level: above(level) @ hours - mwh, 0, load_mw.max(), xtol=1e-10))
