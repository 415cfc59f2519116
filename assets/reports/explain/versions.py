"""Finds the version of an issued daily programme that set an interval's price (Anexo 5 §5.4)."""

from datetime import datetime

from assets.language import tr
from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.tree import Branch
from assets.workspace.periods import Day
from assets.workspace.snapshots import revisions


def issued_version(stored: Stored, start: datetime) -> Row | None:
    """The interval's row of `in_force_intervals`, or None if this result worked the price out itself."""
    if not stored.snapshot.has("inputs.in_force_intervals"):
        return None
    is_from_meters = stored.rows("inputs.parameters_in_force", "value = 1", parameter="prices_from_meters")
    if is_from_meters and not stored.snapshot.month.kind.is_programme:
        return None
    return next(iter(stored.rows("inputs.in_force_intervals", start=start)), None)


def version_branch(version: Row) -> Branch:
    since = version["redispatch_from"]
    which = tr("the redispatch from {clock}", clock=f"{since:%H:%M}") if since else tr("the predispatch")
    text = tr(
        "as issued in {programme} revision {revision}, {which}",
        programme=version["programme"],
        revision=version["revision"],
        which=which,
    )
    return Branch("programme", text, version)


def open_version(stored: Stored, version: Row) -> Stored | None:
    """That revision, if the workspace still has it."""
    issued = revisions(stored.workspace, Day.parse(version["programme"])) if stored.workspace else []
    return next((Stored(each, stored.workspace) for each in issued if each.revision == version["revision"]), None)
