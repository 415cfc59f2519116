"""The writers of CSV and xlsx, on rows that are awkward for a spreadsheet."""

from datetime import datetime
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from assets.reports.csv_export import formula_warning, write_csv
from assets.reports.xlsx_export import write_xlsx
from assets.workspace.database import connect
from assets.workspace.problems import UserError
from orchestration.cli.tables import print_csv

FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1+1", " =1+1", "-1+2", "=1\n+1"]
HARMLESS = ["-12.50", "-12,5", "+3", "-1E-6", "-", "", "A=1", "<=", "2020-02"]


@pytest.fixture
def database():
    with connect() as database:
        yield database


def texts(database, values):
    return database.sql("select 1 as n, unnest(?::varchar[]) as text", params=[values])


@pytest.mark.parametrize("text", FORMULAS)
def test_a_formula_in_a_csv_is_named(database, tmp_path, text):
    (warning,) = write_csv(texts(database, [*HARMLESS, None, text, "=later"]), tmp_path / "t.csv")
    assert f"The first is {text!r}, in row 12, column text. Use --format xlsx" in warning


def test_negative_numbers_are_not_formulas(database, tmp_path):
    assert write_csv(texts(database, HARMLESS), tmp_path / "t.csv") == []
    assert formula_warning(["a"], [[each] for each in (*HARMLESS, Decimal("-1.5"), None)]) is None


def test_other_commands_warn_of_a_formula_too(capsys):
    print_csv(("party", "difference"), iter([("MILL", "-3.00"), ("=1+1", Decimal(-2))]))
    printed = capsys.readouterr()
    assert printed.out == "party,difference\nMILL,-3.00\n=1+1,-2\n"
    assert "'=1+1', in row 3, column party." in printed.err and "--format" not in printed.err


def test_text_stays_text_in_a_workbook(database, tmp_path):
    values = [*FORMULAS, "{=1+1}", "https://example.org/", "00123", "1e5", "TRUE", "<r>a & b</r>", "Ñandú"]
    assert write_xlsx(texts(database, values), tmp_path / "t.xlsx", "t") == []
    (sheet,) = load_workbook(tmp_path / "t.xlsx")
    cells = sheet["B"][1:]
    assert [cell.value for cell in cells] == values
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}


def test_each_type_is_kept_and_a_missing_value_is_empty(database, tmp_path):
    rows = database.sql("""
        select -1234.50::decimal(24,2), 7, 0.25::double, false, timestamp '2020-02-01 18:15', date '2020-02-29',
            null::decimal(24,2), 'nan'::double, date '1899-12-31'
    """)
    write_xlsx(rows, tmp_path / "t.xlsx", "t")
    cells = load_workbook(tmp_path / "t.xlsx")["t"][2]
    times = [datetime(2020, 2, 1, 18, 15), datetime(2020, 2, 29)]
    assert [cell.value for cell in cells] == [-1234.5, 7, 0.25, False, *times, None, "nan", "1899-12-31"]
    assert [cells[each].number_format for each in (0, 4, 5)] == ["#,##0.00", "yyyy-mm-dd hh:mm", "yyyy-mm-dd"]


def test_a_number_of_more_than_15_digits_is_reported_in_the_workbook_too(database, tmp_path):
    fits = ["9999999999999.99", "-1000000000000000000", "0.000001"]
    rows = database.sql(
        "select unnest(?::decimal(38,6)[]) as amount", params=[[*fits, "12345678901234.56", "1234567890.123456"]]
    )
    (warning,) = write_xlsx(rows, tmp_path / "t.xlsx", "t", notes=["=The draft is out of date."])
    assert "it rounds 2 numbers. The first is in cell A5, and is exactly 12345678901234.560000." in warning
    book = load_workbook(tmp_path / "t.xlsx")
    assert [cell.value for cell in book["t"]["A"][1:4]] == [float(each) for each in fits]
    assert book["t"]["A5"].data_type == "n"
    assert [cell.value for cell in book["notes"]["A"]] == ["=The draft is out of date.", warning]


def test_what_a_sheet_cannot_hold_is_refused_and_never_cut(database, tmp_path):
    with pytest.raises(UserError, match=r"t has 1,048,576 rows, and a sheet holds only 1,048,575\.\nExport it as CSV"):
        write_xlsx(database.sql("from range(1048576)"), tmp_path / "t.xlsx", "t")
    with pytest.raises(UserError, match="cell B2 has 32,768 characters"):
        write_xlsx(texts(database, ["x" * 32_768]), tmp_path / "t.xlsx", "t")
