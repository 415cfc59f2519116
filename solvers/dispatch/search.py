"""Solves the unit commitment. It tries methods from the quickest to the slowest, until one proves the required gap."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle, islice
from math import ceil

import numpy as np

from assets.language import tr
from solvers.compiled_model import CompiledModel
from solvers.problem import NoSolutionError, Solution
from solvers.system import Flags, Floats, Integers

INTEGER_TOLERANCE = 1e-6
TOLERANCE_GAP = 1e-7
# A relaxation that is this near to whole numbers is published as it is, with no visible error in any unit's output.
EXACTLY_INTEGER = 1e-10
MAX_DIVES = 30
# Each dive fixes on the units that are most nearly on: those with at least this share of the largest fractional value.
DIVE_SHARE = 0.8
# If starting those units adds more than this share to the cost, the dive also tries to stop them.
DIVE_SETBACK = 0.05
# The best commitment is improved in periods of a third of the window, each overlapping half of the one before.
PERIODS_IN_A_WINDOW, MAX_SWEEPS = 3, 3
# The search is limited by nodes and not by time, so that the same input always gives the same answer.
PERIOD_NODES, QUICK_NODES, MAX_NODES = 10, 30, 20_000
# Given a good starting solution, these steps take most of HiGHS's time and find nothing.
_DIRECT = {
    f"mip_{step}": False
    for step in ("allow_restart", "detect_symmetry", "find_analytic_centre", "heuristic_run_feasibility_jump")
}
_PROOF_ONLY = _DIRECT | {f"mip_heuristic_run_{name}": False for name in ("rins", "rens", "root_reduced_cost")}


class Search:
    """The search for one window's commitment. `on` holds the commitment's columns, by interval and unit.

    Their bounds as the search is created say which commitments are allowed.
    """

    def __init__(self, compiled: CompiledModel, on: Integers, gap: float) -> None:
        self._compiled, self._on, self._gap = compiled, on, gap
        self._lower, self._upper = compiled.lower[on], compiled.upper[on]

    def run(self, known: Solution | None = None) -> Solution | None:
        """Finds a commitment within the gap of the best, and returns the exact optimum for that commitment.

        `known` is a solution at the present costs and bounds. It is kept if it can be proven within the gap. The
        compiled model is left with the chosen commitment fixed. Returns None if there is no commitment.
        """
        self._bound_commitment(self._lower, self._upper)
        relaxed = self._compiled.solve()
        if not relaxed or not self._on.size:
            return relaxed
        self._bound, self._share, self._best = relaxed.bound, relaxed.values[self._on], known
        if not self._is_proven(known) and np.abs(self._share - self._share.round()).max() < EXACTLY_INTEGER:
            self._best = relaxed
        if not self._is_proven(self._best):
            self._compiled.widen_working_set(self._on[_is_fractional(self._share)])
            for commitment in self._commitments():
                if not self._is_proven(self._best):
                    self._try(commitment)
                if self._is_proven(self._best):
                    break
        if not self._best:
            return None
        best = self._with_bound(self._best)
        if not self._is_proven(best):
            raise NoSolutionError(
                tr("the search stopped early, at a gap of {gap:.3%}", gap=best.gap),
                tr("Raise dispatch_gap or programme_gap."),
            )
        self._bound_commitment(*[best.values[self._on].round()] * 2)
        return best

    def _commitments(self) -> Iterator[Floats]:
        """The commitments that each method finds, in turn. The last two methods may also raise the bound."""
        yield from self._round()
        yield from self._dive()
        yield from self._improve_by_periods() if self._best else self._search_undecided(slice(None), MAX_NODES)
        if self._best:
            # Often the best commitment is known by now, and a few cuts prove it.
            yield from self._search_all(QUICK_NODES, _PROOF_ONLY)
        yield from self._search_all(MAX_NODES, {})

    def _round(self) -> Iterator[Floats]:
        rounded = self._share.round()
        self._bound_commitment(rounded, rounded)
        if self._is_proven(self._compiled.solve_working_set()):
            yield rounded

    def _dive(self) -> Iterator[Floats]:
        """Rounds the relaxation up in steps. It prefers to start units, since a spare one costs little.

        Starting a unit can be very dear where its minimum output has nowhere to go. The dive then tries to stop it.
        """
        lower, upper, share, cost = self._lower, self._upper, self._share, self._bound
        for _ in range(MAX_DIVES):
            if not (is_fractional := _is_fractional(share)).any():
                break
            is_chosen = share >= DIVE_SHARE * share[is_fractional].max()
            started, stopped = np.where(is_chosen, 1, lower), np.where(is_chosen & is_fractional, 0, upper)
            tried = []
            for bounds in ((started, upper), (lower, stopped)):
                self._bound_commitment(*bounds)
                if dived := self._compiled.solve_working_set():
                    tried.append((dived.cost, dived.values[self._on], bounds))
                    if dived.cost - cost <= DIVE_SETBACK * abs(cost):
                        break
            if not tried:
                return
            cost, share, (lower, upper) = min(tried, key=lambda each: each[0])
        yield np.ceil(share - INTEGER_TOLERANCE)

    def _improve_by_periods(self) -> Iterator[Floats]:
        """Searches one period at a time, with the other intervals as in the best commitment, until none improves."""
        intervals = len(self._on)
        length = ceil(intervals / PERIODS_IN_A_WINDOW)
        step = ceil(length / 2)
        periods = [slice(first, first + length) for first in range(0, intervals - length + step, step)]
        unimproved = 0
        for period in islice(cycle(periods), MAX_SWEEPS * len(periods)):
            before = self._best
            yield from self._search_undecided(period, PERIOD_NODES)
            unimproved = unimproved + 1 if self._best is before else 1
            if unimproved == len(periods):
                return

    def _search_undecided(self, period: slice, nodes: int) -> Iterator[Floats]:
        """Runs branch and bound, in that period, on the units that the relaxation left fractional.

        The units on which the relaxation and the best commitment differ are searched too.
        """
        best, rounded = self._best, self._share.round()
        held = best.values[self._on].round() if best else rounded
        is_open = np.zeros(held.shape, dtype=bool)
        is_open[period] = (_is_fractional(self._share) | (held != rounded)).any(axis=0)
        self._bound_commitment(np.where(is_open, self._lower, held), np.where(is_open, self._upper, held))
        limits = {"mip_rel_gap": self._gap / 10, "objective_target": self._target_cost, "mip_max_nodes": nodes}
        try:
            searched = self._compiled.search_working_set(self._on, best, **limits, **_DIRECT)
        except NoSolutionError:  # it found nothing within its nodes, and the full search is still to come
            return
        if searched and (not best or (searched.values[self._on].round() != held).any()):
            yield searched.values[self._on]

    def _search_all(self, nodes: int, shortcuts: dict[str, bool]) -> Iterator[Floats]:
        self._bound_commitment(self._lower, self._upper)
        limits = {"mip_rel_gap": self._gap, "objective_target": self._target_cost, "mip_max_nodes": nodes}
        if searched := self._compiled.solve_mip(self._on, self._best, **limits, **shortcuts):
            self._bound = max(self._bound, searched.bound)
            yield searched.values[self._on]

    def _try(self, commitment: Floats) -> None:
        """Solves the whole problem with that commitment, and keeps the solution if it is the best so far."""
        self._bound_commitment(commitment.round(), commitment.round())
        found = self._compiled.solve()
        if found and (not self._best or found.cost < self._best.cost):
            self._best = found

    def _is_proven(self, found: Solution | None) -> bool:
        return found is not None and self._with_bound(found).gap <= self._gap + TOLERANCE_GAP

    def _with_bound(self, found: Solution) -> Solution:
        return replace(found, bound=min(self._bound, found.cost))

    @property
    def _target_cost(self) -> float:
        """The highest cost that the bound proves to be within the gap."""
        return self._bound + self._gap * abs(self._bound) / (1 + self._gap * float(np.sign(-self._bound)))

    def _bound_commitment(self, lower: Floats, upper: Floats) -> None:
        self._compiled.lower[self._on], self._compiled.upper[self._on] = lower, upper


def _is_fractional(share: Floats) -> Flags:
    return np.abs(share - share.round()) > INTEGER_TOLERANCE
