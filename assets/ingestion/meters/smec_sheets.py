"""Reads a workbook's sheet in a SMEC layout."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

import numpy as np
import pyarrow as pa

from assets.ingestion.cells import Cells, Notation, code_text, first_cell, own_cell, read_column, sheet_cell
from assets.ingestion.meters.smec_layouts import NO_CHANNEL, Channel, Layout, find_layout
from assets.ingestion.meters.smec_stamps import STAMP, interval_ends, with_hours
from assets.ingestion.meters.unread import Unread, is_energy
from assets.ingestion.numbers import decimal_mark
from assets.ingestion.passed_over import hidden_cells
from assets.ingestion.sheets import Sheet
from assets.ingestion.spreadsheets.marked import Merged
from assets.workspace.problems import Problem
from assets.workspace.schemas.metering import KWH


def sheet_layout(file: str, sheet: Sheet) -> Layout | None:
    return find_layout(file, (_labels(row) for _, row in sheet.marked_rows()), sheet.name)


def sheet_body(sheet: Sheet, layout: Layout) -> list[tuple[int, Sequence[object]]]:
    """The rows below the header, without blank rows and totals."""
    rows = islice(sheet.marked_rows(), layout.line, None)
    read = {layout.stamp, *(place for place, (_, number) in layout.channels.items() if number != NO_CHANNEL)}
    firsts = ((line, row, first_cell(row, read)) for line, row in rows)
    return [
        (line, row) for line, row, first in firsts if first is not None and not str(first).lower().startswith("total")
    ]


def read_sheet(
    file: str, sheet: Sheet, layout: Layout, channel_ids: Mapping[Channel, int], problems: list[Problem], unread: Unread
) -> Iterator[pa.Table]:
    """The readings of the listed channels."""
    if not (body := sheet_body(sheet, layout)):
        return
    lines, rows = np.array([line for line, _ in body]), [row for _, row in body]

    def locate(row: int) -> tuple[str, int]:
        return file, int(lines[row])

    stamps = Cells.coded(_stamps(sheet, layout, rows))
    ends, found = interval_ends(stamps, np.zeros_like(lines), layout.is_download, locate)
    problems += found
    others = (place for place in range(len(rows[0])) if place not in (layout.stamp, layout.clock))
    columns = {place: Cells.coded(sheet_cell(KWH, row[place], False) for row in rows) for place in others}
    notation = Notation(decimal_mark((cell for each in columns.values() for cell in each.distinct), ""))
    read = [place for place, channel in layout.channels.items() if channel in channel_ids]
    problems += hidden_cells(file, sheet, lines.tolist(), read)
    for place, cells in columns.items():
        if place in read:
            kwh, found = read_column(KWH, cells, notation, locate)
            problems += found
            ids = pa.repeat(channel_ids[layout.channels[place]], len(lines))
            yield pa.table({"channel_id": ids, "interval_end": ends, "kwh": kwh, "line": lines})
        elif codes := [code for code, cell in enumerate(cells.distinct) if is_energy(own_cell(cell))]:
            unread.column(layout, place, *locate(int(np.argmax(cells.codes == codes[0]))))


def _labels(row: Sequence[object]) -> list[str]:
    """A row's cells as labels. In a download's header, a meter's code may be merged over the meter's channels."""
    is_download_header = "time" in (str(cell).strip().lower() for cell in row[:3])
    cells = (cell.value if isinstance(cell, Merged) and is_download_header else own_cell(cell) for cell in row)
    return [_label(cell) for cell in cells]


def _label(cell: object) -> str:
    try:
        return " ".join(code_text(cell).split())
    except ValueError:  # such as a date in a title; if it is a meter's code, that meter is reported as unknown
        return str(cell)


def _stamps(sheet: Sheet, layout: Layout, rows: list[Sequence[object]]) -> list[object]:
    stamps = [sheet_cell(STAMP, row[layout.stamp], sheet.counts_from_1904) for row in rows]
    if layout.clock is None:
        return stamps
    return with_hours(stamps, [sheet_cell(STAMP, row[layout.clock], False) for row in rows])
