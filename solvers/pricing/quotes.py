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
    cost: float
    set_by: str
    is_failure: bool = False


class Quoter:
    def __init__(self, system: System, schedule: Schedule, margins: Margins) -> None:
        self._system, self._schedule, self._margins = system, schedule, margins
        self._area = np.array([unit.area for unit in system.units])
        self._is_thermal = np.array([unit.role in (Role.THERMAL, Role.IMPORT) for unit in system.units])
        self._is_export = np.array([unit.role == Role.EXPORT for unit in system.units])
        self._has_water_value = np.array([unit.has_water_value for unit in system.units])

    def cheapest(self, zone: Zone, among: Flags, cost: Floats) -> list[Quote]:
        """Of equals, the first by code. Empty if there is none."""
        units = np.flatnonzero(among & zone.members[self._area])
        if not units.size:
            return []
        cost = cost[units] / zone.weight[self._area[units]]
        tied = np.flatnonzero(cost.round(COST_DECIMALS) == cost.round(COST_DECIMALS).min())
        return [min((Quote(float(cost[each]), self._system.units[units[each]].code) for each in tied), key=_rising)]

    def water_values(self, zone: Zone, interval: int) -> list[Quote]:
        among = self._has_water_value & self._margins.has_room[interval]
        return self.cheapest(zone, among, self._margins.next_mw_cost[interval])

    def dispatch_price(self, zone: Zone, interval: int, water: list[Quote]) -> tuple[Quote, Quote, Quote]:
        """CMTERM, CMHID and PD. `water` holds the hydro plants that qualify."""
        failure, margins = self._system.failure, self._margins
        machines = [Quote(cost, f"failure_{n}", True) for n, cost in enumerate(failure.cost[interval], 1)]
        unserved, dearest = machines[-1], zone.members & (zone.weight == 1)
        failed_mw = self._schedule.failure_mw[interval, dearest].sum(axis=0)
        step_mw = self._system.areas.demand_mw[interval, dearest].sum() * failure.demand_share[interval]
        is_unfilled = (step_mw - failed_mw > TOLERANCE_MW) | (failed_mw <= TOLERANCE_MW)

        has_room = self._is_thermal & margins.has_room[interval]
        can_start = self._is_thermal & margins.can_start[interval]
        # An export is served from surplus only, so the next MW may be taken from it (§3.2.2).
        can_be_cut = self._is_export & (self._schedule.output_mw[interval] > TOLERANCE_MW)
        thermal_quotes = self.cheapest(zone, has_room | can_start | can_be_cut, margins.next_mw_cost[interval])
        thermal = min(
            [*thermal_quotes, *(machines[step] for step in np.flatnonzero(is_unfilled)), unserved], key=_rising
        )

        if (has_room & zone.members[self._area]).any() or (is_unfilled & (failed_mw > TOLERANCE_MW)).any():
            hydro = min(water, key=_rising, default=Quote(0.0, thermal.set_by))
            return thermal, hydro, min(thermal, hydro, key=_falling)
        hydro = min(water, key=_rising, default=unserved)
        return thermal, hydro, min(thermal, hydro, key=_rising)


def _rising(quote: Quote) -> tuple[float, bool, str]:
    return round(quote.cost, COST_DECIMALS), quote.is_failure, quote.set_by


def _falling(quote: Quote) -> tuple[float, bool, str]:
    return -round(quote.cost, COST_DECIMALS), quote.is_failure, quote.set_by
