"""One sheet of a workbook: its values, and a survey of what the values do not show."""

import io
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from assets.ingestion.unknown_values import UNCALCULATED

MAX_SPARSE_CELLS = 5_000_000  # the most that sheets may span if under one cell in _SPARSE_RATIO is filled
_SPARSE_RATIO = 20

Place = tuple[int, int]  # row and column, from 0


class Area(NamedTuple):
    """A block of cells. It includes its last row and column."""

    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        return f"{address(self.top, self.left)}:{address(self.bottom, self.right)}"


@dataclass
class Survey:
    """What calamine does not report about a sheet: errors, formulas, formats, merged and hidden cells, and extent."""

    errors: dict[Place, str] = field(default_factory=dict)  # such as `#N/A`
    booleans: list[Place] = field(default_factory=list)
    formulas: list[Place] = field(default_factory=list)  # formulas whose empty result means that none was saved
    zero_is_placeholder: bool = False  # the program that wrote the formulas gave each the result 0
    # Only number formats that change what a cell means.
    formats: dict[str, list[Place]] = field(default_factory=lambda: defaultdict(list))
    merged: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    counts_from_1904: bool = False
    filled: int = 0
    lowest: Place = (0, 0)  # a filled cell of the last row
    rightmost: Place = (0, 0)

    def fill(self, row: int, column: int, cells: int = 1) -> None:
        self.filled += cells
        if row >= self.lowest[0]:
            self.lowest = (row, column)
        if column > self.rightmost[1]:
            self.rightmost = (row, column)

    @property
    def span(self) -> int:
        """The cells from A1 to the last row and column in use, all of which calamine lays out in memory."""
        return (self.lowest[0] + 1) * (self.rightmost[1] + 1)


@dataclass(frozen=True)
class Grid:
    name: str
    rows: list[list[object]]  # from A1, all of one length; an empty cell is ""
    is_hidden: bool
    survey: Survey


def is_too_sparse(surveys: Collection[Survey]) -> bool:
    """Whether a few far cells would make calamine lay out millions of empty ones."""
    filled = sum(each.filled for each in surveys)
    return sum(each.span for each in surveys) > max(MAX_SPARSE_CELLS, _SPARSE_RATIO * filled)


def read_grids(content: bytes, surveys: Mapping[str, Survey]) -> list[Grid]:
    """Reads the surveyed sheets.

    A cell whose value is unknown gets a text such as `#N/A`, as it would in a CSV file.
    """
    from python_calamine import CalamineWorkbook, SheetVisibleEnum  # here, so that only a workbook loads it

    workbook, grids = CalamineWorkbook.from_filelike(io.BytesIO(content)), []
    for sheet in workbook.sheets_metadata:
        if survey := surveys.get(sheet.name):
            rows: list = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            _show_unknown_values(rows, survey)
            grids.append(Grid(sheet.name, rows, sheet.visible != SheetVisibleEnum.Visible, survey))
    return grids


def _show_unknown_values(rows: list[list[object]], survey: Survey) -> None:
    if survey.errors or survey.formulas:  # calamine may have taken the last of them for empty space
        rows += [[] for _ in range(survey.lowest[0] + 1 - len(rows))]
        width = max(len(rows[0]), survey.rightmost[1] + 1)
        for cells in rows:
            cells += [""] * (width - len(cells))
    for row, column in survey.formulas:
        value = rows[row][column]
        if value == "" or (survey.zero_is_placeholder and str(value) in ("0", "0.0", "00:00:00", "0:00:00")):
            rows[row][column] = UNCALCULATED
    for row, column in survey.booleans:  # Python would take True for the number 1
        if row < len(rows) and column < len(rows[row]) and isinstance(rows[row][column], bool):
            rows[row][column] = str(rows[row][column]).upper()
    for (row, column), error in survey.errors.items():
        rows[row][column] = error


def column_letters(column: int) -> str:
    """A for 0, and AA for 26."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"
