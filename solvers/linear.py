"""A linear problem in HiGHS. As its bounds and costs change, it is solved again from its last basis."""

from dataclasses import dataclass

import highspy
import numpy as np

from solvers.system import Floats, Integers

_Status = highspy.HighsModelStatus
# A well-posed problem takes about one iteration for each row. The limit only ends a solve that is cycling.
MAX_ITERATIONS_PER_ROW_AND_COLUMN = 1000
_LARGEST_OPTION = np.iinfo(np.int32).max


class NoSolutionError(Exception):
    """The solver ended without a schedule that is proven good enough."""

    def __init__(self, cause: str, remedy: str = "Look for a figure far out of range.") -> None:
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
class Rows:
    """A constraint matrix in compressed sparse column form, with each row's lower and upper limit."""

    terms: Floats
    row: Integers
    starts: Integers
    lower: Floats
    upper: Floats


class LinearProblem:
    def __init__(self, rows: Rows) -> None:
        self._sent = np.zeros((3, len(rows.starts) - 1))
        self.highs = load(rows, *self._sent)

    def solve(
        self, lower: Floats, upper: Floats, cost: Floats, basis: highspy.HighsBasis | None = None
    ) -> Solution | None:
        """Solves with those bounds and costs, and sends HiGHS only the changes. Returns None if it is infeasible."""
        bounds = np.flatnonzero((lower != self._sent[0]) | (upper != self._sent[1])).astype(np.int32)
        costs = np.flatnonzero(cost != self._sent[2]).astype(np.int32)
        _require_numbers(cost[costs], "a cost")
        require_accepted(self.highs.changeColsBounds(len(bounds), bounds, lower[bounds], upper[bounds]), "a limit")
        require_accepted(self.highs.changeColsCost(len(costs), costs, cost[costs]), "a cost")
        self._sent[:] = lower, upper, cost
        if basis:
            require_accepted(self.highs.setBasis(basis), "a starting basis")
        if not self._run():
            return None
        least, found = self.highs.getObjectiveValue(), self.highs.getSolution()
        return Solution(least, least, np.array(found.col_value), np.array(found.col_dual))

    def solve_at(self, columns: Integers, values: Floats) -> tuple[float, highspy.HighsSolution] | None:
        """Fixes those columns at `values`, and solves again.

        It is faster than `solve`, because it copies almost nothing.
        """
        self._sent[0, columns] = self._sent[1, columns] = values
        require_accepted(self.highs.changeColsBounds(len(columns), columns.astype(np.int32), values, values), "a limit")
        return (self.highs.getObjectiveValue(), self.highs.getSolution()) if self._run() else None

    def add_row(self, columns: Integers, coefficients: Floats, lower: float) -> None:
        _require_numbers(np.append(coefficients, lower), "a cut")
        status = self.highs.addRow(lower, np.inf, len(columns), columns.astype(np.int32), coefficients)
        require_accepted(status, "a cut")

    @property
    def duals(self) -> Floats:
        return np.array(self.highs.getSolution().row_dual)

    def _run(self) -> bool:
        """Runs HiGHS, and returns whether it found an optimum.

        The model's status also shows if the run itself failed.
        """
        self.highs.run()
        if (status := self.highs.getModelStatus()) not in (_Status.kOptimal, _Status.kInfeasible):
            self.highs.clearSolver()  # an old basis can be too ill-conditioned to start from
            self.highs.run()
            status = self.highs.getModelStatus()
        if status != _Status.kOptimal:
            require_infeasible(self.highs)
        return bool(status == _Status.kOptimal)


def load(
    rows: Rows, lower: Floats, upper: Floats, cost: Floats, integer_columns: Integers | None = None
) -> highspy.Highs:
    is_integer = np.zeros(len(cost), dtype=np.int32)
    if integer_columns is not None:
        is_integer[integer_columns] = 1
    _require_numbers(rows.terms, "a coefficient")
    _require_numbers(cost, "a cost")
    highs = highspy.Highs()
    iterations = min(MAX_ITERATIONS_PER_ROW_AND_COLUMN * (len(cost) + len(rows.lower)), _LARGEST_OPTION)
    set_options(highs, output_flag=False, threads=1, simplex_iteration_limit=iterations)
    sizes = len(cost), len(rows.lower), len(rows.terms)
    form = int(highspy.MatrixFormat.kColwise), int(highspy.ObjSense.kMinimize), 0.0
    terms = rows.starts.astype(np.int32), rows.row.astype(np.int32), rows.terms
    status = highs.passModel(*sizes, *form, cost, lower, upper, rows.lower, rows.upper, *terms, is_integer)
    require_accepted(status, "the problem's coefficients or limits")
    return highs


def set_options(highs: highspy.Highs, **options: float | bool) -> None:
    for name, value in options.items():
        if highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
            raise NoSolutionError(
                f"HiGHS {highs.version()} refused the option {name} = {value}",
                "Install the version of highspy that requirements.lock names.",
            )


def require_accepted(status: highspy.HighsStatus, what: str) -> None:
    """Raises NoSolutionError if HiGHS refused a change.

    After an error, HiGHS keeps its previous problem, and would report that problem's optimum. A warning is not a
    refusal: HiGHS warns when it treats a coefficient below 1e-9 as zero.
    """
    if status == highspy.HighsStatus.kError:
        raise NoSolutionError(f"HiGHS refused {what}")


def _require_numbers(values: Floats, what: str) -> None:
    """Refuses NaN. HiGHS accepts NaN as a cost or a coefficient, and then calls its result optimal."""
    if np.isnan(values).any():
        raise NoSolutionError(f"{what} is not a number")


def require_infeasible(highs: highspy.Highs) -> None:
    """Raises NoSolutionError unless HiGHS proved the problem infeasible. Stopping at a limit is no such proof."""
    if (status := highs.getModelStatus()) not in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible):
        raise NoSolutionError(
            f"HiGHS stopped early ({highs.modelStatusToString(status)})",
            "Look for a figure far out of range. In a month, a higher dispatch_gap or programme_gap may also help.",
        )
