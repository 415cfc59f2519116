"""Finds the files that a month reads."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePath

from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import Problem, suggestion
from assets.workspace.schemas import ALL_TABLES, tables_of

TABLE_SUFFIXES = (".csv", ".xlsx", ".xls", ".ods")
METER_FOLDER = "smec"
_SYSTEM_FILES = {"thumbs.db", "desktop.ini", "__macosx"}


@dataclass
class Sources:
    tables: dict[str, Path] = field(default_factory=dict)
    meter_files: list[Path] = field(default_factory=list)
    unread: list[Path] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def find_sources(workspace: Workspace, month: Month) -> Sources:
    """Finds a month's tables and meter files. A table in the month's folder replaces the same table in `inputs/`."""
    sources, month_folder = Sources(), workspace.month_inputs(month)
    country = workspace.market.country.name
    read, read_by_others = tables_of(country, month != month.first), tables_of(country, month == month.first)
    for folder in (workspace.inputs, month_folder):
        for path in _entries(folder):
            is_table = path.is_file() and path.suffix.lower() in TABLE_SUFFIXES and _name(path) in ALL_TABLES
            if folder == month_folder and month == month.first and path.name.lower() == METER_FOLDER and path.is_dir():
                sources.meter_files += _files_under(path)
            elif is_table and _name(path) in read:
                _add_table(workspace, sources, path)
            elif folder == month_folder or not (path.is_dir() or (is_table and _name(path) in read_by_others)):
                sources.unread.append(path)
                sources.problems.append(_unread(workspace, path, is_table))
    sources.problems += misnamed_months(workspace)
    return sources


def misnamed_months(workspace: Workspace) -> list[Problem]:
    months = set(map(str, [*workspace.months(), *workspace.seasons()]))
    cause, remedy = (
        "This folder is not read.",
        "Name a month's as 2020-02, and a season's as season-2020-02.",
    )
    return [
        Problem(workspace.relative(path), None, cause, remedy, is_notice=True)
        for path in _entries(workspace.inputs)
        if path.is_dir() and path.name not in months
    ]


def is_clutter(path: str | PurePath) -> bool:
    """Whether a path leads to a hidden file, one of Excel's lock files, or a file that an operating system left."""
    parts = (part for part in PurePath(path).parts if part != "..")
    return any(part.startswith((".", "~$")) or part.lower() in _SYSTEM_FILES for part in parts)


def _name(path: Path) -> str:
    return path.stem.strip().lower()


def _entries(folder: Path) -> list[Path]:
    entries = sorted(folder.iterdir()) if folder.is_dir() else []
    return [path for path in entries if not is_clutter(path.name)]


def _files_under(folder: Path, ancestors: tuple[str, ...] = ()) -> Iterator[Path]:
    real = os.path.realpath(folder)
    if real not in ancestors:  # a symbolic link to a parent folder would recurse for ever
        for path in _entries(folder):
            if path.is_dir():
                yield from _files_under(path, (*ancestors, real))
            elif path.is_file() or not path.exists():  # a broken link must be reported
                yield path


def _add_table(workspace: Workspace, sources: Sources, path: Path) -> None:
    other = sources.tables.get(_name(path))
    if other and other.parent == path.parent and ".ods" in (other.suffix.lower(), path.suffix.lower()):
        # People work in LibreOffice, and keep the original beside the copy that they export.
        original, path = (other, path) if other.suffix.lower() == ".ods" else (path, other)
        cause = f"This is not read, because {path.name} beside it holds the same table."
        sources.unread.append(original)
        sources.problems.append(Problem(workspace.relative(original), None, cause, "Keep only one.", is_notice=True))
    elif other and other.parent == path.parent:
        cause = f"{other.name} beside it holds the same table."
        sources.unread.append(other)
        sources.problems.append(Problem(workspace.relative(path), None, cause, "Keep only one."))
    sources.tables[_name(path)] = path


def _unread(workspace: Workspace, path: Path, is_table: bool) -> Problem:
    if is_table:
        cause = "This table is read only by another country, or only by a month or a season."
        return Problem(workspace.relative(path), None, cause, "docs/inputs.md says which.", is_notice=True)
    guess = suggestion(path.stem, [*ALL_TABLES, METER_FOLDER], cutoff=0.8)
    remedy = f"{guess}Tables are NAME.csv or NAME.xlsx; meter files go under the month's smec/."
    cause = "No rule of this version reads this, so it has no effect on the settlement."
    return Problem(workspace.relative(path), None, cause, remedy, is_notice=True)
