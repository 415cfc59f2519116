"""Reports energy that is in a meter file but is not read, because the meters table does not say whose it is."""

import re
from collections.abc import Iterator

from assets.ingestion.meters.smec_layouts import NO_CHANNEL, Channel, Layout
from assets.ingestion.spreadsheets.grid import column_letters
from assets.language import tr
from assets.workspace.problems import Problem, suggestion
from assets.workspace.sources.example_codes import EXAMPLE_CODES

ABOVE_ZERO = r"^ *[0-9.,]*[1-9][0-9.,]* *$"
_ENERGY_CHANNELS = (1, 2)  # a download's other channels are voltage and reactive energy
_MOST_SUGGESTIONS = 100


def is_correction(file: str) -> bool:
    """Whether a file lies under `inputs/MONTH/smec/corrections/`."""
    return [part.lower() for part in file.split("/")[3:-1]][:1] == ["corrections"]


def is_energy(cell: object) -> bool:
    return bool(re.match(ABOVE_ZERO, str(cell)))


def may_hold_energy(layout: Layout, channel: Channel) -> bool:
    """Whether a column that is not read could be active energy."""
    return channel not in layout.misfits and (not layout.is_download or channel[1] in (NO_CHANNEL, *_ENERGY_CHANNELS))


class Unread:
    """Remembers the first file and line of each unread meter, channel or column. Corrections are tracked separately."""

    def __init__(self, listed: set[Channel]) -> None:
        self._listed, self._meters = listed, {meter for meter, _ in listed if meter}
        self._unknown: dict[tuple[str, bool], tuple[str, int]] = {}
        self._unlisted: dict[tuple[Channel, bool], tuple[str, int]] = {}
        self._columns: dict[tuple[str, bool], tuple[str, int]] = {}

    def meter(self, meter: str, file: str, line: int) -> None:
        if meter and meter not in self._meters:
            self._unknown.setdefault((meter, is_correction(file)), (file, line))

    def channel(self, channel: Channel, file: str, line: int) -> None:
        """Records that the line has a reading for that channel."""
        if channel[0] in self._meters and channel not in self._listed:
            self._unlisted.setdefault((channel, is_correction(file)), (file, line))

    def column(self, layout: Layout, place: int, file: str, line: int) -> None:
        """Records that an unread column of a SMEC layout has a figure above zero on that line."""
        channel = layout.channels.get(place, ("", NO_CHANNEL))
        if channel[1] == NO_CHANNEL:
            label = "".join(layout.labels[place : place + 1]) or column_letters(place)
            self._columns.setdefault((label, is_correction(file)), (file, line))
        elif may_hold_energy(layout, channel):
            self.channel(channel, file, line)

    def problems(self) -> Iterator[Problem]:
        if examples := [place for (meter, _), place in self._unknown.items() if meter in EXAMPLE_CODES]:
            cause = tr("The example's readings are left out, because meters no longer lists the example's meters.")
            yield Problem(*min(examples), cause, tr("Delete them."), is_notice=True)
        for (meter, corrects), place in self._unknown.items():
            if meter in EXAMPLE_CODES:
                continue
            cause = tr("The meter {meter} is not in the meters table, so its energy is not settled.", meter=meter)
            guess = suggestion(meter, self._meters) if len(self._unknown) < _MOST_SUGGESTIONS else ""
            yield Problem(*place, cause, guess + tr("List it there if it should be."), is_notice=not corrects)
        for ((meter, channel), _), place in self._unlisted.items():
            cause = tr(
                "{meter} channel {channel} is not in the meters table, so its readings are not settled.",
                meter=meter,
                channel=channel,
            )
            yield Problem(*place, cause, tr("List it there if it measures active energy."), is_notice=True)
        for (label, _), place in self._columns.items():
            cause = tr("The column {label} holds figures and is not a channel, so it is not read.", label=label)
            yield Problem(*place, cause, tr("If they are readings, head the column as a channel."), is_notice=True)
