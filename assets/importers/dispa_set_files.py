"""Reads a Dispa-SET data folder. Its timestamps are marked as UTC, but are in local time."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import pandas as pd

from assets.ingestion.limits import require_size
from assets.language import tr
from assets.workspace.problems import refusal

_REMEDY = tr("Name a Dispa-SET data folder as it was published, and a month that it covers.")
_PLANT_COLUMNS = ("Unit", "Zone", "Technology", "Fuel", "PowerCapacity", "Efficiency", "PartLoadMin", "StartUpCost")
_KW_BY_FLOW_AND_HEAD = 9.81 * 0.85


@dataclass(frozen=True)
class Folder:
    root: Path
    year: int

    @classmethod
    def find(cls, path: Path, year: int) -> "Folder":
        """The folder that has the year's demand: `path` itself, or one of its subfolders."""
        for root in (path, *sorted(path.glob("*/"))):
            if any(root.glob(f"Load/*/{year}.csv")):
                return cls(root, year)
        raise refusal(tr("It has no Load/ZONE/{year}.csv.", year=year), _REMEDY, str(path))

    @cached_property
    def plants(self) -> pd.DataFrame:
        plants = pd.concat([_read(path, _PLANT_COLUMNS) for path in self._by_zone("PowerPlants").values()])
        return plants.set_index("Unit")

    @cached_property
    def load(self) -> pd.DataFrame:
        return pd.DataFrame({zone: self._hourly(path).iloc[:, 0] for zone, path in self._by_zone("Load").items()})

    @cached_property
    def transfer_limits(self) -> pd.DataFrame:
        return self._hourly(self.root / "NTC" / f"NTC_{self.year}.csv")

    def by_unit(self, folder: str) -> pd.DataFrame:
        return pd.concat([self._hourly(path) for path in self._by_zone(folder).values()], axis=1)

    def wetness(self) -> pd.DataFrame:
        """What each zone's rivers could generate from May to October of each year, relative to their mean."""
        rivers = _read(self.root / "Inflows" / "MainData_SIN.csv", ("Name", "ZONE", "Falls down (M)", "Power (MW)"))
        rivers = rivers.set_index("Name")
        flows = pd.concat([_numbers(path) for path in sorted(self.root.glob("Inflows/Inflows_*.csv"))], axis=1)
        rivers = rivers.reindex(flows.columns).dropna(subset="ZONE")
        days = pd.to_datetime(flows.index, dayfirst=True)
        mw = (flows[rivers.index] * rivers["Falls down (M)"] * _KW_BY_FLOW_AND_HEAD / 1000).set_axis(days)
        dry = mw.clip(upper=rivers["Power (MW)"], axis=1)[(days.month >= 5) & (days.month <= 10)]
        energy = dry.groupby(dry.index.year).sum().T.groupby(rivers["ZONE"]).sum().T
        return energy / energy.mean()

    def _by_zone(self, folder: str) -> dict[str, Path]:
        if found := {path.parent.name: path for path in sorted(self.root.glob(f"{folder}/*/{self.year}.csv"))}:
            return found
        raise refusal(tr("It has no {folder}/ZONE/{year}.csv.", folder=folder, year=self.year), _REMEDY, str(self.root))

    def _hourly(self, path: Path) -> pd.DataFrame:
        table = _numbers(path)
        table.index = pd.to_datetime(table.index.astype(str).str[:19], format="ISO8601", errors="coerce")
        hours = pd.date_range(str(self.year), str(self.year + 1), freq="h", inclusive="left")
        table = table[~table.index.duplicated()].reindex(hours)
        if len(gaps := hours[table.isna().any(axis=1)]):
            raise refusal(tr("It lacks a figure for {gap:%Y-%m-%d %H:%M}.", gap=gaps[0]), _REMEDY, str(path))
        return table


def _numbers(path: Path) -> pd.DataFrame:
    table = _read(path, ("TIMESTAMP",)).set_index("TIMESTAMP")
    numbers = table.apply(pd.to_numeric, errors="coerce")
    if (is_bad := numbers.isna().any(axis=1).to_numpy()).any():
        raise refusal(tr("A figure is missing, or is not a number."), _REMEDY, str(path), int(is_bad.argmax()) + 2)
    return numbers


def _read(path: Path, columns: tuple[str, ...]) -> pd.DataFrame:
    try:
        require_size(str(path), path.stat().st_size)
        table = pd.read_csv(path, encoding="utf-8-sig").dropna(how="all")
    except (OSError, ValueError) as error:
        raise refusal(tr("It cannot be read ({error}).", error=error), _REMEDY, str(path)) from None
    if missing := [name for name in columns if name not in table]:
        raise refusal(tr("It has no column {missing}.", missing=missing[0]), _REMEDY, str(path), 1)
    return table
