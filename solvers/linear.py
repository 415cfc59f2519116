"""A linear problem in HiGHS. As its bounds and costs change, it is solved again from its last basis."""

import highspy
import numpy as np
from numpy.typing import NDArray

from assets.language import tr
from solvers.highs import (
    COST,
    LIMIT,
    Option,
    basic_options,
    load,
    require_accepted,
    require_infeasible,
    require_numbers,
    set_options,
)
from solvers.matrix import Matrix
from solvers.problem import Problem, Solution
from solvers.system import Flags, Floats, Integers

Basis = highspy.HighsBasis
_Status = highspy.HighsModelStatus
_BASIS_STATUS = np.array([getattr(highspy.HighsBasisStatus, name) for name in ("kLower", "kUpper", "kBasic")], object)


class LinearSolver:
    """Solves problems that share one matrix, starting from `basis` if it is given. `options` are passed to HiGHS."""

    def __init__(self, problem: Problem, basis: Basis | None = None, /, **options: Option) -> None:
        self.highs = load(problem, None, **options)
        if basis is not None:
            require_accepted(self.highs.setBasis(basis), tr("a starting basis"))
        self._sent = np.array([problem.lower, problem.upper, problem.cost])
        self._sent_rows = np.array([problem.row_lower, problem.row_upper])

    def solve(self, problem: Problem) -> Solution | None:
        """Sends HiGHS only the limits and costs that have changed, and solves. Returns None if it is infeasible."""
        lower, upper, cost, highs = problem.lower, problem.upper, problem.cost, self.highs
        row_lower, row_upper = problem.row_lower, problem.row_upper
        bounds = np.flatnonzero((lower != self._sent[0]) | (upper != self._sent[1])).astype(np.int32)
        costs = np.flatnonzero(cost != self._sent[2]).astype(np.int32)
        rows = np.flatnonzero((row_lower != self._sent_rows[0]) | (row_upper != self._sent_rows[1])).astype(np.int32)
        require_numbers(cost[costs], COST)
        require_accepted(highs.changeColsBounds(len(bounds), bounds, lower[bounds], upper[bounds]), LIMIT)
        require_accepted(highs.changeRowsBounds(len(rows), rows, row_lower[rows], row_upper[rows]), LIMIT)
        require_accepted(highs.changeColsCost(len(costs), costs, cost[costs]), COST)
        self._sent[:], self._sent_rows[:] = (lower, upper, cost), (row_lower, row_upper)
        if not self._run():
            return None
        least, self._found = highs.getObjectiveValue(), highs.getSolution()
        return Solution(least, least, _array(self._found.col_value), _array(self._found.col_dual))

    def extend(self, problem: Problem) -> None:
        """Adds the columns and rows at the end of `problem` that HiGHS lacks. The basis is kept."""
        matrix, known_columns, known_rows = problem.matrix, self._sent.shape[1], self._sent_rows.shape[1]
        if (count := matrix.shape[1] - known_columns) > 0:
            added = np.array([problem.lower, problem.upper, problem.cost])[:, known_columns:]
            part = matrix.take_columns(np.arange(known_columns, matrix.shape[1]))
            status = self.highs.addCols(
                count, added[2], added[0], added[1], *_packed(part.where(part.row < known_rows))
            )
            require_accepted(status, tr("a column"))
            self._sent = np.hstack([self._sent, added])
        if (count := matrix.shape[0] - known_rows) > 0:
            added = np.array([problem.row_lower, problem.row_upper])[:, known_rows:]
            part = matrix.where(matrix.row >= known_rows)
            by_row = Matrix.of_entries(part.column, part.row - known_rows, part.terms, (matrix.shape[1], count))
            require_accepted(self.highs.addRows(count, added[0], added[1], *_packed(by_row)), tr("a row"))
            self._sent_rows = np.hstack([self._sent_rows, added])

    def start_from(self, column_status: Integers, row_status: Integers) -> None:
        """Sets the starting basis. HiGHS completes it if it has too many basic columns, or too few."""
        basis = Basis()
        basis.col_status, basis.row_status = _BASIS_STATUS[column_status].tolist(), _BASIS_STATUS[row_status].tolist()
        basis.alien = True
        require_accepted(self.highs.setBasis(basis), tr("a starting basis"))

    def basis(self) -> tuple[Flags, Flags]:
        """Which columns are basic, and which rows."""
        status, basic = self.highs.getBasicVariables()
        require_accepted(status, tr("to give its basis"))
        is_basic, is_row_basic = np.zeros(self._sent.shape[1], bool), np.zeros(self._sent_rows.shape[1], bool)
        is_basic[basic[basic >= 0]] = is_row_basic[-1 - basic[basic < 0]] = True
        return is_basic, is_row_basic

    def copy_basis(self) -> Basis:
        """The last solve's basis, from which another solver for the same matrix can start."""
        basis: Basis = self.highs.getBasis()
        return basis

    def conflicting_rows(self) -> Integers:
        """After an infeasible solve: rows that cannot all be kept. They are all the rows if HiGHS cannot say."""
        _, has_ray, ray = self.highs.getDualRay()
        return np.flatnonzero(ray) if has_ray and ray.any() else np.arange(self._sent_rows.shape[1])

    def solve_at(self, columns: Integers, values: Floats) -> tuple[float, highspy.HighsSolution] | None:
        """Fixes those columns at `values`, and solves again.

        It is faster than `solve`, because it copies almost nothing.
        """
        self._sent[0, columns] = self._sent[1, columns] = values
        require_accepted(self.highs.changeColsBounds(len(columns), columns.astype(np.int32), values, values), LIMIT)
        return (self.highs.getObjectiveValue(), self.highs.getSolution()) if self._run() else None

    def add_row(self, columns: Integers, coefficients: Floats, lower: float) -> None:
        require_numbers(np.append(coefficients, lower), tr("a cut"))
        status = self.highs.addRow(lower, np.inf, len(columns), columns.astype(np.int32), coefficients)
        require_accepted(status, tr("a cut"))

    @property
    def duals(self) -> Floats:
        """The rows' duals in the last `solve`."""
        return _array(self._found.row_dual)

    def _run(self) -> bool:
        """Runs HiGHS, and returns whether it found an optimum.

        The model's status also shows if the run itself failed.
        """
        self.highs.run()
        if (status := self.highs.getModelStatus()) not in (_Status.kOptimal, _Status.kInfeasible):
            # An old basis can be too ill-conditioned to start from, and the quick options are less robust.
            self.highs.clearSolver()
            self.highs.resetOptions()
            set_options(self.highs, **basic_options(self._sent.shape[1] + self._sent_rows.shape[1]))
            self.highs.run()
            status = self.highs.getModelStatus()
        if status != _Status.kOptimal:
            require_infeasible(self.highs)
        return bool(status == _Status.kOptimal)


def _array(listed: list[float]) -> Floats:
    return np.fromiter(listed, float, len(listed))


def _packed(matrix: Matrix) -> tuple[int, NDArray[np.int32], NDArray[np.int32], Floats]:
    """A matrix as HiGHS takes it: the count of entries, each column's first entry, the rows and the terms."""
    return len(matrix.terms), matrix.starts[:-1].astype(np.int32), matrix.row.astype(np.int32), matrix.terms
