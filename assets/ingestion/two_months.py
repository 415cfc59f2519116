"""Joins two months' files of one table, for a week that crosses from one month into the next."""

from collections.abc import Iterator

from assets.language import tr
from assets.workspace.database import Database, records
from assets.workspace.month import Month
from assets.workspace.problems import Problem
from assets.workspace.schemas.model import Table

NEXT_MONTH = "next_month"  # the second month's rows; the first month's are in the input table itself
_TOTALS = ("mwh", "up_to_mwh", "quantity")  # the columns that hold an amount for a row's whole span


def join_months(database: Database, table: Table, second: Month) -> list[Problem]:
    """Leaves in the input table each month's own rows for its own days. A row that both files have is kept whole."""
    first, boundary = f"inputs.{table.name}", f"timestamp '{second.start}'"
    if table.has_span:
        rows, problems = _by_span(first, table, boundary), []
    else:
        rows, problems = _by_key(first, table, boundary), list(_disagreements(database, first, table, second))
    if table.name == "units":
        database.execute(f"create or replace temp table one_month_units as {_units_of_one_month(second)}")
    database.execute(f"create or replace temp table joined as {rows}")
    database.execute(f"delete from {first}; insert into {first} by name from temp.joined; drop table temp.joined")
    return problems


def mark_absent_units(database: Database) -> None:
    """Makes a unit that only one of the two months lists unavailable in the other."""
    if records(database, "from duckdb_tables() where table_name = 'one_month_units'"):
        database.execute("insert into inputs.availability by name from temp.one_month_units")
        database.execute("drop table temp.one_month_units")


def _units_of_one_month(second: Month) -> str:
    lacking = (("inputs.units", NEXT_MONTH, second), (NEXT_MONTH, "inputs.units", second - 1))
    return " union all ".join(
        f"""
        select unit, timestamp '{month.start}' as valid_from, timestamp '{month.end}' as valid_to,
            0 as available_mw, 'external' as cause, file, line
        from {listed} anti join {other} using (unit)
        """
        for listed, other, month in lacking
    )


def _same(columns: list[str]) -> str:
    return " and ".join(f"own.{column} is not distinct from other.{column}" for column in columns)


def _by_span(first: str, table: Table, boundary: str) -> str:
    """Cuts each row at the month's end. An amount for the whole span is shared by the hours, as a month does it."""
    is_same = _same([column.sql_name for column in table.columns])

    def cut(rows: str, others: str, since: str, until: str) -> str:
        share = f"epoch({until} - {since}) / epoch(valid_to - valid_from)"
        totals = "".join(f", {each.name} * {share} as {each.name}" for each in table.columns if each.name in _TOTALS)
        return f"""
            select * replace ({since} as valid_from, {until} as valid_to{totals})
            from (select own.* from {rows} as own anti join {others} as other on {is_same}) as given
            where {since} < {until}
        """

    return f"""
        select own.* from {first} as own semi join {NEXT_MONTH} as other on {is_same}
        union all {cut(first, NEXT_MONTH, "given.valid_from", f"least(given.valid_to, {boundary})")}
        union all {cut(NEXT_MONTH, first, f"greatest(given.valid_from, {boundary})", "given.valid_to")}
    """


def _by_key(first: str, table: Table, boundary: str) -> str:
    """Takes each key's rows from the first month's file, unless they are dated in the second month or are new."""
    dated = _date_column(table)
    is_later = f"own.{dated} >= {boundary}" if dated else "false"
    same_key = _same([column.sql_name for column in table.columns if column.name in table.key])
    return f"""
        with kept as (
            select own.* from {first} as own anti join {NEXT_MONTH} as other on {same_key} and {is_later}
        )
        from kept union all select own.* from {NEXT_MONTH} as own anti join kept as other on {same_key}
    """


def _date_column(table: Table) -> str | None:
    return next(
        (each.name for each in table.columns if each.name in table.key and each.kind in ("date", "month")), None
    )


def _disagreements(database: Database, first: str, table: Table, second: Month) -> Iterator[Problem]:
    """A note for rows that have no date and differ between the months, such as a unit whose capacity changes."""
    if _date_column(table):
        return
    sql = f"""
        select own.file, min(own.line) as line, count(*) as rows
        from {NEXT_MONTH} as own
        semi join {first} as other on {_same(list(table.key))}
        anti join {first} as other on {_same([column.sql_name for column in table.columns])}
        group by own.file
    """
    month = second - 1
    for row in records(database, sql):
        cause = tr(
            "{rows} rows, from this one on, differ from {month}'s, which hold for the whole week.",
            rows=row["rows"],
            month=month,
        )
        yield Problem(
            row["file"], row["line"], cause, tr("Each day's predispatch in {second} takes these.", second=second), True
        )
