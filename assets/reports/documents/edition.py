"""One result in one language: what all its documents share."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal
from zoneinfo import ZoneInfo

from assets.reports.documents.language import Language
from assets.results.comparisons import COMPARISONS, open_tables
from assets.workspace.database import records
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.snapshots import Snapshot

# `text` is the user's and stays as it is; a `value` or a `concept` is ours, and is translated.
Kind = Literal["text", "value", "concept", "date", "time", "count", "money", "quantity", "price", "exact"]
PLACES: dict[Kind, int] = {"count": 0, "money": 2, "quantity": 3, "price": 2, "exact": 6}


@dataclass(frozen=True)
class Column:
    header: str
    kind: Kind
    is_summed: bool = False


@dataclass(frozen=True)
class Sheet:
    """A table, for a workbook or a page."""

    title: str
    columns: list[Column]
    rows: Sequence[Sequence[Any]]

    @property
    def totals(self) -> list[Decimal | None]:
        """Empty where no column is summed."""
        sums = [
            Decimal(sum(row[place] or 0 for row in self.rows)) if column.is_summed else None
            for place, column in enumerate(self.columns)
        ]
        return sums if any(column.is_summed for column in self.columns) else []


class Edition:
    def __init__(self, workspace: Workspace, snapshot: Snapshot, language: str | None, tables: Iterable[str]) -> None:
        self.snapshot, self.say = snapshot, Language(language or workspace.market.language)
        self.folder = workspace.documents(snapshot.month) / snapshot.label
        self.database = open_tables(workspace, snapshot, *(t for t in tables if t in COMPARISONS or snapshot.has(t)))
        self.market = snapshot.manifest["basis"]["market"]
        self.concepts = snapshot.manifest["concepts"]
        self._time_zone = ZoneInfo(workspace.market.country.time_zone)

    def path(self, name: str, suffix: str) -> Path:
        return self.folder / f"{name}-{self.say.code}.{suffix}"

    @property
    def standing(self) -> str:
        """Whether it is a draft, or which revision."""
        if not self.snapshot.revision:
            return self.say("draft")
        issued = datetime.fromisoformat(self.snapshot.manifest["issued_at"]).astimezone(self._time_zone)
        return self.say("revision", number=self.snapshot.revision, date=self.say.date(issued.date()))

    @property
    def warnings(self) -> list[str]:
        """What every document says first, if its rules, prices or exchange rate are not known to hold in its month."""
        manifest = self.snapshot.manifest
        rules = manifest["basis"]["rules"]
        last_months = {each["kind"]: Month.parse(each["last_month"]) for each in manifest.get("out_of_time", [])}
        return [
            self.say(f"warning_{kind}", rules=rules, last=self.say.month_in_sentence(last))
            for kind, last in last_months.items()
        ]

    @property
    def subject(self) -> str:
        rules = self.say("rules", rules=self.snapshot.manifest["basis"]["rules"])
        return f"{self.market['name']} · {self.say.month(self.snapshot.month)} · {rules}"

    def sheet(self, title: str, columns: dict[str, str], sql: str, *parameters: object, of: str = "") -> Sheet:
        """`columns` gives each header's word and its kind, with a `+` after one that has a total. A sheet that is `of`
        a table which these rules do not make has no rows."""
        described = [Column(self.say(word), kind.rstrip("+"), kind.endswith("+")) for word, kind in columns.items()]  # type: ignore[arg-type]
        found = [] if of and not self.snapshot.has(of) else self.database.execute(sql, parameters).fetchall()
        rows = [list(row) for row in found]
        for place, column in enumerate(described):
            if column.kind in ("value", "concept"):
                translate = self.say.value if column.kind == "value" else self.title
                words = {cell: translate(cell) for cell in {row[place] for row in rows} if cell}
                for row in rows:
                    row[place] = words.get(row[place])
        return Sheet(self.say(title), described, rows)

    def records(self, table: str, clauses: str = "") -> list[dict[str, Any]]:
        """None of a table that these rules do not make."""
        return records(self.database, f"from {table} {clauses}") if self.snapshot.has(table) else []

    def title(self, concept: str) -> str:
        return str(self.concepts[concept]["title"][self.say.code]) if concept in self.concepts else concept
