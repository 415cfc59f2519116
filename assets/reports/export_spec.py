"""The description of a table that `despacho export` gives."""

from collections.abc import Callable
from dataclasses import dataclass

from assets.workspace.snapshots import Snapshot


@dataclass(frozen=True)
class Export:
    """How one table is exported. `columns`, `order` and `where` are clauses of SQL.

    In `where`, `$day` is the date that names the period, `$end` its end, and `$sunday` the last day of its week.
    In `columns`, `$revision` is the revision's number, or null for a draft.
    """

    meaning: str  # what the manual says about the table
    columns: str
    order: str = "all"
    where: str = "true"
    source: str = ""  # the table that is read, if its name differs from the export's
    fallback: str = ""  # the table that is read instead if the source is empty
    caveat: Callable[[Snapshot], str | None] = lambda snapshot: None  # returns a warning for the reader, if any
