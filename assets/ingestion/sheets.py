"""Opens CSV text or a workbook as rows of cells. The file's content decides which it is, not its name."""

import csv
import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

from assets.ingestion.limits import require_rows
from assets.ingestion.spreadsheets.grid import Grid
from assets.ingestion.spreadsheets.marked import marked_rows
from assets.ingestion.workbooks import is_workbook, read_workbook
from assets.language import tr
from assets.workspace.problems import refusal
from assets.workspace.text import decode

DELIMITERS = (",", ";", "\t", "|")

NumberedRows = Iterator[tuple[int, Sequence[object]]]


@dataclass(frozen=True)
class Sheet:
    """A workbook's sheet, or a text split at one delimiter."""

    rows: Callable[[], NumberedRows]
    name: str = ""
    delimiter: str = ""
    grid: Grid | None = None  # only for a workbook

    @property
    def is_hidden(self) -> bool:
        return bool(self.grid and self.grid.is_hidden)

    @property
    def counts_from_1904(self) -> bool:
        return bool(self.grid and self.grid.survey.counts_from_1904)

    def marked_rows(self) -> NumberedRows:
        """The rows, with `Merged` and `Formatted` cells where a workbook has them."""
        return marked_rows(self.grid) if self.grid else self.rows()


def open_sheets(file: str, content: bytes) -> list[Sheet]:
    """A workbook's sheets, hidden ones included. For a text file, one sheet for each possible delimiter."""
    if is_workbook(content):
        return [Sheet(partial(enumerate, grid.rows, 1), grid.name, grid=grid) for grid in read_workbook(file, content)]
    require_rows(file, content.count(b"\n"))
    try:
        text = decode(content)
    except ValueError:
        cause = tr("It is neither text in a known encoding nor a workbook.")
        raise refusal(cause, tr("Save it as CSV in UTF-8, or as xlsx."), file) from None
    require_rows(file, text.count("\n"))
    return [Sheet(partial(_text_rows, file, text, each), delimiter=each) for each in DELIMITERS]


@lru_cache(maxsize=2)
def market_sheets(file: str, content: bytes) -> dict[str, Sheet]:
    """The sheets of a market's workbook, by name. Each table asks for them, so the workbook is parsed only once."""
    return {sheet.name: sheet for sheet in open_sheets(file, content)}


def market_sheet(file: str, content: bytes, name: str) -> Sheet:
    if not (sheet := market_sheets(file, content).get(name)):
        raise refusal(
            tr("The sheet {name} cannot be read as a table.", name=name), tr("Save the workbook again, as xlsx."), file
        )
    return sheet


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
        cause = tr("A cell runs on over other rows, or is far too long.")
        raise refusal(cause, tr('Close the quotation mark (") that opens here.'), file, line) from None
