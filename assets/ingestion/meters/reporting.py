"""Turns a query about the readings into problems."""

from assets.workspace.database import Database, records
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem


def first_problems(database: Database, sql: str) -> list[Problem]:
    """The first problems that `sql` selects. Its columns are the fields of a `Problem`.

    Errors come first, so that many notes cannot crowd out an error.
    """
    rows = f"select false as is_notice where false union all by name from ({sql})"
    first = f"""
        select file, line, cause, remedy, coalesce(is_notice, false) as is_notice
        from ({rows}) order by 5, file, line, cause limit {MAX_SHOWN_PER_FILE + 1}
    """
    return [Problem(**row) for row in records(database, first)]
