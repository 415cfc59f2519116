"""What is left of a problem once most of its columns are held at given values."""

import numpy as np

from solvers.matrix import Matrix
from solvers.problem import Problem
from solvers.sifting.layout import Layout
from solvers.system import Flags, Floats, Integers

TOLERANCE_BROKEN, TOLERANCE_KEPT, TOLERANCE_EQUAL = 1e-6, 1e-7, 1e-10
# A bound may fix a column, which may leave another row with one column. Few such chains are longer than this.
TIGHTENING_PASSES = 3


class Restriction:
    """The problem in `columns` alone, with every other column held at its entry in `values`.

    An own row that has one column left becomes a bound on that column. A row that cannot bind is not needed. Shared
    rows never become bounds, because their duals are the prices.
    """

    def __init__(self, whole: Problem, layout: Layout, columns: Integers, values: Floats) -> None:
        held = values.copy()
        held[columns] = 0
        taken = whole.matrix.times(held)
        self.constant = float((whole.cost * held).sum())
        part = whole.matrix.take_columns(columns)
        self.matrix = Matrix.of_entries(part.row, part.column, part.terms, part.shape)  # merged rows may share a cell
        self._row_lower, self._row_upper = whole.row_lower - taken, whole.row_upper - taken
        self._lower, self._upper, self._cost = whole.lower[columns], whole.upper[columns], whole.cost[columns]

        # Most rows have no column left, and are kept by the held values. Leaving them out at once saves time.
        is_unmet = (self._row_lower > TOLERANCE_BROKEN) | (self._row_upper < -TOLERANCE_BROKEN)
        rows = np.flatnonzero((self.matrix.row_lengths > 0) | is_unmet | layout.is_balance)
        matrix, is_own = self.matrix.take_rows(rows), layout.is_own[rows]
        row_lower, row_upper = self._row_lower[rows], self._row_upper[rows]
        for _ in range(TIGHTENING_PASSES):
            matrix = self._tighten(matrix, is_own, row_lower, row_upper)
        least, most = matrix.ranges(self._lower, self._upper)
        can_bind = (least < row_lower - TOLERANCE_EQUAL) | (most > row_upper + TOLERANCE_EQUAL)
        is_broken = (least > row_upper + TOLERANCE_BROKEN) | (most < row_lower - TOLERANCE_BROKEN)
        self.needed_rows = rows[(can_bind & (matrix.row_lengths > 0)) | is_broken | layout.is_balance[rows]]

    def problem(self, rows: Integers) -> Problem:
        """The restricted problem with those rows, which must include `needed_rows`."""
        limits = self._row_lower[rows], self._row_upper[rows], self._lower, self._upper
        return Problem(self.matrix.take_rows(rows), *limits, self._cost)

    def _tighten(self, matrix: Matrix, is_own: Flags, row_lower: Floats, row_upper: Floats) -> Matrix:
        """Turns own rows of one column into bounds, and moves fixed columns into the rows' limits, in place.

        Returns the entries that are left. A row that conflicts with a column's bounds stays, for HiGHS to find.
        """
        single = matrix.where((is_own & (matrix.row_lengths == 1))[matrix.row])
        one, other = row_lower[single.row] / single.terms, row_upper[single.row] / single.terms
        least, most, column = np.minimum(one, other), np.maximum(one, other), single.column
        np.maximum.at(self._lower, column, np.minimum(least, self._upper[column]))
        np.minimum.at(self._upper, column, np.maximum(most, self._lower[column]))
        is_done = np.zeros(len(is_own), dtype=bool)
        lower, upper = self._lower[column], self._upper[column]
        is_done[single.row] = (least <= lower + TOLERANCE_KEPT) & (upper <= most + TOLERANCE_KEPT)
        row_lower[is_done], row_upper[is_done] = -np.inf, np.inf

        is_fixed = self._upper - self._lower < TOLERANCE_EQUAL
        taken = matrix.times(np.where(is_fixed, self._lower, 0))
        row_lower -= taken
        row_upper -= taken
        return matrix.where(~is_done[matrix.row] & ~is_fixed[matrix.column])
