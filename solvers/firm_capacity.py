"""Firm capacity and cold reserve in Bolivia (ROME arts. 56–59 and 62)."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from solvers.hydro.formulation import formulate
from solvers.hydro.predispatch import dispatch_week
from solvers.hydro.system import System, Week
from solvers.system import TOLERANCE_MW, Flags, Floats, Integers

_UNSERVED_COST = 1e6


@dataclass(frozen=True)
class Fleet:
    """By unit."""

    area: Integers
    is_thermal: Flags
    capacity_mw: Floats
    outage_rate: Floats
    cost: Floats
    energy_mwh: list[Floats]  # by year: regulable, and not; no years for a thermal unit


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
    peak_share: float = 1  # the part of the peak that was kept


def firm_capacity(fleet: Fleet, peak: Peak, exceedances: Floats, usual: int) -> Firm:
    """From the `usual` exceedance: drier while thermal offers are left over, wetter while demand is not met."""
    system = System((1,), len(peak.demand_mw), tuple(fleet.area), (), (), ((1, _UNSERVED_COST),), peak.links)
    stencil, none = formulate(system), np.zeros(0)

    def dispatched(offer_mw: Floats) -> tuple[Floats, bool]:
        offers = offer_mw[:, None], fleet.cost[:, None]
        week = Week(peak.demand_mw[:, None], *offers, none, none, peak.link_mw, none, np.zeros((1, 0)))
        found = dispatch_week(stencil, system, week)
        return found.offer_mw[:, 0], bool(found.failure_mw.sum() > TOLERANCE_MW)

    def at(step: int) -> tuple[Firm, bool]:
        offer_mw = np.where(
            fleet.is_thermal, fleet.capacity_mw * (1 - fleet.outage_rate), hydro_offers(fleet, peak, exceedances[step])
        )
        firm_mw, is_short = dispatched(offer_mw)
        return Firm(offer_mw, firm_mw, exceedances[step]), is_short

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
    """Energy that cannot be regulated lies along the base. The rest shaves the peak, fewest hours first."""
    regulable, fixed = np.array([_dry_year(years, exceedance) for years in fleet.energy_mwh]).T
    if not (regulable + fixed).any():
        return np.zeros(len(fixed))
    offer_mw = np.minimum(fixed / peak.load_hours.sum(), fleet.capacity_mw)
    room = fleet.capacity_mw - offer_mw
    left = np.maximum(peak.load_mw * peak.demand_mw.sum() / peak.load_mw.max() - offer_mw.sum(), 0)
    for unit in np.argsort(regulable / np.maximum(room, TOLERANCE_MW), kind="stable"):
        shaved = _shaved(left, peak.load_hours, regulable[unit], room[unit])
        offer_mw[unit] += shaved.max()
        left = left - shaved
    return offer_mw


def cold_reserve(fleet: Fleet, firm_mw: Floats, demand_mw: Floats, import_mw: Floats, regions: Integers) -> Floats:
    """By unit: what its region would lack without its largest firm unit, from the cheapest thermal units with none."""
    cold_mw, is_firm = np.zeros(len(firm_mw)), firm_mw > TOLERANCE_MW
    for region, (demand, imported) in enumerate(zip(demand_mw, import_mw, strict=True)):
        sizes = fleet.capacity_mw[is_firm & (regions == region)]
        lacking = demand - imported - sizes.sum() + sizes.max(initial=0)
        for unit in np.argsort(fleet.cost, kind="stable"):
            if regions[unit] == region and fleet.is_thermal[unit] and not is_firm[unit]:
                cold_mw[unit] = np.clip(lacking, 0, fleet.capacity_mw[unit])
                lacking -= cold_mw[unit]
    return cold_mw


def _dry_year(years: Floats, exceedance: float) -> Floats:
    """The one of least energy that is strictly exceeded no more often than that."""
    totals = years.sum(axis=1)
    often = (totals > totals[:, None]).sum(axis=1) <= exceedance * len(totals) + 1e-9
    return np.asarray(years[often][totals[often].argmin()]) if len(totals) else np.zeros(2)


def _shaved(load_mw: Floats, hours: Floats, mwh: float, most_mw: float) -> Floats:
    def above(level: float) -> Floats:
        return np.clip(load_mw - level, 0, most_mw)

    if above(0) @ hours <= mwh:
        return above(0)
    return above(brentq(lambda level: above(level) @ hours - mwh, 0, load_mw.max(), xtol=1e-10))
