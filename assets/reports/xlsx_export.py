"""Writes a table as a workbook in which text stays text, numbers are numbers and times are times."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from math import isfinite
from pathlib import Path

from duckdb import DuckDBPyRelation
from duckdb.sqltypes import DuckDBPyType
from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell
from xlsxwriter.worksheet import Worksheet

from assets.language import in_language, tr, tr_plural
from assets.workspace.problems import refusal

# Excel's limits.
MAX_ROWS = 1_048_575  # below the header
_MAX_CHARACTERS = 32_767
_MAX_DIGITS = 15
_FIRST_YEAR = 1900

_NOTES_SHEET = "notes"
_TIME_FORMATS = {"timestamp": "yyyy-mm-dd hh:mm", "date": "yyyy-mm-dd"}
_WIDTH = 18  # characters; a time or an amount in thousands of millions fits


def write_xlsx(rows: DuckDBPyRelation, path: Path, title: str, notes: Sequence[str] = ()) -> list[str]:
    """Writes the rows to a sheet called `title`. Returns a warning if a number has more digits than Excel keeps.

    Such a number is still written as a number, because SUM would leave out a text. The warning and the `notes` go on
    a second sheet.
    """
    count = rows.count("*").fetchall()[0][0]
    if count > MAX_ROWS:
        raise refusal(
            tr("{table} has {count:,} rows, and a sheet holds only {most:,}.", table=title, count=count, most=MAX_ROWS),
            tr("Export it as CSV or Parquet."),
        )
    with Workbook(path, {"constant_memory": True, "tmpdir": path.parent, "use_zip64": True}) as workbook:
        sheet = workbook.add_worksheet(title)
        _write_header(workbook, sheet, rows.columns, count)
        warnings = _write_rows(workbook, sheet, rows)
        if notes or warnings:
            _write_notes(workbook, [*notes, *warnings])
    return warnings


def _write_header(workbook: Workbook, sheet: Worksheet, columns: Sequence[str], count: int) -> None:
    bold = workbook.add_format({"bold": True, "bottom": 1})
    for index, name in enumerate(columns):
        sheet.set_column(index, index, max(_WIDTH, len(name) + 4))
        sheet.write_string(0, index, name, bold)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, count, len(columns) - 1)


def _write_rows(workbook: Workbook, sheet: Worksheet, rows: DuckDBPyRelation) -> list[str]:
    styles = [workbook.add_format({"num_format": _number_format(kind)}) for kind in rows.types]
    first_rounded, rounded = ("", ""), 0
    for row, values in enumerate(rows.fetchall(), 1):
        for column, value in enumerate(values):
            if value is None:
                continue
            if isinstance(value, bool):
                sheet.write_boolean(row, column, value)
            elif isinstance(value, Decimal | int | float) and isfinite(value):
                sheet.write_number(row, column, float(value), styles[column])
                if _loses_digits(value):
                    first_rounded = first_rounded if rounded else (xl_rowcol_to_cell(row, column), str(value))
                    rounded += 1
            elif isinstance(value, date) and value.year > _FIRST_YEAR:
                sheet.write_datetime(row, column, value, styles[column])
            else:
                _write_text(sheet, row, column, str(value), styles[column])
    if not rounded:
        return []
    warning = tr_plural(
        "Warning: Excel keeps 15 digits, so it rounds the number in cell {cell}, which is exactly {value}. CSV and "
        "Parquet keep every digit.",
        "Warning: Excel keeps 15 digits, so it rounds {count:,} numbers. The first is in cell {cell}, and is exactly "
        "{value}. CSV and Parquet keep every digit.",
        rounded,
        cell=first_rounded[0],
        value=first_rounded[1],
    )
    return [warning]


def _number_format(kind: DuckDBPyType) -> str:
    """A decimal shows all its places. The format `@` keeps a text such as `00123` as text when its cell is edited."""
    if kind.id == "decimal":
        return "#,##0." + "0" * places if (places := int(str(dict(kind.children)["scale"]))) else "#,##0"
    return "@" if kind.id == "varchar" else _TIME_FORMATS.get(kind.id, "General")


def _loses_digits(number: Decimal | int | float) -> bool:
    text = str(number)
    return len(text) > _MAX_DIGITS and Decimal(f"{number:.{_MAX_DIGITS}g}") != Decimal(text)


def _write_text(sheet: Worksheet, row: int, column: int, text: str, style: object) -> None:
    if len(text) > _MAX_CHARACTERS:
        raise refusal(
            tr(
                "The text for cell {cell} has {count:,} characters, and a cell holds only {most:,}.",
                cell=xl_rowcol_to_cell(row, column),
                count=len(text),
                most=_MAX_CHARACTERS,
            ),
            tr("Export it as CSV or Parquet."),
        )
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would copy such a text into the file as XML. Given in pieces, the text is escaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)


def _write_notes(workbook: Workbook, notes: Sequence[str]) -> None:
    sheet, wrapped = workbook.add_worksheet(_NOTES_SHEET), workbook.add_format({"text_wrap": True, "valign": "top"})
    sheet.set_tab_color("red")
    sheet.set_column(0, 0, 120)
    for row, note in enumerate(notes):
        _write_text(sheet, row, 0, str(in_language(note)), wrapped)
