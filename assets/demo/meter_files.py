"""The demo's meters, and their files in all three layouts, with the faults that real ones have."""

import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pandas as pd

from assets.demo.market import EAST, WEST, Market
from assets.demo.operation import Operation
from assets.workspace.month import Month
from solvers.system import Floats

KWH_PER_QUARTER_MW = 250
_QUARTERS_A_DAY = 96


@dataclass(frozen=True)
class Meter:
    code: str
    party: str
    directions: tuple[str, ...]  # by channel
    multiplier: int = 1
    backs_up: str = ""
    installed: datetime | None = None
    removed: datetime | None = None
    halved: datetime | None = None  # from this time the multiplier is halved, so the readings double

    def spans(self) -> list[tuple[int, datetime | None, datetime | None]]:
        """Each multiplier of the meter, with the times at which it starts and ends."""
        if not self.halved:
            return [(self.multiplier, self.installed, self.removed)]
        return [(self.multiplier, self.installed, self.halved), (self.multiplier // 2, self.halved, self.removed)]

    def out_of_service(self, quarters: pd.DatetimeIndex) -> set[int]:
        is_out = (quarters < (self.installed or quarters[0])) | (quarters >= (self.removed or datetime.max))
        return set(np.flatnonzero(is_out).tolist())

    def readings(self, operation: Operation) -> list[Floats]:
        kwh = operation.mw[self.party] * KWH_PER_QUARTER_MW / self.multiplier
        scale = np.where(operation.quarters >= self.halved, 2, 1) if self.halved else 1
        flows = (kwh if direction == "injection" else -kwh for direction in self.directions)
        return [flow.clip(min=0).round(1) * scale + 0.0 for flow in flows]


def meters(market: Market, first_month: Month) -> list[Meter]:
    """Every meter of the demo.

    The first consumer has a control meter. The second consumer's meter counts pulses, and its multiplier changes in the
    first month. The fourth consumer's meter is replaced in the first month.
    """
    listed = [
        Meter(
            f"{unit.plant}M11P", unit.code, ("injection", "withdrawal") if unit.technology == "HB" else ("injection",)
        )
        for unit in market.units
    ]
    for number, agent in enumerate(market.consumers):
        listed.append(Meter(f"{agent.code}-P", agent.code, ("withdrawal",), 10 if number == 1 else 1))
    listed += [Meter(f"{border.code}-P", border.code, ("injection", "withdrawal")) for border in (EAST, WEST)]
    first, pulsed, _, old = listed[len(market.units) :][:4]
    change = first_month.start + timedelta(days=15)
    changed = {old: replace(old, removed=change), pulsed: replace(pulsed, halved=change + timedelta(days=4, hours=9))}
    return [
        *(changed.get(meter, meter) for meter in listed),
        replace(old, code=f"{old.party}-N", installed=change),
        Meter(f"{first.party}-C", first.party, first.directions, backs_up=first.code),
    ]


def meter_rows(market: Market, first_month: Month) -> list[tuple[object, ...]]:
    return [
        (meter.code, channel, meter.party, direction, multiplier, meter.backs_up, installed, removed)
        for meter in meters(market, first_month)
        for channel, direction in enumerate(meter.directions, 1)
        for multiplier, installed, removed in meter.spans()
    ]


def write_meter_files(folder: Path, market: Market, first_month: Month, operation: Operation) -> None:
    (folder / "corrections").mkdir(parents=True)
    every, ends = meters(market, first_month), operation.quarters + pd.Timedelta(minutes=15)
    backed_up, pulsed, listed = every[len(market.units) : len(market.units) + 3]
    # One gap for each way of filling it: a day from the control meter, half an hour by interpolation, and a morning
    # from days of the same type.
    gaps: dict[str, Sequence[int]] = {
        backed_up.code: range(4 * 96, 5 * 96),
        pulsed.code: [*range(300, 302), *range(9 * 96 + 24, 9 * 96 + 48)],
    }
    download_stamps, submission_stamps = list(_download_stamps(operation.quarters)), ends.strftime("%d/%m/%Y %H:%M")
    with zipfile.ZipFile(folder / "smec.zip", "w") as archive:
        for number, meter in enumerate(every):
            absent = {*gaps.get(meter.code, ()), *meter.out_of_service(operation.quarters)}
            if meter is listed or len(absent) == len(ends):
                continue
            if number % 3:
                header = f"Kwh\nTime \t{chr(9).join([meter.code] * len(meter.directions))}\n"
                text = header + _rows(download_stamps, meter.readings(operation), absent)
            else:
                channels = "\t".join(f"CANAL {channel + 1}" for channel in range(len(meter.directions)))
                header = f"{meter.code}\tKwh\nFecha\t{channels}\n"
                text = header + _rows(list(submission_stamps), meter.readings(operation), absent)
            archive.writestr(zipfile.ZipInfo(f"{meter.code}.prn"), text, zipfile.ZIP_DEFLATED, 1)

    # One meter comes as a list from a Spanish spreadsheet, with a spike that a correction mends.
    right = listed.readings(operation)[0]
    sent = np.where(np.arange(len(right)) == 500, right * 10, right)
    lines = (
        f"{listed.code};{end};{kwh:.1f}".replace(".", ",") for end, kwh in zip(submission_stamps, sent, strict=True)
    )
    (folder / "lecturas.csv").write_bytes(
        "\r\n".join(["Medición comercial", "Medidor;Fecha y hora;kWh", *lines]).encode("cp1252")
    )
    correction = f"meter,end,kwh\n{listed.code},{ends[500]:%Y-%m-%d %H:%M},{right[500]}\n"
    (folder / "corrections" / "spike.csv").write_bytes(correction.encode())


def _download_stamps(quarters: pd.DatetimeIndex) -> Iterator[str]:
    """The timestamps of a meter download. Only a day's first and last rows have a date, written month first."""
    for number, start in enumerate(quarters):
        minutes = (number % _QUARTERS_A_DAY + 1) * 15
        date = f"{start.month:2}/{start.day:02}/{start:%y} " if minutes in (15, 24 * 60) else ""
        yield f"{date}{minutes // 60:02}:{minutes % 60:02}"


def _rows(stamps: list[str], channels: list[Floats], gaps: set[int]) -> str:
    rows = map("\t".join, zip(stamps, *(map(str, channel.tolist()) for channel in channels), strict=True))
    return "\n".join(row for number, row in enumerate(rows) if number not in gaps) + "\n"
