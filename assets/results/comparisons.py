"""Opens a result's tables for reading, including the comparisons: the tables that are worked out from other results."""

from collections.abc import Callable

from assets.results import bills
from assets.results.adjustments import create_adjustments
from assets.results.former import create_known_accounts
from assets.results.input_changes import create_input_changes
from assets.results.running_account import create_running_account
from assets.workspace.database import Database
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot, preceding

CreateTable = Callable[[Database, Workspace, Snapshot], None]


def _against_preceding(create: Callable[[Database, Snapshot | None, Snapshot], None]) -> CreateTable:
    return lambda database, workspace, result: create(database, preceding(workspace, result), result)


COMPARISONS: dict[str, CreateTable] = {
    "adjustments": _against_preceding(create_adjustments),
    "input_changes": _against_preceding(create_input_changes),
    "carried_adjustments": bills.create_carried_adjustments,
    "carried_invoices": bills.create_carried_invoices,
    "invoices_due": bills.create_invoices_due,
    "known_accounts": create_known_accounts,
    "running_account": create_running_account,
}


def comparisons_to_store(draft: Snapshot) -> list[str]:
    """The comparisons that the draft's revision stores. The running account is always read from the revisions."""
    of_ledger = ["adjustments", "input_changes", "carried_adjustments"] if draft.has("ledger") else []
    return of_ledger + (["carried_invoices", "invoices_due"] if draft.has("invoices") else [])


def open_tables(workspace: Workspace, snapshot: Snapshot, *tables: str) -> Database:
    database = snapshot.connect()
    for table in tables:
        attach_table(database, workspace, snapshot, table)
    return database


def attach_table(database: Database, workspace: Workspace, snapshot: Snapshot, table: str) -> None:
    """Makes a table readable. A comparison that the result does not store is worked out now."""
    if table in COMPARISONS and not snapshot.has(table):
        COMPARISONS[table](database, workspace, snapshot)
    else:
        snapshot.attach(database, table)
