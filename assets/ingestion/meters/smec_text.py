"""Prepares a text file in a SMEC layout to be read in a batch."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass

from assets.ingestion.limits import MAX_HEADER_LINE
from assets.ingestion.meters.smec_layouts import Layout, find_layout
from assets.ingestion.meters.smec_stamps import with_hours
from assets.ingestion.numbers import Mark, decimal_mark
from assets.language import tr
from assets.workspace.problems import refusal
from assets.workspace.text import fold

_MAY_BE_THOUSANDS = re.compile(r"\.\d{3}(?![\d./])")
_PROVES_THE_POINT = re.compile(r"\t *(?:\d+\.(?:\d\d?|\d{4,})|(?:0|\d{4,})\.\d{3}) *[\t\n]")


@dataclass(frozen=True)
class SmecFile:
    name: str
    layout: Layout
    mark: Mark | None
    body: str  # each row has the time and then the channels, separated by tabs, without quotes


def recognise(name: str, text: str) -> SmecFile | None:
    if not (layout := find_layout(name, (_cells(line) for line, _ in _lines(text)))):
        return None
    header, end = next(each for number, each in enumerate(_lines(text), 1) if number == layout.line)
    body = _tabbed(text[end:], delimiter := _delimiter(header))
    _require_whole_last_row(name, body, layout.line + 1)
    if layout.stamp or layout.clock is not None:
        body = _rearranged(layout, body)
    return SmecFile(name, layout, _mark(body, delimiter), body)


def _lines(text: str) -> Iterator[tuple[str, int]]:
    """Yields the first lines, each with the offset of the next line. The rest of a large file is not copied."""
    start = 0
    for _ in range(MAX_HEADER_LINE):
        end = text.find("\n", start) + 1 or len(text)
        yield text[start:end], end
        start = end


def _delimiter(line: str) -> str:
    return next((each for each in "\t;,|" if each in line), "\t")


def _cells(line: str) -> list[str]:
    return [cell.strip().strip('"').strip() for cell in line.split(_delimiter(line))]


def _rearranged(layout: Layout, body: str) -> str:
    """The rows, with the time moved to the first column."""
    rows, width = [line.split("\t") for line in body.split("\n")], len(layout.labels)
    rows = [row + [""] * (width - len(row)) for row in rows]
    stamps: list[object] = [row[layout.stamp] for row in rows]
    if layout.clock is not None:
        stamps = with_hours(stamps, [row[layout.clock] for row in rows])
    cells = (
        [str(stamp), *(row[n] for n in layout.channels), *row[width:]] for stamp, row in zip(stamps, rows, strict=True)
    )
    return "\n".join(map("\t".join, cells))


def _require_whole_last_row(name: str, body: str, first_line: int) -> None:
    *_, before, last = ["", *body.rsplit("\n", 2)]
    if last.strip() and last.count("\t") < before.rstrip().count("\t") and not fold(last).startswith("total"):
        raise refusal(
            tr("The file is cut off within this row."), tr("Send it again."), name, first_line + body.count("\n")
        )


def _tabbed(body: str, delimiter: str) -> str:
    if delimiter == "," and re.search(r'\d,\d[\d.,]*"', body):  # a comma inside a quoted number
        return "\n".join("\t".join(next(csv.reader([line[:9999]]))) for line in body.split("\n"))
    return body.replace('"', "").replace(delimiter, "\t")


def _mark(body: str, delimiter: str) -> Mark | None:
    """The file's decimal mark, by the same rule as for any table. Most files show it without a look at every cell."""
    if "," not in body and (not _MAY_BE_THOUSANDS.search(body) or _PROVES_THE_POINT.search(body)):
        return "."
    return decimal_mark({cell.strip() for cell in re.split("[\t\n]", body)}, delimiter)
