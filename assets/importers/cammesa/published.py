"""The published tables in a set of files, and which of them a month lacks."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import cached_property
from itertools import groupby, islice
from pathlib import Path

import pandas as pd

from assets.importers.cammesa.finding import find_tables, list_files
from assets.importers.cammesa.layouts import FUEL, MARGINAL_COST, Layout
from assets.importers.cammesa.reading import AS_PUBLISHED, Found, refuse_first
from assets.language import joined, tr
from assets.workspace.month import Month
from assets.workspace.problems import Problem, UserError, refusal
from assets.workspace.text import fold

_BALANCE = {"importacion": "imports_mwh", "ofertatotal": "supply_mwh"}
_SAME_MWH = 0.5


class Published:
    def __init__(self, paths: Sequence[Path]) -> None:
        self.files = {str(path): find_tables(path) for path in list_files(paths)}
        self._tables: dict[Layout, pd.DataFrame] = {}

    def found(self, layout: Layout) -> list[Found]:
        return [each for tables in self.files.values() for each in tables if each.layout is layout]

    def table(self, layout: Layout) -> pd.DataFrame:
        """The rows of this layout from every file. The result is empty if no file has the layout."""
        assert layout is not MARGINAL_COST, "the answer is not an input"
        if layout not in self._tables:
            parts = [each.read() for each in self.found(layout)]
            empty = pd.DataFrame(columns=[*layout.columns, "file", "line"])
            self._tables[layout] = pd.concat(parts, ignore_index=True) if parts else empty
        return self._tables[layout]

    def monthly(self, layout: Layout, first: Month, last: Month) -> pd.DataFrame:
        """The rows from `first` to `last`, each month from one file. Files that share a month must agree on its MWh."""
        rows = self.table(layout)
        rows = rows[(rows["month"] >= first.start) & (rows["month"] <= last.start)]
        totals = rows.groupby(["month", "file"], as_index=False).agg(mwh=("mwh", "sum"), line=("line", "min"))
        kept = totals.drop_duplicates("month")
        both = totals.merge(kept, on="month", suffixes=("", "_kept"))
        if len(differing := both[(both["mwh"] - both["mwh_kept"]).abs() > _SAME_MWH]):
            row = differing.iloc[0]
            cause = tr(
                "It gives {mwh:,.0f} MWh for {month:%Y-%m}, and {file_kept} gives {mwh_kept:,.0f}.",
                mwh=row.mwh,
                month=row.month,
                file_kept=row.file_kept,
                mwh_kept=row.mwh_kept,
            )
            raise refusal(cause, tr("Leave out the one that is older or cut short."), row.file, int(row.line))
        return rows.merge(kept[["month", "file"]])

    @cached_property
    def balance(self) -> pd.DataFrame:
        """Imports and total supply by month, from the summary above the rows of fuel."""
        figures: dict[pd.Timestamp, dict[str, object]] = {}
        for found in self.found(FUEL):
            months: dict[int, pd.Timestamp] = {}
            for line, cells in islice(found.sheet.rows(), found.header_line - 1):
                months = months or {n: pd.Timestamp(cell) for n, cell in enumerate(cells) if isinstance(cell, date)}
                for name in filter(None, (_BALANCE.get(fold(str(cell))) for cell in cells[:2])):
                    for place, month in months.items():
                        if not isinstance(cells[place], int | float):
                            cause = tr("The summary has no figure for {month:%Y-%m}.", month=month)
                            raise refusal(cause, AS_PUBLISHED, found.file, line)
                        figures.setdefault(month, {})[name] = cells[place]
        return pd.DataFrame.from_dict(figures, orient="index").reindex(columns=list(_BALANCE.values())).dropna()

    def lack(self, layout: Layout, month: Month, covered: Iterable[Month], title: str = "") -> list[Problem]:
        """A list with one problem if `month` is not in `covered`, and otherwise an empty list."""
        months, title = sorted(set(covered)), title or layout.title
        if month in months:
            return []
        files = sorted({each.file for each in self.found(layout)})
        has = (
            tr("The files cover only {spans}.", spans=spans(months))
            if months
            else tr("The files have no whole month of it.")
        )
        held = has if files else tr("None of the files holds it.")
        cause = tr("{month} lacks {title}. {held}", month=month, title=title, held=held)
        remedy = tr("Add a file that covers the month, or choose a month that is covered.")
        return [Problem(files[0] if len(files) == 1 else None, None, cause, remedy)]


def require(problems: Sequence[Problem]) -> None:
    if problems:
        raise UserError(*problems)


def require_not_negative(rows: pd.DataFrame, *columns: str) -> None:
    for column in columns:
        negative = rows.assign(figure=rows[column])[rows[column] < 0]
        refuse_first(negative, lambda row: tr("The figure {figure} is negative.", figure=row["figure"]))


def months_of(times: Iterable[pd.Timestamp]) -> set[Month]:
    return {Month(each.year, each.month) for each in set(times)}


def spans(months: Sequence[Month]) -> str:
    """Formats sorted months as ranges, such as `2020-02, 2023-01 to 2023-12`."""
    runs = ([month for _, month in run] for _, run in groupby(enumerate(months), lambda each: each[1] - each[0]))
    return joined(
        ", ", (str(run[0]) if len(run) == 1 else tr("{first} to {last}", first=run[0], last=run[-1]) for run in runs)
    )
