"""The status of each period: its inputs, draft and revisions, and why a result is out of date."""

from dataclasses import dataclass
from typing import Any

from assets.language import tr, tr_plural
from assets.results.identifier import draft_identifier
from assets.results.last_run import LastRun, last_run
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind, Period
from assets.workspace.periods import parse_period
from assets.workspace.problems import Problem, UserError, first_few
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import Snapshot, current_draft, latest_revision, revisions
from assets.workspace.sources import find_sources


@dataclass(frozen=True)
class MonthStatus:
    month: Period
    tables: int
    meter_files: int
    draft: str  # none, out of date, issued, failed checks or up to date
    identifier: str | None  # the draft's
    revisions: list[int]
    is_revision_outdated: bool  # of the latest revision
    out_of_date: list[str]  # why the draft is, or else the latest revision
    last_run: LastRun | None

    @property
    def draft_in_words(self) -> str:
        if self.draft == "issued":
            return tr("issued as {revision}", revision=self.revisions[-1])
        return {
            "none": tr("none", context="draft"),
            "out of date": tr("out of date", context="draft"),
            "failed checks": tr("failed checks", context="draft"),
            "up to date": tr("up to date", context="draft"),
        }[self.draft]

    def as_row(self) -> list[str]:
        numbers = ", ".join(map(str, self.revisions)) or tr("none", context="revision")
        inputs = [tr_plural("{count} table", "{count} tables", self.tables)]
        if self.month.kind in (Kind.MONTH, Kind.RESULTS):
            inputs.append(tr_plural("{count} meter file", "{count} meter files", self.meter_files))
        return [
            str(self.month),
            ", ".join(inputs),
            self.draft_in_words,
            tr("{numbers} (out of date)", numbers=numbers) if self.is_revision_outdated else numbers,
            first_few(self.out_of_date),
            self.identifier or "",
            self.last_run.state_in_words if self.last_run else "",
        ]

    def as_json(self) -> dict[str, Any]:
        """This form is public. Add keys, and change none."""
        run = self.last_run
        return {
            "period": str(self.month),
            "tables": self.tables,
            "meter_files": self.meter_files,
            "draft": self.draft,
            "identifier": self.identifier,
            "revisions": self.revisions,
            "revision_is_out_of_date": self.is_revision_outdated,
            "out_of_date": self.out_of_date,
            "last_run": run and {"state": run.state, "started_at": run.started_at, "cause": run.cause or None},
        }


def month_status(workspace: Workspace, month: Period) -> MonthStatus:
    sources, issued = find_sources(workspace, month), revisions(workspace, month)
    draft, latest = current_draft(workspace, month), issued[-1] if issued else None
    draft_changes = why_outdated(workspace, draft) if draft else []
    revision_changes = why_outdated(workspace, latest) if latest else []
    if not draft:
        state = "none"
    elif draft_changes:
        state = "out of date"
    elif latest and not revision_changes and latest.id == draft.id:
        state = "issued"
    else:
        state = "failed checks" if draft.failed_checks else "up to date"
    return MonthStatus(
        month,
        len(sources.tables),
        len(sources.meter_files),
        state,
        _identifier(workspace, draft) if draft else None,
        [each.follows + 1 for each in issued],
        bool(revision_changes),
        draft_changes or revision_changes,
        last_run(workspace, month),
    )


def _identifier(workspace: Workspace, draft: Snapshot) -> str | None:
    try:
        return draft_identifier(workspace, draft)
    except UserError:  # a result is damaged, which its own row says
        return None


def why_outdated(workspace: Workspace, snapshot: Snapshot) -> list[str]:
    """The reasons why a result is out of date, if any. Unreadable inputs or a damaged main table are reasons too."""
    try:
        snapshot.require_intact(next(filter(snapshot.has, ("ledger", "prices", "water_trials"))))
        return outdating_changes(Provenance.now(workspace.root, snapshot.month, Options.of(snapshot)), snapshot)
    except UserError as error:
        problem = error.problems[0]
        return [f"{problem.file}: " + problem.cause if (problem.file or "").startswith("rules/") else problem.cause]


def outdating_changes(provenance: Provenance, snapshot: Snapshot) -> list[str]:
    """The changes to the inputs that make a result out of date.

    A revision, or a draft that has been issued, is not affected by changes to rows for later months. Any other draft is
    affected by every change, because `issue` copies the input files and they must be the ones that the draft read.
    """
    changes = provenance.changes_since(snapshot)
    latest = latest_revision(provenance.workspace, snapshot.month)
    if changes and latest and (snapshot.revision or latest.id == snapshot.id):
        from assets.ingestion.relevance import changes_that_matter  # imported late, as only changed files need it

        return changes_that_matter(provenance, snapshot)
    return changes


def outdated_note(workspace: Workspace, draft: Snapshot) -> list[Problem]:
    if not (changes := why_outdated(workspace, draft)):
        return []
    cause = tr("{draft} is out of date: {changes}.", draft=draft, changes=first_few(changes))
    return [Problem(None, None, cause, "", is_notice=True)]


def result_warnings(workspace: Workspace, snapshot: Snapshot) -> list[Problem]:
    """What every reader of a result is told: its prominent notices, and that a draft is out of date."""
    return [*snapshot.prominent_notices, *([] if snapshot.revision else outdated_note(workspace, snapshot))]


def outdated_sources(workspace: Workspace, snapshot: Snapshot) -> list[Problem]:
    """A note for each month or season that this result read, and whose own inputs have changed since.

    An issued programme gets none. It stands as it was sent, whatever has become known since.
    """
    notes = []
    for name, number in snapshot.manifest["earlier"].items():
        if parse_period(name).kind.is_programme:
            continue
        source = (latest_revision if number else current_draft)(workspace, parse_period(name))
        if source and workspace.month_inputs(source.month).is_dir() and (changes := why_outdated(workspace, source)):
            cause = tr(
                "{month} read {source}, which is out of date: {changes}.",
                month=snapshot.month,
                source=source,
                changes=first_few(changes),
            )
            remedy = tr("What it carries over may change once {name} is settled again.", name=name)
            notes.append(Problem(None, None, cause, remedy, is_notice=True))
    return notes
