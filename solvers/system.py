"""The power system that is dispatched and priced.

Arrays are indexed by unit, area or link first, then by hour. Every cost stands at the Market.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]

# Above the solver's feasibility tolerance, below anything that a meter resolves.
TOLERANCE_MW = 1e-5


@dataclass(frozen=True)
class Units:
    """The units whose output the dispatch decides, in order of code."""

    code: list[str]
    area: Integers
    is_thermal: Flags
    has_water_value: Flags
    minimum_mw: Floats
    start_minutes: Floats
    min_up_hours: Floats
    min_down_hours: Floats
    ramp_mw_per_hour: Floats  # infinite where there is no limit
    start_cost: Floats


@dataclass(frozen=True)
class Offers:
    """What each unit can give in each hour. A short curve repeats its last block."""

    available_mw: Floats  # unit, hour
    minimum_cost: Floats  # unit, hour: per MWh of the technical minimum
    up_to_mw: Floats  # unit, hour, block
    cost: Floats  # unit, hour, block


@dataclass(frozen=True)
class Areas:
    code: list[str]
    market: int
    demand_mw: Floats  # area, hour; losses included
    metered_mw: Floats  # area, hour: generation that is taken at its meter


@dataclass(frozen=True)
class Links:
    from_area: Integers
    to_area: Integers
    limit_mw: Floats
    reverse_limit_mw: Floats


@dataclass(frozen=True)
class FailureSteps:
    """The failure machines of Anexo 5 §4. The last one's cost is that of unserved energy."""

    demand_share: Floats  # hour, step: each step's own part of demand
    cost: Floats  # hour, step


@dataclass(frozen=True)
class EnergyLimit:
    """At most `mwh` from `unit` in the hours from `first` up to, but excluding, `end`."""

    unit: int
    first: int
    end: int
    mwh: float


@dataclass(frozen=True)
class System:
    units: Units
    offers: Offers
    areas: Areas
    links: Links
    failure: FailureSteps
    energy_limits: list[EnergyLimit]

    @property
    def hours(self) -> int:
        return int(self.areas.demand_mw.shape[1])


@dataclass(frozen=True)
class UnitState:
    """Where each unit stands as an hour ends. One that is not `known` may begin in any state."""

    known: Flags
    is_on: Flags
    hours_in_state: Floats  # infinite where it has not changed on record
    output_mw: Floats

    @classmethod
    def free(cls, units: int) -> "UnitState":
        unknown = np.zeros(units, dtype=bool)
        return cls(unknown, unknown, np.full(units, np.inf), np.zeros(units))

    def after(self, is_on: Flags, output_mw: Floats) -> "UnitState":
        """The state one hour later."""
        switched = self.known & (is_on != self.is_on)
        hours_in_state = np.where(switched, 1.0, self.hours_in_state + 1)
        return UnitState(np.ones_like(self.known), is_on, hours_in_state, output_mw)


@dataclass(frozen=True)
class Schedule:
    output_mw: Floats  # unit, hour
    is_on: Flags  # unit, hour
    failure_mw: Floats  # area, hour, step
    curtailed_mw: Floats  # area, hour: metered generation that is left unused
    surplus_mw: Floats  # area, hour: output that could be neither used nor avoided
    flow_mw: Floats  # link, hour
    is_congested: Flags  # link, hour: full, and holding the dispatch back


def sum_by_area(system: System, by_unit: Floats) -> Floats:
    totals = np.zeros((len(system.areas.code), *by_unit.shape[1:]))
    np.add.at(totals, system.units.area, by_unit)
    return totals
