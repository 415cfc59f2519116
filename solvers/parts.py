"""Solves a very large linear problem by decomposition.

The simplex method's time grows with the square of a problem's size. Without a few joint rows, such as the areas'
balances, the problem falls into independent blocks. A block is a unit, or a river with its plants. Given prices for the
joint rows, each block finds its own optimum. The columns that those optima have moved are then freed in a restricted
master problem, whose duals are the new prices. When no block can gain at those prices, the whole problem is at its
optimum.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import highspy
import numpy as np

from solvers.linear import LinearProblem, Rows, Solution
from solvers.system import Flags, Floats, Integers

TOLERANCE_GAIN, TOLERANCE_VALUE = 1e-6, 1e-7
# While few columns are free, the master's prices swing widely. So at first a price may move only by this share of the
# mean price, and the step then grows in each round.
FIRST_STEP, STEP_GROWTH = 0.02, 2.0
# A store finds its gains one pair of hours at a time. So once the blocks that still gain hold less than this share of
# the columns, all their columns are freed.
MOST_FREED_WHOLE = 0.1
# If the decomposition has not converged after this many rounds, the problem is solved undivided. That is slower, and
# just as exact.
MAX_ROUNDS = 200


@dataclass(frozen=True)
class Split:
    is_joint: Flags  # by row
    block: Integers  # by column
    part: Integers  # by column; -1 for the blocks that are common to all, such as demand and links
    is_mostly_stores: bool  # at fixed prices, stores all pick the same hours, so prices alone are a poor start


@dataclass
class _Subproblem:
    columns: Integers
    rows: Rows
    kept: LinearProblem | None = None  # if None, only the basis is kept, which is slower but takes far less memory
    basis: highspy.HighsBasis | None = None

    def solve(self, lower: Floats, upper: Floats, cost: Floats) -> tuple[Solution, LinearProblem] | None:
        linear = self.kept or LinearProblem(self.rows)
        found = linear.solve(lower[self.columns], upper[self.columns], cost[self.columns], self.basis)
        if found and not self.kept:
            self.basis = linear.highs.getBasis()
        return (found, linear) if found else None


class DecomposedProblem:
    def __init__(self, rows: Rows, split: Split) -> None:
        # Imported only here, because once SciPy is loaded, Pyomo spends a second importing the rest of it.
        from scipy.sparse import csc_array

        self._matrix = csc_array((rows.terms, rows.row, rows.starts), shape=(len(rows.lower), len(split.part)))
        self._rows, self._split, self._is_common = rows, split, split.part < 0
        self._joint = np.flatnonzero(split.is_joint)
        self._joint_terms, self._count = self._matrix[self._joint], int(split.part.max()) + 1
        owned = [np.flatnonzero(split.part == number) for number in range(self._count)]
        self._subproblems = [_Subproblem(own, self._part(self._own_rows(own), own)) for own in owned]
        self._miniatures = [self._miniature(own) for own in (owned if split.is_mostly_stores else owned[:1])]
        for subproblem in () if split.is_mostly_stores else self._subproblems:
            subproblem.kept = LinearProblem(subproblem.rows)
        self.forget()

    def forget(self) -> None:
        """Drops the warm start, because the next problem is unlike the last."""
        self._last: tuple[Floats, Floats, Flags] | None = None

    def solve(self, lower: Floats, upper: Floats, cost: Floats) -> Solution | None:
        """Solves with those bounds and costs. Returns None if the problem is infeasible."""
        if not (start := self._last or self._from_miniatures(lower, upper, cost)):
            return self._undivided.solve(lower, upper, cost)
        values, price, is_free = start[0].copy(), start[1], start[2].copy()
        step, master, is_own_price = FIRST_STEP * max(np.abs(price).mean(), 1.0), None, False
        for _ in range(MAX_ROUNDS):
            if not (solved := self._solve_blocks(lower, upper, priced := cost - price @ self._joint_terms)):
                return None
            best, reduced = solved
            change = (values - best) * ~self._is_common
            gain = np.bincount(self._split.block, priced * change)
            is_moved, gains = np.abs(change) > TOLERANCE_VALUE, gain[self._split.block] > TOLERANCE_GAIN
            if not master and (self._last or not self._split.is_mostly_stores):
                values = best  # the start is not within these bounds
                is_free |= is_moved & bool(self._last)
            elif master and is_own_price and is_free[is_moved & gains].all():
                self._last, total = (values, price, is_free), float(cost @ values)
                reduced[self._is_common] = master[0].reduced_costs[self._is_common[is_free]]
                return Solution(total, total - max(gain.sum(), 0.0), values, reduced)
            else:
                is_last_few = is_own_price and gains.mean() < MOST_FREED_WHOLE
                is_free |= gains & (is_moved | is_last_few)
            if not (master := self._restricted_master(np.flatnonzero(is_free), values).solve(lower, upper, cost)):
                return self._undivided.solve(lower, upper, cost)
            values[is_free], own_price = master[0].values, master[1].duals[: len(self._joint)]
            price, step = own_price.clip(price - step, price + step), step * STEP_GROWTH
            is_own_price = bool((price == own_price).all())
        return self._undivided.solve(lower, upper, cost)

    @cached_property
    def _undivided(self) -> LinearProblem:
        """The fallback. A miniature or the restricted master may be infeasible although the whole problem is not."""
        return LinearProblem(self._rows)

    def _from_miniatures(self, lower: Floats, upper: Floats, cost: Floats) -> tuple[Floats, Floats, Flags] | None:
        """Solves the miniatures, and returns the values, the prices and the free columns to start from."""
        share, values, prices = np.where(self._is_common, 1 / self._count, 1.0), np.zeros(len(cost)), []
        for subproblem in self._miniatures:
            if not (found := subproblem.solve(lower * share, upper * share, cost)):
                return None
            values[subproblem.columns] += found[0].values
            prices.append(found[1].duals[: len(self._joint)])
        return values, np.median(prices, axis=0), self._is_common

    def _solve_blocks(self, lower: Floats, upper: Floats, priced: Floats) -> tuple[Floats, Floats] | None:
        """Each block's optimal values at those priced costs, and their reduced costs."""
        best, reduced = np.zeros((2, len(priced)))
        for subproblem in self._subproblems:
            if not (found := subproblem.solve(lower, upper, priced)):
                return None
            best[subproblem.columns], reduced[subproblem.columns] = found[0].values, found[0].reduced_costs
        return best, reduced

    def _restricted_master(self, free: Integers, values: Floats) -> _Subproblem:
        rows, fixed = np.concatenate([self._joint, self._own_rows(free)]), values.copy()
        fixed[free] = 0
        part, taken = self._part(rows, free), (self._matrix @ fixed)[rows]
        return _Subproblem(free, replace(part, lower=part.lower - taken, upper=part.upper - taken))

    def _miniature(self, own: Integers) -> _Subproblem:
        """A scaled-down problem: one part, with its share of the common blocks and of the joint rows."""
        common = np.flatnonzero(self._is_common)
        shared, columns = np.concatenate([self._joint, self._own_rows(common)]), np.concatenate([own, common])
        rows = self._part(np.concatenate([shared, self._own_rows(own)]), columns)
        rows.lower[: len(shared)] /= self._count
        rows.upper[: len(shared)] /= self._count
        return _Subproblem(columns, rows)

    def _part(self, rows: Integers, columns: Integers) -> Rows:
        part = self._matrix[:, columns][rows]
        return Rows(part.data, part.indices, part.indptr, self._rows.lower[rows], self._rows.upper[rows])

    def _own_rows(self, columns: Integers) -> Integers:
        is_touched = np.zeros(len(self._rows.lower), dtype=bool)
        is_touched[self._matrix[:, columns].indices] = True
        return np.flatnonzero(is_touched & ~self._split.is_joint)
