"""A linear problem in HiGHS, which is solved again from its last basis as its bounds and costs change."""

from dataclasses import dataclass

import highspy
import numpy as np

from solvers.system import Floats, Integers

_Status = highspy.HighsModelStatus


class NoSolutionError(Exception):
    """The solver ended without a schedule that is proven good enough."""


@dataclass(frozen=True)
class Solution:
    cost: float
    bound: float  # no solution costs less
    values: Floats
    reduced_costs: Floats

    @property
    def gap(self) -> float:
        return max(self.cost - self.bound, 0.0) / max(abs(self.cost), 1.0)


@dataclass(frozen=True)
class Rows:
    """A sparse matrix by columns, and each row's limits."""

    terms: Floats
    row: Integers
    starts: Integers
    lower: Floats
    upper: Floats


class Linear:
    def __init__(self, rows: Rows) -> None:
        self._sent = np.zeros((3, len(rows.starts) - 1))
        self.highs = load(rows, *self._sent)

    def solve(
        self, lower: Floats, upper: Floats, cost: Floats, basis: highspy.HighsBasis | None = None
    ) -> Solution | None:
        """None where the bounds allow no solution."""
        bounds = np.flatnonzero((lower != self._sent[0]) | (upper != self._sent[1])).astype(np.int32)
        costs = np.flatnonzero(cost != self._sent[2]).astype(np.int32)
        self.highs.changeColsBounds(len(bounds), bounds, lower[bounds], upper[bounds])
        self.highs.changeColsCost(len(costs), costs, cost[costs])
        self._sent[:] = lower, upper, cost
        if basis:
            self.highs.setBasis(basis)
        if not self._run():
            return None
        least, found = self.highs.getObjectiveValue(), self.highs.getSolution()
        return Solution(least, least, np.array(found.col_value), np.array(found.col_dual))

    def solve_at(self, columns: Integers, values: Floats) -> tuple[float, highspy.HighsSolution] | None:
        """The same, where only those fixed columns have changed: with no copying to speak of."""
        self._sent[0, columns] = self._sent[1, columns] = values
        self.highs.changeColsBounds(len(columns), columns.astype(np.int32), values, values)
        return (self.highs.getObjectiveValue(), self.highs.getSolution()) if self._run() else None

    @property
    def duals(self) -> Floats:
        return np.array(self.highs.getSolution().row_dual)

    def _run(self) -> bool:
        self.highs.run()
        if (status := self.highs.getModelStatus()) not in (_Status.kOptimal, _Status.kInfeasible):
            self.highs.clearSolver()  # an old basis can be too ill-conditioned to start from
            self.highs.run()
            status = self.highs.getModelStatus()
        if status != _Status.kOptimal:
            require_infeasible(self.highs)
        return bool(status == _Status.kOptimal)


def load(rows: Rows, lower: Floats, upper: Floats, cost: Floats, whole: Integers | None = None) -> highspy.Highs:
    is_integer = np.zeros(len(cost), dtype=np.int32)
    if whole is not None:
        is_integer[whole] = 1
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    sizes = len(cost), len(rows.lower), len(rows.terms)
    form = int(highspy.MatrixFormat.kColwise), int(highspy.ObjSense.kMinimize), 0.0
    terms = rows.starts.astype(np.int32), rows.row.astype(np.int32), rows.terms
    highs.passModel(*sizes, *form, cost, lower, upper, rows.lower, rows.upper, *terms, is_integer)
    return highs


def require_infeasible(highs: highspy.Highs) -> None:
    """A limit that stops the search is never read as proof that there is no solution."""
    if (status := highs.getModelStatus()) not in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible):
        raise NoSolutionError(f"HiGHS stopped early ({highs.modelStatusToString(status)})")
