"""The cells of an xlsx or xls file."""

import io
import lzma
import pickle
import re
import subprocess
import sys
import zipfile
import zlib
from functools import lru_cache

from python_calamine import CalamineError

from assets.ingestion import workbook_cells
from assets.ingestion.limits import MAX_SHEET_CELLS, require_size
from assets.workspace.problems import refusal

ZIP_MAGIC = b"PK\x03\x04"
BROKEN_ZIP = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    RuntimeError,  # a password, or a method of compression that Python lacks
    EOFError,
    OSError,
    ValueError,
)
_XLS_MAGIC = b"\xd0\xcf\x11\xe0"
_FILLED_CELL = re.compile(rb"""[<:]c\s[^<>]*?\br=["']([A-Za-z]{1,7})(\d{1,10})["'][^<>]*(?<!/)>""")


def is_workbook(content: bytes) -> bool:
    if not content.startswith(ZIP_MAGIC):
        return content.startswith(_XLS_MAGIC)
    try:
        return "xl/workbook.xml" in zipfile.ZipFile(io.BytesIO(content)).namelist()
    except BROKEN_ZIP:
        return False


def read_workbook(file: str, content: bytes) -> workbook_cells.Grids:
    """The rows of each visible sheet, from A1."""
    try:
        if not content.startswith(ZIP_MAGIC):
            return _read_apart(content)
        _require_within_limits(file, zipfile.ZipFile(io.BytesIO(content)))
        return workbook_cells.visible_cells(content)
    except BaseException as error:
        # A panic of the reader, which is in Rust, has no class that can be imported.
        if not isinstance(error, (CalamineError, *BROKEN_ZIP)) and type(error).__name__ != "PanicException":
            raise
        cause = f"The workbook cannot be opened ({error})."
        raise refusal(cause, "Save it again, without a password.", file) from None


@lru_cache(maxsize=1)
def _read_apart(content: bytes) -> workbook_cells.Grids:
    """One damaged byte can make an xls claim billions of cells, and that ends the process that reads it."""
    done = subprocess.run([sys.executable, "-P", workbook_cells.__file__], input=content, capture_output=True)
    if done.returncode:
        raise ValueError("it is damaged, protected or too large")
    return pickle.loads(done.stdout)


def _require_within_limits(file: str, archive: zipfile.ZipFile) -> None:
    require_size(file, sum(part.file_size for part in archive.infolist()))
    cells = 0
    for part in archive.infolist():
        columns, last_row = {b"A"}, 0
        for found in _FILLED_CELL.finditer(archive.read(part)):
            columns.add(found[1].upper())
            last_row = max(last_row, int(found[2]))
        letters = max(columns, key=lambda each: (len(each), each))
        cells += last_row * sum((letter - ord("@")) * 26**place for place, letter in enumerate(reversed(letters)))
        if cells > MAX_SHEET_CELLS:
            cause = (
                f"A sheet reaches column {letters.decode()} and row {last_row:,}, "
                f"so the workbook spans over {MAX_SHEET_CELLS:,} cells, which is the limit."
            )
            raise refusal(cause, "Delete the cells that lie far from the table, or save it as CSV.", file)
