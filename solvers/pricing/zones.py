"""Which areas share a price (Anexo 26 §1.1)."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solvers.network import islands
from solvers.schedule import Schedule
from solvers.system import Flags, Floats, System

LEAST_WEIGHT = 1e-6
WEIGHT_DECIMALS = 12


@dataclass(frozen=True)
class Zone:
    """Areas that are joined by links with room."""

    head: int  # the Market's area if it is here, else the first
    members: Flags  # by area
    # By area. 1, unless a line is full within the zone's mesh: then what a MW is worth there, over the most.
    weight: Floats

    @property
    def is_uniform(self) -> bool:
        return bool((self.weight == 1).all())


def price_zones(system: System, schedule: Schedule, interval: int) -> Iterator[Zone]:
    """The Market's first."""
    is_congested, value = schedule.is_congested[interval], schedule.marginal_value[interval]
    heads = islands(system, ~is_congested & system.in_service[interval])
    full = [link for link, is_full in zip(system.links, is_congested, strict=True) if is_full]
    for head in sorted(set(heads.tolist()), key=lambda head: (head != system.areas.market, head)):
        members, weight = heads == head, np.ones(len(heads))
        is_meshed = any(members[link.from_area] and members[link.to_area] for link in full if link.reactance)
        if is_meshed and (most := value[members].max()) > 0:
            weight[members] = (value[members] / most).clip(min=LEAST_WEIGHT).round(WEIGHT_DECIMALS)
        yield Zone(head, members, weight)
