"""The cost of the next MW in one zone and interval: CMTERM, CMHID and PD (Anexo 5 §5.1, §5.2, §5.4)."""

from typing import NamedTuple

import numpy as np

from solvers.pricing.margins import Margins
from solvers.pricing.zones import Zone
from solvers.schedule import Schedule
from solvers.system import TOLERANCE_MW, Flags, Floats, Role, System

# Costs that differ only by the noise of dividing by a node factor are a tie.
COST_DECIMALS = 9


class Quote(NamedTuple):
    """A cost for the next MW, and the unit or failure machine that has that cost."""

    cost: float
    set_by: str
    is_failure: bool = False


class Quoter:
    def __init__(self, system: System, schedule: Schedule, margins: Margins, is_stranded: Flags) -> None:
        self._system, self._schedule, self._margins, self._is_stranded = system, schedule, margins, is_stranded
        self._area = np.array([unit.area for unit in system.units])
        self._is_thermal = np.array([unit.role in (Role.THERMAL, Role.IMPORT) for unit in system.units])
        self._is_export = np.array([unit.role == Role.EXPORT for unit in system.units])
        self._has_water_value = np.array([unit.has_water_value for unit in system.units])

    def cheapest(self, zone: Zone, among: Flags, cost: Floats) -> list[Quote]:
        """The zone's cheapest unit among those flagged, as a list of at most one quote.

        A tie goes to the first code.
        """
        units = np.flatnonzero(among & zone.members[self._area])
        if not units.size:
            return []
        cost = cost[units] / zone.weight[self._area[units]]
        tied = np.flatnonzero(cost.round(COST_DECIMALS) == cost.round(COST_DECIMALS).min())
        return [
            min((Quote(float(cost[each]), self._system.units[units[each]].code) for each in tied), key=_cheapest_first)
        ]

    def water_values(self, zone: Zone, interval: int) -> list[Quote]:
        among = self._has_water_value & self._margins.has_room[interval]
        return self.cheapest(zone, among, self._margins.next_mw_cost[interval])

    def thermal_cost(self, zone: Zone, interval: int) -> Quote:
        """The thermal marginal cost (CMTERM)."""
        margins, failure = self._margins, self._system.failure
        can_start = margins.can_start[interval]
        if zone.head == self._system.areas.market:
            can_start = can_start & ~self._is_stranded[interval]
        can_rise = self._is_thermal & (margins.has_room[interval] | can_start)
        # An export is served from surplus only, so the next MW may be taken from it (§3.2.2).
        can_be_cut = self._is_export & (self._schedule.output_mw[interval] > TOLERANCE_MW)
        quotes = self.cheapest(zone, can_rise | can_be_cut, margins.next_mw_cost[interval])
        _, has_room = self._failure_machines(zone, interval)
        steps = [*np.flatnonzero(has_room).tolist(), failure.cost.shape[1] - 1]
        return min([*quotes, *(self._failure_quote(interval, step) for step in steps)], key=_cheapest_first)

    def dispatch_price(self, zone: Zone, interval: int, thermal: Quote, water: list[Quote]) -> tuple[Quote, Quote]:
        """The hydro marginal cost (CMHID) and the dispatch price (PD).

        `thermal` is CMTERM, and `water` holds the hydro plants that qualify to set the price.
        """
        has_room = self._is_thermal & self._margins.has_room[interval] & zone.members[self._area]
        if has_room.any() or np.logical_and(*self._failure_machines(zone, interval)).any():
            hydro = min(water, key=_cheapest_first, default=Quote(0.0, thermal.set_by))
            return hydro, min(thermal, hydro, key=_dearest_first)
        unserved = self._failure_quote(interval, self._system.failure.cost.shape[1] - 1)
        hydro = min(water, key=_cheapest_first, default=unserved)
        return hydro, min(thermal, hydro, key=_cheapest_first)

    def _failure_machines(self, zone: Zone, interval: int) -> tuple[Flags, Flags]:
        """By step: whether it is dispatched, and whether it has room. Its size is a part of the zone's demand.

        A machine of no size cannot give the next MW. Only a zone with neither demand nor a unit that generates keeps
        its machines, so that an empty area is not priced at CENS.
        """
        system, dearest = self._system, zone.members & (zone.weight == 1)
        failed_mw = self._schedule.failure_mw[interval, dearest].sum(axis=0)
        demand_mw, share = system.areas.demand_mw[interval, dearest].sum(), system.failure.demand_share[interval]
        is_dispatched = failed_mw > TOLERANCE_MW
        is_idle = not (self._schedule.output_mw[interval, zone.members[self._area]] > TOLERANCE_MW).any()
        exists = (share > 0) & (demand_mw > 0 or is_idle)
        return is_dispatched, exists & (~is_dispatched | (demand_mw * share - failed_mw > TOLERANCE_MW))

    def _failure_quote(self, interval: int, step: int) -> Quote:
        return Quote(self._system.failure.cost[interval, step], f"failure_{step + 1}", True)


def _cheapest_first(quote: Quote) -> tuple[float, bool, str]:
    return round(quote.cost, COST_DECIMALS), quote.is_failure, quote.set_by


def _dearest_first(quote: Quote) -> tuple[float, bool, str]:
    return -round(quote.cost, COST_DECIMALS), quote.is_failure, quote.set_by
