"""Adds the data rows to a workbook whose layout is already written.

An xlsx file is a zip archive with one XML file for each sheet (ECMA-376). In the layout, each sheet's last data row is
a placeholder of blank cells that carry the columns' styles. This module replaces that row with all the data rows. It
is fast because it formats each distinct value of a column only once. It relies only on the file format, and on none of
XlsxWriter's internals.
"""

import io
import math
import re
from collections.abc import Callable, Iterator, Sequence
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from html import escape
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from assets.reports.documents.sheet import DECIMAL_PLACES, Kind, Sheet

_COMPRESSION_LEVEL = 3  # about twice as fast as zlib's default of 6, for slightly larger files
_ROWS_AT_A_TIME = 10_000  # bounds the memory that a long sheet's XML takes
_LONGEST_TEXT = 32_767  # the most characters that Excel allows in a cell
_DAY_ZERO = datetime(1899, 12, 30)  # Excel stores a date as the number of days since this one
_PLACEHOLDER_CELL = re.compile(r'<c r="([A-Z]+)\d+" s="(\d+)"')
# XML cannot hold these characters, so Excel writes each one as a code such as `_x0001_`. If the text itself looks
# like such a code, its first underscore is written as a code too.
_NEEDS_CODE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ROW_NUMBER = "\0"  # marks where a cell's XML takes its row number. Escaped text never contains this character.


def fill_rows(layout: io.BytesIO, sheets: Sequence[Sheet], first_row: int) -> bytes:
    """Returns the finished workbook. Each sheet's data starts at `first_row`, counted from zero."""
    to_fill = {f"xl/worksheets/sheet{number}.xml": sheet for number, sheet in enumerate(sheets, 1) if sheet.rows}
    content = io.BytesIO()
    with ZipFile(layout) as source, ZipFile(content, "w", ZIP_DEFLATED, compresslevel=_COMPRESSION_LEVEL) as target:
        for name in source.namelist():
            with target.open(name, "w") as file:
                if name in to_fill:
                    for xml in _filled_sheet(source.read(name).decode(), to_fill.pop(name), first_row):
                        file.write(xml.encode())
                else:
                    file.write(source.read(name))
    if to_fill:
        raise ValueError(f"The workbook's layout lacks {', '.join(to_fill)}.")
    return content.getvalue()


def _filled_sheet(layout: str, sheet: Sheet, first_row: int) -> Iterator[str]:
    """Yields a sheet's XML in pieces. In the XML, rows are counted from one."""
    start = layout.index(f'<row r="{first_row + len(sheet.rows)}"')
    end = layout.index("</row>", start) + len("</row>")
    openings = [
        f'<c r="{letters}{_ROW_NUMBER}" s="{style}"' for letters, style in _PLACEHOLDER_CELL.findall(layout, start, end)
    ]
    yield layout[:start]
    for offset in range(0, len(sheet.rows), _ROWS_AT_A_TIME):
        values_by_column = zip(*sheet.rows[offset : offset + _ROWS_AT_A_TIME], strict=True)
        cells_by_column = [
            _column_cells(values, column.kind, opening)
            for values, column, opening in zip(values_by_column, sheet.columns, openings, strict=True)
        ]
        rows = enumerate(zip(*cells_by_column, strict=True), first_row + offset + 1)
        yield "".join(
            [f'<row r="{number}">{"".join(cells).replace(_ROW_NUMBER, str(number))}</row>' for number, cells in rows]
        )
    yield layout[end:]


def _column_cells(values: Sequence[Any], kind: Kind, opening: str) -> Iterator[str]:
    """The XML of a column's cells. A missing value gets no cell."""
    content: Callable[[Any], str] = _number if kind in DECIMAL_PLACES else _date if kind in ("date", "time") else _text
    cells = {value: "" if value is None else opening + content(value) for value in set(values)}
    return map(cells.__getitem__, values)


def _number(value: Decimal | float) -> str:
    if not math.isfinite(number := float(value)):
        raise ValueError(f"A workbook cannot hold the number {value}.")
    return f"><v>{number:.16G}</v></c>"


@lru_cache(maxsize=4096)  # every statement has the same intervals, and a month has at most 2,976
def _date(value: date) -> str:
    moment = value if isinstance(value, datetime) else datetime.combine(value, time())
    return _number((moment - _DAY_ZERO) / timedelta(days=1))


def _text(value: str) -> str:
    """Writes an inline string, which a spreadsheet never reads as a formula."""
    text = _NEEDS_CODE.sub(lambda match: f"_x{ord(match[0]):04X}_", value[:_LONGEST_TEXT])
    keep_spaces = ' xml:space="preserve"' if text != text.strip() else ""
    return f' t="inlineStr"><is><t{keep_spaces}>{escape(text, quote=False)}</t></is></c>'
