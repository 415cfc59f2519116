"""Stopped units that the network keeps from the Market (Anexo 5 §5.1, Anexo 26 §1.1).

The dispatch finds congestion with each unit fixed on or off, so it does not see a limit that keeps a unit from
starting. This module finds such limits on the corridors that are an area's only way to the Market.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solvers.model.base import NUDGE
from solvers.network import islands
from solvers.pricing.margins import Margins
from solvers.schedule import Schedule
from solvers.system import TOLERANCE_MW, Flags, Floats, Role, System


@dataclass(frozen=True)
class Transport:
    is_congested: Flags  # by interval and link: congested in the dispatch, or full and keeping a cheaper unit stopped
    is_stranded: Flags  # by interval and unit: if it started, its power could not reach the Market


@dataclass(frozen=True)
class _Corridor:
    """All the links between two areas, where the far one has no other way to the Market."""

    links: list[int]
    near: int
    far: int
    is_behind: Flags  # by area
    room_mw: Floats  # by interval, towards the Market


def transport_limits(system: System, schedule: Schedule, margins: Margins) -> Transport:
    area = np.array([unit.area for unit in system.units])
    is_thermal = np.array([unit.role in (Role.THERMAL, Role.IMPORT) for unit in system.units])
    generates = np.array([unit.role.sign > 0 for unit in system.units])
    minimum_mw = np.minimum(system.by_unit("minimum_mw"), system.by_unit("available_mw"))
    is_congested, is_stranded = schedule.is_congested.copy(), np.zeros_like(margins.can_start)
    for corridor in _tight_corridors(system, schedule, minimum_mw.max()):
        is_behind, is_full = corridor.is_behind[area], corridor.room_mw <= TOLERANCE_MW
        # The other units behind the corridor could generate less, to make way for a unit's technical minimum.
        way_mw = corridor.room_mw + schedule.output_mw[:, is_behind & generates].sum(axis=1)
        is_stranded |= is_behind & (is_full[:, None] | (minimum_mw > way_mw[:, None] + TOLERANCE_MW))

        is_cheaper = margins.next_mw_cost < schedule.marginal_value[:, [corridor.near]] - 3 * NUDGE
        is_wanted = is_behind & is_thermal & margins.can_start & is_cheaper
        is_unmarked = ~schedule.is_congested[:, corridor.links].any(axis=1)
        for interval in np.flatnonzero(is_full & is_unmarked & is_wanted.any(axis=1)):
            heads = islands(system, system.in_service[interval] & ~schedule.is_congested[interval])
            if (heads[area[is_wanted[interval]]] == heads[corridor.far]).any():
                is_congested[interval, corridor.links] = system.in_service[interval, corridor.links]
    return Transport(is_congested, is_stranded)


def _tight_corridors(system: System, schedule: Schedule, largest_minimum_mw: float) -> Iterator[_Corridor]:
    """Leaves out the corridors that always have room for any unit's technical minimum."""
    pairs: dict[tuple[int, int], list[int]] = defaultdict(list)
    room_mw: dict[tuple[int, int], Floats] = defaultdict(lambda: np.zeros(system.intervals))
    for number, (link, flow_mw) in enumerate(zip(system.links, schedule.flow_mw.T, strict=True)):
        forward, back = (link.from_area, link.to_area), (link.to_area, link.from_area)
        pairs[min(forward, back)].append(number)
        room_mw[forward] += link.limit_mw - flow_mw
        room_mw[back] += link.reverse_limit_mw + flow_mw
    for (one, other), links in pairs.items():
        if min(room_mw[one, other].min(), room_mw[other, one].min()) > largest_minimum_mw + TOLERANCE_MW:
            continue
        heads = islands(system, ~np.isin(np.arange(len(system.links)), links))
        for near, far in ((one, other), (other, one)):
            if heads[near] == system.areas.market != heads[far]:
                yield _Corridor(links, near, far, heads == heads[far], room_mw[far, near])
