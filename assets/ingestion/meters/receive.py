"""Loads every reading in the month's meter files, as it was sent, into the table `temp.received`."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
import pyarrow as pa

from assets.ingestion.arrow_arrays import from_numpy, text_table
from assets.ingestion.headers import HeaderMatcher
from assets.ingestion.limits import MEGABYTE, require_rows
from assets.ingestion.meters.lists import read_list
from assets.ingestion.meters.smec_batches import read_batch
from assets.ingestion.meters.smec_layouts import Channel, Layout
from assets.ingestion.meters.smec_sheets import read_sheet, sheet_body, sheet_layout
from assets.ingestion.meters.smec_text import SmecFile, recognise
from assets.ingestion.meters.unread import Unread, is_correction
from assets.ingestion.passed_over import data_rows, unread_sheets
from assets.ingestion.sheets import Sheet, market_sheet, open_sheets
from assets.ingestion.table_body import Located, NoHeaderError, find_table, is_whole, locate_header, read_body
from assets.ingestion.tables import PARQUET_MAGIC, ReadTable, read_table, typed_rows
from assets.ingestion.workbooks import is_workbook
from assets.language import tr
from assets.workspace.database import Database, append
from assets.workspace.problems import Problem, UserError
from assets.workspace.schemas.metering import READING_LIST
from assets.workspace.sources.market_workbooks import sheet_place
from assets.workspace.text import decode

NO_READINGS = (tr("It has a header and no readings."), tr("If it was cut off, send it again."))
NO_LAYOUT = (
    tr("This is in none of the meter layouts, and was not read."),
    tr("Remove it, or save it as a SMEC file or as a list of meter, end and kwh."),
)
NO_CHANNELS = (tr("It has no channel that is in the meters table."), tr("Check its meter and its channels' numbers."))
BATCH_CHARACTERS = 4 * MEGABYTE
_CREATE_TABLES = """
    create or replace temp table channels as
    select (row_number() over (order by meter, channel))::integer as channel_id, *
    from (select distinct meter, channel from inputs.meters where channel is not null);
    create or replace temp table files (
        file_id integer, file varchar, precedence integer, open_line integer, is_for_every_month boolean
    );
    create or replace temp table received (
        channel_id integer, interval_end timestamp, kwh decimal(24,6), file_id integer, line integer
    )
"""
_LIST = HeaderMatcher(READING_LIST, None)


class Receiver:
    """Fills `temp.received`, and the tables `temp.channels` and `temp.files` to which its ids refer."""

    def __init__(self, database: Database) -> None:
        self.problems: list[Problem] = []
        self._database = database
        database.execute(_CREATE_TABLES)
        listed = database.execute("select channel_id, meter, channel from temp.channels").fetchall()
        self._channel_ids: dict[Channel, int] = {(m, channel): n for n, m, channel in listed}
        self._unread = Unread(set(self._channel_ids))
        self._sources: list[tuple[str, str]] = []  # by file id: the file, and its name in messages
        self._open_lines: dict[int, int] = {}  # by file id: the last line, if no line break ends it
        self._batches: dict[object, dict[int, SmecFile]] = defaultdict(dict)
        self._tables: list[pa.Table] = []
        self._pending_characters = 0

    def receive(self, files: Iterable[tuple[str, bytes]], sheets: Mapping[str, Sequence[str]] | None = None) -> None:
        """`sheets` names the sheets of readings in each file that is a market's workbook."""
        for file, content in files:
            try:
                if sheets and file in sheets:
                    self._take_market_workbook(file, content, sheets[file])
                else:
                    (self._take_workbook if is_workbook(content) else self._take_file)(file, content)
            except UserError as error:
                self.problems += error.problems
            self._pending_characters += len(content)
            if self._pending_characters > BATCH_CHARACTERS:
                self._flush()
        self._flush()
        self._store_files()
        self.problems += self._unread.problems()

    def _take_file(self, file: str, content: bytes) -> None:
        file_id, text = self._new_id(file, file), _as_text(file, content)
        if text[-1:].strip():
            self._open_lines[file_id] = text.count("\n") + 1
        if smec := recognise(file, text):
            self._batches[smec.layout.is_download, smec.mark][file_id] = smec
            self._check_layout(file, smec.layout, has_rows=bool(smec.body) and not smec.body.isspace())
            return
        try:
            self._take_list(file_id, file, read_table(READING_LIST, file, content))
        except NoHeaderError:
            self._report(file, *NO_LAYOUT)

    def _take_workbook(self, file: str, content: bytes) -> None:
        """Reads every visible sheet that is in a meter layout."""
        sheets = open_sheets(file, content)
        visible = [sheet for sheet in sheets if not sheet.is_hidden]
        names = {each.name: sheet_place(file, each.name) if len(visible) > 1 else file for each in visible}
        found = {sheet.name: _sheet_header(names[sheet.name], sheet) for sheet in visible}
        if not any(found.values()):  # try again loosely, so that a list is told which column it lacks
            found = {sheet.name: locate_header(_LIST, sheet) for sheet in visible}
        for sheet in visible:
            try:
                self._take_sheet(file, names[sheet.name], sheet, found[sheet.name])
            except UserError as error:
                self.problems += error.problems
        unread = [sheet for sheet in sheets if not found.get(sheet.name)]
        if len(unread) == len(sheets):
            self._report(file, *NO_LAYOUT)
            unread = [sheet for sheet in unread if sheet.is_hidden]
        is_lost = is_correction(file) and any(_has_readings(sheet) for sheet in unread if not sheet.is_hidden)
        remedy = tr("A sheet of readings must be visible, and have the header of a meter layout.")
        self.problems += unread_sheets(file, unread, remedy, is_notice=not is_lost)

    def _take_market_workbook(self, file: str, content: bytes, names: Sequence[str]) -> None:
        """These sheets are named as readings, so one that cannot be read is an error.

        A sheet with only its header is a template, as for any table, and gets no note.
        """
        for name in names:
            place = sheet_place(file, name)
            try:
                sheet = market_sheet(file, content, name)
                layout = None if sheet.is_hidden else sheet_layout(place, sheet)
                self._take_sheet(file, place, sheet, layout or find_table(_LIST, place, [sheet]))
            except UserError as error:
                self.problems += error.problems
            if (blank := Problem(place, None, *NO_READINGS, is_notice=True)) in self.problems:
                self.problems.remove(blank)

    def _take_sheet(self, file: str, name: str, sheet: Sheet, header: Layout | Located | None) -> None:
        if isinstance(header, Located):
            listed = typed_rows(_LIST, name, read_body(_LIST, name, header, is_excerpt=False))
            self._take_list(self._new_id(file, name), name, listed)
        elif header:
            file_id = self._new_id(file, name)
            self._check_layout(name, header, has_rows=bool(sheet_body(sheet, header)))
            for readings in read_sheet(name, sheet, header, self._channel_ids, self.problems, self._unread):
                self._keep(file_id, readings)

    def _check_layout(self, name: str, layout: Layout, has_rows: bool) -> None:
        self.problems += [*layout.notes, *layout.misfit_problems(name, self._channel_ids)]
        if not has_rows:
            self._report(name, *NO_READINGS)
        for meter, _ in layout.channels.values():
            self._unread.meter(meter, name, layout.line)
        if is_correction(name) and not any(each in self._channel_ids for each in layout.channels.values()):
            self._report(name, *NO_CHANNELS)

    def _take_list(self, file_id: int, name: str, listed: ReadTable) -> None:
        assert listed.rows is not None
        self.problems += listed.problems
        if not len(listed.rows):
            self._report(name, *NO_READINGS)
        readings = read_list(name, listed, self._channel_ids, self.problems, self._unread)
        if is_correction(name) and len(readings) and not len(readings.drop_null()):
            self._report(name, *NO_CHANNELS)
        self._keep(file_id, readings)

    def _keep(self, file_id: int, readings: pa.Table) -> None:
        readings = readings.select(["channel_id", "interval_end", "kwh", "line"]).drop_null()
        self._tables.append(readings.append_column("file_id", from_numpy(np.full(len(readings), file_id))))

    def _flush(self) -> None:
        for batch in self._batches.values():
            for readings in read_batch(batch, self._channel_ids, self.problems, self._unread):
                append(self._database, "temp.received", readings.drop_null())
        if self._tables:
            append(self._database, "temp.received", pa.concat_tables(self._tables))
        self._batches.clear()
        self._tables.clear()
        self._pending_characters = 0

    def _new_id(self, file: str, name: str) -> int:
        self._sources.append((file, name))
        return len(self._sources) - 1

    def _report(self, name: str, cause: str, remedy: str) -> None:
        """Reports a note for an ordinary file.

        For a correction it is an error, since the correction would have no effect.
        """
        self.problems.append(Problem(name, None, cause, remedy, is_notice=not is_correction(name)))

    def _store_files(self) -> None:
        # Of two readings for one interval, the one with the higher precedence wins. All the sheets of a workbook have
        # the same precedence.
        corrections = sorted({file for file, _ in self._sources if is_correction(file)}, key=_natural_sort_key)
        precedence = {file: rank for rank, file in enumerate(corrections, 1)}
        rows = [
            {
                "file_id": file_id,
                "file": name,
                "precedence": precedence.get(file, 0),
                "open_line": self._open_lines.get(file_id),
                "is_for_every_month": file.count("/") == 1,  # a market's workbook directly under inputs/
            }
            for file_id, (file, name) in enumerate(self._sources)
        ]
        if rows:
            append(self._database, "temp.files", text_table(list(rows[0]), rows))


def _natural_sort_key(name: str) -> tuple[str, str]:
    """A key for natural sorting, which compares numbers by value: v10 comes after v9."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(30), name), name


def _sheet_header(name: str, sheet: Sheet) -> Layout | Located | None:
    if layout := sheet_layout(name, sheet):
        return layout
    located = locate_header(_LIST, sheet)
    return located if located and is_whole(_LIST, located.header) else None


def _has_readings(sheet: Sheet) -> bool:
    """Whether some row has a time of day and a number. Such a sheet may continue a table from another sheet."""
    return any(
        any(re.search(r"\d:\d\d", str(cell)) for cell in row) and any(isinstance(cell, int | float) for cell in row)
        for row in data_rows(sheet)
    )


def _as_text(name: str, content: bytes) -> str:
    """Decodes a file. Returns the empty string for a file that is not text."""
    if content.startswith(PARQUET_MAGIC):
        return ""
    require_rows(name, content.count(b"\n"))
    try:
        text = decode(content)
    except ValueError:
        return ""
    if b"\r" in content:  # a lone carriage return ends a line too
        require_rows(name, text.count("\n"))
    return text
