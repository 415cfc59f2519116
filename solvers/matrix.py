"""A sparse constraint matrix. It is plain NumPy, because once SciPy is imported, Pyomo spends a second on the rest."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers.system import Flags, Floats, Integers


@dataclass(frozen=True)
class Matrix:
    """The matrix's entries, sorted by column."""

    row: Integers
    column: Integers
    terms: Floats
    shape: tuple[int, int]

    @classmethod
    def of_entries(cls, row: Integers, column: Integers, terms: Floats, shape: tuple[int, int]) -> "Matrix":
        """Sorts the entries by column and then by row, and adds up those that share a cell."""
        cell = column * shape[0] + row
        order = np.argsort(cell, kind="stable")
        firsts = np.flatnonzero(np.diff(cell[order], prepend=-1))
        sums = np.add.reduceat(terms[order], firsts) if len(firsts) else terms
        kept = order[firsts[sums != 0]]
        return cls(row[kept], column[kept], sums[sums != 0], shape)

    @cached_property
    def starts(self) -> Integers:
        """Where each column's entries begin, and lastly how many entries there are."""
        return np.concatenate([[0], np.cumsum(self.column_lengths)])

    @cached_property
    def column_lengths(self) -> Integers:
        return np.bincount(self.column, minlength=self.shape[1])

    @cached_property
    def row_lengths(self) -> Integers:
        return np.bincount(self.row, minlength=self.shape[0])

    def times(self, by_column: Floats) -> Floats:
        """The matrix times a vector, by row."""
        return self.sum_by_row(self.terms * by_column[self.column])

    def transposed_times(self, by_row: Floats) -> Floats:
        """The transposed matrix times a vector, by column."""
        return np.bincount(self.column, self.terms * by_row[self.row], self.shape[1]).astype(float, copy=False)

    def sum_by_row(self, by_entry: Floats) -> Floats:
        return np.bincount(self.row, by_entry, self.shape[0]).astype(float, copy=False)

    def ranges(self, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
        """The least and the most that each row can be, with every column between those bounds."""
        one, other = self.terms * lower[self.column], self.terms * upper[self.column]
        return self.sum_by_row(np.minimum(one, other)), self.sum_by_row(np.maximum(one, other))

    def where(self, is_kept: Flags) -> "Matrix":
        """The same shape, with only the flagged entries."""
        kept = np.flatnonzero(is_kept)
        return Matrix(self.row[kept], self.column[kept], self.terms[kept], self.shape)

    def take_columns(self, columns: Integers) -> "Matrix":
        lengths = self.column_lengths[columns]
        column = np.repeat(np.arange(len(columns)), lengths)
        entries = np.arange(len(column)) + (self.starts[columns] - np.cumsum(lengths) + lengths)[column]
        return Matrix(self.row[entries], column, self.terms[entries], (self.shape[0], len(columns)))

    def take_rows(self, rows: Integers) -> "Matrix":
        place = np.full(self.shape[0], -1)
        place[rows] = np.arange(len(rows))
        kept = np.flatnonzero(place[self.row] >= 0)
        return Matrix(place[self.row[kept]], self.column[kept], self.terms[kept], (len(rows), self.shape[1]))
