"""Saves rows as a user of the current language would: with that language's headers and values."""

import csv
import io
from collections.abc import Mapping
from datetime import date, datetime
from pathlib import Path

from assets.language import current_language, in_language
from assets.workspace.schemas.model import Column, Table
from assets.workspace.templates.example import Rows
from assets.workspace.text import fold

_COLUMN_WIDTH = 24


def write_csv(path: Path, table: Table, rows: Rows) -> None:
    """Raises FileExistsError rather than replace a file."""
    # Where the decimal mark is the comma, Excel parts cells at semicolons. It shows accents only after a BOM.
    delimiter, encoding = (";", "utf-8-sig") if current_language() == "es" else (",", "utf-8")
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(
        [f"{cell:%Y-%m-%d %H:%M}" if isinstance(cell, datetime) else cell for cell in row]
        for row in _cells(table, rows)
    )
    with path.open("xb") as file:
        file.write(text.getvalue().encode(encoding))


def write_workbook(path: Path, sheets: Mapping[str, tuple[Table, Rows]]) -> None:
    import xlsxwriter  # here, so that only a workbook loads it

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True})
        formats = {
            date: book.add_format({"num_format": "yyyy-mm-dd"}),
            datetime: book.add_format({"num_format": "yyyy-mm-dd hh:mm"}),
        }
        for name, (table, rows) in sheets.items():
            sheet, (header, *body) = book.add_worksheet(name), _cells(table, rows)
            sheet.write_row(0, 0, header, bold)
            sheet.freeze_panes(1, 0)
            sheet.set_column(0, len(header) - 1, _COLUMN_WIDTH)
            for line, row in enumerate(body, 1):
                for place, cell in enumerate(row):
                    sheet.write(line, place, cell, formats.get(type(cell)))
    path.write_bytes(content.getvalue())


def _cells(table: Table, rows: Rows) -> list[list[object]]:
    """The header and the rows. A template has every column, and an example has only those that it fills."""
    columns = [column for column in table.columns if not rows or column.name in rows[0]]
    header: list[object] = [_header(column) for column in columns]
    return [header, *([_cell(column, row[column.name]) for column in columns] for row in rows)]


def _header(column: Column) -> str:
    """An English header such as `capacity_mw` names its unit, and the Spanish one must not lose it."""
    header = in_language(column.header)
    names_its_unit = column.unit and fold(column.name).endswith(fold(column.unit))
    return f"{header} ({column.unit})" if names_its_unit and not fold(header).endswith(fold(column.unit)) else header


def _cell(column: Column, value: object) -> object:
    if not isinstance(value, str):
        return value
    return in_language(column.spelling(value) if column.choices else value)
