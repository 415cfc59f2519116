"""A linear problem, its solution, and the error for when there is none."""

from dataclasses import dataclass

from assets.language import tr
from solvers.matrix import Matrix
from solvers.system import Floats


class NoSolutionError(Exception):
    """The solver ended without a schedule that is proven good enough."""

    def __init__(self, cause: str, remedy: str = tr("Look for a figure far out of range.")) -> None:
        super().__init__(cause)
        self.remedy = remedy


@dataclass(frozen=True)
class Solution:
    cost: float
    bound: float  # a lower bound: no solution costs less
    values: Floats
    reduced_costs: Floats

    @property
    def gap(self) -> float:
        return max(self.cost - self.bound, 0.0) / max(abs(self.cost), 1.0)


@dataclass(frozen=True)
class Problem:
    """Minimise `cost` times the columns, with each column and each row of `matrix` between its limits."""

    matrix: Matrix
    row_lower: Floats
    row_upper: Floats
    lower: Floats
    upper: Floats
    cost: Floats
