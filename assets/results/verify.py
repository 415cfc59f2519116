"""Checks a revision's files, then settles it again from its own stored inputs."""

from contextlib import closing
from dataclasses import dataclass, field
from pathlib import PurePath

from assets.engine.run import Run
from assets.ingestion.seasonal import FEEDS
from assets.language import tr
from assets.results.differences import Difference, ledger_differences
from assets.workspace.database import Database, content_digest, scalar
from assets.workspace.digests import file_digest, versions
from assets.workspace.layout import is_clutter
from assets.workspace.outdated import has_mislabelled_dispatch
from assets.workspace.period import Kind
from assets.workspace.problems import OutOfMemoryError, Problem, UserError
from assets.workspace.progress import Progress
from assets.workspace.provenance import Provenance
from assets.workspace.snapshots import CHECKSUMS, MANIFEST, Snapshot


@dataclass(frozen=True)
class Verification:
    damage: list[str] = field(default_factory=list)  # damaged files; if there are any, the month is not settled again
    version_changes: list[str] = field(default_factory=list)
    refusals: list[Problem] = field(default_factory=list)  # this version's errors on inputs that another accepted
    differences: list[Difference] = field(default_factory=list)
    # Where this version finds another schedule and the stored one is still valid, `differences` are those on the
    # stored schedule, and these are the differences on the new one.
    on_another_schedule: list[Difference] = field(default_factory=list)
    changed_tables: list[str] = field(default_factory=list)  # those that come out differently, except in a month

    @property
    def holds(self) -> bool:
        return not (self.damage or self.refusals or self.differences or self.changed_tables)


def verify(revision: Snapshot, say: Progress) -> Verification:
    if damage := damaged_files(revision):
        return Verification(damage)
    then, now = revision.manifest["basis"]["versions"], versions()
    changes: list[str] = [
        tr("{name} {then} is now {now}", name=name, then=then[name], now=now[name])
        for name in now
        if name in then and then[name] != now[name]
    ]
    try:
        if revision.month.kind != Kind.MONTH:
            return _work_out_again(revision, changes, say)
        return _settle_again(revision, changes, say)
    except UserError as error:
        if not changes or isinstance(error, OutOfMemoryError):
            raise
        return Verification(version_changes=changes, refusals=[each for each in error.problems if not each.is_notice])


def _settle_again(revision: Snapshot, changes: list[str], say: Progress) -> Verification:
    """Settles the month again, including its dispatch and prices, so that a correction to either shows.

    Another version may choose a different but equally good schedule, which is no fault of the revision. So if the
    schedule differs and the stored schedule still passes its checks, the ledger is compared on the stored schedule.
    """
    kept = revision if revision.manifest["options"]["keep_prices"] else None
    with closing(Run(Provenance.stored(revision), say=say, stored_dispatch=kept)) as run:
        differences = _ledger_differences(run, revision)
        may_be_a_tie = changes and differences and not _has_stored_schedule(run.database, revision)
        if may_be_a_tie and not has_mislabelled_dispatch(revision):
            on_stored = Run(run.provenance, run.database, say=say, stored_dispatch=revision)
            if not on_stored.schedule_faults():
                found = _ledger_differences(on_stored, revision)
                return Verification(version_changes=changes, differences=found, on_another_schedule=differences)
        return Verification(version_changes=changes, differences=differences)


def _ledger_differences(run: Run, revision: Snapshot) -> list[Difference]:
    run.build(["ledger"])
    return ledger_differences(run.database, revision, by_unit=True)


def _has_stored_schedule(database: Database, revision: Snapshot) -> bool:
    """Whether each unit has the same output as in the revision, to within a kilowatt, in every interval."""
    sql = f"""
        select count(*)
        from dispatch as computed full join {revision.scan("dispatch")} as stored using (unit, start)
        where abs(coalesce(computed.mw, 0) - coalesce(stored.mw, 0)) > 0.001
    """
    return not scalar(database, sql)


def _work_out_again(revision: Snapshot, changes: list[str], say: Progress) -> Verification:
    """Compares the tables that others take from a period. As for a month, another version may break a tie otherwise."""
    provenance = Provenance.stored(revision)
    with closing(Run(provenance, say=say)) as run:
        changed = _changed_tables(run, revision)
        if changes and changed and revision.has("dispatch"):
            on_stored = Run(provenance, run.database, say=say, stored_dispatch=revision)
            changed = changed if on_stored.schedule_faults() else _changed_tables(on_stored, revision)
    return Verification(version_changes=changes, changed_tables=changed)


def _changed_tables(run: Run, revision: Snapshot) -> list[str]:
    of_seasons = [*(feed.source for feed in FEEDS.values()), "reserve_levels", "tariff_prices"]
    of_days = ["dispatch", "prices", "published_reserves", "day_ahead", "provisional_ledger"]
    names = list(filter(revision.has, of_seasons if run.kind.family == Kind.SEASON else of_days))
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
        return [tr("{checksums} is missing or cannot be read", checksums=CHECKSUMS)]
    paths = {
        path.relative_to(revision.folder).as_posix(): path for path in revision.folder.rglob("*") if path.is_file()
    }
    found = {
        name: file_digest(path) for name, path in paths.items() if name != CHECKSUMS and not is_clutter(PurePath(name))
    }
    # An intact manifest also lists the files, in case the file of checksums is truncated.
    if found.get(MANIFEST, "") == listed.get(MANIFEST):
        manifest = revision.manifest
        listed |= manifest["basis"]["files"]
        listed |= {f"tables/{name}.parquet": entry["sha256"] for name, entry in manifest["tables"].items()}

    def damage(name: str) -> str:
        if name not in found:
            return tr("{file} is missing", file=name)
        return tr("{file} has changed", file=name) if name in listed else tr("{file} was added", file=name)

    return [
        damage(name)
        for name in sorted(listed.keys() | found.keys() | {MANIFEST})
        if listed.get(name) != found.get(name, "")
    ]
