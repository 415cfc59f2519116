"""Arithmetic that keeps its operands, so that it can be shown: `metered - contracts` is a `Formula`."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import prod
from typing import Any

from assets.language import Message, joined, tr
from assets.reports.explain.words import number


class Quantity:
    """Anything that has a value and can be an operand. A plain number in a formula is a constant of the rule."""

    value: Decimal

    def __add__(self, other: "Operand") -> "Operand":
        return total([self, other])

    def __radd__(self, other: "Operand") -> "Operand":
        return total([other, self])

    def __sub__(self, other: "Operand") -> "Operand":
        return total([self, -other])

    def __rsub__(self, other: "Operand") -> "Operand":
        return total([other, -self])

    def __neg__(self) -> "Operand":
        return _formula("negation", [self])

    def __mul__(self, other: "Operand") -> "Operand":
        return product([self, other])

    def __rmul__(self, other: "Operand") -> "Operand":
        return product([other, self])

    def __truediv__(self, other: "Operand") -> "Operand":
        return quotient(self, other)

    def __rtruediv__(self, other: "Operand") -> "Operand":
        return quotient(other, self)


Operand = Quantity | Decimal | int
_OPERATIONS: dict[str, Callable[[list[Decimal]], Decimal]] = {
    "sum": lambda values: sum(values, Decimal(0)),
    "negation": lambda values: -values[0],
    "product": lambda values: prod(values, start=Decimal(1)),
    "quotient": lambda values: values[0] / values[1],
    "minimum": min,
    "maximum": max,
}


@dataclass(frozen=True, eq=False)
class Formula(Quantity):
    operation: str
    operands: tuple[Operand, ...]
    value: Decimal

    def __neg__(self) -> Operand:
        return self.operands[0] if self.operation == "negation" else super().__neg__()


def value_of(operand: Operand) -> Decimal:
    return operand.value if isinstance(operand, Quantity) else Decimal(operand)


def total(operands: Iterable[Operand]) -> Operand:
    return _joined("sum", operands, 0)


def product(operands: Iterable[Operand]) -> Operand:
    return _joined("product", operands, 1)


def quotient(dividend: Operand, divisor: Operand) -> Operand:
    return dividend if _is_constant(divisor, 1) else _formula("quotient", [dividend, divisor])


def least(*operands: Operand) -> Operand:
    return _formula("minimum", operands)


def greatest(*operands: Operand) -> Operand:
    return _formula("maximum", operands)


def at_least_zero(operand: Operand) -> Operand:
    """The bound is shown only where it binds."""
    return operand if value_of(operand) >= 0 else greatest(operand, 0)


def signed(sign: Decimal | int, operand: Operand) -> Operand:
    """The operand, negated if `sign` is negative."""
    return -operand if sign < 0 else operand


def unless_zero(operand: Operand) -> Operand:
    """A figure of zero drops out of a sum."""
    return operand if value_of(operand) else 0


def figures_in(operand: Operand) -> Iterator[Quantity]:
    """The named figures of a formula, from left to right."""
    if isinstance(operand, Formula):
        for each in operand.operands:
            yield from figures_in(each)
    elif isinstance(operand, Quantity):
        yield operand


def as_values(operand: Operand) -> Any:
    """A figure is its value, a constant is `{"constant": 1}`, and a formula has its `operation` and `operands`."""
    if isinstance(operand, Formula):
        return {"operation": operand.operation, "operands": [as_values(each) for each in operand.operands]}
    return operand.value if isinstance(operand, Quantity) else {"constant": Decimal(operand)}


def as_text(operand: Operand) -> Message:
    """Such as `31.6743 − (19.00458 × 0.5)`."""
    if not isinstance(operand, Formula):
        return number(value_of(operand))
    first, *others = operand.operands
    if operand.operation == "negation":
        return "-" + _bracketed(first)
    if operand.operation in ("minimum", "maximum"):
        listed = joined("; ", map(as_text, operand.operands))
        return (
            tr("min({listed})", listed=listed) if operand.operation == "minimum" else tr("max({listed})", listed=listed)
        )
    if operand.operation == "sum":
        parts = [
            " − " + _bracketed(each.operands[0])
            if isinstance(each, Formula) and each.operation == "negation"
            else " + " + _bracketed(each)
            for each in others
        ]
        return joined("", [as_text(first), *parts])
    is_open = not isinstance(first, Formula) or first.operation != "sum"
    sign = " × " if operand.operation == "product" else " ÷ "
    return joined(sign, [as_text(first) if is_open else _bracketed(first), *map(_bracketed, others)])


def _bracketed(operand: Operand) -> Message:
    is_closed = operand.operation in ("minimum", "maximum") if isinstance(operand, Formula) else value_of(operand) >= 0
    return as_text(operand) if is_closed else joined("", ["(", as_text(operand), ")"])


def _is_constant(operand: Operand, constant: int) -> bool:
    return not isinstance(operand, Quantity) and operand == constant


def _formula(operation: str, operands: Sequence[Operand]) -> Formula:
    return Formula(operation, tuple(operands), _OPERATIONS[operation]([value_of(each) for each in operands]))


def _joined(operation: str, operands: Iterable[Operand], neutral: int) -> Operand:
    flat: list[Operand] = []
    for each in operands:
        if isinstance(each, Formula) and each.operation == operation:
            flat += each.operands
        elif not _is_constant(each, neutral):
            flat.append(each)
    return _formula(operation, flat) if len(flat) > 1 else next(iter(flat), neutral)
