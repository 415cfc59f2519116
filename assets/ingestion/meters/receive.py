"""Every reading in the month's meter files, as it was sent, into the table `received`."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from assets.ingestion.cells import Cells
from assets.ingestion.dates import cell_text
from assets.ingestion.limits import MEGABYTE, require_rows
from assets.ingestion.meters.smec_batches import read_batch
from assets.ingestion.meters.smec_layouts import Channel, SmecFile, recognise
from assets.ingestion.sheets import open_sheets
from assets.ingestion.tables import PARQUET_MAGIC, NoHeaderError, read_table
from assets.ingestion.workbooks import is_workbook
from assets.workspace.database import Database, append, create_table, insert_rows
from assets.workspace.problems import Problem, UserError, refusal, suggestion
from assets.workspace.schemas.metering import READING_LIST
from assets.workspace.text import decode

NO_READINGS = ("It has a header and no readings.", "If it was cut off, send it again.")
BATCH_CHARACTERS = 4 * MEGABYTE
_RECEIVED = {
    "channel_id": "integer",
    "interval_end": "timestamp",
    "kwh": "decimal(24,6)",
    "file_id": "integer",
    "line": "integer",
}


def is_correction(file: str) -> bool:
    """Whether it lies under `inputs/MONTH/smec/corrections/`."""
    return [part.lower() for part in file.split("/")[3:-1]][:1] == ["corrections"]


class Receiver:
    """Fills `scratch.received`, with `scratch.channels` and `scratch.files` to read its ids by."""

    def __init__(self, database: Database) -> None:
        self.problems: list[Problem] = []
        self._database = database
        database.execute(
            """
            create table scratch.channels as
            select (row_number() over (order by meter, channel))::integer as channel_id, *
            from (
                select meter, channel, min(installed) as installed, max(removed) as removed
                from inputs.meters where channel is not null group by all
            )
            """
        )
        listed = database.execute("select channel_id, meter, channel from scratch.channels").fetchall()
        self._channel_ids: dict[Channel, int] = {(m, channel): n for n, m, channel in listed}
        self._meters = {meter for meter, _ in self._channel_ids if meter}
        self._unknown_meters: dict[str, tuple[str, int]] = {}
        self._names: list[str] = []
        self._open_lines: dict[int, int] = {}  # by file: its last line, where no line break ends it
        self._batches: dict[object, dict[int, SmecFile]] = defaultdict(dict)
        self._lists: list[pa.Table] = []
        self._pending_characters = 0
        create_table(database, "scratch.received", _RECEIVED)

    def receive(self, files: Iterable[tuple[str, bytes]]) -> None:
        for name, content in files:
            self._names.append(name)
            try:
                self._take(len(self._names) - 1, name, content)
            except UserError as error:
                self.problems += error.problems
            self._pending_characters += len(content)
            if self._pending_characters > BATCH_CHARACTERS:
                self._flush()
        self._flush()
        self._store_files()
        self._report_unknown_meters()

    def _take(self, file_id: int, name: str, content: bytes) -> None:
        text = _as_text(name, content)
        lines = text.count("\n")
        require_rows(name, lines)
        if text[-1:].strip():
            self._open_lines[file_id] = lines + 1
        if smec := recognise(name, text):
            self._batches[smec.month_first, smec.mark][file_id] = smec
            if not smec.body or smec.body.isspace():
                self.problems.append(Problem(name, None, *NO_READINGS, not is_correction(name)))
            for meter, _ in smec.channels:
                self._note_meter(meter, name, smec.first_line - 1)
            return
        try:
            listed = read_table(READING_LIST, name, content)
        except NoHeaderError:
            remedy = "Remove it, or save it as a SMEC file or as a list of meter, end and kwh."
            cause = "This is in none of the meter layouts, and was not read."
            self.problems.append(Problem(name, None, cause, remedy, not is_correction(name)))
            return
        self.problems += listed.problems
        if not len(listed.rows):  # type: ignore[arg-type]
            self.problems.append(Problem(name, None, *NO_READINGS, not is_correction(name)))
        self._take_list(file_id, name, _with_times(name, listed.rows).drop_null())

    def _take_list(self, file_id: int, name: str, rows: pa.Table) -> None:
        meters, channels = (Cells.of(rows[c].combine_chunks()) for c in ("meter", "channel"))
        ids = np.zeros((len(meters.distinct), len(channels.distinct)), dtype=np.int64)
        first_rows = np.unique(meters.codes, return_index=True)[1]
        for place, meter in enumerate(map(str, meters.distinct)):
            self._note_meter(meter, name, rows["line"][first_rows[place]].as_py())
            ids[place] = [self._channel_ids.get((meter, int(str(c))), -1) for c in channels.distinct]
        rows = rows.select(["interval_end", "kwh", "line"])
        rows = rows.append_column("channel_id", pa.array(ids[meters.codes, channels.codes]))
        rows = rows.append_column("file_id", pa.repeat(file_id, len(rows)))
        self._lists.append(rows.filter(pc.field("channel_id") >= 0))

    def _flush(self) -> None:
        for batch in self._batches.values():
            for readings in read_batch(batch, self._channel_ids, self.problems):
                append(self._database, "scratch.received", readings.drop_null())
        if self._lists:
            append(self._database, "scratch.received", pa.concat_tables(self._lists))
        self._batches.clear()
        self._lists.clear()
        self._pending_characters = 0

    def _store_files(self) -> None:
        # Of two readings for one interval, that of the higher precedence wins.
        corrections = sorted(filter(is_correction, self._names))
        precedence = {name: rank for rank, name in enumerate(corrections, 1)}
        columns = {"file_id": "integer", "file": "varchar", "precedence": "integer", "open_line": "integer"}
        create_table(self._database, "scratch.files", columns)
        rows = [
            dict(zip(columns, (file_id, name, precedence.get(name, 0), self._open_lines.get(file_id)), strict=True))
            for file_id, name in enumerate(self._names)
        ]
        insert_rows(self._database, "scratch.files", rows)

    def _note_meter(self, meter: str, file: str, line: int) -> None:
        if meter not in self._meters:
            self._unknown_meters.setdefault(meter, (file, line))

    def _report_unknown_meters(self) -> None:
        for meter, (file, line) in self._unknown_meters.items():
            cause = f"The meter {meter} is not in the meters table, so its energy is not settled."
            guess = suggestion(meter, self._meters) if len(self._unknown_meters) < 100 else ""
            remedy = f"{guess}List it there if it should be."
            self.problems.append(Problem(file, line, cause, remedy, not is_correction(file)))


def _as_text(name: str, content: bytes) -> str:
    """A text file's text, or a workbook's first sheet as if it had been saved with tabs."""
    if is_workbook(content):
        rows = (row for sheet in open_sheets(name, content)[:1] for _, row in sheet.rows())
        return "".join("\t".join(map(cell_text, row)) + "\n" for row in rows)
    try:
        return "" if content.startswith(PARQUET_MAGIC) else decode(content)
    except ValueError:
        return ""


def _with_times(name: str, rows: pa.Table) -> pa.Table:
    """A list's rows, with a time that has a column of its own put into `interval_end`."""
    if rows["time"].null_count < len(rows):
        ends, minutes = rows["interval_end"], rows["time"].cast(pa.int64())
        days = pc.floor_temporal(ends, unit="day")
        timed = pc.add(days, pc.multiply(minutes, 60).cast(pa.duration("s")))
        is_clear = pc.or_(pc.equal(ends, days), pc.equal(ends, timed))
        unclear = rows.filter(pc.or_kleene(pc.invert(is_clear), pc.and_(pc.is_null(minutes), pc.is_valid(ends))))
        if len(unclear):
            cause = "This row's time is missing, or is not the one that stands beside its date."
            raise refusal(cause, "Give each row's time once.", name, unclear["line"][0].as_py())
        rows = rows.set_column(rows.column_names.index("interval_end"), "interval_end", timed)
    return rows.drop_columns("time")
