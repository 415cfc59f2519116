"""What sifting needs to know about a problem: which unit each column belongs to, and which rows tie units together."""

from dataclasses import dataclass

import numpy as np

from solvers.matrix import Matrix
from solvers.system import Flags, Integers


@dataclass(frozen=True)
class Structure:
    """The structure of one interval. A member is one variable, such as a unit's second block, in every interval."""

    unit: Integers  # by member; -1 for the members of areas, links and stores
    is_slack: Flags  # by member: it costs nothing, is in one row, and only serves to give that row its limits
    stays_free: Flags  # by member: it is always in the working set
    is_balance: Flags  # by row: it is an area's balance of energy or of reserve


class Layout:
    """The structure of a whole window.

    A row is a unit's *own* if only that unit's columns are in it, like a ramp. All other rows are *shared*.
    `member` is by column. `columns` is by member and interval, and leaves out the intervals before the window.
    """

    def __init__(self, matrix: Matrix, structure: Structure, member: Integers, columns: Integers) -> None:
        self.columns, self.length = columns, columns.shape[1]
        self.unit, self.is_slack = structure.unit[member], structure.is_slack[member]
        self.stays_free, self.member = structure.stays_free[member], member
        self.is_balance = np.repeat(structure.is_balance, self.length)
        owner, unit_of_entry = np.full(matrix.shape[0], -1), self.unit[matrix.column]
        owner[matrix.row] = unit_of_entry
        owner[matrix.row[unit_of_entry != owner[matrix.row]]] = -1
        self.is_own = (owner >= 0) & ~self.is_balance
        self.shared = matrix.where(~self.is_own[matrix.row])

    def of_units(self, columns: Integers) -> Flags:
        """By column: whether it belongs to the same unit as any of `columns`."""
        return np.isin(self.unit, self.unit[columns]) & (self.unit >= 0)
