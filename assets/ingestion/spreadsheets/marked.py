"""A sheet's rows, with a mark on each cell whose plain value would mislead."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from assets.ingestion.spreadsheets.grid import Area, Grid


@dataclass(frozen=True)
class Formatted:
    """A number whose format changes its meaning."""

    number: float
    code: str

    def __str__(self) -> str:
        return f"{self.number:.15g}"


@dataclass(frozen=True)
class Merged:
    """A cell that is covered by a merged one. `value` is the merged cell's, and is never empty."""

    value: object
    area: Area
    is_below: bool  # whether this cell is directly below the merged cell's first cell

    def __str__(self) -> str:
        return str(self.value)


def marked_rows(grid: Grid) -> Iterator[tuple[int, Sequence[object]]]:
    """Each row with its line number."""
    formats: dict[int, list[tuple[int, str]]] = defaultdict(list)
    for code, places in grid.survey.formats.items():
        for row, column in places:
            formats[row].append((column, code))
    opening: dict[int, list[Area]] = defaultdict(list)
    for area in grid.survey.merged:
        opening[area.top].append(area)
    open_areas: list[tuple[Area, object]] = []
    for row, cells in enumerate(grid.rows):
        if row in formats or row in opening or open_areas:
            cells = list(cells)
            for column, code in formats.get(row, ()):
                if column < len(cells) and isinstance(number := cells[column], int | float):
                    cells[column] = Formatted(number, code)
            open_areas += [(each, cells[each.left]) for each in opening.get(row, ()) if each.left < len(cells)]
            open_areas = [(area, value) for area, value in open_areas if area.bottom >= row and value != ""]
            for area, value in open_areas:
                _cover(cells, row, area, value)
        yield row + 1, cells


def _cover(cells: list[object], row: int, area: Area, value: object) -> None:
    """Marks the cells that a merged cell covers.

    A covered cell may hide a value of its own, which is kept only if it equals the value shown.
    """
    for column in range(area.left + (row == area.top), min(area.right + 1, len(cells))):
        if cells[column] != value:
            cells[column] = Merged(value, area, is_below=column == area.left and cells[column] == "")
