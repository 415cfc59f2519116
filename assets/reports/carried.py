"""Describes the corrections to earlier months that a month's bill carries, for `run` and `issue` to print."""

from decimal import Decimal

from assets.language import tr
from assets.results.carrying import corrections_to_carry
from assets.results.comparisons import open_tables
from assets.results.issue_records import CARRIES
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot, latest_revision, revisions

# For each corrected month, the sums that the bill credits and debits to agents.
CARRIED_BY_MONTH = """
    select
        month, from_revision, to_revision,
        coalesce(sum(net) filter (net > 0), 0) as credited, coalesce(-sum(net) filter (net < 0), 0) as debited
    from (
        select month, from_revision, to_revision, party, sum(amount) as net
        from carried_adjustments anti join known_accounts on party = fund
        group by all
    )
    group by all order by all
"""


def carries_line(workspace: Workspace, draft: Snapshot) -> str:
    """The sums that issuing the draft would bill for each earlier month. A month with no change is left out."""
    if latest_revision(workspace, draft.month) or not corrections_to_carry(workspace, draft):
        return ""
    with open_tables(workspace, draft, "carried_adjustments", "known_accounts") as database:
        months = database.execute(CARRIED_BY_MONTH).fetchall()
    return "; ".join(
        tr("{month} from revision {first} to {last}, ", month=month, first=first, last=last)
        + credits_and_debits(credited, debited, draft.currency)
        for month, first, last, credited, debited in months
    )


def credits_and_debits(credited: Decimal | int, debited: Decimal | int, currency: str) -> str:
    return tr(
        "{credited:,.2f} {currency} credited to agents and {debited:,.2f} debited",
        credited=credited,
        currency=currency,
        debited=debited,
    )


def carrying_warnings(workspace: Workspace, draft: Snapshot) -> list[str]:
    """A warning for each carried correction that an early version issued. The operator may have billed it already."""
    return [
        tr(
            "This bill carries {revision}, which an earlier version of despacho issued. If you have already "
            "billed that correction, leave it out when you invoice.",
            revision=revision,
        )
        for each in ([] if latest_revision(workspace, draft.month) else corrections_to_carry(workspace, draft))
        for revision in revisions(workspace, each.billed.month)
        if revision.follows > each.billed.follows and CARRIES not in revision.manifest
    ]
