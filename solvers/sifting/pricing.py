"""Finds what each unit would do on its own, at given prices for the shared rows.

This is the Lagrangian relaxation of the shared rows. It tells which held columns would gain by moving, and how much.
"""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import numpy as np

from solvers.highs import Option
from solvers.linear import Basis, LinearSolver
from solvers.matrix import Matrix
from solvers.problem import Problem, Solution
from solvers.sifting.layout import Layout
from solvers.system import Flags, Floats, Integers

# Units are solved in batches, because each simplex iteration takes longer in a larger problem.
COLUMNS_IN_A_BATCH = 6_000
# HiGHS holds about 14 MB for a batch. With more batches than this, each keeps only its basis between solves.
MOST_BATCHES_KEPT_IN_HIGHS = 24
# The batches share nothing, so the number of threads cannot change the result.
THREADS = 2
TOLERANCE_COST, TOLERANCE_ROW = 1e-7, 1e-9
_HUGE = 1e30  # stands for an infinite value, so that two of opposite sign do not add up to NaN
# Each unit's problem is tiny and starts near its optimum, so HiGHS's preparations would take most of the time.
_OPTIONS: dict[str, Option] = {
    "presolve": "off",
    "simplex_scale_strategy": 0,
    "simplex_dual_edge_weight_strategy": 1,
    "dual_simplex_cost_perturbation_multiplier": 0.0,
}
PINNING_PASSES = 3


@dataclass(frozen=True)
class Response:
    """The units' best answer to the prices. A column that no row limits may be infinite."""

    duals: Floats  # by row: the prices of the shared rows, and the units' duals of their own rows
    priced_cost: Floats  # by column: its cost, less what it earns at the prices
    values: Floats
    reduced_costs: Floats


class Pricing:
    def __init__(self, matrix: Matrix, layout: Layout) -> None:
        self._layout, self._own = layout, matrix.where(layout.is_own[matrix.row])
        balances = layout.shared.where(layout.is_balance[layout.shared.row])
        self._in_balances = replace(balances, terms=np.abs(balances.terms))
        self._batches: list[_Batch] = []

    def respond(self, problem: Problem, duals: Floats, values: Floats) -> Response | None:
        """Returns None if some unit cannot keep its own rows. A column that is indifferent may keep its `values`."""
        cost = problem.cost - self._layout.shared.transposed_times(duals)
        best = np.where(cost > TOLERANCE_COST, problem.lower, np.where(cost < -TOLERANCE_COST, problem.upper, values))
        priced, reduced, duals = replace(problem, cost=cost), cost.copy(), np.where(self._layout.is_own, 0, duals)

        # So far each column is at the bound that it prefers. A batch whose rows allow that needs no solver.
        rows = self._own.times(best.clip(-_HUGE, _HUGE))
        is_broken = (rows < problem.row_lower - TOLERANCE_ROW) | (rows > problem.row_upper + TOLERANCE_ROW)
        self._batches = self._batches or self._divide(problem.cost)
        batches = [batch for batch in self._batches if is_broken[batch.rows].any()]
        with ThreadPoolExecutor(THREADS) as pool:
            solved = list((pool.map if len(batches) > THREADS else map)(lambda batch: batch.solve(priced), batches))
        for batch, found in zip(batches, solved, strict=True):
            if not found:
                return None
            best[batch.columns], reduced[batch.columns] = found.values, found.reduced_costs
            duals[batch.rows] = batch.duals
        return Response(duals, cost, best, reduced)

    def near_the_margin(self, response: Response, is_open: Flags, share: float) -> Flags:
        """By column: whether it would move if the balances' prices changed by that share.

        A small reduced cost is not enough. A cheap block has none if its unit's headroom is what holds it, since the
        margin then shows in that row's dual. A column that is alone in such a row is therefore not near.
        """
        margin = share * self._in_balances.transposed_times(np.abs(response.duals))
        is_near = is_open & (np.abs(response.reduced_costs) <= margin) & (self._in_balances.column_lengths > 0)
        own = self._own.where(is_near[self._own.column])
        own = own.where(np.abs(response.duals[own.row] * own.terms) > margin[own.column])
        for _ in range(PINNING_PASSES):
            is_near[own.column[own.row_lengths[own.row] == 1]] = False
            own = own.where(is_near[own.column])
        return is_near

    def _divide(self, cost: Floats) -> list["_Batch"]:
        """Puts units of similar cost together, since those far from the margin seldom need a solver."""
        unit, mw = self._layout.unit, self._in_balances.transposed_times(np.ones(self._own.shape[0]))
        columns = np.flatnonzero(self._own.column_lengths)
        dearest = np.zeros(unit.max() + 1)
        np.maximum.at(dearest, unit[columns], np.divide(cost, mw, out=np.zeros_like(cost), where=mw > 0)[columns])
        order, batch = np.argsort(dearest, kind="stable"), np.zeros(len(dearest), dtype=np.int64)
        batch[order] = np.cumsum(np.bincount(unit[columns], minlength=len(order))[order]) // COLUMNS_IN_A_BATCH
        batch = batch[unit[columns]]
        numbers = np.unique(batch)
        keeps_solver = len(numbers) <= MOST_BATCHES_KEPT_IN_HIGHS
        return [_Batch(self._own, columns[batch == number], keeps_solver) for number in numbers]


class _Batch:
    """Some units, with their own rows. They keep their basis from one solve to the next."""

    def __init__(self, own: Matrix, columns: Integers, keeps_solver: bool) -> None:
        part = own.take_columns(columns)
        self.columns, self.rows = columns, np.unique(part.row)
        self.duals = np.zeros(len(self.rows))  # of the last solve that found an optimum
        self._matrix, self._keeps_solver = part.take_rows(self.rows), keeps_solver
        self._solver: LinearSolver | None = None
        self._basis: Basis | None = None

    def solve(self, whole: Problem) -> Solution | None:
        by_row = (each[self.rows] for each in (whole.row_lower, whole.row_upper))
        by_column = (each[self.columns] for each in (whole.lower, whole.upper, whole.cost))
        problem = Problem(self._matrix, *by_row, *by_column)
        solver = self._solver or LinearSolver(problem, self._basis, **_OPTIONS)
        if found := solver.solve(problem):
            self.duals = solver.duals
        if self._keeps_solver:
            self._solver = solver
        elif found:
            self._basis = solver.copy_basis()
        return found
