"""The Market price of Anexo 5 §5.1 to §5.4, and by the same rule local prices (Anexo 26 §4.2)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvers.pricing.margins import Margins, margins
from solvers.pricing.zones import price_zones
from solvers.system import TOLERANCE_MW, Flags, Schedule, System, UnitState, sum_by_area

# Costs that differ only by the noise of dividing by a node factor are a tie.
COST_DECIMALS = 9


class Quote(NamedTuple):
    cost: float
    set_by: str
    is_failure: bool = False


@dataclass(frozen=True)
class Conditions:
    """What §5.3 compares from one hour to the next, for one area."""

    zone: str
    demand_mw: float
    offered_mw: float
    costs_id: str  # changes whenever a CVPD or a water value of the area does


@dataclass(frozen=True)
class AreaPrice:
    conditions: Conditions
    thermal_cost: float
    hydro_cost: float
    dispatch_price: float
    floor: float
    ceiling: float
    price: float
    set_by: str


Hour = dict[str, AreaPrice]  # by area


def spot_prices(
    system: System,
    schedule: Schedule,
    opening: UnitState,
    costs_id: Sequence[Sequence[str]],
    hour_before: Hour,
) -> list[Hour]:
    """`costs_id` is by area and hour. `hour_before` is empty where no earlier price is on record."""
    areas, unit_margins = system.areas, margins(system, schedule, opening)
    offered = areas.metered_mw + sum_by_area(system, system.offers.available_mw)
    hours = []
    for hour in range(system.hours):
        zones = price_zones(system, schedule.is_congested[:, hour])
        now = {
            code: Conditions(areas.code[zones[a]], areas.demand_mw[a, hour], offered[a, hour], costs_id[a][hour])
            for a, code in enumerate(areas.code)
        }
        prices: Hour = {}
        for zone in set(zones):
            in_zone = np.equal(zones, zone)
            members = [areas.code[a] for a in np.flatnonzero(in_zone)]
            thermal, hydro, quote = _dispatch_price(system, schedule, unit_margins, in_zone, hour)
            floor, ceiling = _limits(members, now, hour_before, system.failure.cost[hour, -1])
            price, set_by = _within(quote, floor, ceiling)
            for code in members:
                prices[code] = AreaPrice(now[code], thermal.cost, hydro.cost, quote.cost, floor, ceiling, price, set_by)
        hours.append(hour_before := prices)
    return hours


def _dispatch_price(
    system: System, schedule: Schedule, unit_margins: Margins, in_zone: Flags, hour: int
) -> tuple[Quote, Quote, Quote]:
    """CMTERM (§5.1), CMHID (§5.2) and PD (§5.4) of one zone in one hour."""
    units, failure = system.units, system.failure
    is_local, has_room = in_zone[units.area], unit_margins.has_room[:, hour]

    def cheapest(among: Flags) -> list[Quote]:
        if not among.any():
            return []
        cost = np.where(among, unit_margins.next_mw_cost[:, hour], np.inf)
        first = int(cost.round(COST_DECIMALS).argmin())
        return [Quote(float(cost[first]), units.code[first])]

    machines = [Quote(cost, f"failure_{n}", True) for n, cost in enumerate(failure.cost[hour], 1)]
    unserved = machines[-1]
    failed_mw = schedule.failure_mw[in_zone, hour].sum(axis=0)
    step_mw = system.areas.demand_mw[in_zone, hour].sum() * failure.demand_share[hour]
    is_unfilled = (step_mw - failed_mw > TOLERANCE_MW) | (failed_mw <= TOLERANCE_MW)

    local_thermal = is_local & units.is_thermal
    thermal_quotes = cheapest(local_thermal & (has_room | unit_margins.can_start[:, hour]))
    thermal_quotes += [machines[step] for step in np.flatnonzero(is_unfilled)]
    thermal = min([*thermal_quotes, unserved], key=_rising)

    thermal_has_room = bool((local_thermal & has_room).any() or (is_unfilled & (failed_mw > TOLERANCE_MW)).any())
    hydro_quotes = cheapest(is_local & units.has_water_value & has_room)
    if thermal_has_room:
        hydro = hydro_quotes[0] if hydro_quotes else Quote(0.0, thermal.set_by)
        return thermal, hydro, min(thermal, hydro, key=_falling)
    hydro = hydro_quotes[0] if hydro_quotes else unserved
    return thermal, hydro, min(thermal, hydro, key=_rising)


def _rising(quote: Quote) -> tuple[float, bool, str]:
    return round(quote.cost, COST_DECIMALS), quote.is_failure, quote.set_by


def _falling(quote: Quote) -> tuple[float, bool, str]:
    return -round(quote.cost, COST_DECIMALS), quote.is_failure, quote.set_by


def _limits(members: list[str], now: dict[str, Conditions], before: Hour, unserved_cost: float) -> tuple[float, float]:
    """PMMIN and PMMAX (§5.3): the last price, unless something has changed that could move it."""
    was = {area: price.conditions for area, price in before.items()}
    same_zones = {a: c.zone for a, c in now.items()} == {a: c.zone for a, c in was.items()}
    if not same_zones or any(now[area].costs_id != was[area].costs_id for area in members):
        return 0.0, unserved_cost
    more_demand = sum(now[area].demand_mw - was[area].demand_mw for area in members)
    more_offered = sum(now[area].offered_mw - was[area].offered_mw for area in members)
    may_fall = more_demand < -TOLERANCE_MW or more_offered > TOLERANCE_MW
    may_rise = more_demand > TOLERANCE_MW or more_offered < -TOLERANCE_MW
    last_price = before[members[0]].price
    return (0.0 if may_fall else last_price), (unserved_cost if may_rise else last_price)


def _within(quote: Quote, floor: float, ceiling: float) -> tuple[float, str]:
    if round(quote.cost - floor, COST_DECIMALS) < 0:
        return floor, "floor"
    if round(quote.cost - ceiling, COST_DECIMALS) > 0:
        return ceiling, "ceiling"
    return quote.cost, quote.set_by
