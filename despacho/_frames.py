"""Makes the DataFrames that the API returns. pandas is imported at first use, so that `import despacho` is fast."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from duckdb import DuckDBPyRelation

if TYPE_CHECKING:
    import pandas


def frame_of_relation(rows: DuckDBPyRelation) -> "pandas.DataFrame":
    """Decimals become `Decimal`s, where DuckDB's `df()` gives floats. Integers and booleans may hold missing values."""
    import pandas
    import pyarrow

    nullable = {
        pyarrow.int32(): pandas.Int64Dtype(),
        pyarrow.int64(): pandas.Int64Dtype(),
        pyarrow.bool_(): pandas.BooleanDtype(),
    }
    return rows.to_arrow_table().to_pandas(date_as_object=False, types_mapper=nullable.get)


def frame_of_rows(types: Mapping[str, str], rows: Iterable[Sequence[object]]) -> "pandas.DataFrame":
    """`types` gives each column's name and dtype, which it has even if there are no rows."""
    import pandas

    return pandas.DataFrame(list(rows), columns=list(types)).astype(types)
