"""Moves slack columns into their rows' limits.

The model states data that change over time as columns: "output + reserve = operated", with `operated` between 0 and
the available power. Without that column the row reads "0 ≤ output + reserve ≤ available".
"""

import numpy as np

from solvers.matrix import Matrix
from solvers.problem import Problem
from solvers.system import Flags, Floats


class Slacks:
    """The slack columns among those that `may_be` flags: they cost nothing, and are in one row. A row gives up one."""

    def __init__(self, matrix: Matrix, may_be: Flags) -> None:
        alone = np.flatnonzero((may_be & (matrix.column_lengths == 1))[matrix.column])
        self._rows, first = np.unique(matrix.row[alone], return_index=True)
        self.columns, self._terms = matrix.column[alone[first]], matrix.terms[alone[first]]
        is_kept = np.ones(len(matrix.terms), dtype=bool)
        is_kept[alone[first]] = False
        self.matrix = matrix.where(is_kept)

    def remove(self, problem: Problem) -> Problem:
        """The problem with wider rows. The slack columns keep their places, but are empty and fixed at zero."""
        one, other = self._terms * problem.lower[self.columns], self._terms * problem.upper[self.columns]
        lower, upper = problem.lower.copy(), problem.upper.copy()
        row_lower, row_upper = problem.row_lower.copy(), problem.row_upper.copy()
        row_lower[self._rows] -= np.maximum(one, other)
        row_upper[self._rows] -= np.minimum(one, other)
        lower[self.columns] = upper[self.columns] = 0
        return Problem(self.matrix, row_lower, row_upper, lower, upper, problem.cost)

    def restore(self, problem: Problem, values: Floats) -> None:
        """Gives each slack column in `values` the value nearest to zero that keeps its row in `problem`."""
        rest = self.matrix.times(values)[self._rows]
        one, other = ((limit[self._rows] - rest) / self._terms for limit in (problem.row_lower, problem.row_upper))
        needed = np.clip(0, np.minimum(one, other), np.maximum(one, other))
        values[self.columns] = needed.clip(problem.lower[self.columns], problem.upper[self.columns])
