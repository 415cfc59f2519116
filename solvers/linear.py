"""A linear problem in HiGHS. As its bounds and costs change, it is solved again from its last basis."""

from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from solvers.matrix import Matrix
from solvers.system import Flags, Floats, Integers

Option = float | bool | str
_Status = highspy.HighsModelStatus
_BASIS_STATUS = np.array([getattr(highspy.HighsBasisStatus, name) for name in ("kLower", "kUpper", "kBasic")], object)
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
class Problem:
    """Minimise `cost` times the columns, with each column and each row of `matrix` between its limits."""

    matrix: Matrix
    row_lower: Floats
    row_upper: Floats
    lower: Floats
    upper: Floats
    cost: Floats


class LinearSolver:
    """Solves problems that share one matrix. `options` are passed to HiGHS."""

    def __init__(self, problem: Problem, **options: Option) -> None:
        self.highs = load(problem, None, **options)
        self._sent = np.array([problem.lower, problem.upper, problem.cost])
        self._sent_rows = np.array([problem.row_lower, problem.row_upper])

    def solve(self, problem: Problem) -> Solution | None:
        """Sends HiGHS only the limits and costs that have changed, and solves. Returns None if it is infeasible."""
        lower, upper, cost, highs = problem.lower, problem.upper, problem.cost, self.highs
        row_lower, row_upper = problem.row_lower, problem.row_upper
        bounds = np.flatnonzero((lower != self._sent[0]) | (upper != self._sent[1])).astype(np.int32)
        costs = np.flatnonzero(cost != self._sent[2]).astype(np.int32)
        rows = np.flatnonzero((row_lower != self._sent_rows[0]) | (row_upper != self._sent_rows[1])).astype(np.int32)
        require_numbers(cost[costs], "a cost")
        require_accepted(highs.changeColsBounds(len(bounds), bounds, lower[bounds], upper[bounds]), "a limit")
        require_accepted(highs.changeRowsBounds(len(rows), rows, row_lower[rows], row_upper[rows]), "a limit")
        require_accepted(highs.changeColsCost(len(costs), costs, cost[costs]), "a cost")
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
            require_accepted(status, "a column")
            self._sent = np.hstack([self._sent, added])
        if (count := matrix.shape[0] - known_rows) > 0:
            added = np.array([problem.row_lower, problem.row_upper])[:, known_rows:]
            part = matrix.where(matrix.row >= known_rows)
            by_row = Matrix.of_entries(part.column, part.row - known_rows, part.terms, (matrix.shape[1], count))
            require_accepted(self.highs.addRows(count, added[0], added[1], *_packed(by_row)), "a row")
            self._sent_rows = np.hstack([self._sent_rows, added])

    def start_from(self, column_status: Integers, row_status: Integers) -> None:
        """Sets the starting basis. HiGHS completes it if it has too many basic columns, or too few."""
        basis = highspy.HighsBasis()
        basis.col_status, basis.row_status = _BASIS_STATUS[column_status].tolist(), _BASIS_STATUS[row_status].tolist()
        basis.alien = True
        require_accepted(self.highs.setBasis(basis), "a starting basis")

    def basis(self) -> tuple[Flags, Flags]:
        """Which columns are basic, and which rows."""
        status, basic = self.highs.getBasicVariables()
        require_accepted(status, "to give its basis")
        is_basic, is_row_basic = np.zeros(self._sent.shape[1], bool), np.zeros(self._sent_rows.shape[1], bool)
        is_basic[basic[basic >= 0]] = is_row_basic[-1 - basic[basic < 0]] = True
        return is_basic, is_row_basic

    def conflicting_rows(self) -> Integers:
        """After an infeasible solve: rows that cannot all be kept. They are all the rows if HiGHS cannot say."""
        _, has_ray, ray = self.highs.getDualRay()
        return np.flatnonzero(ray) if has_ray and ray.any() else np.arange(self._sent_rows.shape[1])

    def solve_at(self, columns: Integers, values: Floats) -> tuple[float, highspy.HighsSolution] | None:
        """Fixes those columns at `values`, and solves again.

        It is faster than `solve`, because it copies almost nothing.
        """
        self._sent[0, columns] = self._sent[1, columns] = values
        require_accepted(self.highs.changeColsBounds(len(columns), columns.astype(np.int32), values, values), "a limit")
        return (self.highs.getObjectiveValue(), self.highs.getSolution()) if self._run() else None

    def add_row(self, columns: Integers, coefficients: Floats, lower: float) -> None:
        require_numbers(np.append(coefficients, lower), "a cut")
        status = self.highs.addRow(lower, np.inf, len(columns), columns.astype(np.int32), coefficients)
        require_accepted(status, "a cut")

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
            set_options(self.highs, **_basic_options(self._sent.shape[1] + self._sent_rows.shape[1]))
            self.highs.run()
            status = self.highs.getModelStatus()
        if status != _Status.kOptimal:
            require_infeasible(self.highs)
        return bool(status == _Status.kOptimal)


def load(problem: Problem, integer_columns: Integers | None, **options: Option) -> Any:
    """A `highspy.Highs` that holds the problem. Its type is left open, because highspy's stubs lack many methods."""
    matrix = problem.matrix
    is_integer = np.zeros(matrix.shape[1], dtype=np.int32)
    if integer_columns is not None:
        is_integer[integer_columns] = 1
    require_numbers(matrix.terms, "a coefficient")
    require_numbers(problem.cost, "a cost")
    highs = highspy.Highs()
    set_options(highs, **_basic_options(sum(matrix.shape)), **options)
    sizes = matrix.shape[1], matrix.shape[0], len(matrix.terms)
    form = int(highspy.MatrixFormat.kColwise), int(highspy.ObjSense.kMinimize), 0.0
    limits = problem.lower, problem.upper, problem.row_lower, problem.row_upper
    terms = matrix.starts.astype(np.int32), matrix.row.astype(np.int32), matrix.terms
    status = highs.passModel(*sizes, *form, problem.cost, *limits, *terms, is_integer)
    require_accepted(status, "the problem's coefficients or limits")
    return highs


def solve_mip(
    problem: Problem, integer_columns: Integers, constant: float, start: Floats | None, **options: Option
) -> Solution | None:
    """The best solution found in which `integer_columns` are integers. Its cost includes `constant`."""
    highs = load(problem, integer_columns, **options)
    require_accepted(highs.changeObjectiveOffset(constant), "the objective's constant")
    if start is not None:
        # The start is only a hint, and HiGHS searches without it if it is a rounding error outside the bounds.
        highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), start)
    require_accepted(highs.run(), "to search for a commitment")
    info = highs.getInfo()
    if info.primal_solution_status != highspy.SolutionStatus.kSolutionStatusFeasible:
        require_infeasible(highs)
        return None
    values = np.array(highs.getSolution().col_value)
    return Solution(info.objective_function_value, info.mip_dual_bound, values, np.empty(0))


def set_options(highs: highspy.Highs, **options: Option) -> None:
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


def require_numbers(values: Floats, what: str) -> None:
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


def _basic_options(rows_and_columns: int) -> dict[str, Option]:
    iterations = min(MAX_ITERATIONS_PER_ROW_AND_COLUMN * rows_and_columns, _LARGEST_OPTION)
    return {"output_flag": False, "threads": 1, "simplex_iteration_limit": iterations}


def _array(listed: list[float]) -> Floats:
    return np.fromiter(listed, float, len(listed))


def _packed(matrix: Matrix) -> tuple[int, NDArray[np.int32], NDArray[np.int32], Floats]:
    """A matrix as HiGHS takes it: the count of entries, each column's first entry, the rows and the terms."""
    return len(matrix.terms), matrix.starts[:-1].astype(np.int32), matrix.row.astype(np.int32), matrix.terms
