"""Finds a table's header among a file's first rows, in English or Spanish."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from assets.workspace.problems import Problem, suggestion
from assets.workspace.schemas.model import Table
from assets.workspace.text import fold


@dataclass(frozen=True)
class Header:
    line: int
    labels: list[str]
    names: list[str | None]  # the column that each label names

    @property
    def matches(self) -> int:
        return len(set(self.names) - {None})


def match_header(table: Table, line: int, row: Sequence[object]) -> Header:
    known = {}
    for column in table.columns:
        for label in (column.name, *column.spanish):
            # With its own unit only: `energía (MWh)` must not pass for kWh.
            known[fold(label + column.unit)] = column.name
    for column in table.columns:
        known |= {fold(label): column.name for label in (column.name, *column.spanish)}
    labels = [re.sub(r"\s+", " ", str(cell)).strip() for cell in row]
    return Header(line, labels, [known.get(fold(label)) for label in labels])


def header_problems(table: Table, header: Header, file: str) -> list[Problem]:
    unknown = [text for text, name in zip(header.labels, header.names, strict=True) if not name]
    problems, explained = [], set()
    for column in table.columns:
        alike = [label for label in unknown if suggestion(label, [column.name], cutoff=0.8)]
        if header.names.count(column.name) > 1:
            cause = f"Two columns stand for {column.name}."
            problems.append(Problem(file, header.line, cause, "Remove or rename one."))
        elif column.name not in header.names and alike:
            explained.add(alike[0])
            cause = f"There is no column called {alike[0]}."
            remedy = f"Did you mean {column.name}? If not, give it a name that is less alike."
            problems.append(Problem(file, header.line, cause, remedy))
        elif column.name not in header.names and column.required:
            cause = f"The column {column.name} is missing."
            problems.append(Problem(file, header.line, cause, expected_header(table)))
    if ignored := [label for label in unknown if label and label not in explained]:
        cause = f"These columns are not read: {', '.join(ignored)}."
        problems.append(Problem(file, header.line, cause, expected_header(table), is_notice=True))
    return problems


def expected_header(table: Table) -> str:
    return f"The columns are {', '.join(column.name for column in table.columns)}."
