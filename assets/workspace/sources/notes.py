"""What the user is told about the files and sheets under `inputs/` that are not read."""

from collections.abc import Collection
from pathlib import Path

from assets.language import tr
from assets.workspace.problems import Problem, suggestion
from assets.workspace.schemas.spanish_names import SPANISH_NAMES, table_called
from assets.workspace.sources.market_workbooks import (
    READINGS_SHEET,
    WORKBOOK_NAME,
    WORKBOOK_SUFFIXES,
    is_named_as_the_market,
)
from assets.workspace.sources.sheet_names import sheet_names


def not_for_this_period(place: str) -> Problem:
    cause = tr("This table is read only by another country, or only by another kind of period.")
    return Problem(place, None, cause, tr("docs/inputs.md says which."), is_notice=True)


def unknown_file(file: str, path: Path, known: Collection[str]) -> Problem:
    """`known` has the names that a file or a folder here could have been meant to have."""
    if is_named_as_the_market(path):
        remedy = tr("Save it again, without a password. If it is very large, give its tables as files of their own.")
        return Problem(file, None, tr("This workbook cannot be opened."), remedy)
    cause = tr("No rule of this version reads this, so it has no effect on the settlement.")
    if (table := table_called(path.stem, known)) and path.stem != table:
        guess: str = tr("Did you mean {choice}? ", choice=table)
    else:
        guess = suggestion(path.stem, known, cutoff=0.8)
    remedy = guess + tr("Tables are NAME.csv or NAME.xlsx; meter files go under the month's smec/.")
    if path.suffix.lower() in WORKBOOK_SUFFIXES and any(
        table_called(sheet, known) for sheet in sheet_names(path) or ()
    ):
        remedy += " " + tr(
            "To have its sheets read as tables, call it {name}.", name=WORKBOOK_NAME + path.suffix.lower()
        )
    return Problem(file, None, cause, remedy, is_notice=True)


def unknown_sheet(place: str, sheet: str, known: Collection[str]) -> Problem:
    names = [*known, *SPANISH_NAMES.values(), *READINGS_SHEET.texts.values()]
    remedy = tr("`despacho template` lists the tables. A sheet whose name starts with _ gets no note.")
    cause = tr("No table has this sheet's name, so the sheet has no effect on the settlement.")
    return Problem(place, None, cause, suggestion(sheet, names, cutoff=0.8) + remedy, is_notice=True)


def misplaced_readings(place: str) -> Problem:
    cause = tr("The readings of this sheet are not read.")
    return Problem(place, None, cause, tr("Put them under inputs/, or in their month's folder."), is_notice=True)


def original_workbook(file: str) -> Problem:
    cause = tr("This workbook is not read, because each of its tables is also a file beside it.")
    return Problem(file, None, cause, tr("To have the workbook read, remove those files."), is_notice=True)


def replaced_file(file: str, other: str) -> Problem:
    cause = tr("This is not read, because {other} beside it holds the same table.", other=other)
    return Problem(file, None, cause, tr("Keep only one."), is_notice=True)


def given_twice(place: str, other: str) -> Problem:
    return Problem(place, None, tr("{other} beside it holds the same table.", other=other), tr("Keep only one."))


def misnamed_folder(folder: str) -> Problem:
    remedy = tr("Name it as 2020-02, season-2020-02, week-2020-02-03 (a Monday) or day-2020-02-04.")
    return Problem(folder, None, tr("This folder is not read."), remedy, is_notice=True)
