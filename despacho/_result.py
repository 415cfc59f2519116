"""A draft or a revision as the API gives it."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING

from assets.language import tr
from assets.reports.export import export_caveats, exported_tables, open_export
from assets.workspace.layout import Workspace
from assets.workspace.period import Kind
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot
from despacho._choosing import doubts, is_replaced
from despacho._errors import public, warn
from despacho._explanation import Explanation
from despacho._frames import frame_of_relation, frame_of_rows
from despacho._subprocess import in_subprocess

if TYPE_CHECKING:
    import pandas

_WHAT_IF_TYPES = {"party": "str", "concept": "str", "settled": "object", "what_if": "object", "difference": "object"}


class Result:
    """A period's draft or one of its revisions. `Workspace.month` and `Workspace.run` return one.

    It stays the same draft when the month is run again, so that two of its tables never come from different runs.
    """

    def __init__(self, root: Path, snapshot: Snapshot) -> None:
        self._root, self._snapshot = root, snapshot
        self._manifest = snapshot.manifest  # read now, since a later run removes a draft's folder

    def __repr__(self) -> str:
        return f"<despacho.Result {self._snapshot}>"

    @property
    def period(self) -> str:
        """The period's name, such as `2020-02`."""
        return str(self._snapshot.month)

    @property
    def revision(self) -> int | None:
        """The revision's number, or None for a draft."""
        return self._snapshot.revision

    @property
    def currency(self) -> str:
        """The currency of the amounts, such as `ARS`."""
        return self._snapshot.currency

    @property
    def issued_at(self) -> datetime | None:
        """When the revision was issued, in UTC, or None for a draft."""
        return datetime.fromisoformat(self._manifest["issued_at"]) if self.revision else None

    @property
    def note(self) -> str:
        """The note that the revision was issued with. It is empty if there is none."""
        return str(self._manifest.get("note", ""))

    @public
    def tables(self) -> list[str]:
        """The names that `table` takes for this result. docs/outputs.md describes each table."""
        return sorted(exported_tables(self._snapshot))

    @public
    def table(self, name: str) -> "pandas.DataFrame":
        """The columns and rows that `despacho export` prints. Money, energy and prices are exact `Decimal`s."""
        with self._reading() as workspace, open_export(workspace, self._snapshot, name) as rows:
            warn(export_caveats(self._snapshot, name))
            return frame_of_relation(rows)

    @public
    def explain(self, party: str, concept: str, *, hour: datetime | str | None = None, terms: int = 3) -> Explanation:
        """How an amount came about, as `despacho explain` shows it. With a node and `"price"`, how a price did.

        `party` is an agent, a unit or a fund. `concept` is a concept's name or its title. `hour` is the start of a spot
        interval, as in `"2020-02-01 18:00"`, and `terms` is how many of the largest terms to show.
        """
        from despacho._explaining import explain

        with self._reading() as workspace:
            return Explanation(explain(workspace, self._snapshot, party, concept, hour, terms))

    @public
    def what_if(
        self,
        parameters: Mapping[str, Decimal | float | str] | None = None,
        *,
        rules: str | None = None,
        with_rules: Iterable[str] = (),
        without_rules: Iterable[str] = (),
    ) -> "pandas.DataFrame":
        """Settles the month in memory under other parameters or rules, as `despacho what-if` does. Nothing is written.

        `rules` names a rule set. `with_rules` and `without_rules` name own rules to turn on and off. Each amount that
        would change has a row, with the columns `party`, `concept`, `settled`, `what_if` and `difference`.
        """
        snapshot, turned_on, turned_off = self._snapshot, _names(with_rules), _names(without_rules)
        if snapshot.month.kind != Kind.MONTH:
            raise refusal(tr("A what-if is for a month, and {period} is not one.", period=snapshot.month), "")
        if not (parameters or rules or turned_on or turned_off):
            raise refusal(
                tr("This what-if changes nothing."), tr("Give parameters, rules, with_rules or without_rules.")
            )
        if both := turned_on & turned_off:
            raise refusal(tr("{rule} is in both with_rules and without_rules.", rule=min(both)), "")
        with self._reading():
            lines = in_subprocess(
                "what_if",
                self._root,
                snapshot.month,
                base=(str(snapshot.folder), snapshot.revision, snapshot.follows),
                rules=rules,
                overrides={name: str(value) for name, value in (parameters or {}).items()},
                switched=dict.fromkeys(turned_on, True) | dict.fromkeys(turned_off, False),
            )
        rows = ((party, concept, *map(Decimal, amounts)) for party, concept, *amounts in lines)
        return frame_of_rows(_WHAT_IF_TYPES, rows)

    @contextmanager
    def _reading(self) -> Iterator[Workspace]:
        """Gives the workspace, and warns of any doubt about this result once its figures have been read."""
        workspace, snapshot = Workspace.open(self._root), self._snapshot
        replaced = tr("A later run has replaced this draft of {period}.", period=snapshot.month)
        remedy = tr('Call `month("{period}")` again for the new draft.', period=snapshot.month)
        if not (snapshot.revision or snapshot.folder.is_dir()):
            raise refusal(replaced, remedy)
        yield workspace
        warn([f"{replaced} {remedy}"] if is_replaced(workspace, snapshot) else [])
        warn(doubts(workspace, snapshot))


def _names(given: Iterable[str]) -> set[str]:
    return {given} if isinstance(given, str) else set(given)
