"""Plans how a correction goes through the later months, and adds up what it changes for each party."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from assets.language import tr
from assets.results.adjustments import changed_lines
from assets.results.due_months import correction_options
from assets.results.status import outdating_changes
from assets.workspace.database import connect, records
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.provenance import Options, Provenance
from assets.workspace.snapshots import Snapshot, latest_revision, preceding, readable_draft, unissued_draft


@dataclass(frozen=True)
class CombinedAdjustment:
    """A party's totals over the months in which its amounts change."""

    party: str
    months: str
    difference: Decimal


def affected_months(workspace: Workspace, first: Month, keep_prices: bool | None) -> Iterator[tuple[Month, Options]]:
    """Yields each month that the correction reaches, in order, with its options. Settle each before taking the next.

    A month is left out if it has never been settled, or if its latest revision still holds. If `keep_prices` is None,
    an issued month keeps its prices if `market.toml` says so, or if its last result kept them.
    """
    if not (readable_draft(workspace, first) or latest_revision(workspace, first)):
        raise refusal(
            tr("{first} has not been settled, so there is nothing to correct.", first=first),
            tr("Use `despacho run {first}`.", first=first),
        )
    for month in (month for month in workspace.months() if month >= first):
        draft, latest = unissued_draft(workspace, month), latest_revision(workspace, month)
        if not (last := draft or latest):
            continue
        if draft and latest and _is_outdated(workspace, draft, first) and not _is_outdated(workspace, latest, first):
            # The correction has been taken back. The revision's own options make the draft the same as the revision.
            yield month, _chained(Options.of(latest), first, month)
        elif draft or _is_outdated(workspace, last, first):
            keeps = correction_options(workspace, last).keep_prices if keep_prices is None else keep_prices
            yield month, replace(_chained(Options.of(last), first, month), keep_prices=keeps and latest is not None)


def _is_outdated(workspace: Workspace, result: Snapshot, first: Month) -> bool:
    """Whether the result is out of date, given the inputs and the drafts from the month `first` on."""
    options = _chained(Options.of(result), first, result.month.first)
    return bool(outdating_changes(Provenance.now(workspace.root, result.month, options), result))


def combined_adjustments(workspace: Workspace, drafts: list[Snapshot]) -> list[CombinedAdjustment]:
    """What the drafts change against their months' latest revisions, largest first. The differences add up to zero."""
    changes = [
        f"select '{draft.month}' as month, * from ({changed_lines(before, draft)})"
        for draft in drafts
        if (before := preceding(workspace, draft))
    ]
    if not changes:
        return []
    sql = f"""
        select party, string_agg(distinct month, ' ' order by month) as months, sum(current - previous) as difference
        from ({" union all ".join(changes)})
        group by party order by abs(difference) desc, party
    """
    with connect() as database:
        return [CombinedAdjustment(**row) for row in records(database, sql)]


def _chained(options: Options, first: Month, month: Month) -> Options:
    """Has the month read the drafts from `first` on.

    A draft of an earlier month, or of a season, is no part of the correction. It is read only if the month's own
    unissued draft already reads it.
    """
    if options.chain:
        return replace(options, chain_from=options.chain_from and min(options.chain_from, str(first)))
    return options if month == first else replace(options, chain=True, chain_from=str(first))
