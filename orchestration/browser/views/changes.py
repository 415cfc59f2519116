"""The input rows that differ between two results. There may be millions, so only one page of them is fetched."""

import re
from datetime import datetime
from decimal import Decimal
from typing import BinaryIO

from assets.language import in_language, tr
from assets.reports.documents.language import Language
from assets.reports.explain.words import number
from assets.reports.export import Format, write_rows
from assets.workspace.database import scalar
from assets.workspace.schemas import ALL_TABLES
from orchestration.browser.comparison import Pair
from orchestration.browser.page import Download, Page
from orchestration.browser.shown import results_of
from orchestration.browser.tables import Column, Part, Row, Table
from orchestration.browser.visit import Visit, no_such_page

_CHANGES = {"added": tr("Added"), "removed": tr("Removed"), "changed": tr("Changed")}
_READ_TABLES = {"readings": tr("meter readings"), "parameters_in_force": tr("parameters in force")}
_ROWS = "from input_changes where source <> 'basis'"
_IN_ORDER = f"{_ROWS} order by source, key, change"
_ROWS_A_PAGE = 100


def changes(visit: Visit) -> Page | Download:
    if len(results := results_of(visit, visit.period)) < 2:
        raise no_such_page()
    pair = Pair(visit, results)
    pair.tables.attach("input_changes")
    database = pair.tables.database
    if visit.text("download"):

        def write(output: BinaryIO, file_format: Format) -> None:
            write_rows(database.sql(_IN_ORDER), "input_changes", output, file_format)

        return Download(f"{pair.file_prefix}-input_changes", write)
    part = Part.of(visit, range(scalar(database, f"select count(*) {_ROWS}")), _ROWS_A_PAGE)
    found = pair.tables.rows(f"{_IN_ORDER} limit {_ROWS_A_PAGE} offset {part.first - 1}")
    headers = [tr("Table"), tr("Change"), tr("Row"), *pair.titles, tr("File"), tr("Line", context="of a file")]
    columns = list(map(Column, ("source", "change", "key", "previous", "current", "file", "line"), headers))
    rows = [_in_words(visit.say, row) for row in found]
    table = Table("changes", tr("Rows: {count:,}", count=part.total), columns, rows, can_be_sorted=False)
    trail = [(tr("Comparison"), pair.address("compare"))]
    content = {"pair": pair, "part": part}
    return Page("changes.html", tr("Input rows that differ"), content, [table], pair.after, "compare", trail)


def _in_words(say: Language, row: Row) -> Row:
    def values(text: str | None) -> str | None:
        return text and _with_headers(row["source"], _localised(say, text))

    return row | {
        "source": _READ_TABLES.get(row["source"]) or say.table(row["source"]),
        "change": _CHANGES[row["change"]],
        "line": row["line"] and str(row["line"]),
        "key": row["key"] and _localised(say, row["key"]),
        "previous": values(row["previous"]),
        "current": values(row["current"]),
    }


def _with_headers(source: str, text: str) -> str:
    """Translates the column names of an input table in a text, so that `price=30` is `precio=30` in Spanish."""
    headers = {column.sql_name: column.header for column in ALL_TABLES[source].columns} if source in ALL_TABLES else {}
    return re.sub(r"(?<!\S)\w+(?==)", lambda found: in_language(headers.get(found[0], found[0])), text)


def _localised(say: Language, text: str) -> str:
    """Writes the decimals and times in a text such as `kwh=7500.000000` as the language does."""

    def as_time(found: re.Match[str]) -> str:
        try:
            return say.date(datetime.fromisoformat(found[0]))
        except ValueError:  # a user's text that only looks like a time
            return found[0]

    text = re.sub(r"(?<![^ =])-?[0-9]{1,18}\.[0-9]{6,}(?!\S)", lambda found: number(Decimal(found[0])), text)
    return re.sub(r"\d{4}-\d\d-\d\d \d\d:\d\d:00", as_time, text)
