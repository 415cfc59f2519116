"""The checks that follow from a table's schema: keys, spans and references."""

from collections.abc import Iterator

from assets.language import joined, tr
from assets.workspace.database import Database, records, scalar
from assets.workspace.month import Month
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem, suggestion
from assets.workspace.schemas.model import Column, Table

_FIRST_FEW = f"order by line limit {MAX_SHOWN_PER_FILE + 1}"


def key_problems(database: Database, table: Table, damaged: set[str]) -> Iterator[Problem]:
    """Reports empty spans, and rows that repeat or overlap another.

    In the `damaged` columns, null stands for a bad cell.
    """
    if table.has_span:
        for row in records(
            database, f"select file, line from inputs.{table.name} where valid_to <= valid_from {_FIRST_FEW}"
        ):
            yield Problem(
                **row,
                cause=tr("The span ends at or before its start."),
                remedy=tr("`to` is the first moment after it."),
            )
    if "band" in damaged or not _has_repeated_key(database, table):
        return
    if table.has_span:
        remedy = tr("Make the spans follow one another; an empty band is all three.")
    elif table.optional_span:
        first, last = table.optional_span
        if damaged & {first, last}:
            return
        remedy = tr(
            "Keep one of them, or make the `{last}` of one row the `{first}` of the next.", last=last, first=first
        )
    else:
        remedy = tr("Keep one of them.")
    for row in records(database, _clashes(table)):
        cause = _clash(row["other"], row["key"], overlaps=bool(table.span) and not row["is_timeless"])
        yield Problem(row["file"], row["line"], cause, remedy)


def _clash(line: int, key: str | None, overlaps: bool) -> str:
    if overlaps:
        return (
            tr("This row overlaps line {line} for {key}.", line=line, key=key)
            if key
            else tr("This row overlaps line {line}.", line=line)
        )
    return (
        tr("This row repeats line {line} for {key}.", line=line, key=key)
        if key
        else tr("This row repeats line {line}.", line=line)
    )


def rows_outside(database: Database, table: Table, month: Month) -> Iterator[Problem]:
    """Notes the spans that lie wholly outside the month.

    In a month's own folder, their dates may have been written month first.
    """
    sql = f"""
        select file, min(line) as line, count(*) as rows from inputs.{table.name}
        where valid_from < valid_to and (valid_to <= ? or valid_from >= ?) group by file
    """
    for row in records(database, sql, [month.start, month.end]) if table.has_span else ():
        cause = tr("{rows} rows, from this one on, lie wholly outside {month}.", rows=row["rows"], month=month)
        yield Problem(
            row["file"], row["line"], cause, tr("Dates are read as ISO or day first: check them."), is_notice=True
        )


def spans_off_the_interval(database: Database, table: Table) -> Iterator[Problem]:
    """Reports the spans that begin or end within a spot interval, in a table that goes by whole intervals."""
    sql = f"""
        select file, line, minutes
        from inputs.{table.name}, (
            select value::integer as minutes from inputs.parameters_in_force where parameter = 'spot_interval_minutes'
        )
        where minute(valid_from) % minutes <> 0 or minute(valid_to) % minutes <> 0 {_FIRST_FEW}
    """
    for row in records(database, sql) if any(column.step == "interval" for column in table.columns) else ():
        remedy = tr("This table goes by whole spot intervals, which are of {minutes} minutes.", minutes=row["minutes"])
        yield Problem(row["file"], row["line"], tr("The span begins or ends within a spot interval."), remedy)


def _has_repeated_key(database: Database, table: Table) -> bool:
    """A quick test that spares most tables the slower query of `_clashes`. It ignores bands and spans."""
    key = "".join(f"{column}, " for column in table.key if column != "band")
    # Two different keys with one hash only cost the slower query.
    return bool(scalar(database, f"select count(*) > count(distinct hash({key}0)) from inputs.{table.name}"))


def _clashes(table: Table) -> str:
    """SQL that finds the first rows that repeat another row's key, or that overlap another row with the same key."""
    required = [column.name for column in table.columns if column.required and column.name != "band"]
    whole_key = " and ".join(f"{column} is not null" for column in table.key if column in required) or "true"
    key = ", ".join(table.key) or "null"
    rows = f"inputs.{table.name}"
    if "band" in table.key:
        rows = f"(select * replace (unnest(if(band is null, ['valley', 'rest', 'peak'], [band])) as band) from {rows})"
    is_timeless = "false"
    if table.optional_span:
        first, last = table.optional_span
        is_timeless = f"count(coalesce({first}, {last})) over (partition by {key}) = 0"
        limits = f"coalesce({first}, '-infinity') as valid_from, coalesce({last}, 'infinity') as valid_to"
        rows = f"(select *, {limits} from {rows})"
    shown = ", ".join(column for column in table.key if column not in ("band", "up_to_mw", "up_to_mwh")) or "null"
    if table.span:
        earlier = f"(partition by {key} order by valid_from, line rows between unbounded preceding and 1 preceding)"
        other = f"if(max(valid_to) over {earlier} > valid_from, arg_max(line, valid_to) over {earlier}, null)"
        whole_key += " and valid_from < valid_to"
    else:
        other = f"nullif(min(line) over (partition by {key}), line)"
    return f"""
        select file, line, min(key) as key, min(other) as other, bool_and(is_timeless) as is_timeless
        from (
            select file, line, concat_ws(' ', {shown}) as key, {other} as other, {is_timeless} as is_timeless
            from {rows} where {whole_key}
        )
        where other is not null
        group by file, line {_FIRST_FEW}
    """


def reference_problems(database: Database, table: Table, column: Column) -> Iterator[Problem]:
    """Reports the codes in a column that are in none of the tables to which the column refers."""
    targets = [target.split(".") for target in column.refers_to]
    used = _distinct(database, table.name, column.name)
    if not used or used <= set().union(*(_distinct(database, *target) for target in targets)):
        return
    listed = " union ".join(f"select {code} as code from inputs.{name}" for name, code in targets)
    unknown = records(
        database,
        f"""
        select file, min(line) as line, {column.name} as code, count(*) as times
        from inputs.{table.name} as own
        where {column.name} is not null and not exists (from ({listed}) as listed where listed.code = own.{column.name})
        group by all {_FIRST_FEW}
        """,
    )
    codes = [code for (code,) in database.execute(listed).fetchall() if code]
    where = joined(tr(" or "), (name for name, _ in targets))
    for row in unknown:
        cause = tr("The {column} {code} is not in {tables}.", column=column.label, code=row["code"], tables=where)
        if row["times"] > 1:
            cause += " " + tr("It stands on {times} rows.", times=row["times"])
        yield Problem(
            row["file"], row["line"], cause, suggestion(row["code"], codes) + tr("Correct it, or add it there.")
        )


def _distinct(database: Database, table: str, column: str) -> set[object]:
    """The values that a column of an input table holds, without null."""
    return {value for (value,) in database.execute(f"select distinct {column} from inputs.{table}").fetchall()} - {None}
