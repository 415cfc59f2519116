"""Parses numbers with a decimal point or a decimal comma, and works out which of the two a file uses."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Literal

from assets.language import tr

Mark = Literal[".", ","]

_SPACING = "[ \u00a0\u202f\u2009']"
_OTHER: dict[Mark, Mark] = {".": ",", ",": "."}
_NUMBER = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:(?:\{other}|{_SPACING})\d{{3}})+)(?:\{mark}\d*)?|\{mark}\d+)"
        r"(?:[eE][+-]?\d{1,3})?",
        re.ASCII,
    )
    for mark, other in _OTHER.items()
}
_GROUPING = {mark: re.compile(rf"\{other}|{_SPACING}") for mark, other in _OTHER.items()}


def decimal_mark(cells: Iterable[object], delimiter: str) -> Mark | None:
    """The decimal mark that most cells prove, or None if the cells do not tell.

    `12,5` proves the comma, but `1,234` proves nothing.
    """
    marked = [cell for cell in cells if isinstance(cell, str) and ("." in cell or "," in cell)]
    votes = 0
    for cell in marked:
        votes += bool(_NUMBER["."].fullmatch(cell)) - bool(_NUMBER[","].fullmatch(cell))
    if votes:
        return "." if votes > 0 else ","
    # If commas separate the cells and no number has a comma, the decimal mark is the point.
    return "." if delimiter == "," and not any("," in cell for cell in marked) else None


def parse_number(cell: object, mark: Mark | None) -> Decimal:
    if isinstance(cell, int | float | Decimal) and not isinstance(cell, bool):
        number = Decimal(str(cell))
        if not number.is_finite():
            raise ValueError(tr("is not a number"), tr("Write a number."))
        return number
    text = str(cell).replace("\u2212", "-")
    if text.isascii() and text.isdigit():
        return Decimal(text)
    readings = {
        each: Decimal(_GROUPING[each].sub("", text).replace(",", "."))
        for each, pattern in _NUMBER.items()
        if pattern.fullmatch(text)
    }
    if not readings:
        raise ValueError(tr("is not a number"), tr("Write digits with one decimal mark, and no unit."))
    if mark in readings:
        return readings[mark]
    if mark is not None:
        raise ValueError(
            tr("has another decimal mark than the rest of the file"),
            tr("Use {mark!r} as the decimal mark throughout.", mark=mark),
        )
    if len(set(readings.values())) > 1:
        raise ValueError(
            tr(
                "may be {one} or {other}, and nothing else in the file tells which",
                one=readings["."],
                other=readings[","],
            ),
            tr("Leave out thousands marks, or add a trailing zero to the decimals."),
        )
    return readings.popitem()[1]
