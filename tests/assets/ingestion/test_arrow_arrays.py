import subprocess
import sys
from datetime import date, datetime
from decimal import Decimal

import numpy as np
import pyarrow as pa
import pytest

from assets.ingestion.arrow_arrays import from_numpy, from_values, to_numpy
from assets.workspace.digests import INSTALLATION

READ_TEXT_FILES = r"""
import sys
from tests.support.reading import read, received

rows, _ = read("area,from,to,price\nA,2001-07-01,2001-07-02,12.5\n")
readings, _ = received("Kwh\nTime\tM\n7/01/01 00:15\t5\n00:30\t6.5\n")
listed, _ = received("meter,end,kwh\nM,2001-07-01 00:15,5\n")
print(len(rows), len(readings), len(listed), *{"pandas", "python_calamine", "pyarrow.parquet"} & set(sys.modules))
"""


@pytest.mark.parametrize(
    ("values", "arrow_type"),
    [
        (["Ñandú", "", None], pa.string()),
        ([["a", "b"], [], None, ["c"]], pa.list_(pa.string())),
        ([Decimal("-999999999999999.999999"), Decimal("0E-6"), Decimal("1E+3"), 7, None], pa.decimal128(24, 6)),
        ([Decimal("1E-12")], pa.decimal128(24, 12)),
        ([-5, None], pa.int32()),
        ([date.min, date.max, None], pa.date32()),
        ([datetime.min, datetime(9999, 12, 31, 23, 59, 59), None], pa.timestamp("s")),
        ([], pa.int32()),
    ],
)
def test_values_become_the_array_that_pyarrow_would_make(values, arrow_type):
    assert from_values(values, arrow_type).equals(pa.array(values, arrow_type))


def test_a_missing_time_becomes_null():
    times = np.array(["2020-02-01T00:15", "NaT"], "datetime64[s]")
    assert from_numpy(times).to_pylist() == [datetime(2020, 2, 1, 0, 15), None]


def test_slices_keep_their_own_values():
    assert from_numpy(np.arange(6)[1::2]).to_pylist() == [1, 3, 5]
    assert to_numpy(pa.array([1, 2, 3])[1:]).tolist() == [2, 3]
    assert to_numpy(pa.array([True, False, True])[1:]).tolist() == [False, True]


def test_reading_text_files_imports_neither_pandas_nor_the_readers_of_other_formats():
    done = subprocess.run(
        [sys.executable, "-c", READ_TEXT_FILES], cwd=INSTALLATION, capture_output=True, text=True, check=True
    )
    assert done.stdout.split() == ["1", "2", "1"]
