"""A Pyomo model compiled once to a matrix, then solved often in HiGHS with new bounds and costs."""

from dataclasses import dataclass

import highspy
import numpy as np
from numpy.typing import ArrayLike
from pyomo.core import ConcreteModel, Var
from pyomo.repn.plugins.standard_form import (
    BoundType,
    LinearStandardFormCompiler,
    StandardFormFormat,
)

from solvers.system import Floats, Integers

# A count, not a clock, so that the same input always gives the same answer.
MAX_BRANCHING_NODES = 20_000


class NoSolutionError(Exception):
    """The solver ended without a schedule that is proven good enough."""


@dataclass(frozen=True)
class Solution:
    cost: float
    bound: float  # no solution costs less
    values: Floats
    reduced_costs: Floats


class Program:
    """Minimises `cost` between `lower` and `upper`, which the caller rewrites between solves."""

    def __init__(self, model: ConcreteModel) -> None:
        form = LinearStandardFormCompiler().write(model, format=StandardFormFormat.MIXED_STANDARD_FORM)
        position = {id(variable): column for column, variable in enumerate(form.columns)}
        self._columns = {
            family.name: np.array([position[id(each)] for each in family.values()], dtype=np.int64)
            for family in model.component_objects(Var)
        }
        self.lower = np.zeros(len(position))
        self.upper = np.zeros(len(position))
        self.cost = np.zeros(len(position))

        sense = np.array([row.bound_type for row in form.rows])
        self._lp = lp = highspy.HighsLp()
        lp.num_row_, lp.num_col_ = form.A.shape
        lp.row_lower_ = np.where(sense == BoundType.UPPER, -np.inf, form.rhs)
        lp.row_upper_ = np.where(sense == BoundType.LOWER, np.inf, form.rhs)
        lp.a_matrix_.start_ = form.A.indptr
        lp.a_matrix_.index_ = form.A.indices
        lp.a_matrix_.value_ = form.A.data
        self._highs = self._load()

    def columns(self, family: str, *shape: int) -> Integers:
        """The matrix columns of a family of variables, laid out as it is indexed."""
        return self._columns[family].reshape(shape)

    def assign(self, columns: Integers, *, upper: ArrayLike, lower: ArrayLike = 0, cost: ArrayLike = 0) -> None:
        self.lower[columns], self.upper[columns], self.cost[columns] = lower, upper, cost

    def solve(self) -> Solution | None:
        """The linear optimum, from the last basis; None where the bounds allow no solution."""
        everything = np.arange(len(self.cost), dtype=np.int32)
        self._highs.changeColsBounds(len(everything), everything, self.lower, self.upper)
        self._highs.changeColsCost(len(everything), everything, self.cost)
        if not _run(self._highs):
            return None
        cost, found = self._highs.getInfo().objective_function_value, self._highs.getSolution()
        return Solution(cost, cost, np.array(found.col_value), np.array(found.col_dual))

    def solve_whole(self, whole: Integers, gap: float) -> Solution | None:
        """A solution within `gap` of the best in which the `whole` columns are integers."""
        highs = self._load()  # a solver apart, so that the linear one keeps its basis
        highs.setOptionValue("mip_rel_gap", gap)
        highs.setOptionValue("mip_max_nodes", MAX_BRANCHING_NODES)
        integer = np.full(whole.size, highspy.HighsVarType.kInteger)
        highs.changeColsIntegrality(whole.size, whole.ravel().astype(np.int32), integer)
        if not _run(highs):
            return None
        info, values = highs.getInfo(), np.array(highs.getSolution().col_value)
        return Solution(info.objective_function_value, info.mip_dual_bound, values, np.empty(0))

    def _load(self) -> highspy.Highs:
        self._lp.col_lower_, self._lp.col_upper_ = self.lower, self.upper
        self._lp.col_cost_ = self.cost
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("threads", 1)
        highs.passModel(self._lp)
        return highs


def _run(highs: highspy.Highs) -> bool:
    """Whether there is a solution. A limit that stops the search is never read as one."""
    highs.run()
    status = highs.getModelStatus()
    if status == highspy.HighsModelStatus.kInfeasible:
        return False
    if status != highspy.HighsModelStatus.kOptimal:
        raise NoSolutionError(f"HiGHS stopped early ({highs.modelStatusToString(status)})")
    return True
