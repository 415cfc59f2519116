"""Merges the rows that running totals chain together.

A weekly energy limit is stated as 168 rows, each of which passes the level on to the next. The simplex method is many
times faster with their sum, a single row. The levels in between drop out of that sum, and are worked out afterwards.
Their bounds are left out meanwhile, so the caller must check them.
"""

import numpy as np

from solvers.linear import Problem
from solvers.matrix import Matrix
from solvers.system import Flags, Floats


class Chains:
    """The links are the columns that cost nothing, have no upper bound, and join two equations.

    Each link adds the earlier of its two rows to the later one. Only columns that `may_link` flags are used.
    """

    def __init__(self, problem: Problem, may_link: Flags) -> None:
        matrix, is_equation = problem.matrix, problem.row_lower == problem.row_upper
        is_loose = (problem.cost == 0) & (problem.lower <= 0) & (problem.upper == np.inf)
        first = matrix.starts[np.flatnonzero(may_link & is_loose & (matrix.column_lengths == 2))]
        first = first[is_equation[matrix.row[first]] & is_equation[matrix.row[first + 1]]]
        self._rows, chosen = np.unique(matrix.row[first], return_index=True)
        first = first[chosen]
        self.links, self._terms, self._original = matrix.column[first], matrix.terms[first], problem

        # Each step doubles how far a row has been passed on, until every row has reached the end of its chain.
        self.end, self.weight = np.arange(matrix.shape[0]), np.ones(matrix.shape[0])
        self.end[self._rows], self.weight[self._rows] = matrix.row[first + 1], -matrix.terms[first + 1] / self._terms
        is_passed = self.end != np.arange(matrix.shape[0])
        self._steps, moving = [], self._rows
        while moving.size:
            reached = self.end[moving]
            self._steps.append((moving, reached, self.weight[moving]))
            self.weight[moving], self.end[moving] = self.weight[moving] * self.weight[reached], self.end[reached]
            is_passed[moving] = is_passed[reached]
            moving = moving[is_passed[moving]]

    def merged(self) -> Problem:
        """The problem with each chain in its last row. The other rows are empty, and the links are fixed at zero."""
        problem, matrix = self._original, self._original.matrix
        if not self.links.size:
            return problem
        lower, upper = problem.lower.copy(), problem.upper.copy()
        lower[self.links] = upper[self.links] = 0
        passed = np.bincount(self.end[self._rows], (self.weight * problem.row_lower)[self._rows], matrix.shape[0])
        row_lower, row_upper = problem.row_lower + passed, problem.row_upper + passed
        row_lower[self._rows] = row_upper[self._rows] = 0
        added = Matrix(self.end[matrix.row], matrix.column, matrix.terms * self.weight[matrix.row], matrix.shape)
        return Problem(added, row_lower, row_upper, lower, upper, problem.cost)

    def restore(self, values: Floats) -> None:
        """Works out the links in `values`, where they are still zero."""
        left = self._original.row_lower - self._original.matrix.times(values)
        for moving, reached, weight in self._steps:
            left += np.bincount(reached, weight * left[moving], len(left))
        values[self.links] = left[self._rows] / self._terms

    def duals(self, merged_duals: Floats) -> Floats:
        """The duals of the original rows."""
        return merged_duals[self.end] * self.weight
