"""Solves a very large linear problem in parts, since the simplex method's time grows with the square of its size.

Without a few joint rows, such as the areas' balances, it falls into blocks: a unit, or a river with its plants. Given
prices for those rows, each block finds its own best. The columns that such answers have moved are then solved together,
which gives new prices. When no block can gain at them, the whole is at its optimum.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import highspy
import numpy as np

from solvers.linear import LinearProblem, Rows, Solution
from solvers.system import Flags, Floats, Integers

TOLERANCE_GAIN, TOLERANCE_VALUE = 1e-6, 1e-7
# While few columns are free, prices are wild. So they move by this part of a usual one at first, and then by more.
FIRST_STEP, STEP_GROWTH = 0.02, 2.0
# A store finds its gains one pair of hours at a time, so the last blocks that gain are freed whole.
MOST_FREED_WHOLE = 0.1
# Parts that have not agreed after this many rounds are solved as a whole, which is slower and as exact.
MAX_ROUNDS = 200


@dataclass(frozen=True)
class Split:
    is_joint: Flags  # by row
    block: Integers  # by column
    part: Integers  # by column; -1 for the blocks that are common to all, such as demand and links
    is_mostly_stores: bool  # at given prices they would all pick the same hours, so prices alone are a poor start


@dataclass
class _Subproblem:
    columns: Integers
    rows: Rows
    kept: LinearProblem | None = None  # else only the basis is kept, which is slower and takes far less memory
    basis: highspy.HighsBasis | None = None

    def solve(self, lower: Floats, upper: Floats, cost: Floats) -> tuple[Solution, LinearProblem] | None:
        linear = self.kept or LinearProblem(self.rows)
        found = linear.solve(lower[self.columns], upper[self.columns], cost[self.columns], self.basis)
        if found and not self.kept:
            self.basis = linear.highs.getBasis()
        return (found, linear) if found else None


class DecomposedProblem:
    def __init__(self, rows: Rows, split: Split) -> None:
        from scipy.sparse import csc_array  # only here: once SciPy is loaded, Pyomo spends a second on the rest of it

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
        """The next problem is unlike the last."""
        self._last: tuple[Floats, Floats, Flags] | None = None

    def solve(self, lower: Floats, upper: Floats, cost: Floats) -> Solution | None:
        """None where the bounds allow no solution."""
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
        """For a miniature, or the free columns alone, may have no solution where the whole has one."""
        return LinearProblem(self._rows)

    def _from_miniatures(self, lower: Floats, upper: Floats, cost: Floats) -> tuple[Floats, Floats, Flags] | None:
        """The values, the prices and the free columns to start from."""
        share, values, prices = np.where(self._is_common, 1 / self._count, 1.0), np.zeros(len(cost)), []
        for subproblem in self._miniatures:
            if not (found := subproblem.solve(lower * share, upper * share, cost)):
                return None
            values[subproblem.columns] += found[0].values
            prices.append(found[1].duals[: len(self._joint)])
        return values, np.median(prices, axis=0), self._is_common

    def _solve_blocks(self, lower: Floats, upper: Floats, priced: Floats) -> tuple[Floats, Floats] | None:
        """Each block's best values, and their reduced costs."""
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
        """One part, with its share of the common blocks and of the joint rows."""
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
