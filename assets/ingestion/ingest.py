"""Loads a month's or a season's files into the schema `inputs`, and finds all their problems in one pass."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from time import perf_counter

from assets.ingestion.built_in import load_built_in
from assets.ingestion.carried import CARRIED, load_carried
from assets.ingestion.meters.readings import load_readings
from assets.ingestion.record import load_record
from assets.ingestion.rule_checks import ANY_COLUMN, Damage, rule_problems
from assets.ingestion.seasonal import take_from_season
from assets.ingestion.tables import read_table_file
from assets.ingestion.validation import key_problems, reference_problems, rows_outside, spans_off_the_interval
from assets.ingestion.validity import OutOfTime, old_price_cap, validity_warnings
from assets.workspace import market
from assets.workspace.database import Database, append, content_digest, create_table, records, scalar
from assets.workspace.digests import digest, versions
from assets.workspace.fingerprints import Fingerprints
from assets.workspace.month import Season
from assets.workspace.problems import Problem, UserError, suggestion
from assets.workspace.provenance import Provenance
from assets.workspace.schemas import ALL_TABLES, tables_of
from assets.workspace.schemas.derived import BUILT_IN
from assets.workspace.schemas.model import Table
from assets.workspace.schemas.programmed import RECORDED
from assets.workspace.snapshots import latest_revision


@dataclass
class Ingested:
    problems: list[Problem] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)  # tables with no file or no rows
    out_of_time: list[OutOfTime] = field(default_factory=list)  # each is among the problems too
    fingerprints: dict[str, str] = field(default_factory=dict)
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


def ingest(
    database: Database, provenance: Provenance, prepare: Callable[[Ingested, list[str]], None] | None = None
) -> Ingested:
    """A run that will need the models that checks read gives `prepare`, and so builds them only once."""
    for schema in ("scratch", "checking"):  # a run that was killed may have left them
        database.execute(f"drop schema if exists {schema} cascade")
    database.execute("create schema if not exists inputs")
    is_season, country = isinstance(provenance.month, Season), provenance.rules.country
    found, tables = Ingested(list(provenance.sources.problems)), tables_of(country.name, is_season)
    for name in ALL_TABLES.keys() - tables:  # shared models may read what only another country gives
        create_table(database, f"inputs.{name}", ALL_TABLES[name].sql_columns)
        found.fingerprints[f"inputs.{name}"] = "absent"
    damage: Damage = {}
    for table in tables.values():
        with found.timing(f"inputs.{table.name}"):
            damage[table.name] = _load_table(database, provenance, table, found)
    if not is_season:
        found.problems += take_from_season(database, provenance, found.absent)
    _check_tables(database, provenance, found, damage, tables)

    built_in_problems = load_built_in(database, provenance)
    found.problems += built_in_problems
    damage["parameters_in_force"] = {ANY_COLUMN} if built_in_problems else set()
    if not built_in_problems:
        in_force = records(database, "from inputs.parameters_in_force")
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
    for name in (*tables, *BUILT_IN, *(RECORDED if is_season else CARRIED)):
        is_empty = name in found.absent
        found.fingerprints[f"inputs.{name}"] = "absent" if is_empty else content_digest(database, f"inputs.{name}")
    if not is_season:
        found.problems += _vanished_tables(provenance, found.absent)
        with found.timing("inputs.readings"):
            damage["readings"] = _load_readings(database, provenance, found)

    def prepared(names: list[str]) -> None:
        with found.timing("prepared"):
            prepare(found, names)  # type: ignore[misc]

    with found.timing("input checks"):
        is_sound = prepare and not found.errors
        found.problems += rule_problems(database, damage, is_season, country, prepared if is_sound else None)
    found.seconds["input checks"] -= found.seconds.pop("prepared", 0.0)
    return found


def _load_table(database: Database, provenance: Provenance, table: Table, found: Ingested) -> set[str]:
    """Gives the columns that cannot be trusted."""
    name, damaged = f"inputs.{table.name}", set()
    create_table(database, name, table.sql_columns)
    path = provenance.sources.tables.get(table.name)
    file = provenance.workspace.relative(path) if path else f"inputs/{table.name}.csv"
    if path:
        try:
            read = read_table_file(table, file, path, provenance.workspace.market.currency)
        except UserError as error:
            found.problems += error.problems
            return {ANY_COLUMN}
        append(database, name, read.rows)
        clashes = list(key_problems(database, table, read.damaged))
        found.problems += read.problems + clashes
        if path.parent != provenance.workspace.inputs and not isinstance(provenance.month, Season):
            found.problems += rows_outside(database, table, provenance.month)
        damaged = read.damaged | ({ANY_COLUMN} if clashes else set())
    if not damaged and not scalar(database, f"select count(*) from {name}") and provenance.rules.reads(table):
        found.absent.append(table.name)
        if not table.when_absent:
            cause = f"The table {table.name} {'has no rows' if path else 'is missing'}."
            found.problems.append(Problem(file, None, cause, f"Every month needs it. {table.meaning}"))
            return {ANY_COLUMN}
    return damaged


def _check_tables(
    database: Database, provenance: Provenance, found: Ingested, damage: Damage, tables: dict[str, Table]
) -> None:
    """What one table says of another."""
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
        cause = f"The market_node {settings.market_node} is not in nodes."
        remedy = f"{suggestion(settings.market_node, nodes)}Name the node at which the Market lies."
        yield Problem(market.FILE, settings.line_of("market_node"), cause, remedy)


def _vanished_tables(provenance: Provenance, absent: list[str]) -> Iterator[Problem]:
    """A table that goes missing would turn its rule off, and nobody might have meant that."""
    workspace = provenance.workspace
    issued = (latest_revision(workspace, month) for month in reversed(workspace.months()) if month <= provenance.month)
    if not (last := next(filter(None, issued), None)):
        return
    for name in absent:
        had_rows = last.has(f"inputs.{name}") and last.manifest["tables"][f"inputs.{name}"]["rows"]
        if had_rows and name not in workspace.market.off and ALL_TABLES[name].when_absent:
            remedy = f'Add it. If it is right to go without, write off = ["{name}"] at the top of {market.FILE}.'
            yield Problem(
                f"inputs/{provenance.month}", None, f"The table {name} is missing, and {last} had it.", remedy
            )


def _load_readings(database: Database, provenance: Provenance, found: Ingested) -> set[str]:
    """Meter files are read again only when they or the list of channels have changed."""
    files = {
        name: provenance.files[name] for name in map(provenance.workspace.relative, provenance.sources.meter_files)
    }
    channels = content_digest(database, "(select meter, channel, installed, removed from inputs.meters)")
    fingerprint = found.fingerprints["inputs.readings"] = digest(files, channels, provenance.month, versions())
    memo = Fingerprints(database)
    if not memo.holds("inputs.readings", fingerprint):
        memo.forget("inputs.readings")
        memo.keep("inputs.readings", fingerprint, [asdict(problem) for problem in load_readings(database, provenance)])
    problems = [Problem(**problem) for problem in memo.note("inputs.readings")]
    found.problems += problems
    return {ANY_COLUMN} if any(not problem.is_notice for problem in problems) else set()
