"""The CNDC's workbooks of charges."""

from datetime import date, datetime

import pytest

from assets.reports.cndc import read_workbook
from assets.workspace.problems import UserError, describe
from tests.support.cndc import ROWS, injections
from tests.support.saving import Cell, xlsx


def read(tmp_path, *pages):
    (tmp_path / "c.xlsx").write_bytes(xlsx(*pages))
    return read_workbook(tmp_path / "c.xlsx")


def test_rows_are_grouped_by_their_subtotals_without_blank_lines(tmp_path):
    groups = {row.name: row.group for row in read(tmp_path, injections()).rows}
    assert groups == {"HB": "", "Alta": "RIO", "Baja": "RIO", "SDB": ""}


@pytest.mark.parametrize(
    ("place", "amount", "message"),
    [
        (3, 310, "line 8: Under Energía, the rows of TOTAL - RIO add up to 300.00, not to 310.00"),
        (0, Cell(error="#REF!"), "line 5: '#REF!' in D5 is not a number"),
    ],
)
def test_a_wrong_subtotal_or_an_unknown_amount_is_refused(tmp_path, place, amount, message):
    rows = [(name, amount if n == place else published) for n, (name, published) in enumerate(ROWS)]
    with pytest.raises(UserError, match=message):
        read(tmp_path, injections(rows=rows))


def test_what_is_not_compared_gets_a_note(tmp_path):
    page = injections(datetime(2023, 6, 1))
    page[2].append("Multas")
    workbook = read(tmp_path, page, [["Ajuste", 5]])
    assert workbook.months == {date(2023, 6, 1)}
    assert "The column Multas is not compared" in describe(workbook.notes)
    assert "The sheet Hoja2 holds data" in describe(workbook.notes)


@pytest.mark.parametrize("name", ["0623.xls", "0124.xls", "1024.xls", "0525.xlsx"])
def test_the_published_workbooks_have_their_month_and_their_companies(real_data, name):
    injected, withdrawn = (read_workbook(real_data / "bolivia/cndc" / f"c_{kind}_{name}") for kind in ("iny", "ret"))
    assert injected.months == withdrawn.months == {date(2000 + int(name[2:4]), int(name[:2]), 1)}
    assert injected.notes == withdrawn.notes == []
    assert {"HB", "GBE", "SDB"} <= {row.name for row in injected.rows if not row.group}
    assert [row.name[:6] for row in injected.rows if row.group == "SYNERGIA"] == ["Kanata", "Kanata"]
