"""Shares curtailment, and output at equal water values, fairly among the generators concerned (Anexo 22 §8, §9.3)."""

from dataclasses import replace

import numpy as np

from solvers.dispatch.window import Window
from solvers.model.base import Model
from solvers.network import islands
from solvers.schedule import Schedule
from solvers.system import TOLERANCE_MW, Role


def share_surplus(window: Window, schedule: Schedule) -> bool:
    """Bounds each area's curtailment at its fair share. Returns False if there is nothing to share.

    An area's share is what it can neither use nor export, plus a proportional part of the rest of its island's cut.
    """
    system, cut = window.system, schedule.curtailed_mw
    if len(system.areas.code) == 1 or not (cut > TOLERANCE_MW).any():
        return False
    metered = system.areas.metered_mw[window.span]
    room = system.areas.demand_mw[window.span] - system.by_area(
        schedule.output_mw * [u.role.sign for u in system.units]
    )
    for link in system.links:
        room[:, link.from_area] += link.limit_mw[window.span]
        room[:, link.to_area] += link.reverse_limit_mw[window.span]
    fair = np.minimum((metered - room).clip(min=0), cut)
    for interval in np.flatnonzero((cut > TOLERANCE_MW).any(axis=1)):
        island = islands(system, system.in_service[window.first + interval])
        left = metered[interval] - fair[interval]
        rest, shared_by = (np.bincount(island, each)[island] for each in (cut[interval] - fair[interval], left))
        fair[interval] += rest * left / shared_by.clip(min=TOLERANCE_MW)
    window.compiled.upper[window.columns("curtailed")] = fair
    window.compiled.upper[window.columns("overcurtailed")] = (metered - fair).clip(min=0)
    return True


def share_equal_water(model: Model, schedule: Schedule) -> Schedule:
    """Shares output by offered MW among an area's hydro plants with equal water values and no other constraint."""
    free = model.where(
        lambda each: (
            each.unit.role == Role.HYDRO
            and not (each.is_committed or each.unit.stores or each.reserves or each.must_run.any())
        )
    )
    output, is_on = schedule.output_mw.copy(), schedule.is_on.copy()
    for unit, machine in free.items():
        value = machine.unit.sources[0].cost[:, -1]
        peers = {u: each.unit for u, each in free.items() if each.unit.area == machine.unit.area}
        is_equal = np.array([peer.sources[0].cost[:, -1] == value for peer in peers.values()]).T
        offered = (is_equal * np.array([peer.available_mw for peer in peers.values()]).T).sum(axis=1)
        used = (is_equal * schedule.output_mw[:, list(peers)]).sum(axis=1)
        output[:, unit] = used * machine.unit.available_mw / offered.clip(min=TOLERANCE_MW)
        is_on[:, unit] = output[:, unit] > TOLERANCE_MW
    return replace(schedule, output_mw=output, is_on=is_on)
