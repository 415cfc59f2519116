"""Reads many SMEC text files at once, one column at a time."""

from collections.abc import Iterator, Mapping

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from assets.ingestion.arrow_arrays import from_numpy, to_numpy
from assets.ingestion.cells import Cells, Locate, Notation, read_column
from assets.ingestion.meters.smec_layouts import Channel
from assets.ingestion.meters.smec_stamps import interval_ends
from assets.ingestion.meters.smec_text import SmecFile
from assets.ingestion.meters.tabbed_rows import TabbedRows
from assets.ingestion.meters.unread import ABOVE_ZERO, Unread, may_hold_energy
from assets.ingestion.numbers import Mark
from assets.language import tr
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem
from assets.workspace.schemas.metering import KWH

_MAX_PLAIN_DIGITS = 12  # with six decimal places, such a number still fits in 64 bits


def read_batch(
    files: Mapping[int, SmecFile], channel_ids: Mapping[Channel, int], problems: list[Problem], unread: Unread
) -> Iterator[pa.Table]:
    """The readings of the listed channels. `files` is keyed by file id, and all share a date order and decimal mark."""
    batch, file_ids = list(files.values()), np.array(list(files), np.int32)
    columns = [list(each.layout.channels.items()) for each in batch]
    rows = TabbedRows(batch)
    if not len(rows):
        return
    file, line, width = rows.file, rows.line, rows.width

    def locate(row: int) -> tuple[str, int]:
        return batch[file[row]].name, int(line[row])

    expected = np.array([len(each) for each in columns])[file]
    fits_header = width <= expected
    for row in np.flatnonzero(~fits_header)[:MAX_SHOWN_PER_FILE]:
        cause = tr(
            "This row has {readings} readings, and the header has {channels} channels.",
            readings=width[row],
            channels=expected[row],
        )
        problems.append(Problem(*locate(row), cause, tr("Export the file again.")))
    ends, found = interval_ends(Cells.of(rows.cells(slice(None), 0)), file, batch[0].layout.is_download, locate)
    problems += found
    is_readable = fits_header & ~np.isnat(ends)

    for column in range(int(expected.max())):
        ids = [channel_ids.get(each[column][1], -1) if column < len(each) else -1 for each in columns]
        channel, has_column = np.array(ids, np.int32)[file], column < width
        is_unread = np.array([n < 0 and _may_hold_energy(each, column) for n, each in zip(ids, batch, strict=True)])
        if is_unread.any():
            watched = np.flatnonzero(is_unread[file] & has_column)
            watched = watched[~rows.is_zero(watched, column + 1)]
            filled = watched[to_numpy(pc.match_substring_regex(rows.cells(watched, column + 1), ABOVE_ZERO))]
            for row in filled[np.unique(file[filled], return_index=True)[1]]:
                unread.column(batch[file[row]].layout, columns[file[row]][column][0], *locate(row))
        if len(kept := np.flatnonzero((channel >= 0) & has_column & is_readable)):
            texts = rows.cells(kept, column + 1)
            kwh, found = _parse_kwh(texts, batch[0].mark, lambda n, k=kept: locate(k[n]))  # type: ignore[misc]
            problems += found
            yield pa.table(
                {
                    "channel_id": from_numpy(channel[kept]),
                    "interval_end": from_numpy(ends[kept].astype("datetime64[us]")),
                    "kwh": kwh,
                    "file_id": from_numpy(file_ids[file[kept]]),
                    "line": from_numpy(line[kept].astype(np.int32)),
                }
            )


def _may_hold_energy(smec: SmecFile, column: int) -> bool:
    return any(may_hold_energy(smec.layout, each) for each in list(smec.layout.channels.values())[column : column + 1])


def _parse_kwh(texts: pa.Array, mark: Mark | None, locate: Locate) -> tuple[pa.Array, list[Problem]]:
    """Nearly every reading is plain digits, which Arrow parses quickly. Only the rest go through `read_column`."""
    if pc.all(pc.ascii_is_decimal(texts)).as_py() and pc.max(pc.binary_length(texts)).as_py() <= _MAX_PLAIN_DIGITS:
        return _whole_kwh(texts), []
    decimals = f"([{mark}][0-9]{{1,6}})?" if mark else ""
    texts = pc.ascii_trim_whitespace(texts)
    is_plain = to_numpy(pc.match_substring_regex(texts, f"^[0-9]{{1,{_MAX_PLAIN_DIGITS}}}{decimals}$"))
    plain_rows, other_rows = np.flatnonzero(is_plain), np.flatnonzero(~is_plain)
    other_cells = Cells.of(texts.take(from_numpy(other_rows)))
    others, problems = read_column(KWH, other_cells, Notation(mark), lambda n: locate(other_rows[n]))
    plain = pc.replace_substring(texts.take(from_numpy(plain_rows)), ",", ".").cast(others.type)
    order = np.argsort(np.concatenate([plain_rows, other_rows]), kind="stable")
    return pa.concat_arrays([plain, others]).take(from_numpy(order)), problems


def _whole_kwh(digits: pa.Array) -> pa.Array:
    """Texts of digits as decimals. Arrow parses integers several times faster than it parses decimals."""
    words = np.zeros((len(digits), 2), "<i8")  # a decimal is a 128-bit count of millionths, with its low half first
    words[:, 0] = to_numpy(digits.cast(pa.int64())) * 10**6
    return pa.Array.from_buffers(pa.decimal128(24, 6), len(digits), [None, pa.py_buffer(words)])
