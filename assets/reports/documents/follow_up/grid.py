"""A table whose cells are already text. Unlike a `Sheet`, it can group columns, and mark figures or missing ones."""

from dataclasses import dataclass, field
from decimal import Decimal

from assets.reports.documents.language import Language


@dataclass(frozen=True)
class Cell:
    text: str
    style: str = "number"  # CSS classes
    span: int = 1


@dataclass(frozen=True)
class Row:
    cells: list[Cell]
    style: str = ""


@dataclass(frozen=True)
class Grid:
    head: list[Row]
    body: list[Row]
    notes: list[str] = field(default_factory=list)  # shown under the table


def text(content: str, span: int = 1) -> Cell:
    return Cell(content, "text", span)


def group(title: str, span: int) -> Cell:
    """A heading over several columns."""
    return Cell(title, "group", span)


def headers(say: Language, *words: str) -> list[Cell]:
    return [Cell(say(word)) for word in words]


def number(say: Language, value: Decimal | None, places: int, style: str = "") -> Cell:
    if value is None:
        return Cell(say("follow_unknown"), "number unknown")
    return Cell(say.number(value, places), f"number {style}".strip())


def change(say: Language, value: Decimal | None, places: int, style: str = "") -> Cell:
    """A number with its sign, unless it rounds to zero."""
    cell = number(say, value, places, style)
    is_positive = value is not None and value > 0 and cell.text != say.number(0, places)
    return Cell(f"+{cell.text}", cell.style) if is_positive else cell
