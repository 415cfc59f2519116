"""Sends a table as CSV or as a workbook."""

import re
from collections.abc import Sequence
from functools import partial
from io import BytesIO
from typing import BinaryIO
from urllib.parse import quote

from starlette.responses import Response

from assets.language import in_language
from assets.reports.export import Format, write_rows
from assets.workspace.database import connect
from orchestration.browser.page import Download, Page
from orchestration.browser.tables import Table
from orchestration.browser.visit import Visit, bad_parameter

_LONGEST_NAME = 120  # characters


def requested_table(visit: Visit, page: Page) -> Download:
    """The whole of one of the page's tables, in the page's order and with its headers."""
    tables = {table.name: table for table in page.tables}
    if (table := tables.get(visit.required("download"))) is None:
        raise bad_parameter("download")
    name = [page.file_prefix or (page.shown.file_prefix if page.shown else ""), page.subject, table.name]
    notes = [page.title, *(page.shown.notes if page.shown else ())]
    return Download("-".join(filter(None, name)), partial(_write, visit, table, notes))


def _write(visit: Visit, table: Table, notes: Sequence[str], output: BinaryIO, file_format: Format) -> None:
    import pyarrow  # here, because only a download needs it
    from pyarrow.types import is_decimal

    rows = table.sorted_rows(visit)
    cells = [pyarrow.array([in_language(row[column.key]) for row in rows]) for column in table.columns]
    # With the least precision that holds its figures, a column of zeros would be written as `.00`.
    cells = [each.cast(pyarrow.decimal128(38, each.type.scale)) if is_decimal(each.type) else each for each in cells]
    with connect() as database:
        relation = database.from_arrow(pyarrow.table(cells, [in_language(each.header) for each in table.columns]))
        write_rows(relation, table.name, output, file_format, notes)


def file_response(visit: Visit, download: Download) -> Response:
    file_format = Format(visit.choice("format", list(Format)) or Format.CSV)
    content = BytesIO()
    download.write(content, file_format)
    # The name may hold an agent's code. Only letters, digits, `_` and `-` are kept of it.
    name = re.sub(r"[^\w-]", "_", download.name)[:_LONGEST_NAME] + f".{file_format}"
    disposition = f"attachment; filename*=utf-8''{quote(name)}"
    return Response(content.getvalue(), headers={"Content-Disposition": disposition}, media_type=file_format.media_type)
