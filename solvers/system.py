"""The power system that is dispatched and priced. The first axis of every array is the spot interval."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]

# Above the solver's feasibility tolerance, below anything that a meter resolves.
TOLERANCE_MW = 1e-5
SERVICES = ("regulation", "operating")


class Role(StrEnum):
    THERMAL = "thermal"
    HYDRO = "hydro"  # or any other unit that burns nothing
    IMPORT = "import"
    FLEXIBLE = "flexible"  # demand that withdraws above a price
    EXPORT = "export"
    PUMP = "pump"

    @property
    def sign(self) -> int:
        """-1 for the roles that take power, and otherwise 1. Their cost is the price that they would pay for power."""
        return -1 if self in (Role.EXPORT, Role.PUMP) else 1


@dataclass(frozen=True, eq=False)
class Source:
    """A fuel, or a band of water."""

    name: str
    cost: Floats  # interval, block; infinite where it is not on offer
    draws: dict[str, float] = field(default_factory=dict)  # by store: how much each MWh takes


@dataclass(frozen=True)
class Opening:
    is_on: bool
    hours_in_state: float  # infinite if no change of state is on record
    output_mw: float


@dataclass(frozen=True, eq=False)
class Unit:
    """Whatever the dispatch can move: a generator, a pump, a trade, a block of flexible demand."""

    code: str
    area: int
    available_mw: Floats
    up_to_mw: Floats  # interval, block; block 0 ends at 0 MW and prices the technical minimum
    sources: tuple[Source, ...]
    role: Role = Role.THERMAL
    node_factor: Floats | float = 1.0
    is_priced_at_node: bool = True  # if not, its costs are already at the Market
    has_water_value: bool = False
    minimum_mw: float = 0.0
    start_minutes: float = 0.0
    min_up_hours: float = 0.0
    min_down_hours: float = 0.0
    ramp_up_mw_per_hour: float = np.inf
    ramp_down_mw_per_hour: float = np.inf
    start_ramp_mw: float | None = None  # the highest output in its first interval on
    stop_ramp_mw: float | None = None  # the highest output in its last interval on
    start_costs: tuple[tuple[float, float], ...] = ()  # pairs of hours off and the start's cost from then on; both rise
    reserve_mw: tuple[float, ...] = (0.0, 0.0)  # the most that it can hold, by service
    must_run: Flags | bool = False
    forced_mw: Floats | float = 0.0  # the least output while it must run
    base_mw: Floats | float = 0.0  # released whatever the dispatch, and counted as metered generation
    draws: dict[str, float] = field(default_factory=dict)  # by store, whatever the source; negative fills it
    opening: Opening | None = None  # None if the unit may begin in any state
    turbine: str | None = None  # for a pump, the code of the unit that it is part of

    @property
    def is_mixed(self) -> bool:
        """Whether any of its sources can run out, so that the dispatch cannot simply take the cheapest."""
        return any(source.draws for source in self.sources)

    @property
    def stores(self) -> list[str]:
        return list(dict.fromkeys([*self.draws, *(name for source in self.sources for name in source.draws)]))


@dataclass(frozen=True, eq=False)
class Store:
    """Anything that runs out: a reservoir, an energy limit, a band of water, a fuel quota or stock."""

    name: str
    inflow: Floats  # in each interval
    capacity: Floats  # at each interval's end; 0 where what is left lapses
    opening: float = 0.0
    is_reservoir: bool = False
    base_release: Floats | float = 0.0  # in each interval, whatever the dispatch
    downstream: str | None = None
    travel_intervals: int = 0
    spill_cost: Floats | float = 0.0
    target: float = 0.0  # the level to keep at the end, unless that would leave demand unserved
    is_compensator: bool = False  # releases its inflow evenly between two intervals of no capacity
    set_aside: Floats | float = 0.0  # for later issued intervals; the solver's levels leave it out


@dataclass(frozen=True, eq=False)
class Areas:
    code: list[str]
    market: int
    demand_mw: Floats  # interval, area
    metered_mw: Floats  # interval, area: generation that is not dispatched
    reserve_mw: Floats  # interval, area, service


@dataclass(frozen=True, eq=False)
class Link:
    """A connection between two areas. With a reactance it is a line, and its flow follows the DC load flow.

    The reactance and the resistance are per unit on 100 MVA.
    """

    code: str
    from_area: int
    to_area: int
    limit_mw: Floats
    reverse_limit_mw: Floats
    reactance: float | None = None
    resistance: float = 0.0


@dataclass(frozen=True, eq=False)
class FailureSteps:
    """The failure machines of Anexo 5 §4, which stand for steps of unserved demand. The last step's cost is CENS."""

    demand_share: Floats  # interval, step: each step's own part of demand
    cost: Floats  # interval, step

    @property
    def most_for_surplus(self) -> Floats:
        """By interval: the highest bid of demand that is served only from surplus.

        It is below the first failure machine.
        """
        return 0.99 * self.cost[:, 0]


@dataclass(frozen=True, eq=False)
class System:
    units: tuple[Unit, ...]
    areas: Areas
    failure: FailureSteps
    links: tuple[Link, ...] = ()
    stores: tuple[Store, ...] = ()
    interval_hours: float = 1.0

    @property
    def intervals(self) -> int:
        return len(self.areas.demand_mw)

    @cached_property
    def in_service(self) -> Flags:
        """By interval and link."""
        limits = [np.maximum(link.limit_mw, link.reverse_limit_mw) for link in self.links]
        return np.reshape(limits, (len(limits), self.intervals)).T > 0

    @cached_property
    def store_index(self) -> dict[str, int]:
        return {store.name: index for index, store in enumerate(self.stores)}

    def stores_below(self, store: int) -> list[int]:
        """The stores that its releases pass through, nearest first."""
        below: list[int] = []
        while (name := self.stores[store].downstream) is not None:
            store = self.store_index[name]
            if store in below:
                raise ValueError(f"The water of the {name} flows back into it.")
            below.append(store)
        return below

    @cached_property
    def least_draws(self) -> Floats:
        """By store: the least that generating one MWh takes from it. At that rate the store's content is worth most."""
        rates: dict[str, float] = {}
        for unit in (unit for unit in self.units if unit.role.sign > 0):
            for draws in (unit.draws, *(source.draws for source in unit.sources)):
                rates |= {name: min(rate, rates.get(name, rate)) for name, rate in draws.items()}
        return np.array([rates.get(store.name, 1.0) for store in self.stores], dtype=float)

    def by_unit(self, name: str) -> NDArray:
        """An attribute of the units, by interval and unit."""
        return np.stack([np.broadcast_to(getattr(unit, name), self.intervals) for unit in self.units], axis=1)

    def by_area(self, by_unit: Floats) -> Floats:
        """Sums an array by area. Its last axis must run over the units."""
        return by_unit @ np.eye(len(self.areas.code))[[unit.area for unit in self.units]]
