"""Each party's running account: what every revision of every month added to the party's balance."""

from assets.results.carrying import History, billing_months, bills_of, drafts_read, issued_history
from assets.workspace.database import Database, create_table
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot, preceding

_COLUMNS = {
    "party": "varchar",
    "month": "varchar",
    "revision": "integer",
    "entry": "varchar",
    "issued_at": "varchar",
    "amount": "decimal(24,2)",
    "billed_in": "varchar",
    "currency": "varchar",
}


def create_running_account(database: Database, workspace: Workspace, result: Snapshot) -> None:
    """Creates the table `running_account`, from the first issued month through the result's month.

    For a revision, the account is as it stood when that revision was issued. For a draft, the account is as it stands
    now, with what this draft and the drafts that it read would add if they have not been issued.
    """
    history = _history_known_to(workspace, result)
    bills = bills_of(history)
    create_table(database, "account_entries", _COLUMNS)
    for month, issued in history.items():
        if month <= result.month.first:
            billed = billing_months(issued, bills)
            for before, revision in zip([None, *issued], issued, strict=False):
                bill = str(billed[revision.revision] or "outside") if revision.revision in billed else None
                _add_entries(database, before, revision, bill)
    for draft in () if result.revision else (*drafts_read(workspace, result).values(), result):
        if all(each.revision != draft.follows + 1 for each in history.get(draft.month.first, ())):
            _add_entries(database, preceding(workspace, draft), draft, None)
    database.execute("""
        create or replace table running_account as
        select *, sum(amount) over (partition by party, currency order by month, revision nulls last) as balance
        from account_entries
    """)


def _history_known_to(workspace: Workspace, result: Snapshot) -> History:
    history = issued_history(workspace)
    if not result.revision:
        return history

    def is_known(other: Snapshot) -> bool:
        if other.month == result.month:
            return other.follows <= result.follows
        return bool(other.manifest["issued_at"] <= result.manifest["issued_at"])

    return {month: known for month, issued in history.items() if (known := list(filter(is_known, issued)))}


def _add_entries(database: Database, before: Snapshot | None, result: Snapshot, billed_in: str | None) -> None:
    """Adds each party's net amount in a month's first result, or else the change from the revision before."""
    amounts = f"select party, amount from {result.scan('ledger')}"
    if before:
        amounts += f" union all select party, -amount from {before.scan('ledger')}"
    entry, issued_at = "correction" if before else "settlement", result.manifest.get("issued_at")
    database.execute(
        f"""
        insert into account_entries
        select party, ?, ?, ?, ?, sum(amount), ?, ? from ({amounts}) group by party having sum(amount) <> 0
        """,
        [str(result.month), result.revision, entry, issued_at, billed_in, result.currency],
    )
