"""Where things are in a workspace. The user owns `market.toml` and `inputs/`; the rest is ours."""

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
        """Reports and statements. They can all be written again from the results."""
        return self.root / "documents" / str(month)

    @property
    def work(self) -> Path:
        """Databases and Dagster's history. No result is lost if it is deleted."""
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
