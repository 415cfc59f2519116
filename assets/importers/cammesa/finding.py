"""Finds the published tables in files and folders, by their content."""

from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from functools import partial
from itertools import islice
from pathlib import Path
from zipfile import is_zipfile

import duckdb

from assets.importers.cammesa.layouts import LAYOUTS, Layout
from assets.importers.cammesa.reading import AS_PUBLISHED, Found
from assets.ingestion.limits import require_size
from assets.ingestion.sheets import Sheet, open_sheets
from assets.ingestion.workbooks import ZIP_MAGIC, is_workbook
from assets.language import tr
from assets.workspace.problems import UserError, refusal
from assets.workspace.text import decode, fold

_LAST_HEADER_LINE = 100  # a file may have summaries above its header
_DUCKDB_MAGIC, _DUCKDB_MAGIC_AT = b"DUCK", 8


def list_files(paths: Sequence[Path]) -> list[Path]:
    """The files at or under `paths`, each once, in an order that does not depend on how the paths were given."""
    files: dict[Path, Path] = {}
    for path in paths:
        if not path.exists():
            raise refusal(tr("There is no such file or folder."), tr("Check its name."), str(path))
        within = [each for each in path.rglob("*") if not _is_hidden(each.relative_to(path))]
        files |= {each.resolve(): each for each in (path, *within) if each.is_file()}
    return [files[each] for each in sorted(files)]


def find_tables(path: Path) -> list[Found]:
    return [found for sheet in _sheets(path) if (found := _recognise(str(path), sheet))]


def places(layout: Layout, cells: Sequence[object]) -> dict[str, int]:
    """The position of each of the layout's columns in a header row. It is empty unless the row has every column."""
    headed = {fold(cell): place for place, cell in reversed(list(enumerate(cells))) if isinstance(cell, str)}
    found = {
        name: headed[fold(heading)]
        for name, column in layout.columns.items()
        for heading in reversed(column.headings)
        if fold(heading) in headed
    }
    return found if len(found) == len(layout.columns) else {}


def _recognise(file: str, sheet: Sheet) -> Found | None:
    with suppress(UserError):  # prose, or a table split at the wrong delimiter
        for line, cells in islice(sheet.rows(), _LAST_HEADER_LINE):
            if layout := next((each for each in LAYOUTS if places(each, cells)), None):
                return Found(layout, file, sheet, line, cells, places(layout, cells))
    return None


def _is_hidden(path: Path) -> bool:
    return any(part.startswith((".", "~$", "__MACOSX")) for part in path.parts)


def _sheets(path: Path) -> Iterator[Sheet]:
    require_size(str(path), path.stat().st_size)
    content = path.read_bytes()
    if content.startswith(_DUCKDB_MAGIC, _DUCKDB_MAGIC_AT):
        yield from _database_sheets(path)
    elif is_workbook(content):
        yield from (sheet for sheet in open_sheets(str(path), content) if not sheet.is_hidden)
    elif content.startswith(ZIP_MAGIC) and not is_zipfile(path):
        raise refusal(tr("It is an archive or a workbook that is cut short."), AS_PUBLISHED, str(path))
    elif _is_text(content):
        yield from open_sheets(str(path), content)


def _is_text(content: bytes) -> bool:
    try:
        decode(content)
    except ValueError:
        return False
    return True


def _database_sheets(path: Path) -> list[Sheet]:
    """The tables of a DuckDB file. Views are skipped, because reading one would run SQL from the file."""
    settings: dict = {"enable_external_access": False, "autoinstall_known_extensions": False}
    sheets = []
    try:
        with closing(duckdb.connect(path, read_only=True, config=settings)) as database:
            for (name,) in database.sql("select table_name from duckdb_tables() where schema_name = 'main'").fetchall():
                table = database.execute('from "{}"'.format(name.replace('"', '""')))
                rows = [[column[0] for column in table.description], *table.fetchall()]
                sheets.append(Sheet(partial(enumerate, rows, 1), name))
    except duckdb.Error as error:
        raise refusal(tr("The database cannot be opened ({error}).", error=error), AS_PUBLISHED, str(path)) from None
    return sheets
