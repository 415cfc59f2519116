"""The restricted master problem: the working set's columns, in one HiGHS instance that grows with the set."""

from dataclasses import dataclass, replace

import numpy as np

from solvers.highs import Option
from solvers.linear import LinearSolver
from solvers.matrix import Matrix
from solvers.problem import Problem
from solvers.sifting.layout import Layout
from solvers.sifting.restriction import Restriction
from solvers.sifting.start import AT_LOWER, AT_UPPER, BASIC, Start
from solvers.system import Flags, Floats, Integers

# The master is simplified and nearly solved already, so HiGHS's presolve would cost more than it saves. HiGHS's usual
# perturbation of the costs is larger than some of the costs that break ties, and undoing it takes many iterations.
_OPTIONS: dict[str, Option] = {"presolve": "off", "dual_simplex_cost_perturbation_multiplier": 0.1}
# More than any area could need, but finite, so that boxes which disagree across a link leave the master bounded.
MOST_TRADED_MW = 1e6
TOLERANCE_TRADED_MW = 1e-9


@dataclass(frozen=True)
class PriceBox:
    """The least and the highest price of each balance. An infinite price is no limit.

    With few columns free, the master's prices would swing to the cost of unserved demand, and every unit would want
    to join. So the master may buy at the highest price and sell at the least, which keeps its prices in between.
    """

    least: Floats
    highest: Floats


@dataclass(frozen=True)
class Outcome:
    values: Floats  # by column of the whole problem
    duals: Floats  # by row of the whole problem
    is_boxed: Flags  # by balance: the master bought or sold there, so its solution is not yet one of the real problem


class Master:
    """Its columns are a purchase for each balance, then a sale for each, and then the working set."""

    def __init__(self, layout: Layout, start: Start) -> None:
        self._layout, self._start = layout, start
        self._rows, self._columns = np.flatnonzero(layout.is_balance), np.empty(0, dtype=np.int64)
        self._balances = len(self._rows)
        self._solver: LinearSolver | None = None

    def solve(self, whole: Problem, is_free: Flags, values: Floats, box: PriceBox | None) -> Outcome | None:
        """Solves for the free columns, with the others held at `values`. Returns None if that is infeasible.

        A column that was free in an earlier call stays free. `whole` must have the same matrix in each call.
        """
        self._columns = _extended(self._columns, np.flatnonzero(is_free), len(is_free))
        restriction = Restriction(whole, self._layout, self._columns, values)
        self._rows = _extended(self._rows, restriction.needed_rows, len(whole.row_lower))
        problem = self._with_trades(restriction.problem(self._rows), box)
        if self._solver:
            self._solver.extend(problem)
        else:
            self._solver = LinearSolver(problem, **_OPTIONS)
            self._set_basis(self._solver, len(is_free))
        if not (found := self._solver.solve(problem)):
            return None
        values, duals, trades = values.copy(), np.zeros(len(whole.row_lower)), 2 * self._balances
        values[self._columns], duals[self._rows] = found.values[trades:], self._solver.duals
        self._is_at_upper = found.values[trades:] >= problem.upper[trades:]
        return Outcome(values, duals, found.values[:trades].reshape(2, -1).sum(axis=0) > TOLERANCE_TRADED_MW)

    def conflicting_rows(self) -> Integers:
        """After an infeasible solve: rows of the whole problem that cannot all be kept."""
        assert self._solver
        return self._rows[self._solver.conflicting_rows()]

    def start(self, duals: Floats) -> Start:
        """The last solve's basis, with those duals. Rows that the master left out count as basic."""
        assert self._solver
        layout, trades = self._layout, 2 * self._balances
        is_basic, is_row_basic = self._solver.basis()
        is_row_basic[: self._balances] |= is_basic[:trades].reshape(2, -1).any(axis=0)
        column_status, row_status = np.full(len(layout.unit), AT_LOWER), np.full(len(duals), BASIC)
        column_status[self._columns] = np.select([is_basic[trades:], self._is_at_upper], [BASIC, AT_UPPER], AT_LOWER)
        row_status[self._rows] = np.select([is_row_basic, duals[self._rows] < 0], [BASIC, AT_UPPER], AT_LOWER)
        by_row = (-1, layout.length)
        return Start(duals.reshape(by_row), row_status.reshape(by_row), column_status[layout.columns])

    def _set_basis(self, solver: LinearSolver, columns: int) -> None:
        status = np.full(columns, AT_LOWER)
        status[self._layout.columns] = self._start.column_status
        status = np.append(np.full(2 * self._balances, AT_LOWER), status[self._columns])
        row_status = self._start.row_status.ravel()[self._rows]
        if (status == BASIC).any():
            solver.start_from(status, row_status)

    def _with_trades(self, problem: Problem, box: PriceBox | None) -> Problem:
        count, matrix = self._balances, problem.matrix
        cost = np.append(box.highest, -box.least) if box else np.full(2 * count, np.inf)
        return replace(
            problem,
            matrix=Matrix(
                np.append(np.tile(np.arange(count), 2), matrix.row),
                np.append(np.arange(2 * count), 2 * count + matrix.column),
                np.append(np.repeat([1.0, -1.0], count), matrix.terms),
                (matrix.shape[0], 2 * count + matrix.shape[1]),
            ),
            lower=np.append(np.zeros(2 * count), problem.lower),
            upper=np.append(np.where(np.isfinite(cost), MOST_TRADED_MW, 0), problem.upper),
            cost=np.append(np.where(np.isfinite(cost), cost, 0), problem.cost),
        )


def _extended(known: Integers, wanted: Integers, size: int) -> Integers:
    """`known`, followed by those of `wanted` that it lacks."""
    is_new = np.ones(size, dtype=bool)
    is_new[known] = False
    return np.append(known, wanted[is_new[wanted]])
