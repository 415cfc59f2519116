"""The folders of a workspace. The user writes `market.toml` and `inputs/`, and despacho writes the rest."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from assets.workspace.market import Market, read_market
from assets.workspace.month import Month, Season
from assets.workspace.period import Kind, Period
from assets.workspace.periods import period_of


@dataclass(frozen=True)
class Workspace:
    root: Path

    @classmethod
    def open(cls, folder: Path | str) -> "Workspace":
        workspace = cls(Path(folder).resolve())
        _ = workspace.market
        return workspace

    @cached_property
    def market(self) -> Market:
        return read_market(self.root)

    @property
    def inputs(self) -> Path:
        return self.root / "inputs"

    def month_inputs(self, month: Period) -> Path:
        return self.inputs / str(month)

    def drafts(self, month: Period) -> Path:
        return self.root / "drafts" / str(month)

    def revisions(self, month: Period) -> Path:
        return self.root / "revisions" / str(month)

    def documents(self, month: Period) -> Path:
        """The folder of a month's reports and statements. They can all be written again from the results."""
        return self.root / "documents" / str(month)

    @property
    def work(self) -> Path:
        """The folder of working databases and Dagster's history. Deleting it loses no result."""
        return self.root / "work"

    def month_work(self, month: Period) -> Path:
        return self.work / "months" / str(month)

    def months(self) -> list[Month]:
        """Every month that has inputs or results."""
        return [period.first for period in self.periods(Kind.MONTH)]

    def seasons(self) -> list[Season]:
        """Every season and update that has inputs or results."""
        found = (*self.periods(Kind.SEASON), *self.periods(Kind.UPDATE))
        return [Season.starting(first) for first in sorted(period.first for period in found)]

    def periods(self, kind: Kind) -> list[Period]:
        """Every period of that kind that has inputs or results, in order."""
        pattern = {Kind.MONTH: "[0-9]*", Kind.UPDATE: "season-*"}.get(kind, f"{kind}-*")
        found = set()
        for parent in ("inputs", "drafts", "revisions"):
            for folder in self.root.glob(f"{parent}/{pattern}/"):
                with suppress(ValueError):
                    found.add(period_of(kind, folder.name))
        return sorted((period for period in found if period.kind == kind), key=lambda period: period.key)

    def relative(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()
