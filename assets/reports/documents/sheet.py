"""A titled table with typed columns, which can be written to a workbook, a page or a PDF."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal

from assets.reports.documents.language import Language

# `text` comes from the user and is shown unchanged. A `value` (a code such as `estimated`) and a `concept` (the name
# of a charge) come from despacho and are translated. A page shows a `figure` with the decimal places that it has.
Kind = Literal["text", "value", "concept", "date", "time", "count", "money", "quantity", "price", "exact", "figure"]
# The numeric kinds.
DECIMAL_PLACES: dict[Kind, int] = {"count": 0, "money": 2, "quantity": 3, "price": 2, "exact": 6, "figure": 6}


@dataclass(frozen=True)
class Column:
    header: str
    kind: Kind
    is_summed: bool = False
    holds_party: bool = False  # a row belongs on the statement of each party that such a column names


@dataclass(frozen=True)
class Sheet:
    title: str
    columns: list[Column]
    rows: Sequence[Sequence[Any]]
    warnings: int = 0  # how many of the first rows a page shows as warnings

    @cached_property
    def totals(self) -> list[Decimal | None]:
        """The total of each summed column, with None for the others. The list is empty if no column is summed."""
        sums = [
            Decimal(sum(row[index] or 0 for row in self.rows)) if column.is_summed else None
            for index, column in enumerate(self.columns)
        ]
        return sums if any(column.is_summed for column in self.columns) else []

    @property
    def total(self) -> Decimal:
        """The total of the sheet's only summed column."""
        (total,) = (each for each in self.totals if each is not None)
        return total

    def for_party(self, party: str) -> "Sheet":
        """The rows that name this party, in the same order. A contract's bill names both its seller and its buyer."""
        return replace(self, rows=self._rows_by_party.get(party, []))

    def without_first_column(self) -> "Sheet":
        return replace(self, columns=self.columns[1:], rows=[row[1:] for row in self.rows])

    @cached_property
    def _rows_by_party(self) -> dict[str, list[Sequence[Any]]]:
        indexes = [index for index, column in enumerate(self.columns) if column.holds_party]
        grouped = defaultdict(list)
        for row in self.rows:
            for party in {row[index] for index in indexes}:
                grouped[party].append(row)
        return grouped


def cell_text(say: Language, value: Any, column: Column) -> str:
    """A cell as a page or a PDF shows it."""
    if value is None:
        return ""
    if column.kind == "figure":
        return say.number(value, -min(value.as_tuple().exponent, 0))
    if column.kind in DECIMAL_PLACES:
        return say.number(value, DECIMAL_PLACES[column.kind])
    return say.date(value) if column.kind in ("date", "time") else str(value)


def with_rows(*sheets: Sheet) -> list[Sheet]:
    """Leaves out the sheets that are empty."""
    return [sheet for sheet in sheets if sheet.rows]
