"""From readings as they were sent to one reading for each channel and quarter hour."""

from assets.workspace.database import Database, records, scalar
from assets.workspace.month import Month
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem

_OUTSIDE_THE_MONTH = """
    select
        min(file) as file,
        arg_min(line, (file, line)) as line,
        format(
            '{:,} readings in {} files, from this one on, lie outside the month and are left out.',
            count(*), count(distinct file_id)
        ) as cause,
        'If they belong to it, check whether day and month are swapped.' as remedy,
        precedence = 0 as is_notice
    from scratch.received join scratch.files using (file_id)
    where interval_end <= $start or interval_end > $end
    group by precedence
"""

# A cut may leave a number that reads well, as 12 of 1234. It shows in the readings that do not follow.
_CUT_OFF = """
    select distinct
        file, line,
        format(
            'The file stops at {} with no line break, and no reading follows: it looks cut off.',
            strftime(interval_end, '%Y-%m-%d %H:%M')
        ) as cause,
        'Send it again. If its last reading is whole, end that line.' as remedy
    from scratch.received as last join scratch.files using (file_id) join scratch.channels using (channel_id)
    where line = open_line and precedence = 0 and interval_end::time <> '00:00'
        and interval_end > $start and interval_end < least(removed, $end)
        and not exists (
            from scratch.received as later
            where later.channel_id = last.channel_id and later.interval_end > last.interval_end
                and later.interval_end <= last.interval_end + interval 1 hour
        )
"""

# A day is read at the interval that its stamps prove, or that it fills completely; else at its channel's usual one.
_FIND_INTERVALS = """
    delete from scratch.received where interval_end <= $start or interval_end > $end;
    create view scratch.dated as
    select *, (interval_end - interval 1 second)::date as day from scratch.received;
    create table scratch.days as
    with grids as (
        select
            channel_id, file_id, day, count(*) as readings, min(line) as line,
            min(case
                when minute(interval_end) = 0 then 60
                when minute(interval_end) = 30 then 30
                when minute(interval_end) % 15 = 0 then 15
                when minute(interval_end) % 5 = 0 then 5
                else 1
            end) as grid,
            count(*) filter (minute(interval_end) % 15 <> 0) as off_the_quarter,
            count(*) filter (minute(interval_end) % 30 <> 0) as off_the_half_hour,
            max(interval_end) - min(interval_end) as span
        from scratch.dated
        group by all
    ),
    own as (
        select *, case
            when off_the_quarter * 2 > readings then grid
            when off_the_quarter > 0 or off_the_half_hour * 3 >= readings then 15
            when readings * grid >= 1440 and span = to_minutes(1440 - grid) then grid
        end as own_minutes
        from grids
    ),
    usual as (
        select channel_id, arg_max(minutes, (readings, -minutes)) as usual_minutes
        from (
            select channel_id, coalesce(own_minutes, least(grid, 15)) as minutes, sum(readings) as readings
            from own
            group by all
        )
        group by channel_id
    )
    select *, coalesce(own_minutes, usual_minutes) as minutes from own join usual using (channel_id)
"""

_IRREGULAR_DAYS = """
    select
        file, line,
        format(
            '{} channel {} has {} readings on {}, which fit no one interval.',
            meter, channel, readings, day
        ) as cause,
        'Send the day at intervals of 5, 15, 30 or 60 minutes, on the clock.' as remedy
    from scratch.days join scratch.files using (file_id) join scratch.channels using (channel_id)
    where minutes = 1 or grid < minutes or (grid > minutes and readings >= 6)
"""

# Readings of other intervals are taken out, and put back as quarter hours.
_TO_QUARTER_HOURS = """
    create table scratch.other as
    select channel_id, file_id, interval_end, kwh, minutes, min(dated.line) as line
    from scratch.dated join scratch.days using (channel_id, file_id, day)
    where minutes <> 15
    group by all;
    delete from scratch.received using scratch.other
    where (received.channel_id, received.file_id, received.interval_end)
        = (other.channel_id, other.file_id, other.interval_end);
    create table scratch.fifths as
    select
        channel_id, file_id, sum(kwh) as kwh, min(line) as line,
        time_bucket(interval 15 minute, interval_end + interval 10 minute) as quarter_end,
        count(*) = 3 and count(distinct interval_end) = 3 as is_whole
    from scratch.other
    where minutes = 5
    group by all;
    insert into scratch.received
    select channel_id, quarter_end, kwh, file_id, line from scratch.fifths where is_whole
    union all
    select
        channel_id, interval_end - to_minutes(earlier), kwh * if(minutes = 60, 0.25, 0.5), file_id, line
    from scratch.other join range(0, 60, 15) as quarters (earlier) on earlier < minutes
    where minutes > 15
"""

_BROKEN_QUARTERS = """
    select
        file, min(line) as line,
        format(
            '{} quarter hours of {} do not have exactly three five-minute readings, and count as gaps.',
            count(*), meter
        ) as cause,
        'Send each quarter hour whole, in one file.' as remedy,
        precedence = 0 as is_notice
    from scratch.fifths join scratch.files using (file_id) join scratch.channels using (channel_id)
    where not is_whole
    group by file, meter, precedence
"""

_OUT_OF_SERVICE = """
    select
        min(file) as file,
        arg_min(line, (file, line)) as line,
        format(
            '{} channel {} reads {} kWh in all while it is not in service, from this line on. They are left out.',
            meter, channel, sum(kwh)::double
        ) as cause,
        'If they are to be settled, correct installed or removed in meters.' as remedy,
        precedence = 0 as is_notice
    from scratch.received join scratch.files using (file_id) join scratch.channels using (channel_id)
    where (interval_end <= installed or interval_end > removed) and kwh > 0
    group by meter, channel, precedence
"""

_KEEP_IN_SERVICE = """
    delete from scratch.received using scratch.channels
    where received.channel_id = channels.channel_id and (interval_end <= installed or interval_end > removed)
"""

_RANK_REPEATS = """
    create table scratch.repeats as
    with repeated as (
        select channel_id, interval_end from scratch.received group by all having count(*) > 1
    )
    select
        *,
        first(precedence) over ranked as winning_precedence,
        first(kwh) over ranked as winning_kwh,
        first(file) over ranked as winning_file,
        first(line) over ranked as winning_line,
        row_number() over ranked as place
    from scratch.received
    semi join repeated using (channel_id, interval_end)
    join scratch.files using (file_id)
    window ranked as (partition by channel_id, interval_end order by precedence desc, file, line)
"""

_CONFLICTS = """
    select
        file, line,
        format(
            '{} channel {} reads {} kWh for {}, but {} in {}, line {}.', meter, channel,
            kwh::double, strftime(interval_end, '%Y-%m-%d %H:%M'), winning_kwh::double,
            winning_file, winning_line
        ) as cause,
        'Remove the wrong one, or put the right one under smec/corrections/.' as remedy
    from scratch.repeats join scratch.channels using (channel_id)
    where precedence = winning_precedence and kwh <> winning_kwh
"""

_STORE = """
    create or replace table inputs.readings as
    select meter, channel, interval_end - interval 15 minute as start, kwh, file, line
    from (
        select * from scratch.received anti join scratch.repeats using (channel_id, interval_end)
        union all
        select channel_id, interval_end, kwh, file_id, line from scratch.repeats where place = 1
    )
    join scratch.channels using (channel_id)
    join scratch.files using (file_id)
"""


def reconcile(database: Database, month: Month) -> list[Problem]:
    """Writes `inputs.readings` from `scratch.received`."""

    def dated(sql: str) -> str:
        return sql.replace("$start", f"'{month.start}'").replace("$end", f"'{month.end}'")

    def problems(sql: str) -> list[Problem]:
        first = f"from ({dated(sql)}) order by file, line limit {MAX_SHOWN_PER_FILE + 1}"
        return [Problem(**row) for row in records(database, first)]

    found = problems(_OUTSIDE_THE_MONTH)
    if scalar(database, "select count(open_line) from scratch.files"):
        found += problems(_CUT_OFF)
    database.execute(dated(_FIND_INTERVALS))
    found += problems(_IRREGULAR_DAYS)
    database.execute(_TO_QUARTER_HOURS)
    found += problems(_BROKEN_QUARTERS)
    if scalar(database, "select count(coalesce(installed, removed)) from scratch.channels"):
        found += problems(_OUT_OF_SERVICE)
        database.execute(_KEEP_IN_SERVICE)
    database.execute(_RANK_REPEATS)
    found += problems(_CONFLICTS)
    database.execute(_STORE)
    return found
