"""Compiles one interval's constraints from Pyomo once, and repeats them over a window of intervals in HiGHS.

A variable's last index is its offset in time: 0 is this interval, -1 is the previous one, and 1 is the next.
"""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import highspy
import numpy as np
from numpy.typing import ArrayLike, NDArray
from pyomo.core import ConcreteModel, Constraint
from pyomo.repn.standard_repn import generate_standard_repn

from solvers.highs import Option, solve_mip
from solvers.linear import LinearSolver
from solvers.matrix import Matrix
from solvers.problem import Problem, Solution
from solvers.sifting.layout import Layout, Structure
from solvers.sifting.solver import SiftingSolver
from solvers.system import Floats, Integers


class Stencil:
    """The constraint matrix of one interval.

    A family is a Pyomo variable, such as `on`, and its members are its indices without the offset. Terms that fall
    outside a window are dropped, except that the `remembered` families keep columns for the intervals before it.
    """

    def __init__(
        self, model: ConcreteModel, members: Mapping[str, Sequence[Hashable]], remembered: Collection[str]
    ) -> None:
        keys = [(family, member) for family, listed in members.items() for member in listed]
        number = {key: index for index, key in enumerate(keys)}
        self.members = {
            family: np.array([number[family, member] for member in listed], dtype=np.int64)
            for family, listed in members.items()
        }
        terms, limits, names = [], [], []
        for row, constraint in enumerate(model.component_data_objects(Constraint)):
            linear = generate_standard_repn(constraint.body, quadratic=False)
            if not linear.is_linear():
                raise ValueError(f"The constraint {constraint.name} is not linear: it has {linear.nonlinear_expr}.")
            names.append(constraint.parent_component().local_name)
            lower = -np.inf if constraint.lb is None else constraint.lb
            upper = np.inf if constraint.ub is None else constraint.ub
            limits.append((lower - linear.constant, upper - linear.constant))
            for variable, coefficient in zip(linear.linear_vars, linear.linear_coefs, strict=True):
                *member, offset = variable.index()
                key = (variable.parent_component().local_name, member[0] if len(member) == 1 else tuple(member))
                terms.append((row, number[key], offset, coefficient))
        self.row, self.member, self.offset = np.array(terms)[:, :3].T.astype(np.int64)
        self.coefficient = np.array(terms, dtype=float)[:, 3]
        self.row_lower, self.row_upper = np.array(limits, dtype=float).T
        self.row_family = np.array(names)
        self.memory = np.zeros(len(keys), dtype=np.int64)
        np.maximum.at(self.memory, self.member, -self.offset)
        self.memory[[family not in remembered for family, _ in keys]] = 0


class CompiledModel:
    """A stencil repeated over `length` intervals.

    It minimises `cost` times the columns, plus `constant`, between `lower` and `upper`. The caller rewrites those
    between solves. With a `structure`, the linear problem is simplified and sifted before HiGHS sees it.
    """

    def __init__(self, stencil: Stencil, length: int, structure: Structure | None = None) -> None:
        self._stencil, self._length = stencil, length
        self._now = np.cumsum(stencil.memory + length) - length  # each member's column for the first interval
        size = int(self._now[-1]) + length
        self.lower, self.upper, self.cost = np.zeros((3, size))
        self.constant = 0.0
        self._columns: dict[str, Integers] = {}

        intervals = np.arange(length)
        moments = stencil.offset[:, None] + intervals
        exists = (moments >= -stencil.memory[stencil.member, None]) & (moments < length)
        rows = (stencil.row[:, None] * length + intervals)[exists]
        columns = (self._now[stencil.member, None] + moments)[exists]
        terms = np.broadcast_to(stencil.coefficient[:, None], exists.shape)[exists]
        matrix = Matrix.of_entries(rows, columns, terms, (len(stencil.row_lower) * length, size))
        limits = np.repeat(stencil.row_lower, length), np.repeat(stencil.row_upper, length)
        self.problem = Problem(matrix, *limits, self.lower, self.upper, self.cost)
        self.sifting: SiftingSolver | None = None
        if structure:
            member = np.repeat(np.arange(len(self._now)), stencil.memory + length)
            self.sifting = SiftingSolver(matrix, Layout(matrix, structure, member, self._now[:, None] + intervals))

    def columns(self, family: str) -> Integers:
        """The columns of a family of variables, by interval and member. The array is shared, and so read-only."""
        if family not in self._columns:
            self._columns[family] = np.arange(self._length)[:, None] + self._now[self._stencil.members[family]]
            self._columns[family].flags.writeable = False
        return self._columns[family]

    def assign(self, columns: Integers, *, upper: ArrayLike, lower: ArrayLike = 0, cost: ArrayLike = 0) -> None:
        self.lower[columns], self.upper[columns], self.cost[columns] = lower, upper, cost

    def remember(self, family: str, lower: NDArray, upper: NDArray) -> None:
        """Bounds a family in the intervals before the window.

        `lower` and `upper` are by interval and member, with the latest interval last. Earlier intervals stay at zero.
        """
        members = self._stencil.members[family]
        for back in range(1, min(self._stencil.memory[members].max(initial=0), len(lower)) + 1):
            kept = self._stencil.memory[members] >= back
            self.assign(self._now[members[kept]] - back, lower=lower[-back, kept], upper=upper[-back, kept])

    def add_row(self, columns: Integers, coefficients: Floats, lower: float) -> None:
        """Adds a constraint to the linear problem. Only a model with no structure sees it, and not in `solve_mip`."""
        self._linear.add_row(columns, coefficients, lower)

    def solve(self) -> Solution | None:
        """Solves the linear problem, starting from the last basis. Returns None if it is infeasible."""
        if (self.lower > self.upper).any():
            return None
        return self._with_constant((self.sifting or self._linear).solve(self.problem))

    def widen_working_set(self, columns: Integers) -> None:
        """After `solve`: lets the next two methods move those columns' units, and others to make room for them."""
        if self.sifting:
            self.sifting.widen_working_set(self.problem, columns)

    def solve_working_set(self) -> Solution | None:
        """Like `solve`, but a sifted problem moves only its working set. That is quick, and may miss the optimum."""
        if not self.sifting or (self.lower > self.upper).any():
            return self.solve()
        return self._with_constant(self.sifting.solve_working_set(self.problem))

    def search_working_set(
        self, integer_columns: Integers, start: Solution | None, **options: Option
    ) -> Solution | None:
        """Like `solve_mip`, but a sifted problem moves only its working set, and so proves no bound."""
        search = self.sifting.search_working_set if self.sifting else solve_mip
        return search(self.problem, integer_columns, self.constant, start.values if start else None, **options)

    def solve_at(self, columns: Integers, values: Floats) -> tuple[float, highspy.HighsSolution] | None:
        """Fixes those columns at `values`, and solves again. Nothing else may have changed since `solve`."""
        self.lower[columns] = self.upper[columns] = values
        found = self._linear.solve_at(columns, values)
        return found and (found[0] + self.constant, found[1])

    def solve_mip(self, integer_columns: Integers, start: Solution | None = None, **options: Option) -> Solution | None:
        """The best solution found in which `integer_columns` are integers. `options` are passed to HiGHS."""
        return solve_mip(self.problem, integer_columns, self.constant, start.values if start else None, **options)

    def _with_constant(self, found: Solution | None) -> Solution | None:
        return found and replace(found, cost=found.cost + self.constant, bound=found.bound + self.constant)

    @cached_property
    def _linear(self) -> LinearSolver:
        return LinearSolver(self.problem)
