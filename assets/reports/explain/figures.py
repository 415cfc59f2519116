"""The named figures of an explanation: given in a file, worked out in a step, or taken from a stored table.

A step's result is the figure that the run stored. Its formula is shown only if it leads to that figure. If it does not,
the figure is shown as taken from the result, so an explanation never holds arithmetic that is false.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from assets.language import in_language, joined, tr
from assets.reports.explain.formulas import Formula, Operand, Quantity, as_text, as_values, figures_in, value_of
from assets.reports.explain.stored import Row
from assets.reports.explain.tree import Branch, place, place_values
from assets.reports.explain.words import number

# Where a figure that is not derived comes from.
STORED = tr("as the settlement worked it out")
ALLOCATED = tr("from the allocation of reserves")
MARKET_TOTAL = tr("a total of the market")
WITHHELD = tr("it rests on other agents' data")


@dataclass(frozen=True, eq=False)
class Figure(Quantity):
    kind: str  # step, input, parameter, reading, taken, rest, or underived where a formula failed
    label: str
    value: Decimal
    unit: str = ""
    formula: Formula | None = None
    suffix: str = ""  # follows the value, as its file and line do
    basis: tuple["Figure", ...] = ()  # what a taken figure rests on
    notes: tuple[Branch, ...] = ()
    values: dict[str, Any] = field(default_factory=dict)

    @property
    def parts(self) -> list["Figure"]:
        return named_figures(self.formula) if self.formula else list(self.basis)


def named_figures(operand: Operand) -> list[Figure]:
    """A formula's figures. One that it uses twice is listed once."""
    return list(dict.fromkeys(each for each in figures_in(operand) if isinstance(each, Figure)))


def given(label: str, value: Decimal | int, unit: str, row: Row) -> Figure:
    """A figure of an input file."""
    return Figure("input", label, Decimal(value), unit, suffix=place(row), values=place_values(row))


def taken(
    label: str,
    value: Decimal,
    unit: str,
    table: str,
    origin: str = STORED,
    basis: Iterable[Operand] = (),
    notes: Iterable[Branch] = (),
) -> Figure:
    """A figure of a stored `table` that no short formula gives. `basis` are figures that it depends on."""
    parts = tuple(figure for each in basis for figure in named_figures(each))
    suffix = joined("", [" (", origin, ")"])
    return Figure("taken", label, Decimal(value), unit, None, suffix, parts, tuple(notes), {"table": table})


def fits(operand: Operand, value: Decimal, places: int = 6) -> bool:
    """Whether a formula gives a stored value, but for rounding. Sharing a sum may move its last digit by one more."""
    return abs(value_of(operand) - value) <= Decimal("1.5").scaleb(-places) + abs(value).scaleb(-11)


def step(
    label: str,
    value: Decimal | None,
    unit: str,
    formula: Operand,
    *,
    row: Row | None = None,
    notes: Sequence[Branch] = (),
    places: int = 6,
    otherwise: str | None = None,
) -> Figure:
    """The stored `value`, with the formula that gives it. If the run stored none, pass None.

    `otherwise` names the value's table where the formula is known to hold only in the usual case. A formula that is one
    figure adds no step.
    """
    value = value_of(formula) if value is None else Decimal(value)
    if not fits(formula, value, places) or not isinstance(formula, Formula | Figure):
        unexplained = taken(label, value, unit, otherwise or "", basis=[formula], notes=notes)
        return unexplained if otherwise else replace(unexplained, kind="underived")
    if isinstance(formula, Figure):
        return replace(formula, notes=(*formula.notes, *notes)) if notes else formula
    values = {"places": places, **place_values(row or {})}
    return Figure("step", label, value, unit, formula, place(row or {}), notes=tuple(notes), values=values)


class Renderer:
    """Turns figures into branches. Within one explanation, a figure is derived only the first time that it appears."""

    def __init__(self) -> None:
        self._shown: set[object] = set()

    def branch(self, figure: Figure) -> Branch:
        parts = figure.parts
        result = joined(" ", [number(figure.value), *filter(None, [figure.unit])])
        values = figure.values | {"result": figure.value, "measure": str(in_language(figure.unit, "en"))}
        if parts or figure.notes:
            identity = _identity(figure)
            if identity in self._shown:
                text = tr("{label}: {result}, as above", label=figure.label, result=result)
                return Branch("repeated", text, {"result": figure.value, "measure": values["measure"]})
            self._shown.add(identity)
        working: list[str] = []
        if figure.formula:
            working, values = [as_text(figure.formula), " = "], values | as_values(figure.formula)
        text = joined("", [figure.label, ": ", *working, result, figure.suffix])
        return Branch(figure.kind, text, values, [*map(self.branch, parts), *figure.notes])


def _identity(figure: Figure) -> object:
    notes = tuple(str(note.text) for note in figure.notes)
    return str(figure.label), figure.value, str(figure.suffix), notes, tuple(map(_identity, figure.parts))
