"""The rounds of sifting.

Each round solves the master problem in the working set, and asks every unit what it would do at the master's prices.
The columns that would gain by moving join the set. When none would, the master's solution is the whole problem's.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np

from solvers.highs import COST, LIMIT, Option, require_numbers, solve_mip
from solvers.matrix import Matrix
from solvers.problem import Problem, Solution
from solvers.sifting.chains import Chains, find_links
from solvers.sifting.layout import Layout
from solvers.sifting.master import Master, Outcome, PriceBox
from solvers.sifting.pricing import Pricing, Response
from solvers.sifting.restriction import Restriction
from solvers.sifting.slacks import Slacks
from solvers.sifting.start import Start
from solvers.system import Flags, Floats, Integers

TOLERANCE_GAIN, TOLERANCE_VALUE, TOLERANCE_ROUNDING = 1e-6, 1e-7, 1e-10
# Columns join the working set in advance if they would move at prices this much higher or lower.
NEAR_SHARE = 0.025
SEARCH_NEAR_SHARE = 0.05
# At first a price may move by this share of the usual price. The step grows each time that it is too small.
FIRST_STEP, STEP_GROWTH = 0.1, 3.0
# From this round on, a unit that would gain joins with all its columns. After the last round, every column joins.
ROUNDS_BY_COLUMN, MAX_ROUNDS = 8, 40


class SiftingSolver:
    """Solves one window's problems, which differ only in their bounds and costs.

    If every column stays free, there is nothing to sift, and the problem is only simplified.
    """

    def __init__(self, matrix: Matrix, layout: Layout) -> None:
        self._layout, self._is_sifted = layout, not layout.stays_free.all()
        self._slacks = Slacks(matrix, layout.is_slack)
        self._may_link = layout.unit < 0
        self._chains = Chains(self._slacks.matrix, np.empty(0, dtype=np.int64))
        self.restart(Start.cold(matrix.shape[0] // layout.length, len(layout.columns), layout.length))

    def restart(self, start: Start) -> None:
        """Empties the working set, because the next problem is of another window."""
        self.start = start
        self._master: Master | None = None
        self._is_free = self._layout.stays_free.copy()
        self._duals, self._values = start.duals.ravel(), np.zeros(len(self._is_free))
        self._is_first = True
        self._priced: Problem | None = None  # the problem for which the held columns got their values

    def solve(self, whole: Problem) -> Solution | None:
        """The whole problem's optimum, or None if it is infeasible."""
        # HiGHS never sees most columns, so it cannot refuse their figures.
        for figures, what in ((whole.cost, COST), (whole.lower, LIMIT), (whole.upper, LIMIT)):
            require_numbers(figures, what)
        problem = self._slacks.remove(whole)
        found = self._sift(problem) if self._is_sifted else self._solve_free(problem)
        if found and self._is_first:
            # The window's first problem is the one that the next window's first problem is most like.
            assert self._master
            self.start, self._is_first = self._master.start(self._duals), False
        return found and self._restored(whole, found)

    def widen_working_set(self, whole: Problem, columns: Integers) -> None:
        """After `solve`: frees the units of those columns, and the columns that may make room for them."""
        if self._is_sifted:
            is_near = self._pricing.near_the_margin(self._response, whole.lower < whole.upper, SEARCH_NEAR_SHARE)
            self._is_free |= self._layout.of_units(columns) | is_near

    def solve_working_set(self, whole: Problem) -> Solution | None:
        """The best solution that moves only the working set's columns. It proves no bound."""
        problem = self._slacks.remove(whole)
        if self._is_sifted and not self._first_response(problem):
            return None
        found = self._solve_free(problem)
        return found and self._restored(whole, replace(found, bound=-np.inf))

    def search_working_set(
        self, whole: Problem, integer_columns: Integers, constant: float, start: Floats | None, **options: Option
    ) -> Solution | None:
        """Runs branch and bound on the working set. It proves no bound for the whole problem."""
        problem = self._slacks.remove(whole)
        values = (self._values if start is None else start).clip(problem.lower, problem.upper)
        columns = np.flatnonzero(self._is_free & (problem.lower < problem.upper))
        restriction = Restriction(problem, self._layout, columns, values)
        found = solve_mip(
            restriction.problem(restriction.needed_rows),
            np.flatnonzero(np.isin(columns, integer_columns)),
            constant + restriction.constant,
            None if start is None else values[columns],
            **options,
        )
        if found:
            values[columns] = found.values
        return found and self._restored(whole, replace(found, bound=-np.inf, values=values))

    @cached_property
    def _pricing(self) -> Pricing:
        return Pricing(self._slacks.matrix, self._layout)

    def _sift(self, problem: Problem) -> Solution | None:
        layout, is_open = self._layout, problem.lower < problem.upper
        if not (response := self._first_response(problem)):
            return None
        prices = self._duals[layout.is_balance]
        usual_price = np.median(np.abs(prices).reshape(-1, layout.length).max(axis=0)) or 1.0
        step = np.full(len(prices), FIRST_STEP * usual_price)
        for done in range(MAX_ROUNDS):
            self._is_free |= self._pricing.near_the_margin(response, is_open, NEAR_SHARE)
            if not (outcome := self._solve_master(problem, PriceBox(prices - step, prices + step))):
                if not self._free_conflict(problem):
                    return None
                continue
            response = self._pricing.respond(problem, self._duals, self._values)
            assert response  # the units' own rows were kept before, and only costs have changed
            entering, gain = self._entering(response, is_open)
            if not entering.size and not outcome.is_boxed.any():
                self._response, cost = response, float((problem.cost * self._values).sum())
                return Solution(cost, cost - gain, self._values, response.reduced_costs)
            self._is_free[entering] = True
            if done >= ROUNDS_BY_COLUMN:
                self._is_free |= layout.of_units(entering)
            prices = self._duals[layout.is_balance]
            step[outcome.is_boxed] *= STEP_GROWTH if entering.size else STEP_GROWTH**2
            step[step > np.abs(problem.cost).max()] = np.inf
        self._is_free[:], self._response = True, response
        return self._solve_free(problem)

    def _first_response(self, problem: Problem) -> Response | None:
        """Gives the held columns values that keep their own rows. Returns None if some unit has no such values.

        If the held columns and the units' own rows are as valid as in the last solve, the units are not asked again.
        """
        last, is_own = self._priced, self._layout.is_own
        is_within = np.abs(self._values.clip(problem.lower, problem.upper) - self._values) < TOLERANCE_ROUNDING
        if (
            last
            and (self._is_free | is_within).all()
            and not (is_own & ((problem.row_lower != last.row_lower) | (problem.row_upper != last.row_upper))).any()
        ):
            return self._response
        resting = np.clip(0, problem.lower, problem.upper)
        if response := self._pricing.respond(problem, self._duals, resting):
            self._values = np.where((self._layout.unit < 0) | np.isinf(response.values), resting, response.values)
            self._priced, self._response = problem, response
        return response

    def _entering(self, response: Response, is_open: Flags) -> tuple[Integers, float]:
        """The held columns that would gain by moving, and the most that all the units together could gain."""
        unit, change = self._layout.unit, self._values - response.values
        moved = np.flatnonzero((np.abs(change) > TOLERANCE_VALUE) & np.isfinite(change) & (unit >= 0))
        gain = np.bincount(unit[moved], response.priced_cost[moved] * change[moved], unit.max() + 1)
        # A column of no unit, or with no limit, has moved only if it gains.
        gains = np.append(gain > TOLERANCE_GAIN, True)[unit] | np.isinf(change)
        is_entering = is_open & ~self._is_free & (np.abs(change) > TOLERANCE_VALUE) & gains
        return np.flatnonzero(is_entering), max(float(gain.sum()), 0.0)

    def _free_conflict(self, problem: Problem) -> bool:
        """Frees the columns that could mend an infeasible master. If there are none, the whole is infeasible too."""
        assert self._master
        matrix, is_held = self._chains.matrix, ~self._is_free & (problem.lower < problem.upper)
        touching = matrix.column[np.isin(matrix.row, self._master.conflicting_rows())]
        wanted = touching if is_held[touching].any() else np.flatnonzero(self._layout.of_units(touching))
        self._is_free[wanted] = True
        return bool(is_held[wanted].any())

    def _solve_free(self, problem: Problem) -> Solution | None:
        if not self._solve_master(problem, None):
            return None
        cost, reduced = (problem.cost * self._values).sum(), self._layout.shared.transposed_times(self._duals)
        return Solution(float(cost), float(cost), self._values, problem.cost - reduced)

    def _solve_master(self, problem: Problem, box: PriceBox | None) -> Outcome | None:
        """Solves the working set with its chains merged. A store that then runs below empty is solved unmerged."""
        layout = self._layout
        while True:  # each turn takes at least one member out of `_may_link`
            if not np.array_equal(links := find_links(problem, self._may_link), self._chains.links):
                self._chains, self._master = Chains(problem.matrix, links), None
            chains, self._master = self._chains, self._master or Master(layout, self.start)
            merged = chains.merged(problem)
            values = self._values.clip(merged.lower, merged.upper)
            outcome = self._master.solve(merged, self._is_free & (merged.lower < merged.upper), values, box)
            if not outcome:
                return None
            chains.restore(problem, outcome.values)
            below = links[outcome.values[links] < problem.lower[links] - TOLERANCE_VALUE]
            if not below.size:
                self._values, self._duals = outcome.values, chains.duals(outcome.duals)
                return outcome
            self.start = self._master.start(chains.duals(outcome.duals))
            self._may_link &= ~np.isin(layout.member, layout.member[below])

    def _restored(self, whole: Problem, found: Solution) -> Solution:
        values = found.values.copy()
        self._slacks.restore(whole, values)
        return replace(found, values=values)
