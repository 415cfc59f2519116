"""Reduces the readings as they were sent to one reading for each channel and quarter hour."""

from assets.ingestion.meters.intervals import find_intervals
from assets.ingestion.meters.repeats import keep_one_reading
from assets.ingestion.meters.reporting import Row, Wording, first_problems
from assets.ingestion.meters.summer_time import clock_problems
from assets.language import tr
from assets.workspace.database import Database, scalar
from assets.workspace.month import Month
from assets.workspace.problems import Problem
from assets.workspace.rule_sets import Country

# One row per channel and span in which it is in service, clipped to the month. `least` and `greatest` ignore a null
# date.
_SERVICE = """
    create or replace temp table service as
    select
        channel_id,
        least(greatest(meters.installed, $start), $end) as valid_from,
        greatest(least(meters.removed, $end), $start) as valid_to
    from inputs.meters join temp.channels using (meter, channel)
"""

_OUTSIDE_THE_MONTH = """
    select
        min(file) as file,
        arg_min(line, (file, line)) as line,
        count(*) as readings,
        count(distinct file_id) as files,
        precedence = 0 as is_notice
    from temp.received join temp.files using (file_id)
    where (interval_end <= $start or interval_end > $end) and not is_for_every_month
    group by precedence
"""

# A file that was cut off may end in a valid number, such as 12 for 1234. The sign of a cut is that no later reading
# follows.
_CUT_OFF = """
    select distinct file, line, interval_end, false as is_notice
    from temp.received as last join temp.files using (file_id) join temp.channels using (channel_id)
    where line = open_line and precedence = 0 and interval_end::time <> '00:00'
        and interval_end > $start
        and interval_end < (select max(valid_to) from temp.service where service.channel_id = last.channel_id)
        and not exists (
            from temp.received as later
            where later.channel_id = last.channel_id and later.interval_end > last.interval_end
                and later.interval_end <= last.interval_end + interval 1 hour
        )
"""

_KEEP_THE_MONTH = "delete from temp.received where interval_end <= $start or interval_end > $end"

# Readings of 5, 30 or 60 minutes are deleted, and inserted again as quarter hours.
_TO_QUARTER_HOURS = """
    create or replace temp table other as
    select channel_id, file_id, interval_end, kwh, minutes, min(line) as line
    from temp.with_intervals
    where minutes <> 15
    group by all;
    delete from temp.received using temp.other
    where (received.channel_id, received.file_id, received.interval_end)
        = (other.channel_id, other.file_id, other.interval_end);
    create or replace temp table fifths as
    select
        channel_id, file_id, sum(kwh) as kwh, min(line) as line,
        time_bucket(interval 15 minute, interval_end + interval 10 minute) as quarter_end,
        count(*) = 3 and count(distinct interval_end) = 3 as is_whole
    from temp.other
    where minutes = 5
    group by all;
    insert into temp.received
    select channel_id, quarter_end, kwh, file_id, line from temp.fifths where is_whole
    union all
    select
        channel_id, interval_end - to_minutes(earlier), kwh * if(minutes = 60, 0.25, 0.5), file_id, line
    from temp.other join range(0, 60, 15) as quarters (earlier) on earlier < minutes
    where minutes > 15
"""

_BROKEN_QUARTERS = """
    select file, min(line) as line, meter, count(*) as quarters, precedence = 0 as is_notice
    from temp.fifths join temp.files using (file_id) join temp.channels using (channel_id)
    where not is_whole
    group by file, meter, precedence
"""

_SHARED_READINGS = """
    select distinct file, other.line, meter, channel, later.valid_from as moment, minutes, true as is_notice
    from temp.other
    join temp.service as later using (channel_id)
    join temp.service as earlier using (channel_id)
    join temp.files using (file_id)
    join temp.channels using (channel_id)
    where earlier.valid_to = later.valid_from and kwh > 0
        and later.valid_from < interval_end and later.valid_from > interval_end - to_minutes(minutes)
"""

_IS_OUT_OF_SERVICE = """
    not exists (
        from temp.service
        where service.channel_id = received.channel_id and interval_end > valid_from and interval_end <= valid_to
    )
"""

_OUT_OF_SERVICE = f"""
    select
        min(file) as file,
        arg_min(line, (file, line)) as line,
        meter, channel, sum(kwh)::double as kwh,
        precedence = 0 as is_notice
    from temp.received join temp.files using (file_id) join temp.channels using (channel_id)
    where kwh > 0 and {_IS_OUT_OF_SERVICE}
    group by meter, channel, precedence
"""


def reconcile(database: Database, month: Month, country: Country) -> list[Problem]:
    """Writes `inputs.readings` from `temp.received`, and reports every reading that it leaves out or overrides."""

    def dated(sql: str) -> str:
        return sql.replace("$start", f"timestamp '{month.start}'").replace("$end", f"timestamp '{month.end}'")

    def problems(sql: str, wording: Wording) -> list[Problem]:
        return first_problems(database, dated(sql), wording)

    database.execute(dated(_SERVICE))
    found = problems(_OUTSIDE_THE_MONTH, _outside_the_month)
    if scalar(database, "select count(open_line) from temp.files"):
        found += problems(_CUT_OFF, _cut_off)
    database.execute(dated(_KEEP_THE_MONTH))
    found += find_intervals(database)
    found += clock_problems(database, month, country)
    database.execute(_TO_QUARTER_HOURS)
    found += problems(_BROKEN_QUARTERS, _broken_quarters)
    if scalar(database, dated("select count(*) from temp.service where valid_from > $start or valid_to < $end")):
        found += problems(_SHARED_READINGS, _shared_readings) + problems(_OUT_OF_SERVICE, _out_of_service)
        database.execute(f"delete from temp.received where {_IS_OUT_OF_SERVICE}")
    return found + keep_one_reading(database)


def _outside_the_month(row: Row) -> tuple[str, str]:
    cause = tr(
        "{readings:,} readings in {files} files, from this one on, lie outside the month and are left out.", **row
    )
    return cause, tr("If they belong to it, check whether day and month are swapped.")


def _cut_off(row: Row) -> tuple[str, str]:
    cause = tr(
        "The file stops at {interval_end:%Y-%m-%d %H:%M} with no line break, and no reading follows: it looks cut off.",
        **row,
    )
    return cause, tr("Send it again. If its last reading is whole, end that line.")


def _broken_quarters(row: Row) -> tuple[str, str]:
    cause = tr(
        "{quarters} quarter hours of {meter} do not have exactly three five-minute readings, and count as gaps.", **row
    )
    return cause, tr("Send each quarter hour whole, in one file.")


def _shared_readings(row: Row) -> tuple[str, str]:
    cause = tr(
        "The row of {meter} channel {channel} in meters changes at {moment:%Y-%m-%d %H:%M}, within this "
        "{minutes}-minute reading. It is shared by time.",
        **row,
    )
    return cause, tr("To share it exactly, put the readings of its quarter hours under smec/corrections/.")


def _out_of_service(row: Row) -> tuple[str, str]:
    cause = tr(
        "{meter} channel {channel} reads {kwh} kWh in all while it is not in service, from this line on. They are "
        "left out.",
        **row,
    )
    return cause, tr("If they are to be settled, correct installed or removed in meters.")
