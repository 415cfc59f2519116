"""Chooses which units are on, by the cheapest method that proves the gap asked for."""

from dataclasses import replace

import numpy as np

from solvers.dispatch.window import Window
from solvers.program import NoSolutionError, Solution
from solvers.system import Floats

TOLERANCE_WHOLE = 1e-6
TOLERANCE_GAP = 1e-9


def commit(window: Window, gap: float) -> Solution:
    """The exact optimum for a commitment within `gap` of the best. The window is left fixed to it."""
    program, on = window.program, window.on
    lower, upper = program.lower[on], program.upper[on]

    def solve_fixed(commitment: Floats, bound: float) -> Solution | None:
        program.lower[on] = program.upper[on] = commitment.round()
        fixed = program.solve()
        return fixed and replace(fixed, bound=min(bound, fixed.cost))

    relaxed = _required(program.solve())
    share = relaxed.values[on]
    undecided = (np.abs(share - share.round()) > TOLERANCE_WHOLE).any(axis=1, keepdims=True)
    rounded = solve_fixed(share, relaxed.cost)
    if rounded and relative_gap(rounded) <= gap + TOLERANCE_GAP:
        return rounded

    # Search among the units that the relaxation left undecided, with the others as it chose them.
    program.lower[on] = np.where(undecided, lower, share.round())
    program.upper[on] = np.where(undecided, upper, share.round())
    searched = program.solve_whole(on, gap / 2)
    narrowed = searched and solve_fixed(searched.values[on], relaxed.cost)
    if narrowed and relative_gap(narrowed) <= gap + TOLERANCE_GAP:
        return narrowed

    program.lower[on], program.upper[on] = lower, upper
    searched = _required(program.solve_whole(on, gap))
    return _required(solve_fixed(searched.values[on], searched.bound))


def relative_gap(solution: Solution) -> float:
    return (solution.cost - solution.bound) / max(abs(solution.cost), 1.0)


def _required(solution: Solution | None) -> Solution:
    if solution is None:
        raise NoSolutionError("no schedule keeps every unit within its limits")
    return solution
