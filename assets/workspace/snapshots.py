"""Published results. A draft and a revision are both a folder of Parquet tables and a manifest."""

import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from assets.workspace.database import Database, connect, literal
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import refusal

FORMAT_VERSION = 1
MANIFEST = "manifest.json"
CURRENT_DRAFT = "current"  # a file that names the draft's folder, and is replaced in one rename


@dataclass(frozen=True)
class Snapshot:
    month: Month
    folder: Path
    revision: int | None  # None for a draft

    def __str__(self) -> str:
        return f"{self.month} " + (f"revision {self.revision}" if self.revision else "draft")

    @cached_property
    def manifest(self) -> dict[str, Any]:
        try:
            manifest: dict[str, Any] = json.loads((self.folder / MANIFEST).read_bytes())
            is_newer = manifest["format"] > FORMAT_VERSION
        except (OSError, ValueError, KeyError, TypeError):
            raise self.damaged(MANIFEST) from None
        if is_newer:
            raise refusal(
                f"{self} has format {manifest['format']}; this version reads up to {FORMAT_VERSION}.",
                "Upgrade despacho.",
            )
        return manifest

    def path(self, table: str) -> Path:
        """The file of `ledger` or of `inputs.units`."""
        return self.folder / "tables" / f"{table}.parquet"

    def has(self, table: str) -> bool:
        return table in self.manifest["tables"]

    def scan(self, table: str) -> str:
        """SQL that reads one table."""
        if not self.path(table).is_file():
            raise self.damaged(f"tables/{table}.parquet")
        # DuckDB reads a path as a pattern, so a folder such as `[old]` must be escaped.
        pattern = "".join(f"[{c}]" if c in "[*?" else c for c in str(self.path(table)))
        return f"read_parquet({literal(pattern)}, hive_partitioning = false)"

    def connect(self, *tables: str) -> Database:
        """A database in memory with a view of each of those tables."""
        database = connect()
        database.execute("create schema inputs")
        for table in tables:
            database.execute(f"create view {table} as from {self.scan(table)}")
        return database

    def damaged(self, file: str) -> Exception:
        remedy = "Restore it from a copy." if self.revision else f"Run {self.month} again."
        return refusal(f"{self} is damaged: {file} cannot be read.", remedy, str(self.folder))


def current_draft(workspace: Workspace, month: Month) -> Snapshot | None:
    pointer = workspace.drafts(month) / CURRENT_DRAFT
    if not pointer.is_file():
        return None
    name = Path(pointer.read_text(encoding="utf-8", errors="replace").strip()).name
    return Snapshot(month, pointer.parent / name, None)


def revisions(workspace: Workspace, month: Month) -> list[Snapshot]:
    folders = (path for path in workspace.revisions(month).glob("*/") if path.name.isdecimal())
    return [
        Snapshot(month, folder, int(folder.name))
        for folder in sorted(folders, key=lambda path: int(path.name))
    ]


def latest_revision(workspace: Workspace, month: Month) -> Snapshot | None:
    return next(reversed(revisions(workspace, month)), None)


def open_snapshot(workspace: Workspace, month: Month, revision: int | None = None) -> Snapshot:
    """That revision, or the draft if none is named."""
    if revision is None:
        if draft := current_draft(workspace, month):
            return draft
        raise refusal(f"{month} has no draft.", f"Settle it with `despacho run {month}`.")
    issued = {each.revision: each for each in revisions(workspace, month)}
    if revision not in issued:
        have = f"It has {', '.join(map(str, issued))}." if issued else "It has not been issued."
        raise refusal(f"{month} has no revision {revision}.", have)
    return issued[revision]
