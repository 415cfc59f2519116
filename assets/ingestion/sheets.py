"""Rows of cells from CSV text or a workbook, whichever a file's content turns out to be."""

import csv
import io
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from assets.ingestion.limits import require_rows, require_size
from assets.workspace.problems import refusal
from assets.workspace.text import decode

DELIMITERS = (",", ";", "\t", "|")
ZIP_MAGIC = b"PK\x03\x04"
_XLS_MAGIC = b"\xd0\xcf\x11\xe0"

NumberedRows = Iterator[tuple[int, Sequence[object]]]


@dataclass(frozen=True)
class Sheet:
    """A workbook's sheet, or a text split at one delimiter."""

    rows: Callable[[], NumberedRows]
    name: str = ""
    delimiter: str = ""


def open_sheets(file: str, content: bytes) -> list[Sheet]:
    """Every way in which the file might hold a table."""
    if is_workbook(content):
        return _workbook_sheets(file, content)
    try:
        text = decode(content)
    except ValueError:
        cause = "It is neither text in a known encoding nor a workbook."
        raise refusal(cause, "Save it as CSV in UTF-8, or as xlsx.", file) from None
    require_rows(file, text.count("\n"))
    return [Sheet(partial(_text_rows, file, text, each), delimiter=each) for each in DELIMITERS]


def is_workbook(content: bytes) -> bool:
    if content.startswith(ZIP_MAGIC) and zipfile.is_zipfile(io.BytesIO(content)):
        try:
            return "xl/workbook.xml" in zipfile.ZipFile(io.BytesIO(content)).namelist()
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            return False
    return content.startswith(_XLS_MAGIC)


def _text_rows(file: str, text: str, delimiter: str) -> NumberedRows:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            # A quote left open in the last column would swallow every later row without a trace.
            if reader.line_num > line and any("\n" in c and c.count(delimiter) > 1 for c in row):
                raise csv.Error
            yield line, row
            line = reader.line_num + 1
    except csv.Error:
        cause = "A cell runs on over other rows, or is far too long."
        raise refusal(cause, 'Close the quotation mark (") that opens here.', file, line) from None


def _workbook_sheets(file: str, content: bytes) -> list[Sheet]:
    if content.startswith(ZIP_MAGIC):
        parts = zipfile.ZipFile(io.BytesIO(content)).infolist()
        require_size(file, sum(part.file_size for part in parts))
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        rows = {
            sheet.name: workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            for sheet in workbook.sheets_metadata
            if sheet.visible == SheetVisibleEnum.Visible
        }
    except CalamineError as error:
        cause = f"The workbook cannot be opened ({error})."
        raise refusal(cause, "Save it again, without a password.", file) from None
    return [Sheet(partial(enumerate, cells, 1), name) for name, cells in rows.items()]
