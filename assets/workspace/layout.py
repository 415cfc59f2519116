"""The folders of a workspace. The user writes `market.toml` and `inputs/`, and despacho writes the rest."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from assets.workspace.market import Market, read_market
from assets.workspace.month import Month, Season, parse_period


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

    def month_inputs(self, month: Month) -> Path:
        return self.inputs / str(month)

    def drafts(self, month: Month) -> Path:
        return self.root / "drafts" / str(month)

    def revisions(self, month: Month) -> Path:
        return self.root / "revisions" / str(month)

    def documents(self, month: Month) -> Path:
        """The folder of a month's reports and statements. They can all be written again from the results."""
        return self.root / "documents" / str(month)

    @property
    def work(self) -> Path:
        """The folder of working databases and Dagster's history. Deleting it loses no result."""
        return self.root / "work"

    def month_work(self, month: Month) -> Path:
        return self.work / "months" / str(month)

    def months(self) -> list[Month]:
        """Every month that has inputs or results."""
        return sorted(period for period in self._periods() if not isinstance(period, Season))

    def seasons(self) -> list[Season]:
        return sorted(period for period in self._periods() if isinstance(period, Season))

    def _periods(self) -> set[Month]:
        found = set()
        for parent in ("inputs", "drafts", "revisions"):
            for folder in self.root.glob(f"{parent}/*/"):
                with suppress(ValueError):
                    found.add(parse_period(folder.name))
        return found

    def relative(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()
