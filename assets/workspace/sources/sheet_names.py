"""Lists a workbook's sheets without reading their cells. `status` and the sensor need no more than that."""

import io
import zipfile
from functools import lru_cache
from pathlib import Path
from xml.parsers import expat

from assets.workspace.digests import remembered_digest

# For xlsx and for ods: the part that lists the sheets, a sheet's element, and the attribute with its name.
_LISTS = {"xl/workbook.xml": ("sheet", "name"), "content.xml": ("table", "table:name")}
_MAX_BYTES = 64 * 2**20


def sheet_names(path: Path) -> tuple[str, ...] | None:
    """The names of all the sheets, hidden ones included. It is None if the file cannot be opened as a workbook."""
    try:
        return _sheet_names(path, remembered_digest(path)) if path.stat().st_size <= _MAX_BYTES else None
    except OSError:
        return None


@lru_cache(maxsize=256)
def _sheet_names(path: Path, _checksum: str) -> tuple[str, ...] | None:
    content = path.read_bytes()
    try:
        return _of_zipped(content) if content.startswith(b"PK") else _of_xls(content)
    except Exception:  # a damaged file makes zipfile, expat and xlrd raise errors of any class
        return None


def _of_zipped(content: bytes) -> tuple[str, ...] | None:
    archive = zipfile.ZipFile(io.BytesIO(content))
    part = next((name for name in _LISTS if name in archive.namelist()), None)
    if not part or archive.getinfo(part).file_size > 8 * _MAX_BYTES:
        return None
    (element, attribute), names = _LISTS[part], []

    def start(tag: str, attributes: dict[str, str]) -> None:
        if tag.rpartition(":")[2] == element and attribute in attributes:
            names.append(attributes[attribute])

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    with archive.open(part) as stream:
        parser.ParseFile(stream)
    return tuple(names)


def _of_xls(content: bytes) -> tuple[str, ...]:
    import xlrd  # here, so that only an xls file loads it

    book = xlrd.open_workbook(
        file_contents=content, on_demand=True, ignore_workbook_corruption=True, logfile=io.StringIO()
    )
    return tuple(book.sheet_names())
