"""Finds meter files that follow the civil clock through a change to or from summer time.

A month is settled in standard time, with 24 hours in every day. A file in summer time skips an hour when the clock goes
forward, and repeats one when it goes back. All its readings between the two changes are an hour late.
"""

from datetime import datetime

from assets.language import tr
from assets.workspace.database import Database, records
from assets.workspace.month import Month
from assets.workspace.problems import Problem
from assets.workspace.rule_sets import Country

# By country code: when the clock went forward and when it went back, from the IANA time zone database.
SUMMERS = {
    "AR": ((datetime(2007, 12, 30), datetime(2008, 3, 16)), (datetime(2008, 10, 19), datetime(2009, 3, 15))),
}

# Meters differ in the hour at which they change, and in how they stamp that moment.
_NEAR_THE_CHANGE = """
    select channel_id, file_id, interval_end, minutes, kwh, line
    from temp.with_intervals
    where interval_end between $change - interval 3 hour and $change + interval 5 hour
"""

_SKIPPED = f"""
    select channel_id, file_id, line, false as differs
    from ({_NEAR_THE_CHANGE})
    qualify interval_end - lag(interval_end) over (partition by channel_id order by interval_end, file_id, line)
        = to_minutes(60 + minutes)
"""

_REPEATED = f"""
    select channel_id, file_id, min(line) as line, bool_or(differs) as differs
    from (
        select channel_id, file_id, interval_end, minutes, max(line) as line, min(kwh) <> max(kwh) as differs
        from ({_NEAR_THE_CHANGE})
        group by all
        having count(*) = 2 and max(kwh) > 0
    )
    group by all
    having sum(minutes) <= 60 and (sum(minutes) = 60 or count(*) > 1)
"""

_FIRST = """
    select
        min(file) as file, arg_min(line, (file, line)) as line, arg_min(meter, (file, line)) as meter,
        count(distinct meter) as meters, differs
    from ({}) join temp.files using (file_id) join temp.channels using (channel_id)
    group by differs
"""


def clock_problems(database: Database, month: Month, country: Country) -> list[Problem]:
    """Reads `temp.with_intervals`. A repeated hour whose readings differ is an error. The rest are notes."""
    problems: list[Problem] = []
    for forward, back in SUMMERS.get(country.code, ()):
        for change, sql in ((forward, _SKIPPED), (back, _REPEATED)):
            if month.start <= change < month.end:
                rows = records(database, _FIRST.format(sql), {"change": change})
                problems += (_problem(change, change is forward, **row) for row in rows)
    return problems


def _problem(
    change: datetime, is_forward: bool, file: str, line: int, meter: str, meters: int, differs: bool
) -> Problem:
    subject = meter if meters == 1 else tr("{meter}, the first of {meters:,} such meters,", meter=meter, meters=meters)
    if is_forward:
        cause = tr(
            "{subject} skips an hour on {change:%Y-%m-%d}, when the clock went forward to summer time. The hour is "
            "taken as a gap. If the meter follows that clock, this energy was never used, and its later readings are "
            "an hour late.",
            subject=subject,
            change=change,
        )
    else:
        outcome = "" if differs else " " + tr("The hour is counted once.")
        cause = tr(
            "{subject} repeats an hour on the night of {change:%Y-%m-%d}, when the clock went back from summer "
            "time.{outcome} If the meter follows that clock, its earlier readings are an hour late.",
            subject=subject,
            change=change,
            outcome=outcome,
        )
    remedy = tr("Send the readings in standard time: take one hour off each stamp that is in summer time.")
    return Problem(file, line, cause, remedy, is_notice=not differs)
