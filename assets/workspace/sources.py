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
from assets.workspace.problems import Problem, UserError, suggestion
from assets.workspace.schemas import ALL_TABLES, country_tables, tables_of
from assets.workspace.schemas.model import Table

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

    @property
    def table_files(self) -> list[tuple[str, Path]]:
        return [*self.tables.items(), *self.next_month_tables.items()]


def find_sources(workspace: Workspace, period: Period, switched: dict[str, bool] | None = None) -> Sources:
    """Finds a period's tables and meter files.

    A table in a narrower folder replaces the same table in a wider one. From the widest, the folders are an own
    rule's, `inputs/`, the month's or the season's, the week's and the day's. `switched` names the own rules that a
    what-if turns on or off.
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
    read, of_own_rules = sources.schemas, _tables_of_own_rules(workspace)
    known = {*ALL_TABLES, *read, *of_own_rules}
    for owner in (None, *owners):
        belonging = {*_tables_that_belong(country, owner), *of_own_rules}
        for path in entries(workspace.month_inputs(owner) if owner else workspace.inputs):
            is_table = path.is_file() and path.suffix.lower() in TABLE_SUFFIXES and _name(path) in known
            if owner and owner.kind == Kind.MONTH and path.name.lower() == METER_FOLDER and path.is_dir():
                sources.meter_files += [] if period.kind.is_programme else _files_under(path)
            elif is_table and _name(path) in read:
                _add_table(workspace, sources, path)
            elif is_table and sources.own_rules.stand_alone and _name(path) in tables_of(country, Kind.MONTH):
                sources.left_out.append(_name(path))
            elif not ((is_table and _name(path) in belonging) or (path.is_dir() and not owner)):
                sources.unread.append(path)
                sources.problems.append(_unread(workspace, path, is_table, known))
    sources.problems += misnamed_months(workspace)
    return sources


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
    cause = "This folder is not read."
    remedy = "Name it as 2020-02, season-2020-02, week-2020-02-03 (a Monday) or day-2020-02-04."
    return [
        Problem(workspace.relative(path), None, cause, remedy, is_notice=True)
        for path in entries(workspace.inputs)
        if not _names_a_period(path.name) and path.is_dir()
    ]


def _names_a_period(name: str) -> bool:
    """Whether a folder of that name holds a period's inputs. A day's results have only their month's."""
    try:
        return parse_period(name).kind != Kind.RESULTS
    except ValueError:
        return False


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


def _add_table(workspace: Workspace, sources: Sources, path: Path) -> None:
    other = sources.tables.get(_name(path))
    if other and other.parent == path.parent and ".ods" in (other.suffix.lower(), path.suffix.lower()):
        # People work in LibreOffice, and keep the original beside the copy that they export.
        original, path = (other, path) if other.suffix.lower() == ".ods" else (path, other)
        cause = f"This is not read, because {path.name} beside it holds the same table."
        sources.unread.append(original)
        sources.problems.append(Problem(workspace.relative(original), None, cause, "Keep only one.", is_notice=True))
    elif other and other.parent == path.parent:
        cause = f"{other.name} beside it holds the same table."
        sources.unread.append(other)
        sources.problems.append(Problem(workspace.relative(path), None, cause, "Keep only one."))
    sources.tables[_name(path)] = path


def _unread(workspace: Workspace, path: Path, is_table: bool, known: set[str]) -> Problem:
    if is_table:
        cause = "This table is read only by another country, or only by another kind of period."
        return Problem(workspace.relative(path), None, cause, "docs/inputs.md says which.", is_notice=True)
    guess = suggestion(path.stem, [*known, METER_FOLDER], cutoff=0.8)
    remedy = f"{guess}Tables are NAME.csv or NAME.xlsx; meter files go under the month's smec/."
    cause = "No rule of this version reads this, so it has no effect on the settlement."
    return Problem(workspace.relative(path), None, cause, remedy, is_notice=True)
