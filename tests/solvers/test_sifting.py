"""Each reduced method against the same problem solved whole, with reservoirs, reserves and line losses."""

from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from solvers.dispatch.reading import marginal_values
from solvers.dispatch.rolling import dispatch
from solvers.dispatch.search import Search
from solvers.dispatch.settings import Settings
from solvers.dispatch.window import Window
from solvers.problem import NoSolutionError
from solvers.schedule import State
from solvers.sifting import pricing, solver
from tests.support.hydrothermal import hydrothermal, solved_by
from tests.support.systems import Solved

SEEDS = st.integers(0, 10**6)
REDUCED = pytest.mark.parametrize("method", ["simplified", "sifted"])


def loaded(problem, method, prices=None):
    with solved_by(method):
        window = Window(problem)
        window.load(0, problem.intervals, State.opening(problem), prices)
    assert (window.compiled.sifting is None) == (method == "whole")
    return window


def assert_same_optimum(reduced, whole):
    """Also proves the reduced solution feasible, by the problem's own rows and bounds."""
    found, expected = reduced.compiled.solve(), whole.compiled.solve()
    assert (found is None) == (expected is None)
    if found:
        problem = reduced.compiled.problem
        rows = problem.matrix.times(found.values)
        assert rows == approx(rows.clip(problem.row_lower, problem.row_upper), abs=1e-5)
        assert found.values == approx(found.values.clip(problem.lower, problem.upper), abs=1e-6)
        assert (found.cost, found.bound) == approx((expected.cost, expected.cost), rel=1e-9, abs=1e-3)
    return found, expected


@REDUCED
@settings(max_examples=25)
@given(SEEDS, st.booleans(), st.sampled_from([0.2, 0.5, 1.4]), st.sampled_from([None, 0, 30, 5000]))
def test_a_relaxation_has_the_same_cost_and_prices_from_any_guess(method, seed, has_losses, tightness, guess):
    problem = hydrothermal(seed, has_losses=has_losses, tightness=tightness)
    reduced = loaded(problem, method, None if guess is None else np.full((problem.intervals, 3), float(guess)))
    whole = loaded(problem, "whole")
    found, expected = assert_same_optimum(reduced, whole)
    assert marginal_values(reduced, found) == approx(marginal_values(whole, expected), abs=1e-4)


@pytest.mark.parametrize(("method", "kept_batches"), [("simplified", 0), ("sifted", 0), ("sifted", 100)])
@settings(max_examples=15)
@given(SEEDS, st.booleans())
def test_solving_again_after_any_change_matches_the_whole(method, kept_batches, seed, has_losses):
    """The changes are those of a day: units held on or off, new losses, and bounds on a store. Some are infeasible."""
    problem, random = hydrothermal(seed, has_losses=has_losses), np.random.default_rng(seed)
    windows = loaded(problem, method), loaded(problem, "whole")
    on, placed = windows[0].columns("on"), windows[0].columns("placed")
    lower, upper = windows[0].compiled.lower[on], windows[0].compiled.upper[on]
    for _ in range(6):
        is_held, state = random.random(on.shape) < random.choice([0, 0.05, 0.3]), random.integers(0, 2, on.shape)
        losses, factors = random.uniform(0, 2, windows[0].losses_mw.shape), random.uniform(0.9, 1.1, (len(on), 3))
        least_mwh = random.choice([0, 40, 300], placed.shape[1], p=[0.6, 0.3, 0.1])
        for window in windows:
            window.compiled.lower[on], window.compiled.upper[on] = (
                np.where(is_held, state.clip(lower, upper), bound) for bound in (lower, upper)
            )
            window.compiled.lower[placed[-1]] = least_mwh
            window.set_losses(losses, factors)
        with patch.object(pricing, "MOST_BATCHES_KEPT_IN_HIGHS", kept_batches):
            assert_same_optimum(*windows)


@REDUCED
@settings(max_examples=6)
@given(SEEDS, st.booleans())
def test_a_rolling_dispatch_gives_the_same_schedule_and_prices(method, seed, has_losses):
    problem = hydrothermal(seed, 12, has_losses)
    with solved_by("whole"):
        whole = Solved(problem, day_hours=4, look_ahead=4, programme_days=2)
    with solved_by(method):
        reduced = Solved(problem, day_hours=4, look_ahead=4, programme_days=2)
    assert reduced.cost == approx(whole.cost, rel=1e-6)
    assert reduced.schedule.output_mw == approx(whole.schedule.output_mw, abs=1e-3)
    for found, expected in zip(reduced.area_prices(), whole.area_prices(), strict=True):
        assert [each.price for each in found.values()] == approx([each.price for each in expected.values()], abs=1e-4)


@pytest.mark.parametrize("method", ["whole", "simplified", "sifted"])
@settings(max_examples=8)
@given(SEEDS, st.sampled_from([0.0, 0.002, 0.02]))
def test_the_search_proves_only_what_a_plain_mip_confirms(method, seed, gap):
    problem = hydrothermal(seed)
    whole, window = loaded(problem, "whole"), loaded(problem, method)
    best = whole.compiled.solve_mip(whole.columns("on"), mip_rel_gap=0.0).cost
    found = Search(window.compiled, window.columns("on"), gap).run()
    assert found.bound - 0.01 <= best <= found.cost + 0.01
    assert found.gap <= gap + 1e-6


@pytest.mark.parametrize(
    ("module", "name", "value"),
    [
        (solver, "MAX_ROUNDS", 1),
        (solver, "ROUNDS_BY_COLUMN", 0),
        (pricing, "COLUMNS_IN_A_BATCH", 50),
        (pricing, "MOST_BATCHES_KEPT_IN_HIGHS", 0),
    ],
)
def test_the_limits_of_sifting_change_only_its_speed(monkeypatch, module, name, value):
    monkeypatch.setattr(module, name, value)
    problem = hydrothermal(3)
    assert_same_optimum(loaded(problem, "sifted", np.zeros((problem.intervals, 3))), loaded(problem, "whole"))


def test_a_second_dispatch_repeats_the_first_exactly():
    with solved_by("sifted"):
        one, other = (dispatch(hydrothermal(5, 12), Settings(4, 0.005, 2, 0.005, 0.05, 4)).schedule for _ in range(2))
    assert np.array_equal(one.output_mw, other.output_mw)
    assert np.array_equal(one.marginal_value, other.marginal_value)


@REDUCED
@pytest.mark.parametrize("figure", ["cost", "upper"])
def test_a_figure_that_is_not_a_number_is_refused_even_in_a_column_that_never_moves(method, figure):
    window = loaded(hydrothermal(1), method)
    getattr(window.compiled, figure)[window.columns("shortfall")[0, 0]] = np.nan
    with pytest.raises(NoSolutionError, match="is not a number"):
        window.compiled.solve()
