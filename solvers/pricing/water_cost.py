"""The cost of water, which takes the water value's place in an area that is split off (Anexo 26 §3.2)."""

import json
from dataclasses import dataclass

import numpy as np

from solvers.pricing.margins import TOLERANCE_STORE, Margins
from solvers.schedule import Schedule
from solvers.system import Flags, Floats, Role, System

TOLERANCE_COST = 1e-6


@dataclass(frozen=True)
class WaterCosts:
    """By unit."""

    qualifies: Flags
    cost: Floats
    condition: list[str]


@dataclass(frozen=True)
class Separation:
    """What a split-off zone's cost of water depends on. Arrays are by area, and prices stand at the Market."""

    representative_price: Floats  # PNR
    replacement_cost: Floats  # of a MWh that a plant there did not generate
    is_curtailed: Flags  # whether generation that is not dispatched, such as a least flow, is being cut
    upkeep_cost: float  # COMH
    is_outage: bool  # a forced outage of the network, not a programmed limit, splits the zone off


class SplitWater:
    """Follows each plant's reservoir from the moment at which its area is split off."""

    def __init__(self, system: System, schedule: Schedule, margins: Margins) -> None:
        self._margins, units = margins, system.units
        self._codes = np.array([unit.code for unit in units])
        self._area = np.array([unit.area for unit in units])
        self._is_hydro = np.array([unit.role == Role.HYDRO for unit in units])
        self._has_value = np.array([unit.has_water_value for unit in units])
        self._has_least_flow = system.by_unit("base_mw") > 0
        # Whether each plant's reservoir is full as each interval starts, with one more row for the month's end.
        self._is_full = np.zeros((system.intervals + 1, len(units)), dtype=bool)
        for u in np.flatnonzero(self._is_hydro):
            for s in (system.store_index[name] for name in units[u].draws):
                if (store := system.stores[s]).is_reservoir:
                    self._is_full[:, u] = (
                        np.append(store.opening, schedule.level[:, s]) > store.capacity[0] - TOLERANCE_STORE
                    )
        self._was_full = self._is_full[0].copy()

    def note_linked(self, interval: int, areas: Flags) -> None:
        """Records which reservoirs of those linked areas are full, in case the areas are split off next."""
        self._was_full = np.where(areas[self._area], self._is_full[interval + 1], self._was_full)

    def needs_representative_price(self, areas: Flags) -> bool:
        """Only a plant with no water value is priced by PNR."""
        return bool((self._is_hydro & ~self._has_value & areas[self._area]).any())

    def full_plants(self, area: int) -> str:
        """A JSON list of the area's plants whose reservoirs were full when the area was last linked."""
        if not self._was_full.any():
            return "[]"
        return json.dumps(sorted(self._codes[self._was_full & (self._area == area)].tolist()))

    def recall(self, area: int, full_plants: str) -> None:
        """Restores which plants were full, for an area that the previous month left split off."""
        self._was_full = np.where(self._area == area, np.isin(self._codes, json.loads(full_plants)), self._was_full)

    def costs(self, interval: int, given: Separation) -> WaterCosts:
        margins, upkeep = self._margins, given.upkeep_cost
        value = margins.next_mw_cost[interval]
        own = np.where(self._has_value, value, given.representative_price[self._area])
        is_full = self._was_full | (self._has_value & (value == 0))
        # A plant whose least flow is being cut has room for the next MW, even if the river allows it no more.
        by_river = margins.is_river_forced[interval] | (self._has_least_flow[interval] & given.is_curtailed[self._area])
        by_spill, has_filled = margins.is_spill_forced[interval], self._is_full[interval + 1]
        # The dispatch foresees a spill for days. Until the reservoir fills, a plant that runs on merit is not forced.
        is_out_of_merit = own > given.replacement_cost[self._area] + TOLERANCE_COST
        is_forced = by_river | (given.is_outage & has_filled) | (by_spill & (has_filled | is_out_of_merit))
        return WaterCosts(
            self._is_hydro & (margins.has_room[interval] | by_river | by_spill),
            np.select([is_full, is_forced], [upkeep, (own + upkeep) / 2], own),
            np.select([is_full, is_forced], ["full", "forced"], "normal").tolist(),
        )
