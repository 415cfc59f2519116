"""Compares a run's input tables with those of issued programmes, and notes the rows that the run lacks.

A table in a week's or a day's folder replaces the whole table, and a month reads neither folder. So a row is easily
lost on the way from one period to the next.
"""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import PurePosixPath

from assets.ingestion.tables import read_source
from assets.language import tr
from assets.workspace.database import Database, append, create_table, literal, records
from assets.workspace.period import Kind
from assets.workspace.periods import Day, Week
from assets.workspace.problems import Problem, first_few
from assets.workspace.programmes import Held, dates_between
from assets.workspace.provenance import Provenance
from assets.workspace.schemas import ALL_TABLES, tables_of
from assets.workspace.schemas.model import Table
from assets.workspace.snapshots import latest_revision
from assets.workspace.sources import find_sources

# A programme has forecasts of these, and a month has what happened. They are expected to differ.
_FORECASTS = {"agent_forecasts", "availability", "demand_forecast", "fuel_stocks", "inflows", "temperatures"}


def rows_that_a_month_lacks(database: Database, provenance: Provenance) -> Iterator[Problem]:
    """A warning for each table in which a programme was issued with rows that the month does not have."""
    country, issued = provenance.rules.country.name, [*provenance.programmes.in_force, *_issued_weeks(provenance)]
    shared = tables_of(country, Kind.MONTH).keys() & tables_of(country, Kind.DAY).keys()
    for name in sorted(shared - _FORECASTS):
        changed = [held for held in issued if _has_another_file(held, name, provenance)]
        queries = " union all ".join(_lacking(held, ALL_TABLES[name]) for held in changed)
        if changed and (found := records(database, f"from ({queries}) order by programme, line")):
            programmes = first_few(list(dict.fromkeys(row["programme"] for row in found)))
            cause = tr(
                "{month} lacks rows of {name} that were issued with {programmes}, such as this one. An issued day "
                "keeps its prices and schedule, but every amount comes from the month's own tables.",
                month=provenance.month,
                name=name,
                programmes=programmes,
            )
            remedy = tr(
                "If those rows are right, put them in the month's {name}. If they are not, issue the days again.",
                name=name,
            )
            yield Problem(found[0]["file"], found[0]["line"], cause, remedy, is_notice=True, is_prominent=True)


def _issued_weeks(provenance: Provenance) -> Iterator[Held]:
    period = provenance.month
    for week in dict.fromkeys(map(Week.containing, dates_between(period.start, period.end))):
        if result := latest_revision(provenance.workspace, week):
            yield Held(result, max(week.start, period.start), min(week.end, period.end))


def _has_another_file(held: Held, table: str, provenance: Provenance) -> bool:
    """Whether a programme read that table from a file that the month does not read, or that has changed since.

    A week sets no prices, so only the files of its own folder matter.
    """
    period = held.result.month
    return any(
        _may_hold(path, table) and (period.kind == Kind.DAY or path.parent.name == str(period))
        for name, checksum in held.result.manifest["basis"]["files"].items()
        if provenance.files.get(name) != checksum and (path := PurePosixPath(name))
    ) and held.result.has(f"inputs.{table}")


def _may_hold(path: PurePosixPath, table: str) -> bool:
    """Whether a programme's file is named for that table. A file that is named for none is a market's workbook."""
    name = path.stem.strip().lower()
    return name == table or name not in ALL_TABLES


def _lacking(held: Held, table: Table) -> str:
    """A query of the programme's rows, within the time for which it holds, that the run's own table lacks."""
    name, start, end = f"inputs.{table.name}", f"timestamp '{held.start}'", f"timestamp '{held.end}'"
    stored = f"(from {held.result.scan(name)} union all by name (from {name} limit 0))"  # with any newer columns
    columns = [each for each in table.columns if each.sql_name not in (table.span or ())]
    same = [f"issued.{each.sql_name} is not distinct from own.{each.sql_name}" for each in columns]
    within = [
        f"issued.{each.sql_name} >= date_trunc('{'day' if each.kind == 'date' else 'month'}', {start}) "
        f"and issued.{each.sql_name} < {end}"
        for each in columns
        if each.name in table.key and each.kind in ("date", "month")
    ]
    if table.span:
        since, until = table.span
        within.append(f"coalesce(issued.{since} < {end}, true) and coalesce(issued.{until} > {start}, true)")
        same.append(f"greatest(issued.{since}, {start}) = greatest(own.{since}, {start})")
        same.append(f"least(issued.{until}, {end}) = least(own.{until}, {end})")
    return f"""
        select {literal(str(held.result.month))} as programme, issued.file, issued.line
        from {stored} as issued anti join {name} as own on {" and ".join(same)}
        where {" and ".join(["issued.line is not null", *within])}
    """


def outages_that_a_programme_lacks(database: Database, provenance: Provenance) -> Iterator[Problem]:
    """Warns of outages that this programme lacks, though the month's table or an earlier programme has them.

    The month's breakdowns count only once they have begun, so that a past day can be programmed as it was foreseen.
    """
    period, programmes, table = provenance.month, provenance.programmes, ALL_TABLES["availability"]
    create_table(database, "known_outages", table.sql_columns, None)
    of_the_month = find_sources(provenance.workspace, period.first)
    months_file = of_the_month.tables.get(table.name)
    if months_file and months_file != provenance.sources.tables.get(table.name):
        read = read_source(provenance.workspace, of_the_month, table, months_file)
        append(database, "known_outages", read.rows)
        database.execute("delete from known_outages where cause = 'forced' and valid_from > ?", [period.start])
    before = [held.result for held in (*programmes.in_force, *programmes.earlier[-1:])]
    for result in (*before, *([programmes.week] if isinstance(period, Day) and programmes.week else [])):
        database.execute(f"insert into known_outages by name from {result.scan('inputs.availability')}")
    sql = """
        select distinct unit, file from known_outages as known
        anti join inputs.availability as own
            on own.unit = known.unit and own.valid_from < least(known.valid_to, $end)
            and own.valid_to > greatest(known.valid_from, $start)
        where valid_from < $end and valid_to > $start and unit in (select unit from inputs.units)
        order by file, unit
    """
    units: dict[str, list[str]] = defaultdict(list)
    for row in records(database, sql, {"start": period.start, "end": period.end}):
        units[row["file"]].append(row["unit"])
    database.execute("drop table known_outages")
    for file, codes in units.items():
        cause = tr(
            "This file gave an outage of {names} within {period}, but this run has no such outage.",
            names=first_few(codes),
            period=period,
        )
        remedy = tr(
            "If the outage still holds, add it to the availability that this period reads. A table is replaced whole."
        )
        yield Problem(file, None, cause, remedy, is_notice=True, is_prominent=True)
