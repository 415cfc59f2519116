"""Solves the unit commitment. It tries methods from the quickest to the slowest, until one proves the required gap."""

from dataclasses import replace

import numpy as np

from solvers.compiled_model import CompiledModel
from solvers.linear import NoSolutionError, Solution
from solvers.system import Flags, Floats, Integers

INTEGER_TOLERANCE = 1e-6
TOLERANCE_GAP = 1e-7
MAX_DIVES = 12
# Each dive fixes on the units that are most nearly on: those with at least this share of the largest fractional value.
DIVE_SHARE = 0.6
# The search is limited by nodes and not by time, so that the same input always gives the same answer.
QUICK_NODES, MAX_NODES = 30, 20_000
# Given a good starting solution, these steps take most of HiGHS's time and find nothing.
_DIRECT = {
    f"mip_{step}": False
    for step in ("allow_restart", "detect_symmetry", "find_analytic_centre", "heuristic_run_feasibility_jump")
}
_PROOF_ONLY = _DIRECT | {f"mip_heuristic_run_{name}": False for name in ("rins", "rens", "root_reduced_cost")}


class Search:
    """The search for one window's commitment. `on` holds the commitment's columns, by interval and unit."""

    def __init__(self, compiled: CompiledModel, on: Integers, gap: float) -> None:
        self._compiled, self._on, self._gap = compiled, on, gap
        self._lower, self._upper = compiled.lower[on], compiled.upper[on]
        self._best: Solution | None = None

    def run(self) -> Solution | None:
        """Finds a commitment within the gap of the best, and returns the exact optimum for that commitment.

        The compiled model is left with that commitment fixed.
        """
        relaxed = self._compiled.solve()
        if not relaxed or not self._on.size:
            return relaxed
        self._bound, share = relaxed.bound, relaxed.values[self._on]
        for method in (self._round, self._dive, self._search_undecided, self._prove, self._search_all):
            commitment = method(share)
            found = None if commitment is None else self._solve_fixed(commitment)
            if found and found.gap <= self._gap + TOLERANCE_GAP:
                return found
            if found and (not self._best or found.cost < self._best.cost):
                self._best = found
        if self._best:
            raise NoSolutionError(
                f"the search stopped early, at a gap of {self._best.gap:.3%}", "Raise dispatch_gap or programme_gap."
            )
        return None

    def _round(self, share: Floats) -> Floats:
        return share

    def _dive(self, share: Floats) -> Floats | None:
        """Rounds the relaxation up in steps.

        It only starts units, because a spare unit costs little and a missing one much.
        """
        lower = self._lower
        for _ in range(MAX_DIVES):
            is_fractional = _is_fractional(share)
            if not is_fractional.any():
                return share
            lower = np.where(share >= DIVE_SHARE * share[is_fractional].max(), 1, lower)
            self._bound_commitment(lower, self._upper)
            if not (dived := self._compiled.solve()):
                return None
            share = dived.values[self._on]
        return np.ceil(share - INTEGER_TOLERANCE)

    def _search_undecided(self, share: Floats) -> Floats | None:
        """Runs branch and bound on the units that the relaxation left fractional.

        The others stay as the relaxation chose.
        """
        is_open = _is_fractional(share).any(axis=0)
        if self._best:
            is_open |= (self._best.values[self._on].round() != share.round()).any(axis=0)
        rounded = share.round()
        self._bound_commitment(np.where(is_open, self._lower, rounded), np.where(is_open, self._upper, rounded))
        searched = self._branch(self._gap / 2, _DIRECT)
        return searched.values[self._on] if searched else None

    def _prove(self, share: Floats) -> Floats | None:
        """Runs a short search with no heuristics. Often the best solution is already known, and a few cuts prove it."""
        return self._search_all(share, _PROOF_ONLY) if self._best else None

    def _search_all(self, share: Floats, shortcuts: dict[str, bool] | None = None) -> Floats | None:
        self._bound_commitment(self._lower, self._upper)
        if not (searched := self._branch(self._gap, shortcuts or {})):
            return None
        self._bound = max(self._bound, searched.bound)
        return searched.values[self._on]

    def _branch(self, gap: float, shortcuts: dict[str, bool]) -> Solution | None:
        nodes = QUICK_NODES if shortcuts and self._best else MAX_NODES
        return self._compiled.solve_mip(
            self._on, self._best, mip_rel_gap=gap, objective_target=self._target_cost, mip_max_nodes=nodes, **shortcuts
        )

    @property
    def _target_cost(self) -> float:
        return self._bound + self._gap * abs(self._bound) / (1 + self._gap * float(np.sign(-self._bound)))

    def _solve_fixed(self, commitment: Floats) -> Solution | None:
        self._bound_commitment(commitment.round(), commitment.round())
        fixed = self._compiled.solve()
        return fixed and replace(fixed, bound=min(self._bound, fixed.cost))

    def _bound_commitment(self, lower: Floats, upper: Floats) -> None:
        self._compiled.lower[self._on], self._compiled.upper[self._on] = lower, upper


def _is_fractional(share: Floats) -> Flags:
    return np.abs(share - share.round()) > INTEGER_TOLERANCE
