"""Looks up rows in a draft or revision. Each table is opened when it is first needed."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import TYPE_CHECKING, Any

from assets.workspace.database import records
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot

if TYPE_CHECKING:
    from assets.reports.explain.interval_index import IntervalIndex

Row = dict[str, Any]
IN_FORCE = "valid_from <= ? and valid_to > ?"  # takes the same moment twice
_SMALL_TABLE = 3_000  # rows; reading so many into Python costs about as much as a few queries
_QUERIES_BEFORE_BULK = 25  # one explanation makes fewer of one table; hundreds of statements make far more
_ANSWERS_KEPT = 5_000


class Stored:
    """Remembers what it has read, so keep one for many explanations. Use it from one thread at a time.

    The rows that it returns are shared between callers, and must not be changed.
    """

    def __init__(self, snapshot: Snapshot, workspace: Workspace | None = None) -> None:
        """With `workspace`, a price can be followed into the issued programme that set it."""
        self.snapshot, self.workspace = snapshot, workspace
        self.ledger = "provisional_ledger" if snapshot.has("provisional_ledger") else "ledger"
        self._database = snapshot.connect()
        self._columns: dict[str, list[str]] = {}
        self._queries: Counter[str] = Counter()
        self._by_interval: dict[str, IntervalIndex] = {}
        self._answers: dict[tuple[str, str], list[Row]] = {}
        self._indexes: dict[tuple[str, ...], dict[tuple[object, ...], list[Row]]] = {}

    def close(self) -> None:
        self._database.close()

    def row_count(self, table: str) -> int:
        """It is 0 for a table that the result lacks."""
        return int(self.snapshot.manifest["tables"][table]["rows"]) if self.snapshot.has(table) else 0

    def is_read_often(self, table: str) -> bool:
        """Whether so much has been asked of a table that it pays to answer for all parties at once."""
        return self._queries[table] >= _QUERIES_BEFORE_BULK

    def columns(self, table: str) -> list[str]:
        if table not in self._columns:
            self.snapshot.attach(self._database, table)
            self._columns[table] = [name for name, *_ in self._database.execute(f"describe {table}").fetchall()]
        return self._columns[table]

    def query(self, table: str, sql: str, *parameters: object) -> list[Row]:
        """Runs SQL that reads `table`."""
        question = sql, repr(parameters)
        if question not in self._answers:
            self.columns(table)
            self._queries[table] += 1
            if len(self._answers) == _ANSWERS_KEPT:
                self._answers.clear()
            self._answers[question] = records(self._database, sql, parameters)
        return self._answers[question]

    def rows(self, table: str, where: str = "true", /, *parameters: object, **equal: object) -> list[Row]:
        """The sorted rows that meet `where` and equal each keyword, as in `rows("prices", node="EZEIZA")`.

        A keyword that is None asks for an empty cell. A table that the result lacks has no rows.
        """
        count = self.row_count(table)
        if not count:
            return []
        if where == "true" and count <= _SMALL_TABLE:
            return self.indexed(table, f"from {table} order by all", **equal)
        if where == "true" and equal.get("start") and self.is_read_often(table):
            return self._interval_index(table).rows(equal)
        condition, values = matching(equal)
        return self.query(table, f"from {table} where {where} and {condition} order by all", *parameters, *values)

    def is_interval_start(self, moment: datetime) -> bool:
        """Whether one of the period's spot intervals starts then. Intervals after the period's end do not count."""
        return moment < self.snapshot.month.end and bool(self.rows("intervals", start=moment))

    def rows_at(self, table: str, starts: Sequence[datetime], **equal: object) -> list[Row]:
        """The rows of several consecutive intervals."""
        if self.is_read_often(table) or self.row_count(table) <= _SMALL_TABLE:
            return [row for start in starts for row in self.rows(table, start=start, **equal)]
        return self.rows(table, "start between ? and ?", starts[0], starts[-1], **equal) if starts else []

    def indexed(self, table: str, sql: str, /, **equal: object) -> list[Row]:
        """The rows of a query's answer that equal each keyword. The query runs once, whatever the values are."""
        name = sql, *equal
        if name not in self._indexes:
            index = defaultdict(list)
            for row in self.query(table, sql):
                index[tuple(row[column] for column in equal)].append(row)
            self._indexes[name] = index
        return self._indexes[name].get(tuple(equal.values()), [])

    def _interval_index(self, table: str) -> "IntervalIndex":
        if table not in self._by_interval:
            from assets.reports.explain.interval_index import IntervalIndex  # one explanation need not load Arrow

            self.snapshot.require_intact(table)
            self._by_interval[table] = IntervalIndex(self.snapshot.path(table))
        return self._by_interval[table]


def matching(equal: dict[str, object]) -> tuple[str, list[object]]:
    """An SQL condition that each column has its value, and the condition's parameters."""
    conditions = [f"{column} is null" if value is None else f"{column} = ?" for column, value in equal.items()]
    return " and ".join(conditions) or "true", [value for value in equal.values() if value is not None]
