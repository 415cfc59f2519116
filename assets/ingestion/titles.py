"""Checks the units that titles state, such as `en MWh` or `miles de $`, against the columns beneath them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from assets.ingestion.cells import is_fraction
from assets.ingestion.measures import Unit, concerns, fits, parse_unit, units_in
from assets.language import tr
from assets.workspace.problems import Problem
from assets.workspace.schemas.model import Column
from assets.workspace.schemas.units_in_words import unit_in_words

_MAX_QUOTED = 80


@dataclass(frozen=True)
class Title:
    """A text above a header, a sheet's name, or a cell of a column such as `Moneda`."""

    line: int | None
    text: str
    column: Column | None = None  # the column above which the title stands


def title_problems(
    file: str, titles: Iterable[Title], columns: Sequence[Column], currency: str | None
) -> Iterator[Problem]:
    """Reports each unit in a title that fits none of the columns to which it could apply.

    That is an error, unless the titles also state the right unit, as in `Precios en $/MWh, convertidos de US$`. Then it
    is only a note.
    """
    statements = [(title, *each) for title in titles for each in _stated_units(title, columns)]
    fitting = [[each for each in spoken if fits(unit, each.unit, currency)] for _, unit, spoken in statements]
    confirmed = {column.name for each in fitting for column in each}
    for (title, unit, spoken), fitted in zip(statements, fitting, strict=True):
        if spoken and not fitted and not unit.is_percent:
            column = next((each for each in spoken if each.name not in confirmed), spoken[0])
            right = unit_in_words(column.unit, currency)
            cause = tr(
                "The file says {text!r}, but {column} is read in {unit}.",
                text=title.text[:_MAX_QUOTED],
                column=column.label,
                unit=right,
            )
            remedy = tr(
                "Give the figures in {unit}; they are never converted. If they already are, mend that text.", unit=right
            )
            is_contradicted = column.name in confirmed and not unit.is_scaled and not parse_unit(title.text)
            yield Problem(file, title.line, cause, remedy, is_notice=is_contradicted)


def says_percent(titles: Iterable[Title], column: Column) -> bool:
    """Whether a title says that a column of shares is in %."""
    if not is_fraction(column):
        return False
    return any(
        unit.is_percent and (title.column is column if parse_unit(title.text) else column.unit == "share")
        for title in titles
        for unit in units_in(title.text)
    )


def _stated_units(title: Title, columns: Sequence[Column]) -> Iterator[tuple[Unit, list[Column]]]:
    """Each unit that a title states, with the columns to which that unit could apply."""
    for unit in units_in(title.text):
        if title.column and parse_unit(title.text) and concerns(unit, title.column.unit):
            yield unit, [title.column]
        elif spoken := [column for column in columns if concerns(unit, column.unit)]:
            yield unit, spoken
        elif len(unit.currencies) == 1:  # `US$/t` still gives the currency of a fuel's price
            money = replace(unit, measures=())
            yield money, [column for column in columns if concerns(money, column.unit)]
