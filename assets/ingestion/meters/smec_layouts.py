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
        if cells and above and (found := _channels(above, cells)):
            if fold(above[-1]) != "kwh":
                cause = f"Its readings are in {above[-1]}."
                raise refusal(cause, "Export the meter's readings in kWh.", name, number - 1)
            body = _tabbed(text[position:], delimiter)
            return SmecFile(name, *found, _mark(body), number + 1, body)
        above = cells or above
    return None


def _channels(above: list[str], header: list[str]) -> tuple[list[Channel], bool] | None:
    """The file's channels, and whether its dates are month first."""
    if fold(above[-1]) not in _ENERGY_UNITS or len(header) < 2:
        return None
    if len(above) == 1 and fold(header[0]) == "time":
        seen: Counter[str] = Counter()
        channels = []
        for meter in header[1:]:
            seen[meter] += 1
            channels.append((meter, seen[meter]))
        return channels, True
    numbers = [re.fullmatch(r"canal([0-9]{1,3})", fold(label)) for label in header[1:]]
    if len(above) == 2 and fold(header[0]) == "fecha" and all(numbers):
        return [(above[0], int(number[1])) for number in numbers if number], False
    return None


def _tabbed(body: str, delimiter: str) -> str:
    if delimiter == "," and re.search(r'\d,\d[\d.,]*"', body):  # a comma inside a quoted number
        return "\n".join("\t".join(next(csv.reader([line[:9999]]))) for line in body.split("\n"))
    return body.replace('"', "").replace(delimiter, "\t")


def _mark(body: str) -> Mark | None:
    """The meters' software writes a point; a spreadsheet may have turned it into a comma."""
    if "," not in body:
        return "."
    return decimal_mark({cell.strip() for cell in re.split("[\t\n]", body)}, "\t")
