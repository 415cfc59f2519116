"""Loads a period's files into the schema `inputs`, and finds every problem that their schemas show."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from time import perf_counter

from assets.ingestion.built_in import load_built_in
from assets.ingestion.carried import load_carried
from assets.ingestion.example_rows import drop_example_rows, example_notices, only_example_rows
from assets.ingestion.horizon import extend_forecasts
from assets.ingestion.meters.readings import load_readings
from assets.ingestion.programme_notices import programme_notices
from assets.ingestion.record import load_record
from assets.ingestion.rule_notices import rule_notices
from assets.ingestion.seasonal import take_from_season
from assets.ingestion.tables import read_source
from assets.ingestion.two_months import NEXT_MONTH, join_months, mark_absent_units
from assets.ingestion.validation import key_problems, reference_problems, rows_outside, spans_off_the_interval
from assets.ingestion.validity import OutOfTime, old_price_cap, validity_warnings
from assets.language import joined, tr
from assets.workspace import market
from assets.workspace.database import Database, append, create_tables, records, scalar
from assets.workspace.own_rules.in_force import belongs_to
from assets.workspace.period import Kind
from assets.workspace.problems import Problem, UserError, suggestion
from assets.workspace.provenance import Provenance
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.derived import READINGS
from assets.workspace.schemas.model import Table
from assets.workspace.snapshots import last_issued

ANY_COLUMN = "*"
Damage = dict[str, set[str]]  # for each table, the columns whose values cannot be trusted
ReadingLoader = Callable[[Database, Provenance], list[Problem]]


@dataclass
class Ingested:
    problems: list[Problem] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)  # tables with no file or no rows
    had_example_rows: set[str] = field(default_factory=set)  # tables from which the example's rows were left out
    out_of_time: list[OutOfTime] = field(default_factory=list)  # each is among the problems too
    damage: Damage = field(default_factory=dict)
    seconds: dict[str, float] = field(default_factory=dict)

    @property
    def errors(self) -> list[Problem]:
        return [problem for problem in self.problems if not problem.is_notice]

    @property
    def notices(self) -> list[Problem]:
        return [problem for problem in self.problems if problem.is_notice]

    @contextmanager
    def timing(self, name: str) -> Iterator[None]:
        began = perf_counter()
        yield
        self.seconds[name] = perf_counter() - began


def ingest(database: Database, provenance: Provenance, read_meters: ReadingLoader = load_readings) -> Ingested:
    """A run gives its own `read_meters`, which skips the work if the meter files have not changed."""
    database.execute("create schema if not exists inputs")
    # Every table is created, because shared models may read one that only another country gives.
    rules, tables = provenance.own_rules, provenance.sources.schemas
    create_tables(database, {f"inputs.{name}": table.sql_columns for name, table in (ALL_TABLES | tables).items()})
    kind = provenance.month.kind
    is_season = kind.family == Kind.SEASON
    found = Ingested([*provenance.sources.problems, *rule_notices(provenance)])
    damage = found.damage
    for table in tables.values():
        with found.timing(f"inputs.{table.name}"):
            load = _load_own_table if table.name in rules.tables else _load_table
            damage[table.name] = load(database, provenance, table, found)
    if any(ANY_COLUMN in damage[name] for name in found.had_example_rows):
        # One of the tables that lost example rows has an error. Skip the checks of the others too, because their
        # errors, such as "no prices are given", would hide that the example's rows were left out.
        damage |= {name: {ANY_COLUMN} for name in found.had_example_rows}
    found.problems += example_notices(database, provenance)
    mark_absent_units(database)
    extend_forecasts(database, provenance)
    if not (is_season or rules.stand_alone):
        found.problems += take_from_season(database, provenance, found.absent)
    _check_tables(database, provenance, found, damage, tables)

    built_in_problems = load_built_in(database, provenance)
    found.problems += built_in_problems
    damage["parameters_in_force"] = {ANY_COLUMN} if any(not each.is_notice for each in built_in_problems) else set()
    if not (damage["parameters_in_force"] or rules.stand_alone):
        in_force = records(database, "from inputs.parameters_in_force where article is not null")
        found.out_of_time = validity_warnings(provenance, in_force, found.absent)
        found.problems += [
            *(each.problem for each in found.out_of_time),
            *old_price_cap(provenance, in_force, found.absent),
        ]
    for table in tables.values():
        if table.name not in found.absent and (problems := list(spans_off_the_interval(database, table))):
            found.problems += problems
            damage[table.name] |= {ANY_COLUMN}
    (load_record if is_season else load_carried)(database, provenance)
    found.problems += programme_notices(database, provenance)
    if kind == Kind.MONTH:
        found.problems += _vanished_tables(provenance, found.absent)
    if kind.is_programme:
        create_tables(database, {"inputs.readings": READINGS.columns})
    elif not is_season:
        with found.timing("inputs.readings"):
            problems = read_meters(database, provenance)
        found.problems += problems
        damage["readings"] = {ANY_COLUMN} if any(not problem.is_notice for problem in problems) else set()
    return found


def _load_table(database: Database, provenance: Provenance, table: Table, found: Ingested) -> set[str]:
    """Fills the table from its file, if it has one, and returns the columns that cannot be trusted."""
    name, period = f"inputs.{table.name}", provenance.month
    path, damaged = provenance.sources.tables.get(table.name), set()
    if later := provenance.sources.next_month_tables.get(table.name):
        damaged |= _load_file(database, provenance, table, later, found)
        database.execute(f"create or replace temp table {NEXT_MONTH} as from {name}; delete from {name}")
    if path:
        damaged |= _load_file(database, provenance, table, path, found)
        if path.parent != provenance.workspace.inputs and period.kind == Kind.MONTH:
            found.problems += rows_outside(database, table, period.first)
    if later and not damaged:
        found.problems += join_months(database, table, period.first + 1)
    has_rows = path and scalar(database, f"select count(*) from {name}")
    if not damaged and not has_rows and provenance.rules.reads(table):
        found.absent.append(table.name)
        if not table.when_absent and not (period.kind.is_programme and table.name == "meters"):
            found.problems.append(_no_rows(provenance, table, path, found))
            return {ANY_COLUMN}
    return damaged


def _no_rows(provenance: Provenance, table: Table, path: Path | None, found: Ingested) -> Problem:
    """The error for a table that every month needs."""
    file, remedy = _place_of(provenance, table, path), joined(" ", [tr("Every month needs it."), table.meaning])
    if table.name in found.had_example_rows:
        return only_example_rows(file, table)
    if path:
        return Problem(file, None, tr("The table {table} has no rows.", table=table.name), remedy)
    return Problem(file, None, tr("The table {table} is missing.", table=table.name), remedy)


def _load_own_table(database: Database, provenance: Provenance, table: Table, found: Ingested) -> set[str]:
    """Fills the table of an own rule with the rows that belong to the month. Returns the damaged columns."""
    name, month = f"inputs.{table.name}", provenance.month.first
    path = provenance.sources.tables.get(table.name)
    if damaged := _load_file(database, provenance, table, path, found) if path else set():
        return damaged
    others = database.execute(
        f"delete from {name} where not ({belongs_to(table, month)}) returning file, line"
    ).fetchall()
    if others and path and path.parent == provenance.workspace.month_inputs(month):
        cause = tr(
            "Rows that are not of {month} are left out: {count}, from this one on.", month=month, count=len(others)
        )
        file, line = min(others)
        found.problems.append(Problem(file, line, cause, tr("Dates are read as ISO or day first: check them."), True))
    if table.when_absent or scalar(database, f"select count(*) from {name}"):
        return set()
    file = _place_of(provenance, table, path)
    cause = (
        tr("The table {table} has no rows for {month}.", table=table.name, month=month)
        if path
        else tr("The table {table} is missing.", table=table.name)
    )
    columns = ", ".join(column.name for column in table.columns)
    found.problems.append(
        Problem(file, None, cause, tr("A rule of this workspace needs it, with {columns}.", columns=columns))
    )
    return {ANY_COLUMN}


def _place_of(provenance: Provenance, table: Table, path: Path | None) -> str:
    return provenance.sources.place_of(provenance.workspace, table.name, path) if path else f"inputs/{table.name}.csv"


def _load_file(database: Database, provenance: Provenance, table: Table, path: Path, found: Ingested) -> set[str]:
    """Reads a file into its empty table, and returns the columns that cannot be trusted."""
    try:
        read = read_source(provenance.workspace, provenance.sources, table, path)
    except UserError as error:
        found.problems += error.problems
        return {ANY_COLUMN}
    append(database, f"inputs.{table.name}", read.rows)
    for notice in drop_example_rows(database, table):
        found.problems.append(notice)
        found.had_example_rows.add(table.name)
    clashes = list(key_problems(database, table, read.damaged))
    found.problems += read.problems + clashes
    return read.damaged | ({ANY_COLUMN} if clashes else set())


def _check_tables(
    database: Database, provenance: Provenance, found: Ingested, damage: Damage, tables: dict[str, Table]
) -> None:
    """Checks that each code that a table refers to is listed in the table that it refers to."""
    unreadable = {f"{name}.{column}" for name, columns in damage.items() for column in columns}

    def is_readable(target: str) -> bool:
        return not {target, f"{target.split('.')[0]}.{ANY_COLUMN}"} & unreadable

    for table in tables.values():
        for column in table.columns:
            if column.refers_to and table.name not in found.absent and all(map(is_readable, column.refers_to)):
                problems = list(reference_problems(database, table, column))
                found.problems += problems
                damage[table.name] |= {column.name} if problems else set()
    if is_readable("nodes.node"):
        found.problems += _market_node_problems(database, provenance)


def _market_node_problems(database: Database, provenance: Provenance) -> Iterator[Problem]:
    settings = provenance.workspace.market
    nodes = [node for (node,) in database.execute("select node from inputs.nodes").fetchall()]
    if settings.market_node not in nodes:
        cause = tr("The market_node {market_node} is not in nodes.", market_node=settings.market_node)
        remedy = suggestion(settings.market_node, nodes) + tr("Name the node at which the Market lies.")
        yield Problem(market.FILE, settings.line_of("market_node"), cause, remedy)


def _vanished_tables(provenance: Provenance, absent: list[str]) -> Iterator[Problem]:
    """Refuses a table that the last revision had and this month lacks, since that may turn a rule off by accident."""
    workspace = provenance.workspace
    if not (last := last_issued(workspace, provenance.month.first)):
        return
    for name in absent:
        had_rows = last.has(f"inputs.{name}") and last.manifest["tables"][f"inputs.{name}"]["rows"]
        if had_rows and name not in workspace.market.off and ALL_TABLES[name].when_absent:
            remedy = tr(
                'Add it. If it is right to go without, write off = ["{name}"] at the top of market.toml.', name=name
            )
            yield Problem(
                f"inputs/{provenance.month}",
                None,
                tr("The table {name} is missing, and {last} had it.", name=name, last=last),
                remedy,
            )
