"""Runs a policy through whole years of inflows, and reads its values of water (§2.4.3.2; Anexo 22 §3)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from solvers.hydro.sddp import Policy
from solvers.hydro.stage import Operation
from solvers.hydro.system import System, Week
from solvers.system import Floats


def simulate(policy: Policy, weeks: Sequence[Week], inflows_hm3: Floats, opening_hm3: Floats) -> list[list[Operation]]:
    """Each week's operation, by path and week.

    `inflows_hm3` is by path, week and reservoir. `weeks` replace the policy's first weeks during the simulation.
    """
    paths: list[list[Operation]] = [[] for _ in inflows_hm3]
    for number, (stage, week) in enumerate(zip(policy.stages, weeks, strict=False)):
        stage.load(week, is_reported=True)
        for path, inflows in zip(paths, inflows_hm3, strict=True):
            found = stage.operate((path[-1].carried_hm3 if path else opening_hm3) + inflows[number])
            # Keeping every offer would take too much memory.
            path.append(replace(found, offer_mw=found.offer_mw.sum(axis=0)))
        stage.load(policy.weeks[number])
    return paths


def own_values(system: System, by_hm3: Floats) -> Floats:
    """Each turbine's water value by MWh (Anexo 22 §3.5).

    It is the value in the turbine's reservoir, less what the water is still worth downstream.
    """

    def own(number: int) -> float:
        below = system.reservoirs[number].downstream
        return float(max(by_hm3[number] - (0 if below is None else by_hm3[below]), 0))

    return np.array([own(turbine.reservoir) / turbine.mwh_per_hm3 for turbine in system.turbines])


def value_curves(policy: Policy, week: int, usual_hm3: Floats, points: int) -> Iterator[tuple[int, float, Floats]]:
    """Yields a reservoir, a volume from empty to full, and every reservoir's value by hm³ at that volume.

    The week has its mean inflow, and the other reservoirs hold their usual volumes. A reservoir with no useful volume
    is skipped.
    """
    inflow = policy.weeks[week].inflows_hm3.mean(axis=0)
    for number, reservoir in enumerate(policy.system.reservoirs):
        for hm3 in np.linspace(0, reservoir.useful_hm3, points) if reservoir.useful_hm3 else ():
            held = usual_hm3.copy()
            held[number] = hm3
            yield number, hm3, policy.stages[week].value(held + inflow)[1]
