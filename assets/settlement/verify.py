"""Checks a revision's files, then settles it again from its own stored inputs."""

from contextlib import closing
from dataclasses import dataclass, field
from pathlib import PurePath

from assets.ingestion.seasonal import FEEDS
from assets.season.run import SeasonRun
from assets.settlement.building import Say
from assets.settlement.differences import Difference, ledger_differences
from assets.settlement.run import MonthRun
from assets.workspace.basis import Basis
from assets.workspace.database import content_digest
from assets.workspace.digests import file_digest, versions
from assets.workspace.month import Season
from assets.workspace.snapshots import CHECKSUMS, MANIFEST, Snapshot
from assets.workspace.sources import is_clutter


@dataclass(frozen=True)
class Verification:
    damage: list[str]  # where there is any, nothing is settled
    version_changes: list[str] = field(default_factory=list)  # where there are any, the dispatch is the stored one
    differences: list[Difference] = field(default_factory=list)
    changed_tables: list[str] = field(default_factory=list)  # of a season


def verify(revision: Snapshot, say: Say) -> Verification:
    if damage := damaged_files(revision):
        return Verification(damage)
    then = revision.manifest["basis"]["versions"]
    changes = [f"{name} {then.get(name)} is now {now}" for name, now in versions().items() if then.get(name) != now]
    if isinstance(revision.month, Season):
        return Verification([], changes, changed_tables=_changed_tables(revision, say))
    # Another solver may settle a tie another way, and that would hide what else has changed.
    is_stored = changes or revision.manifest["options"]["keep_prices"]
    run = MonthRun(Basis.stored(revision), say=say, stored_dispatch=revision if is_stored else None)
    with run.database:
        run.build(["ledger"])
        return Verification([], changes, ledger_differences(run.database, revision, by_unit=True))


def _changed_tables(revision: Snapshot, say: Say) -> list[str]:
    names = list(filter(revision.has, [*(feed.source for feed in FEEDS.values()), "reserve_levels", "tariff_prices"]))
    with closing(SeasonRun(Basis.stored(revision), say=say)) as run:
        run.build(names)
        return [
            name
            for name in names
            if content_digest(run.database, name) != content_digest(run.database, f"(from {revision.scan(name)})")
        ]


def damaged_files(revision: Snapshot) -> list[str]:
    try:
        lines = (revision.folder / CHECKSUMS).read_text(encoding="utf-8").splitlines()
        listed = {name: checksum for checksum, name in (line.split("  ", 1) for line in lines)}
    except (OSError, ValueError):
        return [f"{CHECKSUMS} is missing or cannot be read"]
    paths = {
        path.relative_to(revision.folder).as_posix(): path for path in revision.folder.rglob("*") if path.is_file()
    }
    found = {
        name: file_digest(path) for name, path in paths.items() if name != CHECKSUMS and not is_clutter(PurePath(name))
    }
    if found.get(MANIFEST, "") == listed.get(MANIFEST):  # the manifest's own list covers a cut-off list of checksums
        manifest = revision.manifest
        listed |= manifest["basis"]["files"]
        listed |= {f"tables/{name}.parquet": entry["sha256"] for name, entry in manifest["tables"].items()}
    return [
        f"{name} {'is missing' if name not in found else 'was added' if name not in listed else 'has changed'}"
        for name in sorted(listed.keys() | found.keys() | {MANIFEST})
        if listed.get(name) != found.get(name, "")
    ]
