"""Turns a query about the readings into problems."""

from collections.abc import Callable
from typing import Any

from assets.workspace.database import Database, records
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem

Row = dict[str, Any]
Wording = Callable[[Row], tuple[str, str]]  # gives the cause and the remedy


def first_problems(database: Database, sql: str, wording: Wording) -> list[Problem]:
    """The first problems that `sql` selects. It has `file`, `line` and `is_notice`, and the values for `wording`.

    Errors come first, so that many notes cannot crowd out an error.
    """
    first = f"select is_notice, file, line, * exclude (is_notice, file, line) from ({sql}) order by all"
    rows = records(database, f"{first} limit {MAX_SHOWN_PER_FILE + 1}")
    return [Problem(row["file"], row["line"], *wording(row), is_notice=row["is_notice"]) for row in rows]
