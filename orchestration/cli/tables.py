"""Small tables on standard output."""

import csv
import sys
from collections.abc import Iterable, Sequence

from assets.language import tr
from assets.reports.csv_export import formula_warning
from orchestration.cli.common import show, warn


def print_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints the rows, and then a warning if a spreadsheet would take one of their cells for a formula."""
    rows = list(rows)
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(header)
    writer.writerows(rows)
    sys.stdout.flush()
    if warning := formula_warning(header, rows):
        warn(warning + " " + tr("In a spreadsheet, import that column as text."))


def print_aligned(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    lines = [list(header), *([str(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        show("  ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=True)).rstrip())
