"""With losses, a day's gap is that of its published schedule, at that schedule's own node factors and losses."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from solvers.dispatch.day import solve_window
from solvers.dispatch.window import Window
from solvers.network import Network
from solvers.schedule import State
from solvers.system import Link
from tests.support.hydrothermal import hydrothermal, solved_by
from tests.support.systems import Solved, system

LINE = Link("L", 1, 0, np.array([np.inf]), np.array([np.inf]), 0.1, 0.02)
FAR = {"cost": 20, "mw": 200, "minimum_mw": 50, "start_cost": 400, "was": (0, 9), "area": 1}


def test_a_schedule_that_its_own_factors_disfavour_is_not_called_optimal():
    """Sending 100 MW loses 2, and gives FAR a factor of 0.96. FAR then costs (101 × 20 + 400) ÷ 0.96 = 2,520.83.

    NEAR is cheaper, at 101 × 24.5 = 2,474.50. But with NEAR running nothing flows, and every factor is 1. NEAR then
    costs 99 × 24.5 = 2,425.50, and FAR would cost 99 × 20 + 400 = 2,380.
    """
    solved = Solved(system([[99, 0]], links=[LINE], FAR=FAR, NEAR={"cost": 24.5, "mw": 200}))
    assert solved.output["NEAR"] == approx([99])
    assert solved.result.days[0].gap == approx(1 - 2380 / 2425.5, abs=1e-6)


def test_a_schedule_that_is_best_at_its_own_factors_has_no_gap():
    """FAR's 2,520.83 is below NEAR's 101 × 26 = 2,626."""
    solved = Solved(system([[99, 0]], links=[LINE], FAR=FAR, NEAR={"cost": 26, "mw": 200}))
    assert (solved.cost, solved.result.days[0].gap) == approx((2520.83, 0), abs=0.01)


@pytest.mark.parametrize("method", ["whole", "sifted"])
@settings(max_examples=8)
@given(st.integers(0, 10**6), st.sampled_from([0.0, 0.01]))
def test_no_commitment_beats_the_schedule_by_more_than_its_gap(method, seed, allowed):
    problem = hydrothermal(seed, 6)
    windows = Window(problem), Window(problem)
    for window, how in zip(windows, (method, "whole"), strict=True):
        with solved_by(how):
            window.load(0, problem.intervals, State.opening(problem))
    schedule, gap = solve_window(windows[0], Network(problem), allowed)

    whole, on = windows[1].compiled, windows[1].columns("on")
    windows[1].set_losses(schedule.losses_mw, schedule.loss_factor)
    best = whole.solve_mip(on, mip_rel_gap=0.0).cost
    whole.lower[on] = whole.upper[on] = schedule.is_on[:, windows[1].owners("on")]
    published = whole.solve().cost
    assert published - best <= gap * published + 0.01
