"""Chooses one reading where several were sent for a quarter hour, and reports those that lose."""

from assets.ingestion.meters.reporting import first_problems
from assets.workspace.database import Database, scalar
from assets.workspace.problems import Problem

_RANK_REPEATS = """
    create or replace temp table repeats as
    with doubtful as (
        -- Grouping every reading is slow. With one bit for each quarter hour, a channel that has as many bits set as
        -- it has readings has no repeats. A month has fewer than 4096 quarter hours.
        select channel_id
        from temp.received
        group by channel_id
        having count(*) > bit_count(bitstring_agg(abs(epoch_ms(interval_end)) // 900000 % 4096, 0, 4095))
    ),
    repeated as (
        select channel_id, interval_end
        from temp.received semi join doubtful using (channel_id)
        group by all
        having count(*) > 1
    )
    select
        *,
        first(precedence) over ranked as winning_precedence,
        first(kwh) over ranked as winning_kwh,
        first(file) over ranked as winning_file,
        first(line) over ranked as winning_line,
        row_number() over ranked as place
    from temp.received
    semi join repeated using (channel_id, interval_end)
    join temp.files using (file_id)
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
    from temp.repeats join temp.channels using (channel_id)
    where precedence = winning_precedence and kwh <> winning_kwh
"""

_CORRECTIONS_DISAGREE = """
    select
        winning_file as file, min(winning_line) as line,
        format(
            '{} Quarter hours in which they disagree: {:,}.',
            arg_min(format(
                'Two corrections disagree: this one gives {} channel {} {} kWh in the quarter hour to {}, and {}, '
                || 'line {}, gives {}.',
                meter, channel, winning_kwh::double, strftime(interval_end, '%Y-%m-%d %H:%M'), repeats.file,
                repeats.line, kwh::double
            ), (winning_line, channel_id, interval_end)),
            count(distinct (channel_id, interval_end))
        ) as cause,
        format('{} is settled, since its name sorts last. If it is the wrong one, remove it.', winning_file) as remedy,
        true as is_notice
    from temp.repeats join temp.channels using (channel_id)
    where precedence > 0 and precedence < winning_precedence and kwh <> winning_kwh
    group by winning_file, repeats.file
"""

_CORRECTED = """
    select
        winning_file as file, min(winning_line) as line,
        format(
            'This correction replaces {} kWh with {} kWh, first in {}. Quarter hours changed: {:,}.',
            sum(kwh)::double, sum(winning_kwh)::double,
            arg_min(format('{}, line {}', replaced.file, replaced.line), (winning_line, channel_id, interval_end)),
            count(*)
        ) as cause,
        'The correction is settled.' as remedy,
        true as is_notice
    from (
        select distinct on (channel_id, interval_end) *
        from temp.repeats
        where precedence = 0 and winning_precedence > 0 and kwh <> winning_kwh
        order by place
    ) as replaced
    group by winning_file
"""

_PARTLY_CORRECTED = """
    with partly as (
        select
            channel_id, other.interval_end, minutes, min(winning_file) as file,
            arg_min(winning_line, (winning_file, winning_line)) as line
        from temp.other join temp.repeats using (channel_id, file_id)
        where minutes > 15 and precedence < winning_precedence
            and repeats.interval_end <= other.interval_end
            and repeats.interval_end > other.interval_end - to_minutes(minutes)
        group by channel_id, file_id, other.interval_end, minutes
        having count(distinct repeats.interval_end) * 15 < minutes
    )
    select
        file, min(line) as line,
        format(
            'This corrects only part of the {}-minute reading of {} channel {} that ends at {}. The other quarter '
            || 'hours keep their even share of that reading. Readings corrected in part: {:,}.',
            arg_min(minutes, interval_end), meter, channel, strftime(min(interval_end), '%Y-%m-%d %H:%M'), count(*)
        ) as cause,
        'To replace the whole reading, give one reading at its stamp, or all of its quarter hours.' as remedy,
        true as is_notice
    from partly join temp.channels using (channel_id)
    group by file, meter, channel
"""

_STORE = """
    create or replace table inputs.readings as
    select meter, channel, interval_end - interval 15 minute as start, kwh, file, line
    from (
        select * from temp.received anti join temp.repeats using (channel_id, interval_end)
        union all
        select channel_id, interval_end, kwh, file_id, line from temp.repeats where place = 1
    )
    join temp.channels using (channel_id)
    join temp.files using (file_id)
"""


def keep_one_reading(database: Database) -> list[Problem]:
    """Writes `inputs.readings` from `temp.received`, which must hold only quarter hours."""
    database.execute(_RANK_REPEATS)
    database.execute(_STORE)
    if not scalar(database, "select count(*) from temp.repeats"):
        return []
    queries = (_CONFLICTS, _CORRECTIONS_DISAGREE, _CORRECTED, _PARTLY_CORRECTED)
    return [problem for sql in queries for problem in first_problems(database, sql)]
