"""Converts between the month's tables and arrays whose first axis is the spot interval."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
import pyarrow

from assets.workspace.database import Database
from solvers.system import Floats


class Timeline:
    def __init__(self, database: Database) -> None:
        self._database = database
        self.calendar = self.frame("from intervals join days using (date, day_type) order by number")
        self.starts = pd.DatetimeIndex(self.calendar["start"])

    def frame(self, sql: str) -> pd.DataFrame:
        """A query's rows as a data frame. Decimals become floats, so no amount of money may be read this way."""
        return self._database.execute(sql).df()

    def arrays(self, table: str, key: str, codes: Sequence[str], **absent: float) -> list[Floats]:
        """One array by interval and code for each column named in `absent`.

        A column's keyword gives the value to use where the column is null or the table has no row. Two rows for one
        cell must agree, since otherwise the order of the rows would decide between them.
        """
        columns = ", ".join(f"{column}::double as {column}" for column in absent)
        rows = self.frame(f"select number, {key} as code, {columns} from {table} join intervals using (start)")
        cells = rows["number"].to_numpy(), pd.Index(codes).get_indexer(rows["code"])
        is_listed = cells[1] >= 0
        arrays = [np.full((len(self.starts), len(codes)), value) for value in absent.values()]
        for array, (column, value) in zip(arrays, absent.items(), strict=True):
            places, given = (cells[0][is_listed], cells[1][is_listed]), rows[column].to_numpy(float, na_value=value)
            array[places] = given[is_listed]
            if not np.array_equal(array[places], given[is_listed], equal_nan=True):
                raise ValueError(f"Rows of {table} disagree on {column} for one {key} and interval.")
        return arrays

    def table(self, keys: Mapping[str, Sequence[str]], **columns: np.ndarray) -> pyarrow.Table:
        """A table with one row per interval and key, from arrays by interval and key."""
        count = len(next(iter(keys.values())))
        place = np.tile(np.arange(count), len(self.starts))
        return pyarrow.table(
            {
                **{name: pyarrow.array(codes, pyarrow.string()).take(place) for name, codes in keys.items()},
                "start": np.repeat(self.starts.to_numpy(), count),
                **{name: values.ravel() for name, values in columns.items()},
            }
        )

    def stamp(self, interval: int) -> str:
        return f"{self.starts[interval]:%Y-%m-%d %H:%M}"
