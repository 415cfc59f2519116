"""Writes a table as CSV, and finds the cells that a spreadsheet would take for formulas."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from duckdb import DuckDBPyRelation

from assets.language import Message, tr
from assets.workspace.database import literal

# Python and DuckDB both read these patterns. `=1+1` and `-A1` are formulas, but `-12.5` and a lone `-` are not.
_FORMULA = r"(?s)\s*[=+@-].+"
_NUMBER = r"\s*[+-]?[0-9]+([.,][0-9]+)?([eE][+-]?[0-9]+)?\s*"
_FIRST_ROW = 2  # a spreadsheet numbers the header as row 1
_LONGEST_QUOTE = 60  # characters


def write_csv(rows: DuckDBPyRelation, path: Path) -> list[str]:
    """Writes every text exactly as it is. Returns a warning if a spreadsheet would take one for a formula."""
    rows.write_csv(str(path), header=True, timestamp_format="%Y-%m-%d %H:%M")
    texts = [f'"{name}"' for name, kind in zip(rows.columns, rows.types, strict=True) if kind.id == "varchar"]
    has_formula = " or ".join(
        f"(regexp_full_match({name}, {literal(_FORMULA)}) and not regexp_full_match({name}, {literal(_NUMBER)}))"
        for name in texts
    )
    # Most tables have no such cell. Counting tells that without sorting the rows again.
    if not texts or not rows.filter(has_formula).count("*").fetchall()[0][0]:
        return []
    ((*cells, place),) = rows.project("*, row_number() over ()").filter(has_formula).limit(1).fetchall()
    warning = formula_warning(rows.columns, [cells], skipped=place - 1)
    return [warning + " " + tr("Use --format xlsx, in which text stays text.")] if warning else []


def formula_warning(header: Sequence[str], rows: Iterable[Sequence[object]], skipped: int = 0) -> Message | None:
    """A warning that names the first cell that a spreadsheet would take for a formula, if there is one.

    `skipped` is how many rows of the table come before `rows`.
    """
    for number, row in enumerate(rows, _FIRST_ROW + skipped):
        for column, cell in zip(header, row, strict=True):
            if isinstance(cell, str) and re.fullmatch(_FORMULA, cell) and not re.fullmatch(_NUMBER, cell):
                return tr(
                    "Warning: a spreadsheet would take some text in this CSV for a formula. The first is {text}, in "
                    "row {row}, column {column}.",
                    text=repr(cell if len(cell) <= _LONGEST_QUOTE else cell[:_LONGEST_QUOTE] + "…"),
                    row=str(number),
                    column=column,
                )
    return None
