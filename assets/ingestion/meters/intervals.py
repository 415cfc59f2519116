"""Finds the interval that each reading in `temp.received` covers, and reports the intervals that are in doubt."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import pairwise

import numpy as np
import pyarrow as pa

from assets.ingestion.arrow_arrays import from_numpy
from assets.ingestion.meters.reporting import Row, first_problems
from assets.ingestion.meters.spacing import ENOUGH_READINGS, UNKNOWN, Doubt, Finding, Spacing
from assets.language import tr, tr_plural
from assets.workspace.database import Database, append
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem

_EPOCH = datetime(1970, 1, 1)
_GRID = """
    case
        when minute(interval_end) = 0 then 60
        when minute(interval_end) = 30 then 30
        when minute(interval_end) % 15 = 0 then 15
        when minute(interval_end) % 5 = 0 then 5
        else 1
    end
"""

# Most channels are regular: they have one interval, no gap in any file and no correction. Only the other channels need
# `Spacing`.
_EVEN_CHANNELS = f"""
    create or replace temp table even as
    with series as (
        select
            channel_id, file_id, min({_GRID}) as grid, count(*) as readings,
            date_diff('minute', min(interval_end), max(interval_end)) as span,
            -- Repeated rows could make up for a gap in the count. This sum shows them, faster than a distinct count.
            2 * sum(epoch_ms(interval_end))
                = count(*)::hugeint * (epoch_ms(min(interval_end)) + epoch_ms(max(interval_end))) as is_balanced
        from temp.received
        group by all
    )
    select channel_id, min(grid) as minutes
    from series join temp.files using (file_id)
    group by channel_id
    having min(grid) = max(grid) and max(precedence) = 0
        and bool_and(grid > 1 and readings >= {ENOUGH_READINGS} and span = (readings - 1) * grid and is_balanced)
"""

_OTHER_CHANNELS = """
    select
        channel_id, file_id::bigint as file_id, epoch(interval_end)::bigint // 60 as minute, max(kwh)::double as kwh,
        min(line) as line, precedence > 0 as is_correction
    from temp.received anti join temp.even using (channel_id) join temp.files using (file_id)
    group by channel_id, file_id, interval_end, precedence
    order by channel_id, is_correction, min(minute) over (partition by channel_id, file_id), file_id, minute
"""

_WITH_INTERVALS = """
    create or replace temp table timed (channel_id integer, file_id integer, interval_end timestamp, minutes integer);
    create or replace temp view with_intervals as
    select received.*, minutes from temp.received join temp.even using (channel_id)
    union all
    select received.*, minutes from temp.received join temp.timed using (channel_id, file_id, interval_end)
"""

_IRREGULAR_DAYS = f"""
    with days as (
        select
            channel_id, file_id, (interval_end - interval 1 second)::date as day, count(*) as readings,
            min(line) as line
        from temp.received join temp.timed using (channel_id, file_id, interval_end)
        group by all
        having min(minutes) = {UNKNOWN}
            or (min(minutes) < min({_GRID}) and count(distinct interval_end) >= {ENOUGH_READINGS})
    )
    select file, line, meter, channel, readings, day, false as is_notice
    from days join temp.files using (file_id) join temp.channels using (channel_id)
"""

_CHANNELS = """
    select
        channel_id, meter, channel,
        epoch(min(valid_from))::bigint // 60, epoch(max(valid_to))::bigint // 60
    from temp.channels join temp.service using (channel_id)
    group by all
"""


def find_intervals(database: Database) -> list[Problem]:
    """Creates the view `temp.with_intervals`, which has the received readings with the `minutes` that each covers."""
    database.execute(_EVEN_CHANNELS)
    rows = database.execute(_OTHER_CHANNELS).fetchnumpy()
    channels = {key: rest for key, *rest in database.execute(_CHANNELS).fetchall()}
    files = dict(database.execute("select file_id, file from temp.files").fetchall())
    minutes, problems = np.zeros(len(rows["minute"]), dtype=np.int32), list[Problem]()
    edges = np.flatnonzero(np.diff(rows["channel_id"], prepend=-1, append=-1))
    for first, last in pairwise(edges):
        own = {column: np.asarray(values[first:last]) for column, values in rows.items()}
        meter, channel, *service = channels[own["channel_id"][0]]
        spacing = Spacing(own["file_id"], own["minute"], own["kwh"], own["is_correction"], (service[0], service[1]))
        minutes[first:last] = spacing.find()
        problems += (
            Problem(files[own["file_id"][place]], int(own["line"][place]), cause, remedy, is_notice)
            for place, cause, remedy, is_notice in _messages(meter, channel, spacing)
        )
    ends = (np.asarray(rows["minute"]) * 60).astype("datetime64[s]")
    database.execute(_WITH_INTERVALS)
    if len(minutes):
        timed = {"channel_id": rows["channel_id"], "file_id": rows["file_id"], "interval_end": ends, "minutes": minutes}
        append(database, "temp.timed", pa.table({name: from_numpy(np.asarray(each)) for name, each in timed.items()}))
        problems += first_problems(database, _IRREGULAR_DAYS, _irregular_day)
    return sorted(problems, key=lambda problem: problem.is_notice)[: MAX_SHOWN_PER_FILE + 1]


def _messages(meter: str, channel: int, spacing: Spacing) -> Iterator[tuple[int, str, str, bool]]:
    """Yields at most one message of each kind: the reading's index, the cause, the remedy and whether it is a note."""
    name = tr("{meter} channel {channel}", meter=meter, channel=channel)
    for doubt in Doubt:
        if found := [finding for finding in spacing.findings if finding.doubt is doubt]:
            cause, remedy = _doubt(name, spacing, found[0])
            yield found[0].first, cause + _others(len(found)), remedy, doubt is not Doubt.UNDECIDED
    changes = spacing.changes_within_a_day()
    if len(changes) and UNKNOWN not in spacing.minutes:
        place = int(changes[0])
        before, after = spacing.minutes[place - 1 : place + 1]
        moment = _stamp(spacing.end[place] - after)
        cause = tr(
            "{name} changes from {before}-minute to {after}-minute readings at {moment}.",
            name=name,
            before=before,
            after=after,
            moment=moment,
        ) + _others(len(changes))
        yield (
            place,
            cause,
            tr("Each reading is settled over its own interval. If readings are missing, add them."),
            True,
        )


def _doubt(name: str, spacing: Spacing, finding: Finding) -> tuple[str, str]:
    stamp = _stamp(spacing.end[finding.first])
    if finding.readings == 1:
        seen = tr(
            "{name} has a reading at {stamp} and no other in the {coarser} minutes that end then.",
            name=name,
            stamp=stamp,
            coarser=finding.coarser,
        )
    else:
        seen = tr(
            "{name} has {readings} readings {coarser} minutes or more apart, from {stamp}.",
            name=name,
            readings=finding.readings,
            coarser=finding.coarser,
            stamp=stamp,
        )
    if finding.doubt is Doubt.UNDECIDED:
        return (
            seen
            + " "
            + tr(
                "They may each cover {coarser} minutes, or {finer} with the rest missing.",
                coarser=finding.coarser,
                finer=finding.finer,
            ),
            tr("Send that day at one interval, or remove these readings so that their time is estimated."),
        )
    taken = tr_plural(
        "It is taken to cover {finer} minutes.",
        "Each is taken to cover {finer} minutes.",
        finding.readings,
        finer=finding.finer,
    )
    return (
        seen + " " + taken,
        tr(
            "If a reading covers {coarser} minutes, divide it into readings of {finer} minutes.",
            coarser=finding.coarser,
            finer=finding.finer,
        ),
    )


def _others(count: int) -> str:
    return " " + tr("This happens {count:,} times in the month.", count=count) if count > 1 else ""


def _stamp(minute: int) -> str:
    return f"{_EPOCH + timedelta(minutes=int(minute)):%Y-%m-%d %H:%M}"


def _irregular_day(row: Row) -> tuple[str, str]:
    cause = tr("{meter} channel {channel} has {readings} readings on {day}, which fit no one interval.", **row)
    return cause, tr("Send the day at intervals of 5, 15, 30 or 60 minutes, on the clock.")
