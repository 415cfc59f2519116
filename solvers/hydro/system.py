"""A hydrothermal system week by week (§2.2). Power is in MW by load block, water in hm³ and costs at the Market."""

from dataclasses import dataclass

from solvers.system import Floats


@dataclass(frozen=True)
class Reservoir:
    useful_hm3: float  # 0 where no water is kept from one week to the next
    downstream: int | None = None
    delayed_share: float = 0  # the share of its releases that arrives a week later
    final_value: float = 0  # the value of each hm³ that it holds as the horizon ends


@dataclass(frozen=True)
class Turbine:
    reservoir: int
    area: int
    mwh_per_hm3: float
    is_flat: bool = False  # it gives the same power in every block
    pump_mwh_per_hm3: float | None = None


@dataclass(frozen=True)
class System:
    """What every week shares."""

    block_hours: tuple[float, ...]
    areas: int
    offer_areas: tuple[int, ...]
    reservoirs: tuple[Reservoir, ...]
    turbines: tuple[Turbine, ...]
    failure_steps: tuple[tuple[float, float], ...]  # each one's share of demand, and its cost
    links: tuple[tuple[int, int], ...] = ()
    discount: float = 1  # the discount factor for one week


@dataclass(frozen=True)
class Week:
    demand_mw: Floats  # by area and block
    offer_mw: Floats  # by offer and block; negative for an export
    offer_cost: Floats
    turbine_mw: Floats
    pump_mw: Floats  # by turbine
    link_mw: Floats  # by link: its limit forward, and back
    least_release_hm3: Floats
    inflows_hm3: Floats  # by outcome and reservoir; outcomes are equally likely, and known before deciding
