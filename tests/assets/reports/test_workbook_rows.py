"""The rows that `fill_rows` writes read back the same as rows that XlsxWriter writes itself."""

import io
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from assets.reports.documents.sheet import Column, Sheet
from assets.reports.documents.workbook_rows import fill_rows

COLUMNS = [Column("text", "text"), Column("number", "exact"), Column("day", "date"), Column("moment", "time")]
FORMATS = ["@", "#,##0.000000", "dd/mm/yyyy", "dd/mm/yyyy hh:mm"]
DAY, MOMENT = date(2020, 2, 29), datetime(2020, 2, 29, 23, 45)


def written_by_xlsxwriter(columns, rows, placeholder_only=False):
    """A workbook with a header row, the data rows or their placeholder, and a closing row."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        page = workbook.add_worksheet()
        writers = {"text": page.write_string, "exact": page.write_number}
        for index, column in enumerate(columns):
            style = workbook.add_format({"num_format": FORMATS[COLUMNS.index(column)]})
            page.write_string(0, index, column.header)
            page.write_string(len(rows) + 1, index, "end")
            if placeholder_only:
                page.write_blank(len(rows), index, None, style)
                continue
            for number, row in enumerate(rows, 1):
                if (value := row[index]) is not None:
                    value = float(value) if column.kind == "exact" else value
                    writers.get(column.kind, page.write_datetime)(number, index, value, style)
    return content


def filled(columns, rows):
    layout = written_by_xlsxwriter(columns, rows, placeholder_only=True)
    return io.BytesIO(fill_rows(layout, [Sheet("sheet", columns, rows)], first_row=1))


def cells(content):
    rows = openpyxl.load_workbook(content).active.iter_rows()
    return [(cell.coordinate, cell.value, cell.data_type, cell.number_format) for row in rows for cell in row]


def values(content):
    content.seek(0)
    return CalamineWorkbook.from_filelike(content).get_sheet_by_index(0).to_python()


def test_each_kind_of_cell_keeps_its_value_type_and_format():
    rows = [
        ("=1+1", Decimal("-1234567.123456789012"), DAY, MOMENT),
        ("007", 0, None, datetime(2020, 2, 1)),
        (None, None, None, None),
        ('</t></is></c><c r="Z1"><f>1</f> & "más"', 1e-12, DAY, None),
        (" spaces\tand\nlines ", Decimal("1E+20"), DAY, MOMENT),
        ("x" * 40_000, None, None, None),
    ]
    assert cells(filled(COLUMNS, rows)) == cells(written_by_xlsxwriter(COLUMNS, rows))


def test_characters_that_xml_cannot_hold_are_written_as_excel_writes_them():
    rows = [("nul\0bell\a",), ("return\r",), ("_x0041_",), ("\uffff",)]
    assert values(filled(COLUMNS[:1], rows)) == values(written_by_xlsxwriter(COLUMNS[:1], rows))


@pytest.mark.parametrize(("width", "length"), [(30, 2), (1, 10_002)])
def test_a_wide_or_long_sheet_keeps_every_cell_in_its_place(width, length):
    rows = [[row * width + column for column in range(width)] for row in range(length)]
    assert values(filled(COLUMNS[1:2] * width, rows)) == [["number"] * width, *rows, ["end"] * width]


def test_a_number_that_is_not_finite_is_refused():
    with pytest.raises(ValueError, match="cannot hold the number nan"):
        filled(COLUMNS[1:2], [(float("nan"),)])
