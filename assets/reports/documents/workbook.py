"""Writes sheets as an Excel workbook. Numbers are stored as numbers, and text never becomes a formula or a link.

XlsxWriter writes the layout: the titles, headers, totals, styles and print settings. `workbook_rows` then adds the
data rows, which XlsxWriter would write many times more slowly.
"""

import io
from collections.abc import Callable
from functools import cache
from pathlib import Path

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.utility import xl_range
from xlsxwriter.worksheet import Worksheet

from assets.language import tr
from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import DECIMAL_PLACES, Kind, Sheet
from assets.reports.documents.workbook_rows import fill_rows
from assets.workspace.files import write_atomically
from assets.workspace.problems import refusal

# Rows are counted from zero, as XlsxWriter counts them.
HEADER_ROW = 4
_FIRST_DATA_ROW = HEADER_ROW + 1
_LAST_ROW = 1_048_575
_ROWS_TO_TOTAL = 2  # a blank row parts the totals from the data, or sorting and filtering would take them for data
_HEADER_HEIGHT = 34  # in points. It leaves room for the filters' buttons under the headers.
_LONGEST_SHEET_NAME = 31  # Excel's limit. The sheet's first cell has the whole title.
_A4_PAPER = 9
_INK, _WARNING = "#12355B", "#B3261E"
_WIDTHS: dict[Kind, int] = {"date": 12, "time": 19, "count": 10, "money": 20, "quantity": 17, "price": 14, "exact": 19}
_WIDEST_TEXT_COLUMN = 52
Style = Callable[..., Format]  # takes XlsxWriter's format properties as keyword arguments


def write_workbook(path: Path, edition: Edition, title: str, sheets: list[Sheet]) -> Path:
    layout = io.BytesIO()
    with xlsxwriter.Workbook(layout, {"in_memory": True}) as workbook:
        style = cache(lambda **properties: workbook.add_format(properties))
        for sheet in sheets:
            if HEADER_ROW + len(sheet.rows) + _ROWS_TO_TOTAL > _LAST_ROW:
                raise refusal(
                    tr("{title} has more rows than a sheet holds.", title=sheet.title),
                    tr("Read the Parquet tables instead."),
                    str(path),
                )
            _lay_out_sheet(workbook.add_worksheet(sheet.title[:_LONGEST_SHEET_NAME]), style, edition, title, sheet)
    write_atomically(path, fill_rows(layout, sheets, _FIRST_DATA_ROW))
    return path


def _lay_out_sheet(page: Worksheet, style: Style, edition: Edition, title: str, sheet: Sheet) -> None:
    page.write_string(0, 0, f"{title}: {sheet.title}", style(bold=True, font_size=14, font_color=_INK))
    page.write_string(1, 0, f"{edition.subject} · {edition.say('amounts_in', currency=edition.market['currency'])}")
    status_colour = _INK if edition.snapshot.revision else _WARNING
    page.write_string(2, 0, edition.status, style(bold=True, font_color=status_colour))
    if edition.warnings:
        page.write_string(3, 0, " ".join(edition.warnings), style(bold=True, font_color=_WARNING))
    for index in range(len(sheet.columns)):
        _lay_out_column(page, style, edition, sheet, index)
    page.set_row(HEADER_ROW, _HEADER_HEIGHT)
    page.autofilter(HEADER_ROW, 0, HEADER_ROW + len(sheet.rows), len(sheet.columns) - 1)
    page.freeze_panes(_FIRST_DATA_ROW, 1)
    page.set_landscape()
    page.set_paper(_A4_PAPER)
    page.fit_to_pages(1, 0)
    page.repeat_rows(0, HEADER_ROW)


def _lay_out_column(page: Worksheet, style: Style, edition: Edition, sheet: Sheet, index: int) -> None:
    column = sheet.columns[index]
    number_format = _number_format(column.kind, edition)
    alignment = {"align": "right" if column.kind in DECIMAL_PLACES else "left", "indent": int(index > 0)}
    header_style = style(bold=True, font_color="white", bg_color=_INK, valign="top", **alignment)
    page.write_string(HEADER_ROW, index, column.header, header_style)
    page.set_column(index, index, _width(sheet, index))
    if not sheet.rows:
        return
    last_row = HEADER_ROW + len(sheet.rows)
    # `fill_rows` gives this placeholder's style to every data cell of the column.
    page.write_blank(last_row, index, None, style(num_format=number_format, **alignment))
    if not sheet.totals:
        return
    total_row = last_row + _ROWS_TO_TOTAL
    total_style = style(num_format=number_format, bold=True, top=1)
    if (total := sheet.totals[index]) is not None:
        # Unlike SUM, this adds up only the rows that a filter leaves in view.
        formula = f"=SUBTOTAL(9,{xl_range(_FIRST_DATA_ROW, index, last_row, index)})"
        page.write_formula(total_row, index, formula, total_style, float(total))
    elif index:
        page.write_blank(total_row, index, None, total_style)
    else:
        page.write_string(total_row, index, edition.say("total"), total_style)


def _width(sheet: Sheet, index: int) -> int:
    """A column's width in characters. Text columns fit their longest cell, up to a limit."""
    column = sheet.columns[index]
    if (width := _WIDTHS.get(column.kind)) is None:
        longest = max((len(text) for text in {row[index] for row in sheet.rows} if text), default=0)
        width = min(longest + 3, _WIDEST_TEXT_COLUMN)
    return max(width, len(column.header) + 3)


def _number_format(kind: Kind, edition: Edition) -> str:
    """Excel's format code for a kind of column. Excel shows the separators of the reader's own locale."""
    if kind in DECIMAL_PLACES:
        return f"#,##0.{'0' * DECIMAL_PLACES[kind]}".rstrip(".")
    day = edition.say.date_format.replace("%d", "dd").replace("%m", "mm").replace("%Y", "yyyy")
    return {"date": day, "time": f"{day} hh:mm"}.get(kind, "@")
