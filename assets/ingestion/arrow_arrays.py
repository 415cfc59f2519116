"""Conversions to and from Arrow arrays that do not import pandas.

`pyarrow.array`, `pyarrow.scalar` and `Array.to_numpy` all import pandas, which takes longer than reading a small
month. The functions here work on the arrays' buffers instead.
"""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import accumulate

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray


def from_numpy(values: NDArray) -> pa.Array:
    """An Arrow array of integers or of timestamps. NaT becomes null."""
    validity = _validity(~np.isnat(values)) if values.dtype.kind == "M" else None
    data = pa.py_buffer(np.ascontiguousarray(values).view(np.uint8))
    return pa.Array.from_buffers(pa.from_numpy_dtype(values.dtype), len(values), [validity, data])


def to_numpy(array: pa.Array | pa.ChunkedArray) -> NDArray:
    """A read-only NumPy array of integers or booleans. The Arrow array must have no nulls."""
    if isinstance(array, pa.ChunkedArray):
        array = array.combine_chunks()
    if array.type == pa.bool_():
        return to_numpy(array.cast(pa.uint8())).view(np.bool_)
    return np.from_dlpack(array)


def from_values(values: Sequence[object], arrow_type: pa.DataType) -> pa.Array:
    """An Arrow array of texts, numbers, dates, times or lists of them. None becomes null."""
    validity = _validity(np.array([value is not None for value in values], dtype=np.bool_))
    if pa.types.is_list(arrow_type):
        lists = [value if isinstance(value, list) else [] for value in values]
        items = from_values([item for each in lists for item in each], arrow_type.value_type)
        return pa.Array.from_buffers(arrow_type, len(values), [validity, _offsets(lists)], children=[items])
    encoded = [b"" if value is None else _as_text(value).encode() for value in values]
    texts = pa.Array.from_buffers(
        pa.string(), len(values), [validity, _offsets(encoded), pa.py_buffer(b"".join(encoded))]
    )
    return texts.cast(arrow_type)


def text_table(columns: Sequence[str], rows: Sequence[Mapping[str, object]]) -> pa.Table:
    """The rows with every value as text. DuckDB casts each to its column's type when the table is inserted."""
    return pa.table({column: from_values([row[column] for row in rows], pa.string()) for column in columns})


def _as_text(value: object) -> str:
    return f"{value:f}" if isinstance(value, Decimal) else str(value)


def _validity(is_valid: NDArray[np.bool_]) -> pa.Buffer | None:
    return None if is_valid.all() else pa.py_buffer(np.packbits(is_valid, bitorder="little"))


def _offsets(items: Sequence[Sequence[object]]) -> pa.Buffer:
    return pa.py_buffer(np.fromiter(accumulate(map(len, items), initial=0), np.int32, len(items) + 1))
