"""Finds one interval's rows in a large table, many times faster than a query does."""

from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq


class IntervalIndex:
    """A table that has a column `start`, held in memory with its texts as numbers."""

    def __init__(self, path: Path) -> None:
        texts = [field.name for field in pq.read_schema(path) if pa.types.is_string(field.type)]
        self._table = pq.ParquetFile(path, read_dictionary=texts).read().unify_dictionaries().combine_chunks()
        starts = self._table["start"].to_numpy()
        self._order = np.argsort(starts, kind="stable").astype(np.int32)
        self._starts = starts[self._order]
        self._codes: dict[str, tuple[dict[str, int], Any]] = {}
        for name in texts:
            column = self._table[name].chunk(0)
            numbers = {text: number for number, text in enumerate(column.dictionary.to_pylist())}
            self._codes[name] = numbers, column.indices.fill_null(-1).to_numpy()

    def rows(self, equal: dict[str, Any]) -> list[dict[str, Any]]:
        """The rows that have each of these values, in the file's order. `start` must be among them."""
        start: datetime = equal["start"]
        moment = np.datetime64(start).astype(self._starts.dtype)
        found = self._order[self._starts.searchsorted(moment, "left") : self._starts.searchsorted(moment, "right")]
        for name, value in equal.items():
            if name in self._codes:
                numbers, codes = self._codes[name]
                found = found[codes[found] == (-1 if value is None else numbers.get(value, -2))]
        rows = (self._table.slice(int(place), 1).to_pylist()[0] for place in found)
        return [row for row in rows if all(row[name] == value for name, value in equal.items())]
