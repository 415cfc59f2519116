"""Cells whose value is unknown. Such a cell is not an empty one, so it never takes a column's default."""

import re

from assets.language import tr

UNCALCULATED = "#FORMULA!"  # stands in for a formula that was saved without its result
_ERROR = re.compile(r"#(N/[AD]|[¡¿]?[A-ZÁÉÍÓÚ][A-ZÁÉÍÓÚ/0_ ]+[!?]|GETTING_DATA|#{2,})|Err:\d{3}")


def is_error(cell: object) -> bool:
    """Whether a cell is a spreadsheet's error value, in English or Spanish: `#N/A`, `#¡DIV/0!`, `####`."""
    return isinstance(cell, str) and bool(_ERROR.fullmatch(cell))


def require_known(cell: object) -> None:
    """Raises ValueError(what is wrong with the cell, remedy)."""
    if cell == UNCALCULATED:
        raise ValueError(
            tr("is a formula that was saved without its result"),
            tr("Open the workbook in a spreadsheet, recalculate it and save it; or type the value in."),
        )
    if is_error(cell):
        raise ValueError(tr("is a spreadsheet's error value"), tr("Mend the formula, or type the value in."))
