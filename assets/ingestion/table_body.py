"""Finds a table in a CSV file or a workbook, collects its cells, and reports what is left unread."""

from array import array
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice, zip_longest

import numpy as np

from assets.ingestion.cells import NUMERIC, Cells, Notation, Rows, first_cell, own_cell, read_cell, sheet_cell, tidy
from assets.ingestion.headers import Header, HeaderMatcher, expected_header
from assets.ingestion.limits import MAX_HEADER_LINE
from assets.ingestion.measures import parse_unit
from assets.ingestion.numbers import decimal_mark
from assets.ingestion.passed_over import data_rows, hidden_cells, unread_sheets
from assets.ingestion.sheets import Sheet
from assets.ingestion.spreadsheets.grid import column_letters
from assets.ingestion.spreadsheets.marked import Merged
from assets.ingestion.titles import Title
from assets.ingestion.totals import NamedCells, is_totals, is_totals_label
from assets.language import tr
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem, UserError, refusal
from assets.workspace.text import fold

_UNIT_LABELS = {"moneda", "currency", "divisa", "unidad", "unidades", "unit", "units", "unidaddemedida", "um", "uom"}


class NoHeaderError(UserError):
    """Nothing in the file looks like the table asked for."""


@dataclass
class Body:
    """A table's cells by column name, before they are parsed, with the line of each row."""

    header: Header
    cells: dict[str, Cells]
    lines: Rows
    delimiter: str = ""
    problems: list[Problem] = field(default_factory=list)
    titles: list[Title] = field(default_factory=list)
    totals: dict[int, NamedCells] = field(default_factory=dict)  # by line: the rows left out as totals


@dataclass(frozen=True)
class Located:
    """A header, and the sheet in which it was found."""

    sheet: Sheet
    header: Header
    head: list[tuple[int, Sequence[object]]]  # the sheet's first rows
    last_line: int  # the header's last line; its units may be on a second line


def locate_header(matcher: HeaderMatcher, sheet: Sheet) -> Located | None:
    """Finds the header: of a sheet's first rows, the one that names the most columns.

    It must name at least two, unless the table needs only one.
    """
    fewest = 2 if sum(column.required for column in matcher.table.columns) > 1 else 1
    head = []
    with suppress(UserError):  # quotes may make no sense under the wrong delimiter
        for line, row in islice(sheet.marked_rows(), MAX_HEADER_LINE + 1):
            head.append((line, row))
    headers = [matcher.match(line, row) for line, row in head[:MAX_HEADER_LINE] if len(row) >= fewest]
    header = max(headers, key=lambda each: each.matches, default=None)
    if not header or header.matches < fewest:
        return None
    line, below = next(((line, row) for line, row in head if line > header.line), (0, ()))
    units = [str(own_cell(cell)) for cell in below]
    figures = {column.name for column in matcher.table.columns if column.kind in NUMERIC}
    if all(map(parse_unit, filter(None, units))) and any(
        u and n in figures for u, n in zip(units, header.names, strict=False)
    ):
        pairs = zip_longest(header.labels, units, header.names, fillvalue="")
        labels = [f"{label} ({unit})" if unit and name in figures else label for label, unit, name in pairs]
        return Located(sheet, matcher.match(header.line, labels), head, line)
    return Located(sheet, header, head, header.line)


def is_whole(matcher: HeaderMatcher, header: Header) -> bool:
    """Whether a header has every required column."""
    return all(column.name in header.names for column in matcher.table.columns if column.required)


def find_table(matcher: HeaderMatcher, file: str, sheets: list[Sheet]) -> Located:
    found = list(filter(None, (locate_header(matcher, sheet) for sheet in sheets)))
    visible = [each for each in found if not each.sheet.is_hidden]
    if found and not visible:
        cause = tr("The table is only on the hidden sheet {sheet}.", sheet=found[0].sheet.name)
        raise refusal(cause, tr("Show that sheet, if it is the one to read."), file)
    if not visible:
        raise NoHeaderError(Problem(file, 1, tr("No header was found."), expected_header(matcher.table)))
    whole = [each.sheet.name for each in visible if each.sheet.name and is_whole(matcher, each.header)]
    if len(whole) > 1:
        cause = tr("The sheets {names} and {last} both hold this table.", names=", ".join(whole[:-1]), last=whole[-1])
        raise refusal(cause, tr("Keep the table on one sheet."), file)
    return max(visible, key=lambda each: each.header.matches)


def other_sheets(file: str, sheets: list[Sheet], read: Sheet, is_excerpt: bool) -> Iterator[Problem]:
    """Yields a note about the sheets that were not read. In an excerpt, a sheet with its own headings needs no note."""
    others = [sheet for sheet in sheets if sheet.grid and sheet is not read]
    if is_excerpt:
        others = [each for each in others if not all(isinstance(cell, str) for cell in next(data_rows(each), []))]
    yield from unread_sheets(
        file, others, tr("Only the sheet {read} is read. Move any rows of this table there.", read=read.name)
    )


def accept_header(matcher: HeaderMatcher, header: Header, file: str, is_excerpt: bool) -> list[Problem]:
    """Returns the notes about a header. Raises UserError if the header has an error."""
    problems = [*matcher.problems(header, file), *(() if is_excerpt else matcher.unread_labels(header, file))]
    if any(not problem.is_notice for problem in problems):
        raise UserError(*problems)
    return problems


def read_body(matcher: HeaderMatcher, file: str, located: Located, is_excerpt: bool) -> Body:
    table, sheet, header = matcher.table, located.sheet, located.header
    problems, totals = accept_header(matcher, header, file, is_excerpt), dict[int, NamedCells]()
    places = {name: place for place, name in enumerate(header.names) if name}
    read, width = set(places.values()), len(header.labels)
    while sheet.delimiter == "," and not header.labels[width - 1]:
        width -= 1
    unheaded = [place for place in range(width) if not header.labels[place]]
    stray: dict[int, int] = {}  # for each column with no heading: the first line on which it is filled
    unit_places = [n for n, label in enumerate(header.labels) if not header.names[n] and fold(label) in _UNIT_LABELS]
    units: dict[object, int] = {}  # each unit in those columns, and the first line that has it
    # Cells are dictionary-encoded as they are read, so that millions of rows take little memory.
    columns = [(place, dict[object, int](), array("q")) for place in places.values()]
    lines = array("q")
    for line, row in sheet.marked_rows():
        first = first_cell(row, read) if line > located.last_line else None
        if first is None or (first in header.labels and _repeats(matcher, header, row)):
            continue
        if is_totals_label(first):
            named = dict(zip(header.names, map(own_cell, row), strict=False))
            if is_totals(table, named, first):
                totals[line] = named
                continue
        if len(row) > width and any(tidy(cell) != "" for cell in row[width:]):
            cause = tr("This row has {count} cells, and the header has {width}.", count=len(row), width=width)
            problems.append(
                Problem(
                    file,
                    line,
                    cause,
                    tr("Put quotes around any cell that holds {delimiter!r}.", delimiter=sheet.delimiter),
                )
            )
            continue
        for place in unheaded:
            if place < len(row) and row[place] != "" and own_cell(row[place]) != "":
                stray.setdefault(place, line)
        for place in unit_places:
            units.setdefault(row[place] if place < len(row) else "", line)
        lines.append(line)
        for place, seen, codes in columns:
            codes.append(seen.setdefault(row[place] if place < len(row) else "", len(seen)))
    by_name = {column.name: column for column in table.columns}
    cells = {
        name: Cells([sheet_cell(by_name[name], c, sheet.counts_from_1904) for c in seen], np.array(codes, np.int64))
        for name, (_, seen, codes) in zip(places, columns, strict=True)
    }
    problems += _stray_columns(file, located, stray)
    problems += _rows_above(matcher, file, located)
    problems += hidden_cells(file, sheet, lines, places.values())
    titles = [*_titles(matcher, located), *(Title(line, str(text)) for text, line in units.items())]
    return Body(header, cells, np.array(lines, dtype=np.int64), sheet.delimiter, problems, titles, totals)


def _repeats(matcher: HeaderMatcher, header: Header, row: Sequence[object]) -> bool:
    return matcher.match(header.line, row).labels == header.labels


def _titles(matcher: HeaderMatcher, located: Located) -> Iterator[Title]:
    header, by_name = located.header, {column.name: column for column in matcher.table.columns}
    yield Title(None, located.sheet.name)
    for line, row in located.head:
        for cell, name in zip_longest(row, header.names) if line < header.line else ():
            if (text := " ".join(str(own_cell(cell)).split())) and text not in header.labels:
                yield Title(line, text, by_name.get(name or ""))


def _stray_columns(file: str, located: Located, stray: dict[int, int]) -> Iterator[Problem]:
    headings = dict(located.head)[located.header.line]
    for place, line in islice(stray.items(), MAX_SHOWN_PER_FILE):
        letters, heading = column_letters(place), headings[place] if place < len(headings) else ""
        if isinstance(heading, Merged) and (name := located.header.names[heading.area.left]):
            cause = tr(
                "The heading of {name} is merged over the cells {area}, and column {letters} is filled too.",
                name=name,
                area=heading.area,
                letters=letters,
            )
            yield Problem(file, line, cause, tr("Unmerge the heading, and give each column its own."))
        else:
            cause = tr(
                "Column {letters} has no heading, so its cells, from {letters}{line} on, are not read.",
                letters=letters,
                line=line,
            )
            yield Problem(file, line, cause, tr("Give it a heading, or delete it."), is_notice=True)


def _rows_above(matcher: HeaderMatcher, file: str, located: Located) -> Iterator[Problem]:
    """Reports the first row above the header that is not a title: a second header, or a row that looks like data."""
    header, remedy = located.header, tr("Keep one header, and put every row of the table below it.")
    for line, row in located.head:
        if line >= header.line or len(row) < 2:
            continue
        other = matcher.match(line, row)
        if other.matches > 1 and is_whole(matcher, other) and header.line - line > 1:
            yield Problem(
                file, line, tr("The table has a header here, and another on line {line}.", line=header.line), remedy
            )
            return
        if _reads_as_data(matcher, header, row, located.sheet.delimiter):
            cause = tr(
                "This row looks like data, but lies above the header on line {line}, and is not read.", line=header.line
            )
            yield Problem(file, line, cause, remedy, is_notice=True)
            return


def _reads_as_data(matcher: HeaderMatcher, header: Header, row: Sequence[object], delimiter: str) -> bool:
    cells = dict(zip(header.names, map(own_cell, row), strict=False))
    required = [column for column in matcher.table.columns if column.required]
    try:
        for column in required:
            read_cell(column, cells.get(column.name, ""), Notation(decimal_mark(row, delimiter)))
    except ValueError:
        return False
    return any(column.kind != "text" and cells.get(column.name, "") != "" for column in required)
