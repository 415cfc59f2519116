"""Writes a table in the styles in which people and their programs save one."""

import csv
import io
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal

import xlsxwriter
import xlwt
from hypothesis import strategies as st


@dataclass(frozen=True)
class Style:
    container: str  # an encoding, or a kind of workbook
    delimiter: str
    line_end: str
    marks: str  # for thousands, if any, and for decimals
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
        return self.container in ("xlsx", "xls")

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
    container=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "xlsx", "xls"]),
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
    return {"xlsx": xlsx, "xls": xls}[style.container](grid) if style.is_workbook else _text(style, grid)


def _text(style, grid):
    text = io.StringIO()
    csv.writer(text, delimiter=style.delimiter, lineterminator=style.line_end).writerows(grid)
    return text.getvalue().encode(style.container)


def xlsx(grid):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"default_date_format": "dd/mm/yy hh:mm", "in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(grid):
            sheet.write_row(number, 0, row)
    return content.getvalue()


def xls(grid):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet, dated = book.add_sheet("Hoja1"), xlwt.easyxf(num_format_str="dd/mm/yy hh:mm")
    for number, row in enumerate(grid):
        for place, cell in enumerate(row):
            sheet.write(number, place, cell, *[dated] * isinstance(cell, datetime))
    book.save(content)
    return content.getvalue()
