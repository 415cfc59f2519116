"""The prices and the simplex basis that one window's solution leaves for the next window to start from."""

from dataclasses import dataclass, fields

import numpy as np

from solvers.system import Floats, Integers

# The status of a column or a row in a simplex basis.
AT_LOWER, AT_UPPER, BASIC = 0, 1, 2


@dataclass(frozen=True)
class Start:
    """A start only saves time. The optimum's cost is the same from any start."""

    duals: Floats  # by row and interval
    row_status: Integers  # by row and interval
    column_status: Integers  # by member and interval

    @classmethod
    def cold(cls, rows: int, members: int, length: int) -> "Start":
        return cls(np.zeros((rows, length)), np.full((rows, length), BASIC), np.full((members, length), AT_LOWER))

    @property
    def length(self) -> int:
        return int(self.duals.shape[1])

    def take(self, intervals: Integers) -> "Start":
        """The start for a window whose intervals resemble those intervals of this one."""
        return Start(*(getattr(self, each.name)[:, intervals] for each in fields(self)))
