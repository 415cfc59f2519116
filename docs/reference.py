"""Writes the reference pages from the schemas, the parameters and the exports. `make docs` runs it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path

from assets.engine.project import project
from assets.ingestion.parameter_definitions import built_in
from assets.language import in_language
from assets.reports.capacity_export import CAPACITY_EXPORTS
from assets.reports.month_export import EXPORTS
from assets.reports.programme_export import (
    OWN_PROGRAMME_EXPORTS,
    OWN_RESULTS_EXPORTS,
    PROGRAMME_EXPORTS,
    RESULTS_EXPORTS,
)
from assets.reports.season_export import SEASON_EXPORTS
from assets.workspace.period import Kind
from assets.workspace.rule_sets import ARGENTINA, BOLIVIA, COUNTRIES
from assets.workspace.schemas import ALL_TABLES, tables_of
from assets.workspace.schemas.metering import READING_LIST
from assets.workspace.schemas.model import Column, Table
from assets.workspace.schemas.programmes import ALTERNATIVE_SCHEDULE
from assets.workspace.schemas.spanish_names import SPANISH_NAMES

FOLDER = Path(__file__).parent
_READERS = {Kind.MONTH: "months", Kind.WEEK: "programmes", Kind.SEASON: "seasons"}
_STEPS = {
    "month": "first of a month",
    "day": "date",
    "hour": "time, on the hour",
    "interval": "time, on a spot interval",
    "quarter": "time, on a quarter hour",
    "minute": "time",
    "second": "time, with seconds",
}


def pages() -> dict[str, str]:
    written = {"inputs.md": _inputs(), "parameters.md": _parameters(), "outputs.md": _outputs()}
    return {name: "\n\n".join(["<!-- Written by `make docs`. -->", *parts]) + "\n" for name, parts in written.items()}


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def _inputs() -> Iterator[str]:
    yield "# Input tables"
    yield (
        "Each is `NAME.csv`, `NAME.xlsx` or a sheet of [the market's workbook](files.md#one-workbook). Optional "
        "columns are in italics. A table with no rows counts as absent. Headers and values may have any case, with or "
        "without accents. `despacho template NAME` writes a table's header, and explains it in Spanish or English. "
        "[Workspaces and files](files.md) says where they go and how they may be saved. Programmes are "
        "[weeks and days](programmes.md). A day's results read what a month does."
    )
    for table in (*ALL_TABLES.values(), READING_LIST, ALTERNATIVE_SCHEDULE):
        yield f"## {table.name}"
        yield f"{_english(table.meaning)} {_about(table)}"
        yield _table(("Column", "Holds", "Meaning", "Other headers"), map(_column, table.columns))
        if spellings := list(_spellings(table)):
            yield _table(("Column", "Value", "In Spanish, and other spellings"), spellings)


def _english(text: str) -> str:
    return in_language(text, "en")


def _spellings(table: Table) -> Iterator[tuple[str, str, str]]:
    for column in table.columns:
        for number, (value, others) in enumerate(column.choices.items()):
            yield "" if number else f"`{column.name}`", f"`{value}`", ", ".join(f"`{each}`" for each in others)


def _about(table: Table) -> str:
    key = ", ".join(f"`{name}`" for name in table.key)
    if table.span:
        rule = f"Spans of one {key} may not overlap." if key else "Spans may not overlap."
    else:
        rule = f"One row for each {key}."
    if not table.read_by:
        return rule
    read = [(c, kind) for c in COUNTRIES for kind in Kind if table.name in tables_of(c.name, kind)]
    if len(countries := {country for country, _ in read}) == 1:
        rule += f" {countries.pop().name.title()} only."
    kinds = {kind for _, kind in read}
    readers = [name for kind, name in _READERS.items() if kind in kinds]
    if readers:
        rule += f" Read by {', '.join(readers[:-1])}{' and ' if len(readers) > 1 else ''}{readers[-1]}."
    rule += f" Where absent: {_english(table.when_absent)}." if table.when_absent else " **Required.**"
    return f"{rule} In Spanish, its sheet is `{SPANISH_NAMES[table.name]}`."


def _column(column: Column) -> tuple[str, ...]:
    holds = ", ".join(f"`{choice}`" for choice in column.choices)
    holds = holds or column.unit or (_STEPS[column.step] if column.kind == "time" else column.kind)
    bounds = (("≥", column.at_least), (">", column.above), ("≤", column.at_most), ("default", column.default))
    holds = "; ".join([holds, *(f"{sign} {value}" for sign, value in bounds if value is not None)])
    listed = " or ".join(f"`{target.split('.')[0]}`" for target in column.refers_to)
    meaning = _english(column.meaning) + (f" Listed in {listed}." if listed else "")
    return f"`{column.name}`" if column.required else f"*`{column.name}`*", holds, meaning, ", ".join(column.spanish)


def _parameters() -> Iterator[str]:
    yield "# Parameters"
    yield (
        "A rule set keeps the values of the one that it amends, unless it lists its own. A row of the "
        "[`parameters`](inputs.md#parameters) table replaces a value from its month on, under any rule set."
    )
    for rule_set, group in groupby((*built_in(ARGENTINA), *built_in(BOLIVIA)), key=lambda each: each.rule_set):
        yield f"## {rule_set}"
        rows = ((f"`{p.parameter}`", p.value or "none", p.unit, p.valid_from, p.article, p.meaning) for p in group)
        yield _table(("Parameter", "Value", "Unit", "From", "Source", "Meaning"), rows).replace("$", r"\$")


_FORMATS = {
    "`csv`": "The default. Text is written exactly as it was given. If a spreadsheet would take a text such as `=1+1` "
    "for a formula, a warning on standard error names the first such cell.",
    "`xlsx`": "Text stays text, and the header is frozen and has filters. Excel keeps 15 digits, so a warning names "
    "the first number that has more. Warnings are also on a second sheet, `notes`. A table of more than 1,048,575 "
    "rows is refused.",
    "`parquet`": "Decimals are exact.",
}


def _outputs() -> Iterator[str]:
    yield "# Results"
    yield "## Exported tables"
    yield (
        "`despacho export TABLE MONTH` prints CSV in UTF-8, with a decimal point and no grouping. `start` is the start "
        "of a spot interval, as `2020-02-01 18:00`. Only ledger amounts are rounded to cents. Later versions "
        "may add columns. Each column's unit and codes are on its table's page in [Dagster](dagster.md) and in "
        "[dbt's docs](dbt.md). [Python](python.md) reads the same tables."
    )
    yield (
        "`--format` chooses among three formats, which have the same columns and rows. `--output FILE`, or `-o FILE`, "
        "writes the whole file or nothing, and takes the format from the file's suffix. Without it the table goes to "
        "standard output, which must be redirected for xlsx and Parquet."
    )
    yield _table(("Format", "What to know"), _FORMATS.items())
    rows = ((f"`{name}`", ", ".join(_names(each.columns)), each.meaning) for name, each in EXPORTS.items())
    yield _table(("Table", "Columns", "Holds"), rows)
    yield "## Bolivia's tables"
    rows = ((f"`{name}`", ", ".join(_names(each.columns)), each.meaning) for name, each in CAPACITY_EXPORTS.items())
    yield _table(("Table", "Columns", "Holds"), rows)
    yield "## A season's tables"
    yield "`despacho export TABLE season-2020-05`. Where no month has a table of that name, `2020-05` will do."
    rows = ((f"`{name}`", ", ".join(_names(each.columns)), each.meaning) for name, each in SEASON_EXPORTS.items())
    yield _table(("Table", "Columns", "Holds"), rows)
    for title, period, exports, own in (
        ("A week's or a day's tables", "day-2020-02-04", PROGRAMME_EXPORTS, OWN_PROGRAMME_EXPORTS),
        ("The tables of a day's results", "results-2020-02-04", RESULTS_EXPORTS, OWN_RESULTS_EXPORTS),
    ):
        yield f"## {title}"
        shared = ", ".join(f"`{name}`" for name in exports if name not in own)
        yield f"`despacho export TABLE {period}`. These are a month's tables, for the period's own intervals: {shared}."
        rows = ((f"`{name}`", ", ".join(_names(each.columns)), each.meaning) for name, each in own.items())
        yield _table(("Table", "Columns", "Holds"), rows)
    yield "## Concepts of the ledger"
    yield (
        "A positive amount is paid by the market; a purchase has a negative quantity. The other side of each line is "
        "the fund or account that its article names. Each line's `rule` cites that article."
    )
    for country in COUNTRIES:
        yield f"### {country.name.title()}"
        described = ((f"`{n}`", of["title"]["es"], of["formula"]["en"]) for n, of in project(country).charges.items())
        yield _table(("Concept", "On statements", "Formula"), described)
    yield "## Checks"
    yield (
        "A run makes those of its country. The last three are a season's, and the two before them a day's and its "
        "results'. One that blocks makes `run` exit 1, and its draft cannot be issued. One that stops also "
        "keeps anything from being priced into a draft."
    )
    effects = {(True, True): "stops", (True, False): "blocks", (False, False): "warns"}
    every = sorted(
        (project(ARGENTINA).result_checks | project(BOLIVIA).result_checks).values(),
        key=lambda check: [check.is_tagged(kind) for kind in (Kind.SEASON, Kind.RESULTS, Kind.DAY)],
    )
    made = ((f"`{c.name}`", effects[c.is_blocking, c.stops_the_run], c.description) for c in every)
    yield _table(("Check", "A fault", "Holds that"), made)


def _names(select_list: str) -> list[str]:
    return [column.split()[-1].strip('"') for column in re.sub(r"\([^()]*\)", "", select_list).split(",")]


if __name__ == "__main__":
    for page, text in pages().items():
        (FOLDER / page).write_text(text, encoding="utf-8")
