"""Hands a problem to HiGHS, and turns whatever HiGHS refuses into an error."""

from typing import Any

import highspy
import numpy as np

from assets.language import tr
from solvers.problem import NoSolutionError, Problem, Solution
from solvers.system import Floats, Integers

Option = float | bool | str
_Status = highspy.HighsModelStatus
# A well-posed problem takes about one iteration for each row. The limit only ends a solve that is cycling.
MAX_ITERATIONS_PER_ROW_AND_COLUMN = 1000
_LARGEST_OPTION = np.iinfo(np.int32).max
COST, LIMIT = tr("a cost"), tr("a limit")  # what an error says was refused


def load(problem: Problem, integer_columns: Integers | None, **options: Option) -> Any:
    """A `highspy.Highs` that holds the problem. Its type is left open, because highspy's stubs lack many methods."""
    matrix = problem.matrix
    is_integer = np.zeros(matrix.shape[1], dtype=np.int32)
    if integer_columns is not None:
        is_integer[integer_columns] = 1
    require_numbers(matrix.terms, tr("a coefficient"))
    require_numbers(problem.cost, COST)
    highs = highspy.Highs()
    set_options(highs, **basic_options(sum(matrix.shape)), **options)
    sizes = matrix.shape[1], matrix.shape[0], len(matrix.terms)
    form = int(highspy.MatrixFormat.kColwise), int(highspy.ObjSense.kMinimize), 0.0
    limits = problem.lower, problem.upper, problem.row_lower, problem.row_upper
    terms = matrix.starts.astype(np.int32), matrix.row.astype(np.int32), matrix.terms
    status = highs.passModel(*sizes, *form, problem.cost, *limits, *terms, is_integer)
    require_accepted(status, tr("the problem's coefficients or limits"))
    return highs


def solve_mip(
    problem: Problem, integer_columns: Integers, constant: float, start: Floats | None, **options: Option
) -> Solution | None:
    """The best solution found in which `integer_columns` are integers. Its cost includes `constant`."""
    highs = load(problem, integer_columns, **options)
    require_accepted(highs.changeObjectiveOffset(constant), tr("the objective's constant"))
    if start is not None:
        # The start is only a hint, and HiGHS searches without it if it is a rounding error outside the bounds.
        highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), start)
    require_accepted(highs.run(), tr("to search for a commitment"))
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
                tr(
                    "HiGHS {version} refused the option {name} = {value}",
                    version=highs.version(),
                    name=name,
                    value=value,
                ),
                tr("Install the version of highspy that requirements.lock names."),
            )


def require_accepted(status: highspy.HighsStatus, what: str) -> None:
    """Raises NoSolutionError if HiGHS refused a change.

    After an error, HiGHS keeps its previous problem, and would report that problem's optimum. A warning is not a
    refusal: HiGHS warns when it treats a coefficient below 1e-9 as zero.
    """
    if status == highspy.HighsStatus.kError:
        raise NoSolutionError(tr("HiGHS refused {what}", what=what))


def require_numbers(values: Floats, what: str) -> None:
    """Refuses NaN. HiGHS accepts NaN as a cost or a coefficient, and then calls its result optimal."""
    if np.isnan(values).any():
        raise NoSolutionError(tr("{what} is not a number", what=what))


def require_infeasible(highs: highspy.Highs) -> None:
    """Raises NoSolutionError unless HiGHS proved the problem infeasible. Stopping at a limit is no such proof."""
    if (status := highs.getModelStatus()) not in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible):
        raise NoSolutionError(
            tr("HiGHS stopped early ({status})", status=highs.modelStatusToString(status)),
            tr("Look for a figure far out of range. In a month, a higher dispatch_gap or programme_gap may also help."),
        )


def basic_options(rows_and_columns: int) -> dict[str, Option]:
    iterations = min(MAX_ITERATIONS_PER_ROW_AND_COLUMN * rows_and_columns, _LARGEST_OPTION)
    return {"output_flag": False, "threads": 1, "simplex_iteration_limit": iterations}
