"""Published results. A draft and a revision are both a folder of Parquet tables and a manifest."""

import hashlib
import json
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from assets.language import from_record, tr
from assets.workspace.database import Database, connect, no_rows, parquet
from assets.workspace.digests import file_digest
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.problems import Problem, UserError, refusal

FORMAT_VERSION = 1
MANIFEST = "manifest.json"
CHECKSUMS = "checksums.sha256"
CURRENT_DRAFT = "current.json"  # names the draft's folder, and is replaced in one rename


@dataclass(frozen=True)
class Snapshot:
    month: Period
    folder: Path
    revision: int | None  # None for a draft
    follows: int  # the latest revision when this was settled; 0 for none

    def __str__(self) -> str:
        if self.revision:
            return str(tr("{period} revision {number}", period=self.month, number=self.revision))
        return str(tr("{period} draft", period=self.month))

    @property
    def label(self) -> str:
        """The name of its folder of documents."""
        return f"revision-{self.revision}" if self.revision else "draft"

    @cached_property
    def manifest(self) -> dict[str, Any]:
        try:
            content = (self.folder / MANIFEST).read_bytes()
            manifest: dict[str, Any] = json.loads(content)
            is_newer = manifest["format"] > FORMAT_VERSION
        except (OSError, ValueError, KeyError, TypeError):
            raise self.damaged(MANIFEST) from None
        if is_newer:
            raise refusal(
                tr(
                    "{result} has format {format}; this version reads up to {known}.",
                    result=self,
                    format=manifest["format"],
                    known=FORMAT_VERSION,
                ),
                tr("Upgrade despacho."),
            )
        if not (self._is_as_written(content) and _has_plain_names(manifest)):
            raise self.damaged(MANIFEST)
        return manifest

    def _is_as_written(self, manifest: bytes) -> bool:
        """Whether the list of checksums matches the manifest, which in turn holds the tables' checksums."""
        try:
            with (self.folder / CHECKSUMS).open("rb") as lines:
                return checksum_line(hashlib.sha256(manifest).hexdigest(), MANIFEST).encode() in lines
        except OSError:
            raise self.damaged(CHECKSUMS) from None

    @property
    def id(self) -> str:
        """Equal for a draft and the revision issued from it, and for any two runs on one provenance."""
        return str(self.manifest["id"])

    @property
    def currency(self) -> str:
        return str(self.manifest["basis"]["market"]["currency"])

    @property
    def own_rules(self) -> list[dict[str, Any]]:
        """The workspace's own rules that made this result, each with its `name` and its settings."""
        return list(self.manifest.get("own_rules", ()))

    def charges_added_by(self, rule: dict[str, Any]) -> list[str]:
        """The charges of one of `own_rules`, without those that replace a built-in charge."""
        own = (name for name, about in self.manifest["concepts"].items() if about.get("own_rule") == rule["name"])
        return [name for name in own if name not in rule["replaces"]]

    @property
    def stands_alone(self) -> bool:
        """Whether its own rules took the place of all the built-in charges."""
        return any(rule["stands_alone"] for rule in self.own_rules)

    @property
    def checks(self) -> list[dict[str, Any]]:
        """Each check of the results: its `name`, `is_blocking`, its number of `faults`, and `examples` of them."""
        return [from_record(check) for check in self.manifest["checks"]]

    @property
    def failed_checks(self) -> list[str]:
        return [check["name"] for check in self.manifest["checks"] if check["is_blocking"] and check["faults"]]

    @property
    def notices(self) -> list[Problem]:
        return [Problem.from_record(notice) for notice in self.manifest["notices"]]

    @property
    def prominent_notices(self) -> list[Problem]:
        """The warnings that go wherever the result's amounts are shown."""
        return [notice for notice in self.notices if notice.is_prominent]

    def path(self, table: str) -> Path:
        """The file of `ledger` or of `inputs.units`."""
        return self.folder / "tables" / f"{table}.parquet"

    def has(self, table: str) -> bool:
        return table in self.manifest["tables"]

    def has_file(self, table: str) -> bool:
        """A draft has no file for an empty table, and lists its columns in the manifest. A revision has every file."""
        return self.revision is not None or "sha256" in self.manifest["tables"][table]

    def is_intact(self, table: str) -> bool:
        if not self.has_file(table):
            return True
        path = self.path(table)
        return path.is_file() and file_digest(path) == self.manifest["tables"][table]["sha256"]

    def require_intact(self, table: str) -> None:
        if not self.is_intact(table):
            raise self.damaged(f"tables/{table}.parquet")

    def scan(self, table: str) -> str:
        """SQL that reads one table. It refuses a table whose checksum does not match."""
        if not self.has(table):
            raise refusal(
                tr("{result} has no table {table}.", result=self, table=table),
                tr("Its country's rules, or the version that settled it, make none."),
            )
        if not self.has_file(table):
            columns = self.manifest["tables"][table]["columns"]
            return f"({no_rows(columns)})"
        self.require_intact(table)
        return parquet(self.path(table))

    def connect(self, *tables: str) -> Database:
        """A database in memory with a view of each of those tables."""
        database = connect()
        database.execute("create schema inputs")
        for table in tables:
            self.attach(database, table)
        return database

    def attach(self, database: Database, table: str, name: str | None = None) -> None:
        database.execute(f"create or replace view {name or table} as from {self.scan(table)}")

    def damaged(self, file: str) -> Exception:
        remedy = tr("Restore it from a copy.") if self.revision else tr("Run {month} again.", month=self.month)
        return refusal(
            tr("{result} is damaged: {file} is missing or has changed.", result=self, file=file),
            remedy,
            str(self.folder),
        )


def _has_plain_names(manifest: dict[str, Any]) -> bool:
    """Whether the names that reports put into SQL and paths are only names. Someone else may have written them."""
    try:
        own_tables = [table for rule in manifest.get("own_rules", ()) for table in rule["tables"].items()]
        names = [
            *manifest["tables"],
            *manifest.get("concepts", ()),
            *(name for table, about in own_tables for name in (table, *about["key"], *about["values"])),
        ]
        return all(re.fullmatch(r"(inputs\.)?\w+", name) for name in names)
    except (KeyError, TypeError, AttributeError):
        return False


def checksum_line(checksum: str, name: str) -> str:
    return f"{checksum}  {name}\n"


def current_draft(workspace: Workspace, month: Period) -> Snapshot | None:
    pointer = workspace.drafts(month) / CURRENT_DRAFT
    if not pointer.is_file():
        return None
    try:
        current = json.loads(pointer.read_bytes())
        return Snapshot(month, pointer.parent / Path(current["folder"]).name, None, int(current["follows"]))
    except (ValueError, KeyError, TypeError):
        return None  # the next run replaces it


def readable_draft(workspace: Workspace, month: Period) -> Snapshot | None:
    """The current draft, unless its manifest is damaged."""
    draft = current_draft(workspace, month)
    try:
        return draft if draft and draft.manifest else None
    except UserError:
        return None


def revisions(workspace: Workspace, month: Period) -> list[Snapshot]:
    folders = (path for path in workspace.revisions(month).glob("*/") if path.name.isdecimal())
    return [
        Snapshot(month, folder, int(folder.name), int(folder.name) - 1)
        for folder in sorted(folders, key=lambda path: int(path.name))
    ]


def latest_revision(workspace: Workspace, month: Period) -> Snapshot | None:
    return next(reversed(revisions(workspace, month)), None)


def last_issued(workspace: Workspace, month: Month) -> Snapshot | None:
    """The latest revision of that month, or else of the last month before it that has one."""
    issued = (latest_revision(workspace, other) for other in reversed(workspace.months()) if other <= month)
    return next(filter(None, issued), None)


def unissued_draft(workspace: Workspace, month: Period) -> Snapshot | None:
    """The current draft, unless the latest revision has the same provenance."""
    draft, latest = readable_draft(workspace, month), latest_revision(workspace, month)
    return None if draft and latest and draft.id == latest.id else draft


def preceding(workspace: Workspace, snapshot: Snapshot) -> Snapshot | None:
    """The revision that a result's adjustments are against."""
    return open_snapshot(workspace, snapshot.month, snapshot.follows) if snapshot.follows else None


def open_snapshot(workspace: Workspace, month: Period, revision: int | None = None) -> Snapshot:
    """That revision, or the draft if none is named."""
    if revision is None:
        if draft := current_draft(workspace, month):
            return draft
        remedy = tr("Make one with `{command}`.", command=month.command)
        if latest := latest_revision(workspace, month):
            remedy = tr("To read what was issued, add --revision {number}. ", number=latest.revision) + remedy
        raise refusal(tr("{month} has no draft.", month=month), remedy)
    issued = {each.revision: each for each in revisions(workspace, month)}
    if revision not in issued:
        have = tr("It has {names}.", names=", ".join(map(str, issued))) if issued else tr("It has not been issued.")
        raise refusal(tr("{month} has no revision {revision}.", month=month, revision=revision), have)
    return issued[revision]
