"""Splits the bodies of many SMEC text files into rows and cells, without copying their text."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from assets.ingestion.arrow_arrays import from_numpy, to_numpy
from assets.ingestion.cells import Rows
from assets.ingestion.meters.smec_text import SmecFile

_TAB, _NEWLINE, _SPACE, _LAST_ASCII = 9, 10, 32, 127


class TabbedRows:
    """The rows of several files, in order. Blank rows, rows of totals and white space at a row's end are left out.

    A row's cell 0 is its time. A month has millions of cells, so they are found by their positions in the bytes, and
    become Arrow strings only when a column is asked for.
    """

    def __init__(self, files: Sequence[SmecFile]) -> None:
        bodies = [each.body.encode() for each in files]
        self._text = np.frombuffer(b"\n".join([*bodies, b""]), np.uint8)
        # Every cell ends at a tab or a line break, and the next cell starts one byte later.
        separators = np.flatnonzero(self._text - np.uint8(_TAB) <= _NEWLINE - _TAB)
        last_cell = np.flatnonzero(self._text[separators] == _NEWLINE)
        first_cell = np.concatenate([[0], last_cell[:-1] + 1])
        self._cell_start, self._cell_end = np.concatenate([[0], separators[:-1] + 1]), separators
        row_start, row_end = self._cell_start[first_cell], separators[last_cell]

        first_row = np.searchsorted(row_start, np.cumsum([0, *(len(body) + 1 for body in bodies)]))
        row_counts, first_line = np.diff(first_row), np.array([each.layout.line + 1 for each in files])
        file = np.repeat(np.arange(len(files)), row_counts)
        line = np.arange(len(file)) + np.repeat(first_line - first_row[:-1], row_counts)

        last_byte = self._text[row_end - 1]
        padded = np.flatnonzero((last_byte <= _SPACE) | (last_byte > _LAST_ASCII))
        trimmed = pc.utf8_rtrim_whitespace(self._slices(row_start[padded], row_end[padded]))
        row_end[padded] = row_start[padded] + to_numpy(pc.binary_length(trimmed))
        last_cell[padded] = np.searchsorted(separators, row_end[padded])
        self._cell_end[last_cell[padded]] = row_end[padded]

        is_kept = row_end > row_start
        worded = np.flatnonzero(self._text[row_start] >= ord("T"))  # matching every row without case is too slow
        texts = self._slices(row_start[worded], row_end[worded])
        is_kept[worded] &= ~to_numpy(pc.starts_with(texts, "total", ignore_case=True))

        self._first_cell = first_cell[is_kept]
        self.file: Rows = file[is_kept]  # each row's file, as an index into `files`
        self.line: Rows = line[is_kept]
        self.width: Rows = last_cell[is_kept] - self._first_cell  # how many cells follow the time

    def __len__(self) -> int:
        return len(self.line)

    def cells(self, rows: Rows | slice, place: int) -> pa.Array:
        """The text of one cell of each of those rows. The rows must be in order, and must all have that cell."""
        cell = self._first_cell[rows] + place
        return self._slices(self._cell_start[cell], self._cell_end[cell])

    def is_zero(self, rows: Rows, place: int) -> NDArray[np.bool_]:
        """Whether that cell of each of those rows is the single digit 0."""
        cell = self._first_cell[rows] + place
        start = self._cell_start[cell]
        return np.asarray((self._text[start] == ord("0")) & (self._cell_end[cell] - start == 1))

    def _slices(self, start: Rows, end: Rows) -> pa.Array:
        """The text from each start to its end. The slices must be in order, and must not overlap."""
        # Arrow's strings must be adjacent, so the gaps between the slices are strings too, and are then left out.
        offsets = np.empty(2 * len(start) + 1, np.int64)
        offsets[:-1:2], offsets[1::2], offsets[-1] = start, end, len(self._text)
        buffers = [None, pa.py_buffer(offsets), pa.py_buffer(self._text)]
        with_gaps = pa.Array.from_buffers(pa.large_string(), 2 * len(start), buffers)
        return with_gaps.take(from_numpy(np.arange(0, 2 * len(start), 2)))
