"""Reads the differences between any two results of a month."""

from assets.language import current_language
from assets.reports.documents.edition import Edition
from assets.results.adjustments import create_adjustments
from assets.results.input_changes import create_input_changes
from assets.workspace.database import records
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot
from orchestration.browser.tables import Row


class Comparison(Edition):
    """An edition of `after` whose `adjustments` and `input_changes` are against `before`, whichever result that is."""

    def __init__(self, workspace: Workspace, before: Snapshot, after: Snapshot) -> None:
        super().__init__(workspace, after, current_language())
        self._before = before
        is_usual = before.revision == after.follows  # a revision stores these tables against the one before it
        self._makers = {} if is_usual else {"adjustments": create_adjustments, "input_changes": create_input_changes}
        self._made: set[str] = set()

    def attach(self, *tables: str) -> None:
        for table in (self._makers.keys() - self._made).intersection(tables):
            self._makers[table](self.database, self._before, self.snapshot)
            self._made.add(table)
        super().attach(*(table for table in tables if table not in self._makers))

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        return records(self.database, sql, parameters)
