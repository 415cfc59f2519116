"""Turns a meter file in the list layout, once it is read as a table, into readings."""

from collections.abc import Mapping

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from assets.ingestion.arrow_arrays import from_numpy, from_values, to_numpy
from assets.ingestion.cells import Cells
from assets.ingestion.meters.smec_layouts import Channel
from assets.ingestion.meters.unread import Unread, is_correction
from assets.ingestion.tables import ReadTable
from assets.language import tr
from assets.workspace.problems import Problem, refusal


def read_list(
    name: str, listed: ReadTable, channel_ids: Mapping[Channel, int], problems: list[Problem], unread: Unread
) -> pa.Table:
    """The rows that have a reading. `channel_id` is null if the meters table lacks the channel."""
    assert listed.rows is not None
    if is_correction(name) and not listed.damaged and listed.rows["kwh"].null_count:
        empty = listed.rows.filter(listed.rows["kwh"].is_null())
        cause = tr(
            "{count:,} rows of this correction, from this one on, have no reading, and change nothing.",
            count=len(empty),
        )
        problems.append(Problem(name, empty["line"][0].as_py(), cause, tr("Write 0 for no energy."), is_notice=True))
    rows = _with_times(name, listed.rows).drop_null()
    meters, numbers = (Cells.of(rows[column].combine_chunks()) for column in ("meter", "channel"))
    codes = meters.codes * len(numbers.distinct) + numbers.codes
    _, first_rows, channel_of_row = np.unique(codes, return_index=True, return_inverse=True)
    channels = [(rows["meter"][row].as_py(), rows["channel"][row].as_py()) for row in first_rows]
    lines = to_numpy(rows["line"])
    for (meter, _), row in zip(channels, first_rows, strict=True):
        unread.meter(meter, name, int(lines[row]))
    # A zero on an unlisted channel loses no energy, so it is reported only in a correction.
    zero = from_values([0], rows["kwh"].type)[0]
    given = np.flatnonzero(to_numpy(pc.greater(rows["kwh"], zero)) | is_correction(name))
    for row in given[np.unique(channel_of_row[given], return_index=True)[1]]:
        unread.channel(channels[channel_of_row[row]], name, int(lines[row]))
    ids = from_values([channel_ids.get(channel) for channel in channels], pa.int64())
    return rows.append_column("channel_id", ids.take(from_numpy(channel_of_row)))


def _with_times(name: str, rows: pa.Table) -> pa.Table:
    """If the list has a column for the time of day, adds that time to the date in `interval_end`."""
    if rows["time"].null_count < len(rows):
        ends, minutes = rows["interval_end"], rows["time"].cast(pa.int64())
        days = pc.floor_temporal(ends, unit="day")
        timed = pc.add(days, pc.multiply(minutes, 60).cast(pa.duration("s")))
        is_clear = pc.or_(pc.equal(ends, days), pc.equal(ends, timed))
        unclear = rows.filter(pc.or_kleene(pc.invert(is_clear), pc.and_(pc.is_null(minutes), pc.is_valid(ends))))
        if len(unclear):
            cause = tr("This row's time is missing, or is not the one that stands beside its date.")
            raise refusal(cause, tr("Give each row's time once."), name, unclear["line"][0].as_py())
        rows = rows.set_column(rows.column_names.index("interval_end"), "interval_end", timed)
    return rows.drop_columns("time")
