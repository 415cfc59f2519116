"""Merges the rows that running totals chain together.

A weekly energy limit is stated as 168 rows, each of which passes the level on to the next. The simplex method is many
times faster with their sum, a single row. The levels in between, the *links*, drop out of that sum and are worked out
afterwards. Their bounds are left out meanwhile, so the caller must check them.
"""

import numpy as np

from solvers.matrix import Matrix
from solvers.problem import Problem
from solvers.system import Flags, Floats, Integers


def find_links(problem: Problem, may_link: Flags) -> Integers:
    """The flagged columns that join two equations, cost nothing, and have bounds that are unlikely to bind.

    A row passes on its sum through at most one link.
    """
    matrix = problem.matrix
    columns = np.flatnonzero(may_link & (matrix.column_lengths == 2))
    rows = matrix.row[matrix.starts[columns] + np.array([[0], [1]])]
    is_loose = (problem.cost[columns] == 0) & (problem.lower[columns] <= 0) & (problem.upper[columns] == np.inf)
    is_link = is_loose & (problem.row_lower[rows] == problem.row_upper[rows]).all(axis=0)
    return columns[is_link][np.unique(rows[0, is_link], return_index=True)[1]]


class Chains:
    """Each link adds a multiple of the earlier of its two rows to the later one, so that the link cancels."""

    def __init__(self, matrix: Matrix, links: Integers) -> None:
        first = matrix.starts[links]
        self.links, self._rows, self._terms = links, matrix.row[first], matrix.terms[first]
        self._chained = matrix.take_rows(self._rows)

        # Each step doubles how far a row has been passed on, until every row has reached the end of its chain.
        self._end, self._weight = np.arange(matrix.shape[0]), np.ones(matrix.shape[0])
        self._end[self._rows], self._weight[self._rows] = matrix.row[first + 1], -matrix.terms[first + 1] / self._terms
        is_passed = self._end != np.arange(matrix.shape[0])
        self._steps, moving = [], self._rows
        while moving.size:
            reached = self._end[moving]
            self._steps.append((moving, reached, self._weight[moving]))
            self._weight[moving] *= self._weight[reached]
            self._end[moving], is_passed[moving] = self._end[reached], is_passed[reached]
            moving = moving[is_passed[moving]]
        self.matrix = Matrix(
            self._end[matrix.row], matrix.column, matrix.terms * self._weight[matrix.row], matrix.shape
        )

    def merged(self, problem: Problem) -> Problem:
        """The problem with each chain in its last row. The other rows are empty, and the links are fixed at zero."""
        lower, upper, rows = problem.lower.copy(), problem.upper.copy(), self._rows
        lower[self.links] = upper[self.links] = 0
        passed = np.bincount(self._end[rows], self._weight[rows] * problem.row_lower[rows], len(self._end))
        row_lower, row_upper = problem.row_lower + passed, problem.row_upper + passed
        row_lower[rows] = row_upper[rows] = 0
        return Problem(self.matrix, row_lower, row_upper, lower, upper, problem.cost)

    def restore(self, problem: Problem, values: Floats) -> None:
        """Works out the links in `values`, where they are still zero."""
        left = np.zeros(len(self._end))
        left[self._rows] = problem.row_lower[self._rows] - self._chained.times(values)
        for moving, reached, weight in self._steps:
            np.add.at(left, reached, weight * left[moving])
        values[self.links] = left[self._rows] / self._terms

    def duals(self, merged_duals: Floats) -> Floats:
        """The duals of the original rows."""
        return merged_duals[self._end] * self._weight
