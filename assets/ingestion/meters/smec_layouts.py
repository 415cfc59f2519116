"""Recognises the two SMEC layouts, the download and the submission, by their two header lines."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from assets.ingestion.headers import splits
from assets.ingestion.limits import MAX_HEADER_LINE
from assets.ingestion.measures import fits, parse_unit
from assets.ingestion.titles import Title, title_problems
from assets.language import tr
from assets.workspace.problems import Problem, UserError, refusal
from assets.workspace.schemas.metering import KWH
from assets.workspace.text import fold

Channel = tuple[str, int]  # meter, channel
NO_CHANNEL = 0  # stands for a column that is not a channel, such as `Nota`
_IN_KWH = tr("Export the meter's readings in kWh.")


@dataclass(frozen=True)
class Layout:
    line: int  # the line of the header's second row
    is_download: bool  # if not, it is a submission
    channels: dict[int, Channel]  # by column index; it has every column except those of the time
    labels: list[str]
    stamp: int = 0  # the index of the column with the time
    clock: int | None = None  # the index of a column `Hora`, which may complete a bare date
    misfits: dict[Channel, str] = field(default_factory=dict)  # the labels that state a unit other than kWh
    notes: list[Problem] = field(default_factory=list)

    def misfit_problems(self, file: str, listed: Iterable[Channel]) -> Iterator[Problem]:
        for channel in self.misfits.keys() & listed if self.misfits else ():
            yield Problem(
                file, self.line, tr("The column {label} is not in kWh.", label=self.misfits[channel]), _IN_KWH
            )


def find_layout(file: str, rows: Iterable[list[str]], sheet: str = "") -> Layout | None:
    """Finds a SMEC header in the first rows, and consumes no row beyond it.

    Raises UserError if the header or a title states a unit other than kWh.
    """
    above: list[str] = []
    titles, above_line = [Title(None, sheet)], 0
    for line, cells in enumerate(islice(rows, MAX_HEADER_LINE), 1):
        while cells and not cells[-1]:
            cells.pop()
        units = [cell for cell in above if (unit := parse_unit(cell)) and unit.dimensions == ("electric",)]
        if len(units) == 1 and (layout := _layout(line, [cell for cell in above if cell not in units], cells)):
            if not fits(parse_unit(units[0]), KWH.unit, None):  # type: ignore[arg-type]
                raise refusal(tr("Its readings are in {units}.", units=units[0]), _IN_KWH, file, above_line)
            problems = list(title_problems(file, titles, [KWH], None))
            if any(not problem.is_notice for problem in problems):
                raise UserError(*problems)
            return replace(layout, notes=problems)
        if any(cells):
            titles += [Title(above_line, cell) for cell in above]
            above, above_line = list(filter(None, cells)), line
    return None


def _layout(line: int, above: list[str], header: list[str]) -> Layout | None:
    """The layout of a header, if it has one. `above` holds the cells of the row above it, without the unit."""
    folded = list(map(fold, header))
    first = next((place for place, label in enumerate(header) if label), 0)
    if not above and folded[first : first + 1] == ["time"] and len(header) > first + 1:
        seen: Counter[str] = Counter()
        channels = {}
        for place, meter in enumerate(header):
            if place != first:
                seen[meter] += 1
                channels[place] = (meter, seen[meter] if meter else NO_CHANNEL)
        return Layout(line, True, channels, header, first)
    numbered = {place: _channel_number(label) for place, label in enumerate(header) if folded[place] != "fecha"}
    if len(above) == 1 and folded.count("fecha") == 1 and any(number for number, _ in numbered.values()):
        clock = folded.index("hora") if "hora" in folded else None
        channels = {place: (above[0], number) for place, (number, _) in numbered.items() if place != clock}
        misfits = {channels[place]: header[place] for place, (_, is_kwh) in numbered.items() if not is_kwh}
        return Layout(line, False, channels, header, folded.index("fecha"), clock, misfits)
    return None


def _channel_number(label: str) -> tuple[int, bool]:
    """The channel's number in a label such as `CANAL 2` or `Canal 2 (kWh)`, and whether the label allows kWh."""
    for stem, unit in [(fold(label), None), *splits(label)]:
        if found := re.fullmatch(r"canal([0-9]{1,3})", stem):
            return int(found[1]), not unit or fits(unit, KWH.unit, None)
    return NO_CHANNEL, True
