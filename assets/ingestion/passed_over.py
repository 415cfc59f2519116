"""Notes about a workbook's sheets that hold data but are not read, and about hidden cells that are read."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from assets.ingestion.cells import tidy
from assets.ingestion.sheets import Sheet
from assets.ingestion.spreadsheets.grid import column_letters
from assets.language import joined, tr
from assets.workspace.problems import Problem, first_few


def data_rows(sheet: Sheet) -> Iterator[list[object]]:
    """The filled cells of each row that looks like data. A row with one cell of text is taken for prose."""
    for _, row in sheet.rows():
        if row.count("") < len(row):
            filled = [cell for cell in row if tidy(cell) != ""]
            if len(filled) > 1 or (filled and not isinstance(filled[0], str)):
                yield filled


def unread_sheets(file: str, sheets: Iterable[Sheet], remedy: str, is_notice: bool = True) -> Iterator[Problem]:
    """Yields one problem that names every one of those sheets that holds data."""
    names = [
        tr("{sheet} (hidden)", sheet=sheet.name) if sheet.is_hidden else sheet.name
        for sheet in sheets
        if any(data_rows(sheet))
    ]
    if len(names) == 1:
        yield Problem(
            file, None, tr("The sheet {sheet} holds data, and is not read.", sheet=names[0]), remedy, is_notice
        )
    elif names:
        yield Problem(
            file,
            None,
            tr("The sheets {joined} hold data, and are not read.", joined=joined(", ", names)),
            remedy,
            is_notice,
        )


def hidden_cells(file: str, sheet: Sheet, lines: Sequence[int], places: Iterable[int]) -> Iterator[Problem]:
    """Yields notes about the rows and columns that were read although they are hidden. A filter hides rows too."""
    if not sheet.grid:
        return
    survey, remedy = sheet.grid.survey, tr("Delete what should not count. Show the rest, and this note will go.")
    if hidden := [line for line in lines if line - 1 in survey.hidden_rows] if survey.hidden_rows else []:
        cause = tr("Hidden rows are read like the others: {names}.", names=first_few(_ranges(hidden)))
        yield Problem(file, hidden[0], cause, remedy, is_notice=True)
    if letters := [column_letters(place) for place in places if place in survey.hidden_columns]:
        cause = tr("Hidden columns are read like the others: {names}.", names=", ".join(letters))
        yield Problem(file, None, cause, remedy, is_notice=True)


def _ranges(lines: list[int]) -> list[str]:
    runs = ([line for _, line in run] for _, run in groupby(enumerate(lines), lambda each: each[1] - each[0]))
    return [
        tr("{first} to {last}", context="rows", first=run[0], last=run[-1]) if run[1:] else str(run[0]) for run in runs
    ]
