"""The list of months, or of another kind of period, with the status of each."""

from dataclasses import dataclass, field

from assets.language import joined, tr
from assets.results.last_run import LastRun
from assets.results.status import month_status
from assets.workspace.period import Kind, Period
from assets.workspace.problems import UserError, first_few
from orchestration.browser.addresses import address
from orchestration.browser.page import Page
from orchestration.browser.tables import Column, Part, Table
from orchestration.browser.visit import Visit

KINDS = {
    Kind.MONTH: tr("Months"),
    Kind.SEASON: tr("Seasons"),
    Kind.UPDATE: tr("Updates of water values"),
    Kind.WEEK: tr("Weekly programmes"),
    Kind.DAY: tr("Daily programmes"),
    Kind.RESULTS: tr("Results of operation"),
}
_DRAFT_STATES = {
    "none": (tr("Not run yet"), "plain"),
    "out of date": (tr("Draft out of date"), "caution"),
    "failed checks": (tr("Draft failed its checks"), "bad"),
    "up to date": (tr("Draft up to date"), "draft"),
}
_PERIODS_A_PAGE = 12  # the status of one period reads all of its input files


@dataclass(frozen=True)
class Standing:
    period: Period
    state: str
    tone: str  # a class of the style sheet
    revisions: list[int] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)  # why it is out of date, or cannot be read
    last_run: LastRun | None = None

    @property
    def why(self) -> str:
        return first_few(self.reasons)

    @property
    def failure(self) -> str | None:
        """Why the last run failed, if it did."""
        return self.last_run.cause if self.last_run and self.last_run.state == "failed" else None

    @property
    def remarks(self) -> str:
        """All that the page says beside the status, as one text."""
        failure = "" if self.failure is None else joined(": ", [tr("The last run failed"), self.failure])
        return joined("\n", filter(None, [self.why, failure]))


def standing(visit: Visit, period: Period) -> Standing:
    try:
        status = month_status(visit.workspace, period)
    except UserError as error:
        return Standing(period, tr("Cannot be read"), "bad", reasons=[each.cause for each in error.problems])
    if status.draft not in ("issued", "none") or not status.revisions:
        state, tone = _DRAFT_STATES[status.draft]
    elif status.is_revision_outdated:
        state, tone = tr("Revision out of date"), "caution"
    else:
        state, tone = tr("Issued"), "good"
    reasons = status.out_of_date
    if reasons and status.draft in ("up to date", "failed checks"):  # the draft corrects the revision
        reasons = [tr("Since revision {number}: {changes}", number=status.revisions[-1], changes=first_few(reasons))]
    return Standing(period, state, tone, status.revisions, reasons, status.last_run)


def kind_address(kind: Kind) -> str:
    return address(kind=None if kind == Kind.MONTH else kind)


def periods(visit: Visit) -> Page:
    kind = Kind(visit.choice("kind", list(Kind)) or Kind.MONTH)
    by_kind = {each: visit.workspace.periods(each) for each in Kind}
    part = Part.of(visit, by_kind[kind][::-1], _PERIODS_A_PAGE)
    standings = [standing(visit, each) for each in (by_kind[kind][::-1] if visit.text("download") else part.items)]
    rows = [
        {"period": str(each.period), "state": each.state, "revisions": len(each.revisions), "why": each.remarks}
        for each in standings
    ]
    columns = [
        Column("period", tr("Period")),
        Column("state", tr("Status")),
        Column("revisions", tr("Revisions"), "count"),
        Column("why", tr("Remarks")),
    ]
    kinds = [(KINDS[each], kind_address(each), each == kind) for each in Kind if by_kind[each] or each == Kind.MONTH]
    content = {"standings": standings, "part": part, "kinds": kinds}
    return Page("periods.html", KINDS[kind], content, [Table("periods", KINDS[kind], columns, rows)])
