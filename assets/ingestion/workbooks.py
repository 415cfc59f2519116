"""Opens the sheets of an xlsx, xls or ods file, within the limits on size."""

import io
import lzma
import pickle
import subprocess
import sys
import zipfile
import zlib
from collections.abc import Mapping
from functools import lru_cache
from xml.parsers.expat import ExpatError

from assets.ingestion.library_errors import reason_of
from assets.ingestion.limits import MAX_SHEET_CELLS, MAX_XLS_SECONDS, require_size
from assets.ingestion.spreadsheets.grid import (
    MAX_SPARSE_CELLS,
    Grid,
    Survey,
    address,
    column_letters,
    is_too_sparse,
    read_grids,
)
from assets.ingestion.spreadsheets.ods import MIME_TYPE, survey_ods
from assets.ingestion.spreadsheets.xlsx import WORKBOOK_PART, survey_xlsx
from assets.language import joined, tr
from assets.workspace.problems import UserError, refusal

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
_BROKEN_WORKBOOK = (ExpatError, LookupError, OverflowError, *BROKEN_ZIP)
_XLS_MAGIC = b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    if not content.startswith(ZIP_MAGIC):
        return content.startswith(_XLS_MAGIC)
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        return WORKBOOK_PART in archive.namelist() or _is_ods(archive)
    except BROKEN_ZIP:
        return False


def read_workbook(file: str, content: bytes) -> list[Grid]:
    """Reads every sheet, hidden ones included."""
    from python_calamine import CalamineError  # here, so that only a workbook loads it

    surveys: dict[str, Survey] = {}
    try:
        if is_zipped := content.startswith(ZIP_MAGIC):
            _survey_zipped(file, zipfile.ZipFile(io.BytesIO(content)), surveys)
        else:
            surveys, grids = _read_xls(content)
        if is_too_sparse(surveys.values()):
            raise _too_wide(file, surveys, tr("{count:,} cells that are nearly all empty", count=MAX_SPARSE_CELLS))
        return read_grids(content, surveys) if is_zipped else grids
    except MemoryError:
        raise refusal(
            tr("Memory ran out while reading this workbook."), tr("Save it as CSV, or split it."), file
        ) from None
    except BaseException as error:
        # calamine is written in Rust. Its panics have no exception class that can be imported.
        if not isinstance(error, (CalamineError, *_BROKEN_WORKBOOK)) and type(error).__name__ != "PanicException":
            raise
        raise _unreadable(file, surveys, error) from None


def _survey_zipped(file: str, archive: zipfile.ZipFile, surveys: dict[str, Survey]) -> None:
    require_size(file, sum(part.file_size for part in archive.infolist()))
    for _ in (survey_xlsx if WORKBOOK_PART in archive.namelist() else survey_ods)(archive, surveys):
        if sum(survey.span for survey in surveys.values()) > MAX_SHEET_CELLS:
            raise _too_wide(file, surveys, tr("{count:,} cells", count=MAX_SHEET_CELLS))


def _is_ods(archive: zipfile.ZipFile) -> bool:
    if "mimetype" not in archive.namelist():
        return False
    with archive.open("mimetype") as part:
        return part.read(len(MIME_TYPE)) == MIME_TYPE


@lru_cache(maxsize=1)
def _read_xls(content: bytes) -> tuple[dict[str, Survey], list[Grid]]:
    """Reads an xls file in a subprocess. One damaged byte can make it claim billions of cells, and crash its reader."""
    command = [sys.executable, "-P", "-m", "assets.ingestion.spreadsheets.xls"]
    try:
        done = subprocess.run(command, input=content, capture_output=True, check=True, timeout=MAX_XLS_SECONDS)
    except subprocess.SubprocessError:
        raise ValueError(tr("it is damaged, protected or too large")) from None
    return pickle.loads(done.stdout)


def _too_wide(file: str, surveys: Mapping[str, Survey], limit: str) -> UserError:
    name, survey = max(surveys.items(), key=lambda each: each[1].span)
    farthest = joined(tr(" and "), dict.fromkeys(address(*place) for place in (survey.rightmost, survey.lowest)))
    column, row = column_letters(survey.rightmost[1]), survey.lowest[0] + 1
    cause = tr(
        "The sheet {name} reaches column {column} and row {row:,}, at {farthest}. So the workbook spans over {limit}, "
        "which is the limit.",
        name=name,
        column=column,
        row=row,
        farthest=farthest,
        limit=limit,
    )
    return refusal(cause, tr("Delete the cells that lie far from the table, or save it as CSV."), file)


def _unreadable(file: str, surveys: Mapping[str, Survey], error: BaseException) -> UserError:
    """The error for a workbook that calamine refuses.

    It refuses a whole sheet at an unknown error value, such as `#SPILL!`.
    """
    for name, survey in surveys.items():
        for (row, column), value in survey.errors.items():
            if value in str(error):
                cause = tr(
                    "The cell {cell} of the sheet {name} holds the error value {value}.",
                    cell=address(row, column),
                    name=name,
                    value=value,
                )
                return refusal(cause, tr("Mend the formula, or type the value in."), file, row + 1)
    return refusal(
        tr("The workbook cannot be opened ({error}).", error=reason_of(error)),
        tr("Save it again, without a password."),
        file,
    )
