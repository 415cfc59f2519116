"""Adds tables to a workspace as files with only a header. Such a table counts as absent until it has rows."""

from collections.abc import Iterable

from assets.language import tr
from assets.workspace.layout import TABLE_SUFFIXES, Workspace, entries
from assets.workspace.problems import Problem, UserError, suggestion
from assets.workspace.schemas import ALL_TABLES, country_tables
from assets.workspace.schemas.metering import READING_LIST
from assets.workspace.schemas.model import Table
from assets.workspace.schemas.spanish_names import SPANISH_NAMES, table_called
from assets.workspace.sources.market_workbooks import READINGS_SHEET, market_workbook, sheet_place
from assets.workspace.templates.saving import write_csv
from assets.workspace.text import fold


def named_tables(workspace: Workspace, names: Iterable[str]) -> list[Table]:
    """The tables with those names, in either language. It raises UserError for all the names that fit none."""
    available = country_tables(workspace.market.country.name)
    tables, problems = {}, []
    for text in (name.removesuffix(".csv") for name in names):
        if fold(text) in (*READINGS_SHEET.texts.values(), fold(READING_LIST.name)):
            tables[READING_LIST.name] = READING_LIST
        elif name := table_called(text, available):
            tables[name] = available[name]
        elif table_called(text, ALL_TABLES):
            cause = tr("The table {name} is read only in another country.", name=text)
            problems.append(Problem(None, None, cause, tr("`despacho template` lists the tables.")))
        else:
            guess = suggestion(text, [*available, *(SPANISH_NAMES[each] for each in available)])
            cause = tr("There is no input table called {name}.", name=text)
            problems.append(Problem(None, None, cause, guess + tr("`despacho template` lists the tables.")))
    if problems:
        raise UserError(*problems)
    return list(tables.values())


def shared_tables(workspace: Workspace) -> dict[str, str]:
    """Where each table is that `inputs/` gives to every period, as a file or as a sheet."""
    places = {}
    for path in entries(workspace.inputs):
        file, name = workspace.relative(path), path.stem.strip().lower()
        if name in ALL_TABLES and path.suffix.lower() in TABLE_SUFFIXES:
            places[name] = file
        elif book := market_workbook(path, ALL_TABLES):
            places |= {table: sheet_place(file, sheet) for sheet, table in book.tables.items()}
    return places


def add_templates(workspace: Workspace, tables: Iterable[Table]) -> dict[str, str]:
    """Writes a template of each table that `inputs/` lacks, and returns the new files by table.

    Every other folder's tables replace those of `inputs/`, so a template there hides no rows.
    """
    given, written = shared_tables(workspace), {}
    workspace.inputs.mkdir(exist_ok=True)
    for table in tables:
        if table.name not in given and table is not READING_LIST:
            write_csv(path := workspace.inputs / f"{table.name}.csv", table, [])
            written[table.name] = workspace.relative(path)
    return written
