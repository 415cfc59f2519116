"""A table of a page, which can be sorted, shown in parts and downloaded whole."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Generic, Self, TypeVar

from assets.language import in_language, tr
from assets.reports.documents.language import Language
from assets.reports.documents.sheet import DECIMAL_PLACES, Kind, Sheet
from assets.workspace.text import fold
from orchestration.browser.visit import Visit, not_found

Row = dict[str, Any]
Item = TypeVar("Item")


@dataclass(frozen=True)
class Column:
    key: str
    header: str
    kind: Kind = "text"
    is_summed: bool = False
    link: Callable[[Row], str | None] | None = None  # gives the address that a row's cell leads to
    places_between: tuple[int, int] = (2, 12)  # the fewest and the most decimal places of an `exact` figure
    is_on_page: bool = True  # if not, only a download has it

    @property
    def is_number(self) -> bool:
        return self.kind in DECIMAL_PLACES

    def places(self, rows: Sequence[Row]) -> int:
        """An `exact` column has all the decimal places that any of its figures needs, so that the figures line up."""
        if self.kind != "exact":
            return DECIMAL_PLACES.get(self.kind, 0)
        needed = (len(f"{row[self.key]:f}".partition(".")[2].rstrip("0")) for row in rows if row[self.key])
        fewest, most = self.places_between
        return min(max([fewest, *needed]), most)

    def text(self, say: Language, value: Any, places: int) -> str:
        if value is None:
            return ""
        if self.is_number:
            figure = say.number(value, places)
            return _without_idle_zeros(figure, places - self.places_between[0]) if self.kind == "exact" else figure
        return say.date(value) if self.kind in ("date", "time") else in_language(value)


def _without_idle_zeros(figure: str, most: int) -> str:
    """Turns up to `most` trailing zeros, and a separator that they leave last, into spaces of the same width."""
    kept = figure[: max(len(figure.rstrip("0")), len(figure) - most)]
    if not kept[-1].isdigit():
        kept = kept[:-1] + "\N{PUNCTUATION SPACE}"
    return kept.ljust(len(figure), "\N{FIGURE SPACE}")


@dataclass(frozen=True)
class Part(Generic[Item]):
    """The items of a long list that one page shows, and the addresses of the pages beside it."""

    items: Sequence[Item]
    first: int
    total: int
    previous: str | None
    next: str | None

    @classmethod
    def of(cls, visit: Visit, items: Sequence[Item], size: int, parameter: str = "page") -> Self:
        number = visit.number(parameter) or 1
        skipped = (number - 1) * size
        if skipped and skipped >= len(items):
            raise not_found(tr("This list has no page {number}.", number=number))
        previous = visit.here(**{parameter: number - 1}) if skipped else None
        following = visit.here(**{parameter: number + 1}) if skipped + size < len(items) else None
        return cls(items[skipped : skipped + size], skipped + 1, len(items), previous, following)


@dataclass(frozen=True)
class Table:
    name: str  # its id on the page, and the end of its file's name
    title: str
    columns: Sequence[Column]
    rows: Sequence[Row]
    rows_a_page: int = 100
    can_be_sorted: bool = True

    @classmethod
    def from_sheet(cls, name: str, sheet: Sheet) -> Self:
        columns = [Column(str(n), each.header, each.kind, each.is_summed) for n, each in enumerate(sheet.columns)]
        return cls(name, sheet.title, columns, [{str(n): cell for n, cell in enumerate(row)} for row in sheet.rows])

    @property
    def filled_columns(self) -> list[tuple[Column, int]]:
        """The columns that the page shows, with their decimal places. One that is empty in every row is left out."""
        filled = (column for column in self.columns if any(row[column.key] not in (None, "") for row in self.rows))
        return [(column, column.places(self.rows)) for column in filled if column.is_on_page]

    def total(self, key: str) -> Decimal:
        return sum((row[key] for row in self.rows if row[key] is not None), Decimal())

    def order(self, visit: Visit) -> str | None:
        """The key of the column that the request sorts by. A `-` before it asks for the largest first."""
        return visit.choice(f"{self.name}-sort", [sign + column.key for column in self.columns for sign in ("", "-")])

    def sorted_by(self, visit: Visit, column: Column) -> str:
        """The address that sorts by a column, or the other way round if the table is already sorted by it."""
        order = f"-{column.key}" if self.order(visit) == column.key else column.key
        return visit.here(**{f"{self.name}-sort": order, f"{self.name}-page": None}) + f"#{self.name}"

    def sorted_rows(self, visit: Visit) -> Sequence[Row]:
        """Empty cells come last, whichever way the rows are sorted."""
        if not (order := self.order(visit)):
            return self.rows
        key = order.removeprefix("-")
        filled = [row for row in self.rows if row[key] is not None]
        filled.sort(key=lambda row: fold(row[key]) if isinstance(row[key], str) else row[key], reverse=order != key)
        return filled + [row for row in self.rows if row[key] is None]

    def part(self, visit: Visit) -> Part[Row]:
        return Part.of(visit, self.sorted_rows(visit), self.rows_a_page, f"{self.name}-page")
