"""Recognises the two SMEC layouts by their two header lines."""

import csv
import re
from collections import Counter
from dataclasses import dataclass

from assets.ingestion.limits import MAX_HEADER_LINE
from assets.ingestion.numbers import Mark, decimal_mark
from assets.workspace.problems import refusal
from assets.workspace.text import fold

Channel = tuple[str, int]  # meter, channel
_ENERGY_UNITS = {"kwh", "mwh", "wh", "kw", "mw", "kvarh"}


@dataclass(frozen=True)
class SmecFile:
    name: str
    channels: list[Channel]  # of the columns after the stamp
    month_first: bool
    mark: Mark | None
    first_line: int
    body: str  # cells parted by tabs, without quotes


def recognise(name: str, text: str) -> SmecFile | None:
    above: list[str] = []
    position = 0
    for number in range(1, MAX_HEADER_LINE):
        end = text.find("\n", position)
        line, position = (text[position:], len(text)) if end < 0 else (text[position:end], end + 1)
        delimiter = next((each for each in "\t;,|" if each in line), "\t")
        cells = [cell.strip().strip('"').strip() for cell in line.split(delimiter)]
        while cells and not cells[-1]:
            cells.pop()
        units = [cell for cell in above if fold(cell) in _ENERGY_UNITS]
        if len(units) == 1 and (found := _channels([cell for cell in above if cell not in units], cells)):
            if fold(units[0]) != "kwh":
                cause = f"Its readings are in {units[0]}."
                raise refusal(cause, "Export the meter's readings in kWh.", name, number - 1)
            channels, month_first, stamp = found
            body = _tabbed(text[position:], delimiter)
            _require_whole_last_row(name, body, number + 1)
            body = _with_first(stamp, body) if stamp else body
            return SmecFile(name, channels, month_first, _mark(body), number + 1, body)
        above = list(filter(None, cells)) or above
    return None


def _channels(above: list[str], header: list[str]) -> tuple[list[Channel], bool, int] | None:
    """The file's channels, whether its dates are month first, and their column. `above` stands beside the unit."""
    folded = list(map(fold, header))
    if not above and folded[:1] == ["time"] and len(header) > 1:
        seen: Counter[str] = Counter()
        channels = []
        for meter in header[1:]:
            seen[meter] += 1
            channels.append((meter, seen[meter]))
        return channels, True, 0
    numbers = [re.fullmatch(r"canal([0-9]{1,3})", label) for label in folded if label != "fecha"]
    if len(above) == 1 and folded.count("fecha") == 1 and any(numbers):
        # Any other column is channel 0, which nobody lists.
        return [(above[0], int(number[1]) if number else 0) for number in numbers], False, folded.index("fecha")
    return None


def _with_first(column: int, body: str) -> str:
    rows = (line.split("\t") for line in body.split("\n"))
    return "\n".join("\t".join([*row[column : column + 1], *row[:column], *row[column + 1 :]]) for row in rows)


def _require_whole_last_row(name: str, body: str, first_line: int) -> None:
    *_, before, last = ["", *body.rsplit("\n", 2)]
    if last.strip() and last.count("\t") < before.rstrip().count("\t") and not fold(last).startswith("total"):
        raise refusal("The file is cut off within this row.", "Send it again.", name, first_line + body.count("\n"))


def _tabbed(body: str, delimiter: str) -> str:
    if delimiter == "," and re.search(r'\d,\d[\d.,]*"', body):  # a comma inside a quoted number
        return "\n".join("\t".join(next(csv.reader([line[:9999]]))) for line in body.split("\n"))
    return body.replace('"', "").replace(delimiter, "\t")


def _mark(body: str) -> Mark | None:
    """The meters' software writes a point; a spreadsheet may have turned it into a comma."""
    if "," not in body:
        return "."
    return decimal_mark({cell.strip() for cell in re.split("[\t\n]", body)}, "\t")
