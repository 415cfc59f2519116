"""Reads the schedule that a generator proposes in an objection, and checks it against the day that was issued."""

from datetime import datetime
from pathlib import Path
from typing import Any

from assets.ingestion.tables import read_table_file
from assets.ingestion.validation import key_problems, reference_problems, spans_off_the_interval
from assets.language import tr
from assets.workspace.database import append, create_table, records, scalar
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem, UserError, refusal
from assets.workspace.schemas.programmes import ALTERNATIVE_SCHEDULE
from assets.workspace.snapshots import Snapshot

_TABLE = f"inputs.{ALTERNATIVE_SCHEDULE.name}"
_IMPOSSIBLE_ROWS = f"""
    select file, line, 'outside' as fault, unit, null::double as available_mw, null as clock
    from {_TABLE} where valid_from < $start or valid_to > $end
    union all
    select file, line, 'undispatched', unit, null, null
    from {_TABLE} anti join dispatched_units using (unit)
    union all
    select
        file, line, 'unavailable', unit, arg_min(available_mw + base_mw, start)::double, strftime(min(start), '%H:%M')
    from {_TABLE} join dispatch_limits using (unit)
    where start >= valid_from and start < valid_to and mw > available_mw + base_mw
    group by file, line, unit
    order by line limit {MAX_SHOWN_PER_FILE + 1}
"""


def read_alternative(path: Path, revision: Snapshot) -> tuple[Any, datetime, list[Problem]]:
    """Returns the schedule's rows, the time at which it begins, and any notes. It raises all errors together."""
    if not path.is_file():
        raise refusal(
            tr("There is no such file."), tr("Name a CSV file or a workbook with unit, from, to and mw."), str(path)
        )
    read = read_table_file(ALTERNATIVE_SCHEDULE, str(path), path)
    tables = ("inputs.units", "inputs.parameters_in_force", "dispatched_units", "dispatch_limits")
    with revision.connect(*tables) as database:
        create_table(database, _TABLE, ALTERNATIVE_SCHEDULE.sql_columns, None)
        append(database, _TABLE, read.rows)
        problems = [
            *read.problems,
            *key_problems(database, ALTERNATIVE_SCHEDULE, read.damaged),
            *reference_problems(database, ALTERNATIVE_SCHEDULE, ALTERNATIVE_SCHEDULE.columns[0]),
            *spans_off_the_interval(database, ALTERNATIVE_SCHEDULE),
        ]
        if all(problem.is_notice for problem in problems):
            span = {"start": revision.month.start, "end": revision.month.end}
            problems += [_impossible_row(**row) for row in records(database, _IMPOSSIBLE_ROWS, span)]
        if not all(problem.is_notice for problem in problems):
            raise UserError(*problems)
        if not (since := scalar(database, f"select min(valid_from) from {_TABLE}")):
            raise refusal(
                tr("It has no rows."), tr("Give each unit's proposed output: unit, from, to and mw."), str(path)
            )
    return read.rows, since, problems


def _impossible_row(file: str, line: int, fault: str, unit: str, available_mw: float, clock: str) -> Problem:
    if fault == "outside":
        return Problem(file, line, tr("This row is not within the day."), tr("Give only that day's hours."))
    if fault == "undispatched":
        return Problem(
            file,
            line,
            tr("{unit} is not dispatched, so it has no schedule to object to.", unit=unit),
            tr("Leave it out."),
        )
    cause = tr(
        "{unit} had {available_mw:g} MW available at {clock}.", unit=unit, available_mw=available_mw, clock=clock
    )
    return Problem(file, line, cause, tr("Propose no more than the availability that the day was dispatched with."))
