"""Turns a published table's cells into typed columns, each row with its file and line."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import chain

import pandas as pd

from assets.importers.cammesa.layouts import Column, Layout
from assets.ingestion.cells import require_certain
from assets.ingestion.numbers import Mark, decimal_mark, parse_number
from assets.ingestion.sheets import Sheet
from assets.ingestion.spreadsheets.marked import Formatted, Merged
from assets.language import composed, tr
from assets.workspace.problems import refusal

AS_PUBLISHED = tr("Use the file as it was published, or download it again.")


@dataclass(frozen=True)
class Found:
    layout: Layout
    file: str
    sheet: Sheet
    header_line: int
    header: Sequence[object]
    places: dict[str, int]

    def read(self) -> pd.DataFrame:
        lines, rows = self._rows()
        cells = {name: [row[place] for row in rows] for name, place in self.places.items()}
        figures = (cells[name] for name, column in self.layout.columns.items() if column.parse is float)
        mark = decimal_mark(set(chain.from_iterable(figures)), self.sheet.delimiter)
        parsed = {name: self._column(name, each, lines, mark) for name, each in cells.items()}
        return pd.DataFrame(parsed | {"file": self.file, "line": lines})

    def _rows(self) -> tuple[list[int], list[Sequence[object]]]:
        width = 1 + max(place for place, cell in enumerate(self.header) if not is_empty(cell))
        lines, rows = [], []
        for line, row in self.sheet.marked_rows():
            if line <= self.header_line or all(map(_has_no_value, row)):
                continue
            if len(row) < width or (self.sheet.delimiter and not all(map(is_empty, row[len(self.header) :]))):
                cause = tr(
                    "The row has {count} cells, where the headings are {width}: it is cut short or damaged.",
                    count=len(row),
                    width=width,
                )
                raise refusal(cause, AS_PUBLISHED, self.file, line)
            if not all(_has_no_value(row[place]) for place in self.places.values()):
                lines.append(line)
                rows.append(row)
        if not rows:
            raise refusal(tr("It has no rows under its headings."), AS_PUBLISHED, self.file, self.header_line)
        return lines, rows

    def _column(self, name: str, cells: list[object], lines: list[int], mark: Mark | None) -> list[object]:
        values = {}
        for cell in dict.fromkeys(cells):
            try:
                values[cell] = _parse(self.layout.columns[name], cell, mark)
            except ValueError as error:
                shown = "" if is_empty(cell) else f" {str(cell)!r}"
                cause = composed(
                    "{heading}{cell} {fault}.", heading=self.header[self.places[name]], cell=shown, fault=error.args[0]
                )
                raise refusal(cause, AS_PUBLISHED, self.file, lines[cells.index(cell)]) from None
        return [values[cell] for cell in cells]


def is_empty(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def _has_no_value(cell: object) -> bool:
    return is_empty(cell) or isinstance(cell, Merged)


def refuse_first(rows: pd.DataFrame, cause_of: Callable[[pd.Series], str]) -> None:
    """Raises an error at the first of `rows`, if there is one."""
    if len(rows):
        row = rows.iloc[0]
        raise refusal(cause_of(row), AS_PUBLISHED, row["file"], int(row["line"]))


def _parse(column: Column, cell: object, mark: Mark | None) -> object:
    if isinstance(cell, Merged) and cell.is_below and column.parse is not float:
        cell = cell.value
    require_certain(cell)
    cell = cell.number if isinstance(cell, Formatted) else cell
    if is_empty(cell):
        if column.may_be_empty:
            return float("nan")
        raise ValueError(tr("is empty"))
    cell = cell.strip() if isinstance(cell, str) else cell
    return float(parse_number(cell, mark)) if column.parse is float else column.parse(cell)  # type: ignore[arg-type]
