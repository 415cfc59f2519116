"""One interval's constraints, compiled from Pyomo once and repeated along a window in HiGHS.

A variable's last index is its offset in time: 0 is this interval, -1 the one before, 1 the next.
"""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass

import highspy
import numpy as np
from numpy.typing import ArrayLike, NDArray
from pyomo.core import ConcreteModel, Constraint
from pyomo.repn.standard_repn import generate_standard_repn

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


class Stencil:
    """The matrix of one interval. Terms outside a window drop out, but for the past of `remembered` families."""

    def __init__(
        self, model: ConcreteModel, members: Mapping[str, Sequence[Hashable]], remembered: Collection[str]
    ) -> None:
        keys = [(family, member) for family, listed in members.items() for member in listed]
        number = {key: index for index, key in enumerate(keys)}
        self.members = {
            family: np.array([number[family, member] for member in listed], dtype=np.int64)
            for family, listed in members.items()
        }
        terms, limits = [], []
        for row, constraint in enumerate(model.component_data_objects(Constraint)):
            linear = generate_standard_repn(constraint.body, quadratic=False)
            lower = -np.inf if constraint.lb is None else constraint.lb
            upper = np.inf if constraint.ub is None else constraint.ub
            limits.append((lower - linear.constant, upper - linear.constant))
            for variable, coefficient in zip(linear.linear_vars, linear.linear_coefs, strict=True):
                *member, offset = variable.index()
                key = (variable.parent_component().local_name, member[0] if len(member) == 1 else tuple(member))
                terms.append((row, number[key], offset, coefficient))
        self.row, self.member, self.offset = np.array(terms)[:, :3].T.astype(np.int64)
        self.coefficient = np.array(terms)[:, 3]
        self.row_lower, self.row_upper = np.array(limits).T
        self.memory = np.zeros(len(keys), dtype=np.int64)
        np.maximum.at(self.memory, self.member, -self.offset)
        self.memory[[family not in remembered for family, _ in keys]] = 0


class Program:
    """Minimises `cost` + `constant` between `lower` and `upper`, which the caller rewrites between solves."""

    def __init__(self, stencil: Stencil, length: int) -> None:
        self._stencil, self._length = stencil, length
        self._now = np.cumsum(stencil.memory + length) - length  # each member's column for the first interval
        size = int(self._now[-1]) + length
        self.lower, self.upper, self.cost = np.zeros((3, size))
        self.constant = 0.0

        intervals = np.arange(length)
        moments = stencil.offset[:, None] + intervals
        exists = (moments >= -stencil.memory[stencil.member, None]) & (moments < length)
        rows = (stencil.row[:, None] * length + intervals)[exists]
        columns = (self._now[stencil.member, None] + moments)[exists]
        order = np.argsort(columns, kind="stable")
        self._starts = np.searchsorted(columns[order], np.arange(size + 1)).astype(np.int32)
        self._rows = rows[order].astype(np.int32)
        self._values = np.broadcast_to(stencil.coefficient[:, None], exists.shape)[exists][order]
        self._highs = self._load(np.empty(0, dtype=np.int64))
        self._sent = np.zeros((3, size))

    def columns(self, family: str) -> Integers:
        """By interval and member."""
        return np.arange(self._length)[:, None] + self._now[self._stencil.members[family]]

    def assign(self, columns: Integers, *, upper: ArrayLike, lower: ArrayLike = 0, cost: ArrayLike = 0) -> None:
        self.lower[columns], self.upper[columns], self.cost[columns] = lower, upper, cost

    def remember(self, family: str, lower: NDArray, upper: NDArray) -> None:
        """Bounds the past. Both are by interval, the latest last, and member; before them all is zero."""
        members = self._stencil.members[family]
        for back in range(1, min(self._stencil.memory[members].max(initial=0), len(lower)) + 1):
            kept = self._stencil.memory[members] >= back
            self.assign(self._now[members[kept]] - back, lower=lower[-back, kept], upper=upper[-back, kept])

    def add_row(self, columns: Integers, coefficients: Floats, lower: float) -> None:
        """For the linear solves alone."""
        self._highs.addRow(lower, np.inf, len(columns), columns.astype(np.int32), coefficients)

    def solve(self) -> Solution | None:
        """The linear optimum, from the last basis; None where the bounds allow no solution."""
        if (self.lower > self.upper).any():
            return None
        bounds = np.flatnonzero((self.lower != self._sent[0]) | (self.upper != self._sent[1])).astype(np.int32)
        costs = np.flatnonzero(self.cost != self._sent[2]).astype(np.int32)
        self._highs.changeColsBounds(len(bounds), bounds, self.lower[bounds], self.upper[bounds])
        self._highs.changeColsCost(len(costs), costs, self.cost[costs])
        self._sent[:] = self.lower, self.upper, self.cost
        if not self._run():
            return None
        cost, found = self._highs.getObjectiveValue() + self.constant, self._highs.getSolution()
        return Solution(cost, cost, np.array(found.col_value), np.array(found.col_dual))

    def solve_at(self, columns: Integers, values: Floats) -> tuple[float, highspy.HighsSolution] | None:
        """The same, where only those fixed columns have changed since `solve`: with no copying to speak of."""
        self.lower[columns] = self.upper[columns] = self._sent[0, columns] = self._sent[1, columns] = values
        self._highs.changeColsBounds(len(columns), columns.astype(np.int32), values, values)
        return (self._highs.getObjectiveValue() + self.constant, self._highs.getSolution()) if self._run() else None

    def _run(self) -> bool:
        self._highs.run()
        if (status := self._highs.getModelStatus()) not in (_Status.kOptimal, _Status.kInfeasible):
            self._highs.clearSolver()  # an old basis can be too ill-conditioned to start from
            self._highs.run()
            status = self._highs.getModelStatus()
        if status != _Status.kOptimal:
            _require_infeasible(self._highs)
        return bool(status == _Status.kOptimal)

    def solve_whole(self, whole: Integers, start: Solution | None = None, **options: float | bool) -> Solution | None:
        """The best solution found in which the `whole` columns are integers, under those options of HiGHS."""
        highs = self._load(whole)  # a solver apart, so that the linear one keeps its basis
        highs.changeObjectiveOffset(self.constant)
        for name, value in options.items():
            accepted = highs.setOptionValue(name, value)
            assert accepted == highspy.HighsStatus.kOk, name
        if start:
            highs.setSolution(len(start.values), np.arange(len(start.values), dtype=np.int32), start.values)
        highs.run()
        info = highs.getInfo()
        if info.primal_solution_status != highspy.SolutionStatus.kSolutionStatusFeasible:
            _require_infeasible(highs)
            return None
        values = np.array(highs.getSolution().col_value)
        return Solution(info.objective_function_value, info.mip_dual_bound, values, np.empty(0))

    def _load(self, whole: Integers) -> highspy.Highs:
        is_integer = np.zeros(len(self.cost), dtype=np.int32)
        is_integer[whole] = 1
        least, most = (np.repeat(each, self._length) for each in (self._stencil.row_lower, self._stencil.row_upper))
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("threads", 1)
        sizes = len(self.cost), len(least), len(self._values)
        form = int(highspy.MatrixFormat.kColwise), int(highspy.ObjSense.kMinimize), 0.0
        matrix = self._starts, self._rows, self._values
        highs.passModel(*sizes, *form, self.cost, self.lower, self.upper, least, most, *matrix, is_integer)
        return highs


def _require_infeasible(highs: highspy.Highs) -> None:
    """A limit that stops the search is never read as proof that there is no solution."""
    if (status := highs.getModelStatus()) not in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible):
        raise NoSolutionError(f"HiGHS stopped early ({highs.modelStatusToString(status)})")
