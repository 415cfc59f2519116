"""Compares a statement received from the operator with despacho's ledger."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any

from assets.ingestion.dates import months_in
from assets.ingestion.tables import ReadTable, read_table_file
from assets.language import joined, tr
from assets.reports.cndc import published_lines
from assets.reports.lines import find_concept, statement_lines
from assets.workspace.database import records
from assets.workspace.problems import Problem, UserError, refusal, suggestion
from assets.workspace.schemas.model import Column, Table
from assets.workspace.snapshots import Snapshot
from assets.workspace.text import fold

# A title with one of these words gives a date of issue, payment or printing, and not the month that is billed.
_OTHER_DATES = re.compile("emi[st]|issue|venc|due|fecha|date|pago|impres|print", re.IGNORECASE)
_CONCEPT = Column("concept", "text", tr("The concept."), ("concepto",))
RECEIVED = Table(
    "statement",
    tr("A statement received from the operator."),
    (
        Column("party", "text", tr("The agent's code."), ("agente", "agent", "parte")),
        _CONCEPT,
        Column("amount", "number", tr("Positive where the market pays."), ("importe", "monto"), "currency"),
    ),
    key=(),
)
CONCEPT_NAMES = Table(
    "concept_names",
    tr("The operator's names for our concepts."),
    (Column("name", "text", tr("As the statement has it."), ("nombre",)), _CONCEPT),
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


class _Concepts:
    """Knows a concept by a name that the user maps, by its code or title, or by the title of a line of ours."""

    def __init__(self, snapshot: Snapshot, mapped: dict[str, str], lines: list[dict[str, Any]]) -> None:
        self._snapshot, self._mapped = snapshot, mapped
        self._of_party = defaultdict(set)
        for line in lines:
            self._of_party[line["party"]].add(line["concept"])

    def find(self, row: dict[str, Any], file: str) -> str | None:
        name = row["concept"]
        try:
            found = self._mapped.get(fold(name)) or find_concept(self._snapshot, name, self._of_party[row["party"]])
        except UserError as error:
            raise UserError(*(replace(each, file=file, line=row["line"]) for each in error.problems)) from None
        return found or self._titles_of_lines.get(fold(name))

    @cached_property
    def _titles_of_lines(self) -> dict[str, str]:
        lines = statement_lines(self._snapshot)
        return {fold(title): line.concept for line in lines for title in line.title.texts.values()}


def compare(snapshot: Snapshot, file: Path, names_file: Path | None) -> tuple[list[Comparison], list[Problem]]:
    """Returns every line of the parties that the file names, largest difference first, and notes for the user.

    The notes list the parties and concepts that were not recognised, and the parts of the files that were not read.
    """
    mapped, notes = _mapped_names(snapshot, names_file)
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
    concepts = _Concepts(snapshot, mapped, lines)
    for row in rows:
        concept = concepts.find(row, str(file))
        received[row["party"], concept or row["concept"]] += row["amount"]
        place = (str(file), row["line"])
        if not concept:
            remedy = suggestion(row["concept"], snapshot.manifest["concepts"]) + tr(
                "If it is one of ours, map it with --concepts."
            )
            unknown.setdefault(
                row["concept"], Problem(*place, tr("We have no concept {concept}.", concept=row["concept"]), remedy)
            )
        if row["party"] not in parties:
            remedy = suggestion(row["party"], parties) + tr("Parties go by their codes.")
            unknown.setdefault(
                row["party"], Problem(*place, tr("We have no lines for {party}.", party=row["party"]), remedy)
            )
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
        cause = tr(
            "This file is of {months}, and the month compared is {month}.",
            months=joined(tr(" and "), named),
            month=snapshot.month,
        )
        raise refusal(
            cause,
            tr("Name the file of {month}, or compare the month {other}.", month=snapshot.month, other=named[0]),
            str(file),
        )


def _mapped_names(snapshot: Snapshot, names_file: Path | None) -> tuple[dict[str, str], list[Problem]]:
    """The concept that the user's table gives for each of the operator's names."""
    described = snapshot.manifest["concepts"]
    mapped: dict[str, str] = {}
    problems = []
    read = _read(CONCEPT_NAMES, names_file) if names_file else ReadTable()
    for row in _rows(read):
        place = (str(names_file), row["line"])
        if not (concept := find_concept(snapshot, row["concept"])):
            remedy = suggestion(row["concept"], described) + tr("They are {concepts}.", concepts=", ".join(described))
            problems.append(
                Problem(*place, tr("There is no concept called {concept}.", concept=row["concept"]), remedy)
            )
        elif mapped.setdefault(fold(row["name"]), concept) != concept:
            problems.append(Problem(*place, tr("{name} is mapped to two concepts.", name=row["name"]), tr("Keep one.")))
    if problems:
        raise UserError(*problems)
    return mapped, read.problems


def _rows(read: ReadTable) -> list[dict[str, Any]]:
    return read.rows.to_pylist() if read.rows else []


def _read(table: Table, path: Path, currency: str | None = None) -> ReadTable:
    if not path.is_file():
        raise refusal(tr("There is no such file."), tr("Name a CSV or xlsx file."), str(path))
    read = read_table_file(table, str(path), path, currency, is_excerpt=True)
    if errors := [problem for problem in read.problems if not problem.is_notice]:
        raise UserError(*errors)
    if not read.rows:
        raise refusal(
            tr("It has no rows."),
            tr("Give a row for each line, as {columns}.", columns=", ".join(c.name for c in table.columns)),
            str(path),
        )
    return read
