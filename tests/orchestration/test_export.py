"""`despacho export` in each format. MILL takes 30 MW for July's 744 hours, at 10 a MWh."""

import io
import os
import pty
import subprocess
from datetime import datetime
from decimal import Decimal

import pyarrow.parquet
import pytest
from openpyxl import load_workbook

from tests.support.commands import DESPACHO, despacho
from tests.support.sketch import Sketch

JULY = "2001-07"
MILLS_PURCHASE = -30 * 744 * 10


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    sketch = Sketch(tmp_path_factory.mktemp("export")).offering("CHEAP", 8, 30).consumer("MILL", 30).priced(10)
    sketch.consumer("=1+1", 0).issue()
    sketch.tables["market_prices"][0]["price"] = 11
    return sketch.write().root


def test_a_workbook_has_numbers_a_frozen_header_and_the_warning_about_its_draft(root, tmp_path):
    done = despacho("export", "ledger", JULY, "-o", tmp_path / "ledger.xlsx", workspace=root)
    book = load_workbook(tmp_path / "ledger.xlsx")
    header, *rows = book["ledger"].values
    assert header == ("party", "unit", "concept", "quantity", "amount", "rule", "quality")
    assert ("MILL", None, "spot_energy_purchase", -30 * 744, MILLS_PURCHASE) in [row[:5] for row in rows]
    assert (book["ledger"].freeze_panes, book["ledger"].auto_filter.ref) == ("A2", f"A1:G{len(rows) + 1}")
    assert done.stdout == "" and "out of date" in done.stderr and "out of date" in book["notes"]["A1"].value
    assert [path.name for path in tmp_path.iterdir()] == ["ledger.xlsx"]


def test_parquet_goes_to_a_pipe_with_exact_decimals(root):
    command = [DESPACHO, "export", "energy", JULY, "--format", "parquet", "--revision", "1", "-w", root]
    done = subprocess.run(command, capture_output=True, check=True)
    rows = pyarrow.parquet.read_table(io.BytesIO(done.stdout)).to_pylist()
    assert len(rows) == 3 * 744 and done.stderr == b""
    assert rows[-1] == {"party": "MILL", "start": datetime(2001, 7, 31, 23), "mwh": Decimal(-30), "quality": "measured"}
    assert isinstance(rows[-1]["mwh"], Decimal)


def test_a_code_like_a_formula_is_named_for_csv_and_stays_text_in_xlsx(root, tmp_path):
    arguments = ("export", "energy", JULY, "--revision", 1)
    done = despacho(*arguments, workspace=root)
    assert done.stdout.splitlines()[1] == "=1+1,2001-07-01 00:00,0.000000,measured"
    assert "'=1+1', in row 2, column party. Use --format xlsx" in done.stderr
    assert despacho(*arguments, "-o", tmp_path / "energy.xlsx", workspace=root).stderr == ""
    cell = load_workbook(tmp_path / "energy.xlsx")["energy"]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_a_terminal_gets_no_binary_format(root):
    screen, terminal = pty.openpty()
    command = [DESPACHO, "export", "ledger", JULY, "--format", "xlsx", "-w", root]
    done = subprocess.run(command, stdout=terminal, stderr=subprocess.PIPE, text=True)
    os.close(terminal), os.close(screen)
    assert done.returncode == 2 and "A terminal cannot show this format." in done.stderr


def test_a_bad_output_is_refused_and_nothing_is_written(root, tmp_path):
    stored = root / "revisions" / JULY / "1" / "tables" / "ledger.parquet"
    before = stored.read_bytes()
    assert "among the drafts" in despacho("export", "ledger", JULY, "-o", stored, workspace=root, status=1).stderr
    arguments = ("export", "ledger", JULY, "--format", "csv", "-o", "a.xlsx")
    assert "does not match" in despacho(*arguments, workspace=root, status=2, cwd=tmp_path).stderr
    assert stored.read_bytes() == before and not list(tmp_path.iterdir())
