"""The explanations that a statement's page carries, so that its agent can check it without the workspace."""

from collections.abc import Sequence

from assets.language import using_language
from assets.reports.documents.edition import Edition
from assets.reports.explain.amounts import explain_line
from assets.reports.explain.stored import Stored
from assets.reports.explain.tree import Branch
from assets.reports.lines import Line

# A line with many terms has one for each interval, and they are all worked out alike. The workbook lists them all.
_FEW_TERMS = 12  # a line with no more has every term explained
_LARGEST_TERMS = 3  # how many are explained in a line that has more


class Explanations:
    def __init__(self, edition: Edition, stored: Stored) -> None:
        """The edition's database must have the table `statement_terms`."""
        self._language, self._stored = edition.say.code, stored
        counts = edition.query("select party, unit, concept, rule, count(*) from statement_terms group by all")
        self._terms = {tuple(key): count for *key, count in counts}

    def of(self, lines: Sequence[Line]) -> dict[str, Branch]:
        """Each line's tree, by the line's `id`. The trees hold nothing that is private to another agent."""
        with using_language(self._language):
            return {
                line.id: explain_line(self._stored, line, largest=self._most(line), for_statement=True)
                for line in lines
            }

    def _most(self, line: Line) -> int:
        count = self._terms.get((line.party, line.unit, line.concept, line.rule), 0)
        return _FEW_TERMS if _LARGEST_TERMS < count <= _FEW_TERMS else _LARGEST_TERMS  # so few are read in bulk
