"""Chooses one reading where several were sent for a quarter hour, and reports those that lose."""

from assets.ingestion.meters.reporting import Row, first_problems
from assets.language import tr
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
        file, line, meter, channel, interval_end, kwh::double as kwh, winning_kwh::double as other_kwh,
        winning_file as other_file, winning_line as other_line, false as is_notice
    from temp.repeats join temp.channels using (channel_id)
    where precedence = winning_precedence and kwh <> winning_kwh
"""

_CORRECTIONS_DISAGREE = """
    select
        winning_file as file, min(winning_line) as line,
        unnest(arg_min({
            meter: meter, channel: channel, interval_end: interval_end, kwh: winning_kwh::double,
            other_file: repeats.file, other_line: repeats.line, other_kwh: kwh::double
        }, (winning_line, channel_id, interval_end))),
        count(distinct (channel_id, interval_end)) as quarters,
        true as is_notice
    from temp.repeats join temp.channels using (channel_id)
    where precedence > 0 and precedence < winning_precedence and kwh <> winning_kwh
    group by winning_file, repeats.file
"""

_CORRECTED = """
    select
        winning_file as file, min(winning_line) as line,
        sum(kwh)::double as old_kwh, sum(winning_kwh)::double as new_kwh, count(*) as quarters,
        unnest(arg_min({old_file: replaced.file, old_line: replaced.line}, (winning_line, channel_id, interval_end))),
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
        meter, channel, arg_min(minutes, interval_end) as minutes, min(interval_end) as first_end, count(*) as readings,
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
    queries = {
        _CONFLICTS: _conflict,
        _CORRECTIONS_DISAGREE: _corrections_disagree,
        _CORRECTED: _corrected,
        _PARTLY_CORRECTED: _partly_corrected,
    }
    return [problem for sql, wording in queries.items() for problem in first_problems(database, sql, wording)]


def _conflict(row: Row) -> tuple[str, str]:
    cause = tr(
        "{meter} channel {channel} reads {kwh} kWh for {interval_end:%Y-%m-%d %H:%M}, but {other_kwh} in "
        "{other_file}, line {other_line}.",
        **row,
    )
    return cause, tr("Remove the wrong one, or put the right one under smec/corrections/.")


def _corrections_disagree(row: Row) -> tuple[str, str]:
    cause = tr(
        "Two corrections disagree: this one gives {meter} channel {channel} {kwh} kWh in the quarter hour to "
        "{interval_end:%Y-%m-%d %H:%M}, and {other_file}, line {other_line}, gives {other_kwh}. Quarter hours in "
        "which they disagree: {quarters:,}.",
        **row,
    )
    return cause, tr("{file} is settled, since its name sorts last. If it is the wrong one, remove it.", **row)


def _corrected(row: Row) -> tuple[str, str]:
    cause = tr(
        "This correction replaces {old_kwh} kWh with {new_kwh} kWh, first in {old_file}, line {old_line}. Quarter "
        "hours changed: {quarters:,}.",
        **row,
    )
    return cause, tr("The correction is settled.")


def _partly_corrected(row: Row) -> tuple[str, str]:
    cause = tr(
        "This corrects only part of the {minutes}-minute reading of {meter} channel {channel} that ends at "
        "{first_end:%Y-%m-%d %H:%M}. The other quarter hours keep their even share of that reading. Readings "
        "corrected in part: {readings:,}.",
        **row,
    )
    return cause, tr("To replace the whole reading, give one reading at its stamp, or all of its quarter hours.")
