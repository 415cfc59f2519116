"""What a result's manifest says about its tables, without opening them."""

from assets.workspace.snapshots import Snapshot


def has_rows(result: Snapshot, table: str) -> bool:
    """Whether the result stores that table with at least one row."""
    return result.has(table) and bool(result.manifest["tables"][table]["rows"])
