"""Sets a statement received from the operator against ours."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from assets.importers.cndc import published_lines
from assets.ingestion.tables import read_table_file
from assets.workspace.database import records
from assets.workspace.problems import Problem, UserError, refusal, suggestion
from assets.workspace.schemas.model import Column, Table
from assets.workspace.snapshots import Snapshot
from assets.workspace.text import fold

_CONCEPT = Column("concept", "text", "The concept.", ("concepto",))
RECEIVED = Table(
    "statement",
    "A statement received from the operator.",
    (
        Column("party", "text", "The agent's code.", ("agente", "agent", "parte")),
        _CONCEPT,
        Column("amount", "number", "Positive where the market pays.", ("importe", "monto")),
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
    received: Decimal | None  # None where that side has no such line
    ours: Decimal | None

    @property
    def difference(self) -> Decimal:
        return (self.received or Decimal(0)) - (self.ours or Decimal(0))


def compare(snapshot: Snapshot, file: Path, names_file: Path | None) -> tuple[list[Comparison], list[Problem]]:
    """Every line of the parties that the file names, largest difference first; and the names that we do not know."""
    concepts = _concept_names(snapshot, names_file)
    with snapshot.connect("ledger") as database:
        lines = records(database, "select party, concept, sum(amount) as amount from ledger group by all")
    parties = {line["party"] for line in lines}
    received: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    unknown: dict[str, Problem] = {}
    published = published_lines(snapshot, file) if file.is_file() else None
    for row in published.rows if published else _rows(RECEIVED, file):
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
    return sorted(both, key=lambda line: -abs(line.difference)), list(unknown.values())


def _concept_names(snapshot: Snapshot, names_file: Path | None) -> dict[str, str]:
    """Our own names and titles, in either language, need no mapping."""
    described = snapshot.manifest["concepts"]
    names = {
        fold(name): concept for concept, about in described.items() for name in (concept, *about["title"].values())
    }
    mapped: dict[str, str] = {}
    problems = []
    for row in _rows(CONCEPT_NAMES, names_file) if names_file else ():
        place = (str(names_file), row["line"])
        if row["concept"] not in described:
            remedy = f"{suggestion(row['concept'], described)}They are {', '.join(described)}."
            problems.append(Problem(*place, f"There is no concept called {row['concept']}.", remedy))
        elif mapped.setdefault(fold(row["name"]), row["concept"]) != row["concept"]:
            problems.append(Problem(*place, f"{row['name']} is mapped to two concepts.", "Keep one."))
    if problems:
        raise UserError(*problems)
    return names | mapped


def _rows(table: Table, path: Path) -> list[dict[str, Any]]:
    if not path.is_file():
        raise refusal("There is no such file.", "Name a CSV or xlsx file.", str(path))
    read = read_table_file(table, str(path), path)
    if errors := [problem for problem in read.problems if not problem.is_notice]:
        raise UserError(*errors)
    if not read.rows:
        raise refusal(
            "It has no rows.", f"Give a row for each line, as {', '.join(c.name for c in table.columns)}.", str(path)
        )
    return list(read.rows.to_pylist())
