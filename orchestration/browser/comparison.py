"""The two results that a page compares, and the differences between them."""

from assets.language import current_language
from assets.reports.documents.edition import Edition
from assets.results.adjustments import create_adjustments
from assets.results.input_changes import create_input_changes
from assets.workspace.database import records
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot
from orchestration.browser.addresses import DRAFT, address
from orchestration.browser.shown import Shown, named_result, version_title
from orchestration.browser.tables import Row
from orchestration.browser.visit import Visit, no_such_page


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


class Pair:
    """The two results that a request names. They are the month's last two unless it names others."""

    def __init__(self, visit: Visit, results: list[Snapshot]) -> None:
        self.before, self.after = (
            Shown(visit, _named(visit, side) or usual)
            for side, usual in zip(("before", "after"), results[-2:], strict=True)
        )
        if not self.after.result.has("ledger"):
            raise no_such_page()
        self.tables = visit.enter_context(Comparison(visit.workspace, self.before.result, self.after.result))
        self.choices = {_value(each): version_title(each) for each in (*results, self.before.result, self.after.result)}
        self.chosen = {"before": _value(self.before.result), "after": _value(self.after.result)}
        self.titles = [version_title(side.result) for side in (self.before, self.after)]
        self.file_prefix = f"{visit.period}-{self.before.result.label}-{self.after.result.label}"
        # The notes of issue of the revisions after the earlier result, up to the later one.
        first, last = sorted(side.result.revision or side.result.follows + 1 for side in (self.before, self.after))
        between = (each for each in results if each.revision and first < each.revision <= last)
        self.notes = [(each.revision, each.manifest["note"]) for each in between if each.manifest["note"]]

    def address(self, page: str, /, **query: object) -> str:
        return address(f"{self.after.period}/{page}", **self.chosen, **query)

    def party_title(self, party: str) -> str:
        return (self.before if party in self.before.agents.keys() - self.after.agents else self.after).party_title(
            party
        )

    def is_agent(self, party: str) -> bool:
        return party in self.after.agents or party in self.before.agents

    def concept_title(self, concept: str) -> str:
        return (self.after if concept in self.after.edition.concepts else self.before).edition.concept_title(concept)


def _named(visit: Visit, side: str) -> Snapshot | None:
    if not visit.text(side):
        return None
    return named_result(visit, None if visit.text(side) == DRAFT else visit.number(side))


def _value(result: Snapshot) -> str:
    return str(result.revision or DRAFT)
