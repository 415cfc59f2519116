"""Finds the files that a period reads."""

import os
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from assets.workspace.layout import TABLE_SUFFIXES, Workspace, entries
from assets.workspace.own_rules import own_rules
from assets.workspace.own_rules.in_force import READ_ALONE, RulesInForce
from assets.workspace.period import Kind, Period
from assets.workspace.periods import Day, months_of, parse_period
from assets.workspace.problems import Problem, UserError
from assets.workspace.schemas import ALL_TABLES, country_tables, tables_of
from assets.workspace.schemas.model import Table
from assets.workspace.sources import notes
from assets.workspace.sources.example_codes import is_only_a_template
from assets.workspace.sources.market_workbooks import (
    MarketWorkbook,
    is_named_as_the_market,
    market_workbook,
    sheet_place,
)

METER_FOLDER = "smec"


@dataclass
class Sources:
    tables: dict[str, Path] = field(default_factory=dict)
    meter_files: list[Path] = field(default_factory=list)
    unread: list[Path] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    # In a week that crosses a month's end: the second month's file of each table for which the two months differ.
    next_month_tables: dict[str, Path] = field(default_factory=dict)
    schemas: dict[str, Table] = field(default_factory=dict)  # of the tables that the period reads, given or not
    own_rules: RulesInForce = field(default_factory=RulesInForce)  # only a month has any
    left_out: list[str] = field(default_factory=list)  # given tables that are not read, because a rule stands alone
    rule_error: UserError | None = None  # why the own rules cannot be read; the period cannot be settled then
    # The files that have a sheet for each table. One that has sheets of readings is among `meter_files` too.
    workbooks: dict[Path, MarketWorkbook] = field(default_factory=dict)

    @property
    def table_files(self) -> list[tuple[str, Path]]:
        return [*self.tables.items(), *self.next_month_tables.items()]

    def sheet_of(self, table: str, path: Path) -> str | None:
        """The sheet that holds a table, if its file is a market's workbook."""
        sheets = self.workbooks[path].tables if path in self.workbooks else {}
        return next((sheet for sheet, name in sheets.items() if name == table), None)

    def place_of(self, workspace: Workspace, table: str, path: Path) -> str:
        return _place(workspace.relative(path), self.sheet_of(table, path))


def find_sources(workspace: Workspace, period: Period, switched: dict[str, bool] | None = None) -> Sources:
    """Finds a period's tables and meter files.

    A table is a file, or a sheet of a market's workbook. A table in a narrower folder replaces the same table in a
    wider one. From the widest, the folders are an own rule's, `inputs/`, the month's or the season's, the week's and
    the day's. `switched` names the own rules that a what-if turns on or off.
    """
    if period.kind == Kind.MONTH:
        return _find_for_month(workspace, period, switched)
    if not period.kind.is_programme:
        return _find_in(workspace, period, [period.first if period.kind == Kind.RESULTS else period])
    own: list[Period] = [period.week, period] if isinstance(period, Day) else [period]
    sources, *later = (_find_in(workspace, period, [month, *own]) for month in months_of(period))
    for found in later:
        for name, path in found.tables.items():
            if sources.tables.setdefault(name, path) != path:
                sources.next_month_tables[name] = path
        sources.workbooks |= found.workbooks
        sources.unread += [path for path in found.unread if path not in sources.unread]
        sources.problems += [problem for problem in found.problems if problem not in sources.problems]
    return sources


def _find_for_month(workspace: Workspace, month: Period, switched: dict[str, bool] | None) -> Sources:
    built_in = tables_of(workspace.market.country.name, Kind.MONTH)
    try:
        rules = RulesInForce.of(workspace, month.first, switched)
        schemas = {name: table for name, table in built_in.items() if name in READ_ALONE or not rules.stand_alone}
        own_files = {
            name: path for rule in rules.rules for name, path in rule.table_files.items() if name in rule.tables
        }
        sources = Sources(own_files, schemas=schemas | rules.tables, own_rules=rules)
    except UserError as error:
        sources = Sources(schemas=built_in, rule_error=error)
    return _find_in(workspace, month, [month], sources)


def _find_in(workspace: Workspace, period: Period, owners: list[Period], sources: Sources | None = None) -> Sources:
    """Looks in `inputs/`, and then in the folder of each of those periods."""
    country = workspace.market.country.name
    sources = sources or Sources(schemas=tables_of(country, period.kind))
    of_own_rules = _tables_of_own_rules(workspace)
    known = {*ALL_TABLES, *sources.schemas, *of_own_rules}
    for owner in (None, *owners):
        folder = _Folder(
            workspace, sources, period, owner, known, {*_tables_that_belong(country, owner), *of_own_rules}
        )
        folder.add_files()
    sources.problems += misnamed_months(workspace)
    return sources


@dataclass
class _Folder:
    """Adds what one folder holds to a period's sources."""

    workspace: Workspace
    sources: Sources
    period: Period
    owner: Period | None  # None for `inputs/` itself
    known: set[str]  # the names of all tables
    belonging: set[str]  # the tables that some run reads from this folder
    given: dict[str, tuple[Path, str | None]] = field(default_factory=dict)  # by table: its file and its sheet

    def add_files(self) -> None:
        paths = entries(self.workspace.month_inputs(self.owner) if self.owner else self.workspace.inputs)
        files = [
            path
            for path in paths
            if path.is_file() and path.suffix.lower() in TABLE_SUFFIXES and _name(path) in self.known
        ]
        for path in paths:
            if self.owner and self.owner.kind == Kind.MONTH and path.name.lower() == METER_FOLDER and path.is_dir():
                self.sources.meter_files += [] if self.period.kind.is_programme else _files_under(path)
            elif path in files:
                self._add_table(_name(path), path)
            elif book := market_workbook(path, self.known):
                self._add_workbook(path, book, files)
            elif self.owner or not path.is_dir():
                names = [*self.known, METER_FOLDER]
                self._leave_out(path, notes.unknown_file(self.workspace.relative(path), path, names))

    def _add_workbook(self, path: Path, book: MarketWorkbook, files: list[Path]) -> None:
        file = self.workspace.relative(path)
        exported = {_name(each) for each in files if not is_only_a_template(each)}
        if book.tables and exported.issuperset(book.tables.values()) and not is_named_as_the_market(path):
            # People keep their tables in one workbook, beside the files that they export from it.
            self._leave_out(path, notes.original_workbook(file))
            return
        if not is_named_as_the_market(path) and not self._is_the_whole_market(book, exported):
            # It may be an old copy or a study, which must not replace the market's tables unnoticed.
            self._leave_out(path, notes.unknown_file(file, path, self.known))
            return
        self.sources.workbooks[path] = book
        for sheet, table in book.tables.items():
            self._add_table(table, path, sheet)
        problems = self.sources.problems
        problems += (notes.unknown_sheet(sheet_place(file, sheet), sheet, self.known) for sheet in book.unknown)
        if self.owner and self.owner.kind != Kind.MONTH:
            problems += (notes.misplaced_readings(sheet_place(file, sheet)) for sheet in book.readings)
        elif book.readings and self.period.kind in (Kind.MONTH, Kind.RESULTS):
            self.sources.meter_files.append(path)

    def _is_the_whole_market(self, book: MarketWorkbook, exported: set[str]) -> bool:
        """Whether a workbook lists the agents, and no file in this folder or a wider one does."""
        listed = self.sources.tables.get("agents")
        has_others = "agents" in exported or (listed is not None and not is_only_a_template(listed))
        return "agents" in book.tables.values() and not has_others

    def _add_table(self, name: str, path: Path, sheet: str | None = None) -> None:
        sources, country = self.sources, self.workspace.market.country.name
        if name in sources.schemas:
            self.given[name] = self._one_of(self.given[name], (path, sheet)) if name in self.given else (path, sheet)
            sources.tables[name] = self.given[name][0]
        elif sources.own_rules.stand_alone and name in tables_of(country, Kind.MONTH):
            sources.left_out.append(name)
        elif name not in self.belonging:
            sources.unread += [] if sheet else [path]
            sources.problems.append(notes.not_for_this_period(_place(self.workspace.relative(path), sheet)))

    def _one_of(self, first: tuple[Path, str | None], second: tuple[Path, str | None]) -> tuple[Path, str | None]:
        """Reports a table that is given twice in this folder, and returns the file and sheet to read."""
        pairs = ((first, second), (second, first))
        templates = [pair for pair in pairs if is_only_a_template(pair[0][0])]
        # People work in LibreOffice, and keep the original beside the copy that they export.
        originals = [pair for pair in pairs if pair[0][0].suffix.lower() == ".ods" and not (first[1] or second[1])]
        for (left, _), kept in (*templates, *originals):
            self._leave_out(left, notes.replaced_file(self.workspace.relative(left), _place(kept[0].name, kept[1])))
            return kept
        place = _place(self.workspace.relative(second[0]), second[1])
        self._leave_out(first[0], notes.given_twice(place, _place(first[0].name, first[1])))
        return second

    def _leave_out(self, path: Path, problem: Problem) -> None:
        self.sources.unread.append(path)
        self.sources.problems.append(problem)


def _tables_of_own_rules(workspace: Workspace) -> set[str]:
    """The input tables of every own rule, in force or not. A month that a faulty rule applies to reports the fault."""
    names: set[str] = set()
    with suppress(UserError):
        for rule in own_rules(workspace):
            with suppress(UserError):
                names |= rule.tables.keys()
    return names


def _tables_that_belong(country: str, owner: Period | None) -> Collection[str]:
    """The tables that some run reads from a period's folder, or from `inputs/` if `owner` is None."""
    if owner is None:
        return country_tables(country)
    return tables_of(country, owner.kind) | (tables_of(country, Kind.WEEK) if owner.kind == Kind.MONTH else {})


def misnamed_months(workspace: Workspace) -> list[Problem]:
    return [
        notes.misnamed_folder(workspace.relative(path))
        for path in entries(workspace.inputs)
        if not _names_a_period(path.name) and path.is_dir()
    ]


def _names_a_period(name: str) -> bool:
    """Whether a folder of that name holds a period's inputs. A day's results have only their month's."""
    try:
        return parse_period(name).kind != Kind.RESULTS
    except ValueError:
        return False


def _place(file: str, sheet: str | None) -> str:
    return sheet_place(file, sheet) if sheet else file


def _name(path: Path) -> str:
    return path.stem.strip().lower()


def _files_under(folder: Path, ancestors: tuple[str, ...] = ()) -> Iterator[Path]:
    real = os.path.realpath(folder)
    if real not in ancestors:  # a symbolic link to a parent folder would recurse for ever
        for path in entries(folder):
            if path.is_dir():
                yield from _files_under(path, (*ancestors, real))
            elif path.is_file() or not path.exists():  # a broken link must be reported
                yield path
