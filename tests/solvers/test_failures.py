"""Whatever HiGHS refuses, or a loop leaves unfinished, is told and never taken for a result."""

import numpy as np
import pytest
from pyomo.core import ConcreteModel, Constraint, Var
from pytest import approx

from solvers import highs
from solvers.compiled_model import Stencil
from solvers.dispatch import day
from solvers.dispatch.rolling import DayFailedError
from solvers.highs import set_options
from solvers.linear import LinearSolver
from solvers.matrix import Matrix
from solvers.problem import NoSolutionError, Problem
from solvers.system import Link
from tests.support.systems import Solved, reservoir, system

ZEROS, ONES = np.zeros(2), np.ones(2)


def problem(terms=(1, 1), upper=ONES, cost=ONES):
    matrix = Matrix(np.zeros(2, int), np.arange(2), np.array(terms, float), (1, 2))
    return Problem(matrix, np.ones(1), np.full(1, np.inf), ZEROS, upper, cost)


def at_least_one(*terms):
    return LinearSolver(problem(terms))


def test_a_nonlinear_term_is_refused():
    model = ConcreteModel()
    model.x = Var([(0, 0), (1, 0)])
    model.curved = Constraint(expr=model.x[0, 0] + model.x[0, 0] * model.x[1, 0] >= 1)
    with pytest.raises(ValueError, match="curved is not linear"):
        Stencil(model, {"x": [0, 1]}, ())


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: at_least_one(1, 1e16), "HiGHS refused the problem's coefficients"),
        (lambda: at_least_one(1, np.nan), "a coefficient is not a number"),
        (lambda: at_least_one(1, 1).solve(problem(upper=np.array([np.nan, 1]))), "HiGHS refused a limit"),
        (lambda: at_least_one(1, 1).solve(problem(cost=np.array([np.nan, 1]))), "a cost is not a number"),
        (lambda: at_least_one(1, 1).solve_at(np.arange(2), 1e21 * ONES), "HiGHS refused a limit"),
        (lambda: at_least_one(1, 1).add_row(np.arange(2), 1e16 * ONES, 0), "HiGHS refused a cut"),
        (lambda: set_options(at_least_one(1, 1).highs, no_such_option=1), "refused the option no_such_option"),
    ],
)
def test_what_highs_refuses_is_an_error(attempt, message):
    with pytest.raises(NoSolutionError, match=message):
        attempt()


def test_a_solve_that_reaches_its_iteration_limit_is_an_error(monkeypatch):
    monkeypatch.setattr(highs, "MAX_ITERATIONS_PER_ROW_AND_COLUMN", 0)
    units = {f"U{n}": {"cost": 10 + n, "ramp": 20, "was": (50, 9)} for n in range(3)}
    with pytest.raises(DayFailedError, match="Iteration limit"):
        Solved(system([150, 200, 160, 120], **units))


def test_losses_that_do_not_converge_stop_the_dispatch(monkeypatch):
    for name in ("FACTOR_ROUNDS_BEFORE_COMMITTING", "MAX_FACTOR_ROUNDS", "MAX_LOSS_ROUNDS"):
        monkeypatch.setattr(day, name, 0)
    line = Link("L", 1, 0, np.array([np.inf]), np.array([np.inf]), 0.1, 0.02)
    with pytest.raises(DayFailedError, match=r"losses did not converge, and were still 2\.000 MW off"):
        Solved(system([[100, 0]], links=[line], FAR={"cost": 20, "mw": 200, "area": 1}))


def test_a_cascade_that_flows_back_into_itself_is_an_error():
    lakes = [reservoir("A", [0], 1, downstream="B"), reservoir("B", [0], 1, downstream="A")]
    with pytest.raises(ValueError, match="flows back"):
        system([1], lakes, U={"cost": 1}).stores_below(0)


def test_a_unit_that_must_run_does_so_however_dear_it_is():
    dear = {"cost": 1_000_000, "must_run": True, "forced_mw": 10}
    assert Solved(system([50], A={"cost": 10}, DEAR=dear)).output["DEAR"] == approx([10])


@pytest.mark.parametrize(("plant", "town"), [(1, 2), (2, 1)])
def test_an_islands_node_factors_do_not_depend_on_the_order_of_its_nodes(plant, town):
    """The town's 99 MW take a flow of 100, so the plant's factor is 1 − 0.0004 × 100."""
    line = Link("L", plant, town, np.array([np.inf]), np.array([np.inf]), 0.1, 0.02)
    solved = Solved(system([99 * np.eye(3)[town]], links=[line], U={"cost": 20, "mw": 200, "area": plant}))
    assert solved.schedule.loss_factor[0, [plant, town]] == approx([0.96, 1], abs=1e-5)
