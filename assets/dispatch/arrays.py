"""Converts between tables in long form and arrays."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from assets.workspace.database import Database, append
from solvers.system import Floats

Axis = Sequence[Any]


def listed(database: Database, sql: str, *parameters: object) -> list[Any]:
    """The distinct values of a query's one column, in order."""
    return [value for (value,) in database.execute(f"select distinct * from ({sql}) order by 1", parameters).fetchall()]


def gridded(database: Database, sql: str, axes: Sequence[Axis], *parameters: object) -> Floats:
    """An array by figure and then by `axes`. A cell with no row is 0.

    The query's first columns are one key for each axis, and its other columns are the figures.
    """
    rows = database.sql(sql, params=parameters).to_arrow_table()
    keys, figures = rows.columns[: len(axes)], rows.columns[len(axes) :]
    places = tuple(pd.Index(axis).get_indexer(key.to_pylist()) for axis, key in zip(axes, keys, strict=True))
    assert all((place >= 0).all() for place in places) and not any(figure.null_count for figure in figures), sql
    grid = np.zeros((len(figures), *map(len, axes)))
    for layer, figure in zip(grid, figures, strict=True):
        layer[places] = figure.cast("double").to_numpy()
    return grid


def store(database: Database, table: str, axes: Mapping[str, Axis], **columns: ArrayLike) -> None:
    """Appends a row for each combination of the axes.

    Each column is an array over the axes, or one value for all rows.
    """
    index = pd.MultiIndex.from_product([list(axis) for axis in axes.values()], names=list(axes))
    shape = [len(axis) for axis in axes.values()]
    if len(index):
        values = {name: np.broadcast_to(each, shape).ravel() for name, each in columns.items()}
        append(database, table, index.to_frame(index=False).assign(**values))
