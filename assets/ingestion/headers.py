"""Matches a row's labels to a table's columns, in English or Spanish, with or without their units."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from operator import itemgetter

from assets.ingestion.cells import NUMERIC, is_fraction
from assets.ingestion.measures import Unit, fits, may_be_pesos, parse_unit
from assets.ingestion.spreadsheets.marked import Merged
from assets.language import joined, tr
from assets.workspace.problems import Problem, suggestion
from assets.workspace.schemas.model import Column, Table
from assets.workspace.schemas.units_in_words import unit_in_words
from assets.workspace.text import fold

_LONGEST_LABEL = 80
_SIGNS = re.compile("[$%€£]")  # `fold` drops them
_WORD_START = re.compile(r"(?<=[\W_])(?=.)|(?<=\w)(?=[\W_])")


@dataclass(frozen=True)
class Header:
    """A row of labels, matched to a table's columns."""

    line: int
    labels: list[str]
    names: list[str | None]  # for each label, the column that it names, if any
    units: dict[str, Unit] = field(default_factory=dict)  # by column: the unit that its label states
    misfits: dict[str, str] = field(default_factory=dict)  # by column: its label, where that states a wrong unit

    @property
    def matches(self) -> int:
        return len(set(self.names) - {None})


class HeaderMatcher:
    def __init__(self, table: Table, currency: str | None) -> None:
        self.table, self.currency = table, currency
        named = [(label, column) for column in table.columns for label in (column.name, *column.spanish)]
        self._exact = {fold(label + column.unit): column for label, column in named}
        self._exact |= {fold(label): column for label, column in named}
        figures = [column for column in table.columns if column.kind in NUMERIC]
        # The names that a unit may follow. For the column `capacity_mw` they are `capacity`, `potencia` and
        # `capacity_mw`.
        self._stems = {stem: column for column in figures if column.unit for stem, _ in splits(column.name)}
        self._stems |= {fold(label): column for label, column in named if column.kind in NUMERIC}

    def match(self, line: int, row: Sequence[object]) -> Header:
        labels = ["" if isinstance(cell, Merged) and not cell.is_below else " ".join(str(cell).split()) for cell in row]
        found = [self._column(label) if label else (None, None) for label in labels]
        ranks = [self._rank(column, unit) if column else 0 for column, unit in found]
        best = {
            column.name: rank
            for rank, (column, _) in sorted(zip(ranks, found, strict=True), key=itemgetter(0))
            if column
        }
        header = Header(line, labels, [None] * len(labels))
        for place, (column, unit) in enumerate(found):
            # Beside `Precio`, a column `Precio (US$/MWh)` is only for information.
            if column and ranks[place] == best[column.name]:
                header.names[place] = column.name
                if unit:
                    header.units[column.name] = unit
                if not ranks[place]:
                    header.misfits[column.name] = labels[place]
        return header

    def _column(self, label: str) -> tuple[Column | None, Unit | None]:
        exact = self._exact.get(fold(label))
        if not exact or (exact.unit and _SIGNS.search(label)) or "%" in label:
            for stem, unit in splits(label):
                column = self._stems.get(stem)
                # `deuda año` is another column, and not a debt in years.
                if column and (unit.dimensions != ("time",) or column.unit in ("h", "min")):
                    return column, unit
        return exact, None

    def _rank(self, column: Column, unit: Unit | None) -> int:
        """How well a label fits: 2 for a bare name, 1 with the column's unit, and 0 with another unit."""
        if not unit:
            return 2
        if unit.is_percent:
            return int(is_fraction(column))
        # A toll or a price of power may be by MW or by MWh, so its declared unit gives only the currency.
        units = ("currency/MW", "currency/MWh") if (column.name, column.unit) == ("price", "currency") else ()
        return int(any(fits(unit, each, self.currency) for each in (column.unit, *units)))

    def problems(self, header: Header, file: str) -> Iterator[Problem]:
        """Yields what is wrong with a header. `unread_labels` reports the labels that name no column."""
        for column in self.table.columns:
            name, alike = column.label, _misspelling_of(header, column)
            if header.names.count(column.name) > 1:
                yield Problem(
                    file, header.line, tr("Two columns stand for {name}.", name=name), tr("Remove or rename one.")
                )
            elif label := header.misfits.get(column.name):
                cause = tr(
                    "The column {label} is in another unit or currency than {name} takes.", label=label, name=name
                )
                yield Problem(file, header.line, cause, self.right_unit(column))
            elif column.name in header.units and may_be_pesos(header.units[column.name], column.unit, self.currency):
                cause = tr("The column {name} is headed $, and is read as US dollars.", name=name)
                yield Problem(file, header.line, cause, tr("If that is right, head it US$."), is_notice=True)
            elif alike:
                remedy = tr("Did you mean {name}? If not, give it a name that is less alike.", name=name)
                yield Problem(file, header.line, tr("There is no column called {alike}.", alike=alike), remedy)
            elif column.name not in header.names and column.required:
                yield Problem(
                    file, header.line, tr("The column {name} is missing.", name=name), expected_header(self.table)
                )

    def unread_labels(self, header: Header, file: str) -> Iterator[Problem]:
        explained = {"", *(_misspelling_of(header, column) for column in self.table.columns)}
        if unread := [label for label in _unmatched_labels(header) if label not in explained]:
            cause = tr("These columns are not read: {names}.", names=", ".join(unread))
            yield Problem(file, header.line, cause, expected_header(self.table), is_notice=True)

    def right_unit(self, column: Column) -> str:
        if not column.unit:
            return tr("Head it {header}, with no unit.", header=column.header) + " " + column.meaning
        name, unit = column.label, unit_in_words(column.unit, self.currency)
        return tr("Give {name} in {unit}. Figures are never converted.", name=name, unit=unit)


@lru_cache(maxsize=4096)
def splits(label: str) -> list[tuple[str, Unit]]:
    """Every way to split a label into a folded name and a unit, with the longest unit first."""
    places = (found.start() for found in _WORD_START.finditer(label)) if len(label) <= _LONGEST_LABEL else ()
    return [(fold(label[:at]), unit) for at in places if (unit := parse_unit(label[at:])) and fold(label[:at])]


def expected_header(table: Table) -> str:
    return tr("The columns are {names}.", names=joined(", ", (column.label for column in table.columns)))


def _unmatched_labels(header: Header) -> list[str]:
    return [label for label, name in zip(header.labels, header.names, strict=True) if label and not name]


def _misspelling_of(header: Header, column: Column) -> str:
    """If the column is missing, the label that is probably a misspelling of it. Otherwise the empty string."""
    if column.name in header.names:
        return ""
    return next((label for label in _unmatched_labels(header) if suggestion(label, [column.name], cutoff=0.8)), "")
