"""Writes a table in the styles in which people and their programs save one."""

import csv
import io
import zipfile
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import cache
from xml.sax.saxutils import escape

import xlrd
import xlsxwriter
import xlwt
from hypothesis import strategies as st

XLS_ERRORS = {text: code for code, text in xlrd.error_text_from_code.items()}


@dataclass(frozen=True)
class Style:
    container: str  # an encoding, or a kind of workbook
    delimiter: str
    line_end: str
    marks: str  # the thousands separator, if there is one, and then the decimal mark
    dates: str
    ends_at_24: bool
    is_spanish: bool
    case: str
    title: bool
    blank_rows: bool
    extra_column: bool
    totals: bool

    @property
    def is_workbook(self):
        return self.container in ("xlsx", "xls", "ods")

    def word(self, english, spanish):
        return getattr(str, self.case)(spanish[0] if self.is_spanish and spanish else english)

    def cell(self, column, value):
        if value is None:
            return ""
        if column.kind == "choice":
            return self.word(value, column.choices[value])
        if column.kind == "choices":
            return " ".join(value)
        if column.kind == "clock":
            return f"{value // 60:02}:{value % 60:02}"
        if isinstance(value, date):
            return self._moment(value if isinstance(value, datetime) else datetime.combine(value, time()))
        if isinstance(value, Decimal | int):
            return float(value) if self.is_workbook else self._number(value)
        return value

    def _number(self, value):
        # With two or four decimals, a number shows which of its marks is the decimal one.
        thousands, decimals = self.marks[:-1], self.marks[-1]
        text = str(value) if isinstance(value, int) else f"{value:,f}"
        return text.translate({ord(","): thousands, ord("."): decimals})

    def _moment(self, moment):
        if self.dates == "excel":
            days = (moment - datetime(1899, 12, 30)) / timedelta(days=1)
            return moment if self.is_workbook else repr(days).replace(".", self.marks[-1])
        if moment.time() != time():
            return moment.strftime(f"{self.dates} %H:%M:%S" if moment.second else f"{self.dates} %H:%M")
        return f"{moment - timedelta(days=1):{self.dates}} 24:00" if self.ends_at_24 else moment.strftime(self.dates)


STYLES = st.builds(
    Style,
    container=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "xlsx", "xls", "ods"]),
    delimiter=st.sampled_from(",;\t"),
    line_end=st.sampled_from(["\n", "\r\n"]),
    marks=st.sampled_from([".", ",", ",.", ".,", " ,"]),
    dates=st.sampled_from(["%Y-%m-%d", "%d/%m/%Y", "%d-%m-%y", "excel"]),
    case=st.sampled_from(["lower", "upper", "title"]),
)


def save(style, columns, rows):
    header = [style.word(column.name, column.spanish) for column in columns]
    body = [[style.cell(column, row[column.sql_name]) for column in columns] for row in rows]
    if style.extra_column:
        header, body = [*header, "Observación"], [[*row, "véase; nota, 3"] for row in body]
    blank = [[""] * len(header)] * style.blank_rows
    title = [["Compañía Administradora"], ["Período:", "febrero"], []] * style.title
    totals = [["Total", *[""] * (len(header) - 1)]] * style.totals
    grid = [*title, header, *body[:1], *blank, *body[1:], *blank, *totals]
    return WORKBOOKS[style.container](grid) if style.is_workbook else _text(style, grid)


def _text(style, grid):
    text = io.StringIO()
    csv.writer(text, delimiter=style.delimiter, lineterminator=style.line_end).writerows(grid)
    return text.getvalue().encode(style.container)


@dataclass(frozen=True)
class Cell:
    """A workbook cell with a format, error, formula or merge. A formula without `value` has no computed result."""

    value: object = None
    format: str = ""
    error: str = ""
    formula: str = ""
    spans: tuple = (1, 1)  # rows and columns


@dataclass(frozen=True)
class Page:
    """A sheet. Hidden rows and columns count from 0."""

    rows: list
    name: str = "Hoja1"
    hidden: bool = False
    hidden_rows: tuple = ()
    hidden_columns: tuple = ()

    def cells(self):
        for row, cells in enumerate(self.rows):
            for column, cell in enumerate(cells):
                cell = cell if isinstance(cell, Cell) else Cell(cell)
                if cell not in (Cell(), Cell("")):
                    yield row, column, cell


def _pages(pages):
    return [page if isinstance(page, Page) else Page(page, f"Hoja{n}") for n, page in enumerate(pages, 1)]


def _format(cell):
    return cell.format or {datetime: "dd/mm/yy hh:mm", time: "hh:mm"}.get(type(cell.value), "General")


def xlsx(*pages, from_1904=False):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "date_1904": from_1904}) as book:
        style = cache(lambda code: book.add_format({"num_format": code}))
        for page in _pages(pages):
            sheet = book.add_worksheet(page.name)
            for row, column, cell in page.cells():
                if cell.spans != (1, 1):
                    sheet.merge_range(row, column, row + cell.spans[0] - 1, column + cell.spans[1] - 1, "")
                if cell.error or cell.formula:
                    result = cell.error or cell.value or 0
                    sheet.write_formula(row, column, cell.formula or "NA()", style(_format(cell)), result)
                else:
                    sheet.write(row, column, cell.value, style(_format(cell)))
            for row in page.hidden_rows:
                sheet.set_row(row, options={"hidden": True})
            for column in page.hidden_columns:
                sheet.set_column(column, column, options={"hidden": True})
            if page.hidden:
                sheet.hide()
    return content.getvalue()


def xls(*pages, from_1904=False):
    book, content = xlwt.Workbook(), io.BytesIO()
    book.dates_1904, style = from_1904, cache(lambda code: xlwt.easyxf(num_format_str=code))
    for page in _pages(pages):
        sheet = book.add_sheet(page.name)
        sheet.visibility = int(page.hidden)
        for row, column, cell in page.cells():
            value = xlwt.Formula(cell.formula) if cell.formula and cell.value is None else cell.value
            if cell.error:
                sheet.row(row).set_cell_error(column, XLS_ERRORS[cell.error])
            elif cell.spans != (1, 1):
                bottom, right = row + cell.spans[0] - 1, column + cell.spans[1] - 1
                sheet.write_merge(row, bottom, column, right, value, style(_format(cell)))
            else:
                sheet.write(row, column, value, style(_format(cell)))
        for row in page.hidden_rows:
            sheet.row(row).hidden = True
        for column in page.hidden_columns:
            sheet.col(column).hidden = True
    book.save(content)
    return content.getvalue()


def ods(*pages):
    """An .ods file as LibreOffice writes it, with the empty rest of each sheet as repeated cells."""
    spaces = (
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text", "style")
    )
    hidden = (
        '<style:style style:name="hidden" style:family="table">'
        '<style:table-properties table:display="false"/></style:style>'
    )
    document = (
        f'<office:document-content {" ".join(spaces)} xmlns:calcext="urn:calcext">'
        f"<office:automatic-styles>{hidden}</office:automatic-styles><office:body><office:spreadsheet>"
        f"{''.join(map(_ods_sheet, _pages(pages)))}</office:spreadsheet></office:body></office:document-content>"
    )
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", document)
    return content.getvalue()


def _ods_sheet(page):
    cells, collapse = {(row, column): cell for row, column, cell in page.cells()}, ' table:visibility="collapse"'
    width = max(map(len, page.rows))
    parts = [f"<table:table-column{collapse * (column in page.hidden_columns)}/>" for column in range(width)]
    for row in range(len(page.rows)):
        filled = "".join(_ods_cell(cells.get((row, column), Cell())) for column in range(width))
        parts.append(f"<table:table-row{collapse * (row in page.hidden_rows)}>{filled}</table:table-row>")
    rest = (
        '<table:table-row table:number-rows-repeated="1040000">'
        '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    )
    style = ' table:style-name="hidden"' * page.hidden
    return f'<table:table table:name="{page.name}"{style}>{"".join(parts)}{rest}</table:table>'


def _ods_cell(cell):
    shown, attributes = cell.value, ""
    if cell.error:
        shown, attributes = cell.error, 'office:value-type="string" office:string-value="" calcext:value-type="error"'
    elif isinstance(cell.value, bool):
        attributes = f'office:value-type="boolean" office:boolean-value="{str(cell.value).lower()}"'
    elif isinstance(cell.value, datetime):
        attributes = f'office:value-type="date" office:date-value="{cell.value.isoformat()}"'
    elif isinstance(cell.value, time):
        attributes = f'office:value-type="time" office:time-value="PT{cell.value:%HH%MM%S.%f}S"'
    elif isinstance(cell.value, int | float):
        kind = "percentage" if "%" in cell.format else "currency" if "USD" in cell.format else "float"
        attributes = f'office:value-type="{kind}" office:value="{cell.value}"' + ' office:currency="USD"' * (
            kind == "currency"
        )
        shown = f"{cell.value:.2E}" if "E+" in cell.format else str(cell.value).zfill(len(cell.format))
    elif cell.value is not None:
        attributes = 'office:value-type="string"'
    if cell.formula:
        attributes += f' table:formula="of:={cell.formula}"'
    if cell.spans != (1, 1):
        attributes += ' table:number-rows-spanned="{}" table:number-columns-spanned="{}"'.format(*cell.spans)
    text = "" if shown is None else f"<text:p>{escape(str(shown))}</text:p>"
    return f"<table:table-cell {attributes}>{text}</table:table-cell>"


def zipped(**files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, each in files.items():
            archive.writestr(name, each)
    return content.getvalue()


WORKBOOKS = {"xlsx": xlsx, "xls": xls, "ods": ods}
