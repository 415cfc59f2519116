"""Decides which corrections each month's bill carries (ROME art. 81).

A month's bill is its first revision. A later revision of the month is a correction, and is carried by the next bill of
a later month. Suppose that July is issued, corrected twice, and then August is issued. August's bill carries the
difference between July's revisions 1 and 3. If July is corrected again, September's bill carries that from 3 to 4.

Each bill lists what it carries in its manifest, under `carries`. Nothing else records it, so a workspace that is
restored from its revisions never carries a correction twice.
"""

from dataclasses import dataclass
from typing import Any

from assets.language import tr
from assets.results.issue_records import CARRIES, IssueRecord, issue_record
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Kind, Period
from assets.workspace.periods import parse_period
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot, readable_draft, revisions

History = dict[Month, list[Snapshot]]  # the revisions of each month that has been issued, in order
Bills = dict[Month, IssueRecord]  # the record of each month's first revision


@dataclass(frozen=True)
class Correction:
    """The change to a month that has not been billed yet."""

    billed: Snapshot  # the last revision whose amounts have been billed
    corrected: Snapshot  # the latest revision, or a draft that must be issued before the bill is

    @property
    def to_revision(self) -> int:
        return self.corrected.follows + 1

    @property
    def corrected_id(self) -> str:
        return issue_record(self.corrected).id if self.corrected.revision else self.corrected.id


def issued_history(workspace: Workspace) -> History:
    return {month: issued for month in workspace.months() if (issued := revisions(workspace, month))}


def carried_by(workspace: Workspace, result: Snapshot) -> dict[str, dict[str, Any]]:
    """What the result's bill carries, in the form that a manifest stores. Every revision repeats its month's bill."""
    if issued := revisions(workspace, result.month):
        return issued[0].manifest.get(CARRIES, {})
    return {
        str(each.billed.month): {"from": each.billed.revision, "to": each.to_revision, "id": each.corrected_id}
        for each in corrections_to_carry(workspace, result)
    }


def corrections_to_carry(workspace: Workspace, draft: Snapshot) -> list[Correction]:
    """The corrections that a month's first revision would carry, if this draft were issued."""
    if not draft.has("ledger"):
        return []
    history, read = issued_history(workspace), drafts_read(workspace, draft)
    # A chained draft is issued after the drafts that it read. Any of those that is a bill takes the corrections first.
    bills_before = [month for month in read if month not in history]
    found, bills = [], bills_of(history)
    for month, issued in history.items():
        if month < draft.month.first and not any(month < other for other in bills_before):
            unissued = read.get(month)
            corrected = unissued if unissued and unissued.id != issued[-1].id else issued[-1]
            if corrected != (billed := _last_billed(issued, bills)):
                found.append(Correction(billed, corrected))
    return found


def bills_of(history: History) -> Bills:
    return {month: issue_record(issued[0]) for month, issued in history.items()}


def billing_months(issued: list[Snapshot], bills: Bills) -> dict[int | None, Month | None]:
    """Takes one month's revisions, and maps each that has been billed to the month whose bill held it.

    Early versions carried no corrections. If one of them issued a later bill, the corrections before that bill were
    settled in some other way. They map to None, and are not carried again.
    """
    first, *corrections = issued
    billed: dict[int | None, Month | None] = {first.revision: first.month.first}
    name, records = str(first.month), {each.revision: issue_record(each) for each in corrections}
    for later, bill in bills.items():
        if bill.carries is None:
            for number, record in records.items():
                if later > first.month.first and record.carries is None and record.issued_at <= bill.issued_at:
                    billed.setdefault(number, None)
        elif carried := bill.carries.get(name):
            billed |= dict.fromkeys(range(carried["from"] + 1, carried["to"] + 1), later)
    return billed


def _last_billed(issued: list[Snapshot], bills: Bills) -> Snapshot:
    """The month's last revision that has been billed. It refuses a revision that was billed and has gone since."""
    month, billed = issued[0].month, billing_months(issued, bills)
    number = max(filter(None, billed))
    revision = next((each for each in issued if each.revision == number), None)
    bill = billed[number]
    carried = (bills[bill].carries or {}).get(str(month)) if bill else None
    if revision is None or (carried and carried["id"] != issue_record(revision).id):
        raise refusal(
            tr(
                "The bill of {bill} carried {month} revision {number}, which is missing or has been replaced.",
                bill=bill,
                month=month,
                number=number,
            ),
            tr("Restore it from a copy. Without it, nobody can tell what is left to bill."),
            f"revisions/{month}/{number}",
        )
    return revision


def drafts_read(workspace: Workspace, draft: Snapshot) -> dict[Month, Snapshot]:
    """The current drafts of earlier months that this draft read, directly or through another draft."""
    found: dict[Period, Snapshot] = {}
    readers = [draft]
    while readers:
        manifest = readers.pop().manifest
        for name, revision in manifest["earlier"].items():
            if revision is None and (period := parse_period(name)) not in found:
                current = readable_draft(workspace, period)
                if current and current.id == manifest["basis"]["earlier"][name]:
                    found[period] = current
                    readers.append(current)
    return {period.first: each for period, each in found.items() if period.kind == Kind.MONTH}
