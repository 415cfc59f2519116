"""Opens a result's tables for reading, including the two that compare it with the revision before."""

from assets.results.adjustments import create_adjustments
from assets.results.input_changes import create_input_changes
from assets.workspace.database import Database
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot, preceding

COMPARISONS = ("adjustments", "input_changes")


def open_tables(workspace: Workspace, snapshot: Snapshot, *tables: str) -> Database:
    """A revision stores its comparisons. A draft's are worked out as they are read."""
    worked_out = [] if snapshot.revision else [table for table in tables if table in COMPARISONS]
    database = snapshot.connect(*(table for table in tables if table not in worked_out))
    for table in worked_out:
        create_comparison(database, table, preceding(workspace, snapshot), snapshot)
    return database


def create_comparison(database: Database, table: str, before: Snapshot | None, after: Snapshot) -> None:
    (create_adjustments if table == "adjustments" else create_input_changes)(database, before, after)
