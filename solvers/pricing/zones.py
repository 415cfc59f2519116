"""Which areas share a price (Anexo 26 §1.1)."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solvers.model.base import NUDGE
from solvers.network import islands
from solvers.schedule import Schedule
from solvers.system import Flags, Floats, System

LEAST_WEIGHT = 1e-6
WEIGHT_DECIMALS = 12


@dataclass(frozen=True)
class Zone:
    """Areas that share a price, because links with spare capacity join them."""

    head: int  # the Market's area if it is in the zone, and otherwise the zone's first area
    members: Flags  # by area
    # By area. It is 1 unless a congested line makes marginal values differ within the zone. Then it is the area's
    # marginal value divided by the highest among the areas with demand.
    weight: Floats

    @property
    def is_uniform(self) -> bool:
        return bool((self.weight == 1).all())


def price_zones(system: System, schedule: Schedule, interval: int) -> Iterator[Zone]:
    """Yields an interval's price zones. The Market's zone comes first."""
    is_congested, value = schedule.is_congested[interval], schedule.marginal_value[interval]
    heads = islands(system, ~is_congested & system.in_service[interval])
    has_lines, has_demand = any(link.reactance for link in system.links), system.areas.demand_mw[interval] > 0
    for head in sorted(set(heads.tolist()), key=lambda head: (head != system.areas.market, head)):
        members, weight = heads == head, np.ones(len(heads))
        most = value[members & has_demand if has_demand[members].any() else members].max()
        if has_lines and is_congested.any() and np.ptp(value[members]) > 3 * NUDGE and most > 0:
            weight[members] = (value[members] / most).clip(min=LEAST_WEIGHT).round(WEIGHT_DECIMALS)
        yield Zone(head, members, weight)
