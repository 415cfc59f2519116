"""Runs a policy through whole years of inflows, and reads its values of water (§2.4.3.2; Anexo 22 §3)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from solvers.hydro.sddp import Policy
from solvers.hydro.stage import Operation
from solvers.hydro.system import System, Week
from solvers.system import Floats


def simulate(policy: Policy, weeks: Sequence[Week], inflows_hm3: Floats, opening_hm3: Floats) -> list[list[Operation]]:
    """By path and week, for inflows by path, week and reservoir. `weeks` stand in for the first of the policy's."""
    paths: list[list[Operation]] = [[] for _ in inflows_hm3]
    for number, (stage, week) in enumerate(zip(policy.stages, weeks, strict=False)):
        stage.load(week, is_reported=True)
        for path, inflows in zip(paths, inflows_hm3, strict=True):
            found = stage.operate((path[-1].carried_hm3 if path else opening_hm3) + inflows[number])
            path.append(replace(found, offer_mw=found.offer_mw.sum(axis=0)))  # each offer's would fill the memory
        stage.load(policy.weeks[number])
    return paths


def own_values(system: System, by_hm3: Floats) -> Floats:
    """By turbine and MWh: its water's value, less what that water is still worth downstream (Anexo 22 §3.5)."""

    def own(number: int) -> float:
        below = system.reservoirs[number].downstream
        return float(max(by_hm3[number] - (0 if below is None else by_hm3[below]), 0))

    return np.array([own(turbine.reservoir) / turbine.mwh_per_hm3 for turbine in system.turbines])


def value_curves(policy: Policy, week: int, usual_hm3: Floats, points: int) -> Iterator[tuple[int, float, Floats]]:
    """For each reservoir that stores, from empty to full: its volume, and every reservoir's value by hm³ under the
    week's mean inflow. The others hold their usual volumes."""
    inflow = policy.weeks[week].inflows_hm3.mean(axis=0)
    for number, reservoir in enumerate(policy.system.reservoirs):
        for hm3 in np.linspace(0, reservoir.useful_hm3, points) if reservoir.useful_hm3 else ():
            held = usual_hm3.copy()
            held[number] = hm3
            yield number, hm3, policy.stages[week].value(held + inflow)[1]
