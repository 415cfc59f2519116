"""The folders of a workspace. The user writes `market.toml`, `inputs/` and `rules/`, and despacho writes the rest."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePath

from assets.workspace.market import Market, read_market
from assets.workspace.month import Month, Season
from assets.workspace.period import Kind, Period
from assets.workspace.periods import period_of

TABLE_SUFFIXES = (".csv", ".xlsx", ".xls", ".ods")
_SYSTEM_FILES = {"thumbs.db", "desktop.ini", "__macosx"}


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

    @property
    def rules(self) -> Path:
        """The folder of the workspace's own rules."""
        return self.root / "rules"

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


def is_clutter(path: str | PurePath) -> bool:
    """Whether a path leads to a hidden file, one of Excel's lock files, or a file that an operating system left."""
    parts = (part for part in PurePath(path).parts if part != "..")
    return any(part.startswith((".", "~$")) or part.lower() in _SYSTEM_FILES for part in parts)


def entries(folder: Path) -> list[Path]:
    """What a folder holds, in order and without clutter. A folder that does not exist holds nothing."""
    found = sorted(folder.iterdir()) if folder.is_dir() else []
    return [path for path in found if not is_clutter(path.name)]
