"""Compares a statement received from the operator with despacho's ledger."""

import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from assets.ingestion.dates import months_in
from assets.ingestion.tables import ReadTable, read_table_file
from assets.reports.cndc import published_lines
from assets.reports.lines import statement_lines
from assets.workspace.database import records
from assets.workspace.problems import Problem, UserError, refusal, suggestion
from assets.workspace.schemas.model import Column, Table
from assets.workspace.snapshots import Snapshot
from assets.workspace.text import fold

# A title with one of these words gives a date of issue, payment or printing, and not the month that is billed.
_OTHER_DATES = re.compile("emi[st]|issue|venc|due|fecha|date|pago|impres|print", re.IGNORECASE)
_CONCEPT = Column("concept", "text", "The concept.", ("concepto",))
RECEIVED = Table(
    "statement",
    "A statement received from the operator.",
    (
        Column("party", "text", "The agent's code.", ("agente", "agent", "parte")),
        _CONCEPT,
        Column("amount", "number", "Positive where the market pays.", ("importe", "monto"), "currency"),
    ),
    key=(),
)
CONCEPT_NAMES = Table(
    "concept_names",
    "The operator's names for our concepts.",
    (Column("name", "text", "As the statement has it.", ("nombre",)), _CONCEPT),
    key=("name",),
)


@dataclass(frozen=True)
class Comparison:
    party: str
    concept: str
    received: Decimal | None  # each amount is None if its side has no such line
    ours: Decimal | None

    @property
    def difference(self) -> Decimal:
        return (self.received or Decimal(0)) - (self.ours or Decimal(0))


def compare(snapshot: Snapshot, file: Path, names_file: Path | None) -> tuple[list[Comparison], list[Problem]]:
    """Returns every line of the parties that the file names, largest difference first, and notes for the user.

    The notes list the parties and concepts that were not recognised, and the parts of the files that were not read.
    """
    concepts, notes = _concept_names(snapshot, names_file)
    with snapshot.connect("ledger") as database:
        lines = records(database, "select party, concept, sum(amount) as amount from ledger group by all")
    parties = {line["party"] for line in lines}
    received: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    unknown: dict[str, Problem] = {}
    published = published_lines(snapshot, file) if file.is_file() else None
    if published:
        rows, months = published.rows, published.months
        notes += published.notes
    else:
        read = _read(RECEIVED, file, snapshot.currency)
        titles = (title.text for title in read.titles if not _OTHER_DATES.search(title.text))
        rows, months = _rows(read), {month for title in titles for month in months_in(title)}
        notes += read.problems
    _require_month(snapshot, file, months)
    if any(fold(row["concept"]) not in concepts for row in rows):  # our own statements give each line's title
        titles_of_lines = ((line.title.texts.values(), line.concept) for line in statement_lines(snapshot))
        concepts = {fold(title): concept for texts, concept in titles_of_lines for title in texts} | concepts
    for row in rows:
        concept = concepts.get(fold(row["concept"]))
        received[row["party"], concept or row["concept"]] += row["amount"]
        place = (str(file), row["line"])
        if not concept:
            remedy = f"{suggestion(row['concept'], concepts.values())}If it is one of ours, map it with --concepts."
            unknown.setdefault(row["concept"], Problem(*place, f"We have no concept {row['concept']}.", remedy))
        if row["party"] not in parties:
            remedy = f"{suggestion(row['party'], parties)}Parties go by their codes."
            unknown.setdefault(row["party"], Problem(*place, f"We have no lines for {row['party']}.", remedy))
    named = {party for party, _ in received}
    ours: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for line in (line for line in lines if line["party"] in named):
        if shown_as := published.covers.get(line["concept"]) if published else line["concept"]:
            ours[line["party"], shown_as] += line["amount"]
    both = (
        Comparison(key[0], key[1], received.get(key), ours.get(key)) for key in sorted(received.keys() | ours.keys())
    )
    return sorted(both, key=lambda line: -abs(line.difference)), [*notes, *unknown.values()]


def _require_month(snapshot: Snapshot, file: Path, months: set[date]) -> None:
    """Refuses a file whose titles name only other months. A file whose titles name no month is accepted."""
    named = sorted(f"{month:%Y-%m}" for month in months)
    if named and str(snapshot.month) not in named:
        cause = f"This file is of {' and '.join(named)}, and the month compared is {snapshot.month}."
        raise refusal(cause, f"Name the file of {snapshot.month}, or compare the month {named[0]}.", str(file))


def _concept_names(snapshot: Snapshot, names_file: Path | None) -> tuple[dict[str, str], list[Problem]]:
    """Maps each name that a statement may use to a concept. A concept's own name and titles are always recognised."""
    described = snapshot.manifest["concepts"]
    names = {
        fold(name): concept for concept, about in described.items() for name in (concept, *about["title"].values())
    }
    mapped: dict[str, str] = {}
    problems = []
    read = _read(CONCEPT_NAMES, names_file) if names_file else ReadTable()
    for row in _rows(read):
        place = (str(names_file), row["line"])
        if row["concept"] not in described:
            remedy = f"{suggestion(row['concept'], described)}They are {', '.join(described)}."
            problems.append(Problem(*place, f"There is no concept called {row['concept']}.", remedy))
        elif mapped.setdefault(fold(row["name"]), row["concept"]) != row["concept"]:
            problems.append(Problem(*place, f"{row['name']} is mapped to two concepts.", "Keep one."))
    if problems:
        raise UserError(*problems)
    return names | mapped, read.problems


def _rows(read: ReadTable) -> list[dict[str, Any]]:
    return read.rows.to_pylist() if read.rows else []


def _read(table: Table, path: Path, currency: str | None = None) -> ReadTable:
    if not path.is_file():
        raise refusal("There is no such file.", "Name a CSV or xlsx file.", str(path))
    read = read_table_file(table, str(path), path, currency, is_excerpt=True)
    if errors := [problem for problem in read.problems if not problem.is_notice]:
        raise UserError(*errors)
    if not read.rows:
        raise refusal(
            "It has no rows.", f"Give a row for each line, as {', '.join(c.name for c in table.columns)}.", str(path)
        )
    return read
