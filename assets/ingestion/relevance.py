"""Tells whether a changed input file affects a settled month.

A table that all months share, such as the exchange rates, grows as rows are added for later months. Those rows do not
make an earlier result out of date.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from assets.ingestion.meters.receive import Receiver
from assets.ingestion.rule_parameters import RuleValue, latest_values, read_rule_values
from assets.ingestion.tables import read_source
from assets.workspace.database import append, connect, content_digest, create_table
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.own_rules import own_rules
from assets.workspace.own_rules.in_force import belongs_to
from assets.workspace.period import Kind
from assets.workspace.problems import UserError
from assets.workspace.provenance import Provenance, provenance_changes
from assets.workspace.schemas.model import Table
from assets.workspace.snapshots import Snapshot, latest_revision
from assets.workspace.sources import Sources, find_sources
from assets.workspace.sources.example_codes import is_only_a_template

if TYPE_CHECKING:
    from assets.workspace.own_rules.rule import OwnRule

# How many days past the month's end a table is read. The month's last week runs on into the next month, a deposit looks
# three months ahead, and limits on contracts go by the year.
DAYS_AHEAD = {
    "calendar": 6,
    "availability_findings": 366,  # a finding dates an outage back into earlier months
    "agent_forecasts": 92,
    **dict.fromkeys(("contracts", "contract_terms", "agent_months", "firm_energy"), 366),
}


def changes_that_matter(provenance: Provenance, snapshot: Snapshot) -> list[str]:
    """How the inputs differ from those of a result, in words. Changes to rows for later months are left out."""
    then, now = snapshot.manifest["basis"], provenance.record()
    files = dict(now["files"])
    changed = {file for file in files if then["files"].get(file, files[file]) != files[file]}
    # If a rule's yml has changed, its tables may no longer have the columns that the result stored.
    declaring = {entry.file for rule in provenance.own_rules.rules for entry in rule.table_entries}
    is_declared_alike = all(then["files"].get(file) == files[file] for file in declaring)
    for file in changed if is_declared_alike else ():
        if _says_the_same(provenance, snapshot, provenance.workspace.root / file):
            files[file] = then["files"][file]
    for name, path in provenance.sources.tables.items():
        file = provenance.workspace.relative(path)
        if file not in then["files"] and _is_blank_template(provenance, provenance.sources.schemas[name], path):
            del files[file]
    for file in _rule_files_with_no_effect(provenance):
        del files[file]
        files |= {file: then["files"][file]} if file in then["files"] else {}
    return provenance_changes(then, now | {"files": files})


def _rule_files_with_no_effect(provenance: Provenance) -> Iterator[str]:
    """The own rules' settings and parameters that say the same about the month as the latest revision's copies do.

    Giving a rule a last month, or a parameter a later value, thus leaves the earlier months as they were issued.
    """
    month, revision = provenance.month.first, latest_revision(provenance.workspace, provenance.month)
    if not (revision and provenance.own_rules):
        return
    with suppress(UserError):
        issued = {rule.name: rule for rule in own_rules(Workspace(revision.folder))}
        for rule in (rule for rule in provenance.own_rules.rules if rule.name in issued):
            if rule.settings.without_months() == issued[rule.name].settings.without_months():
                yield rule.settings_source.file
            if rule.parameters_file and _values(rule, month) == _values(issued[rule.name], month):
                yield provenance.workspace.relative(rule.parameters_file)


def _values(rule: "OwnRule", month: Month) -> dict[str, RuleValue]:
    values, problems = read_rule_values(rule)
    if errors := [problem for problem in problems if not problem.is_notice]:
        raise UserError(*errors)
    in_force = (each for each in latest_values(values, month).values() if not each.has_ended_by(month))
    return {each.parameter: replace(each, last_month=None, file="", line=0) for each in in_force}


def _is_blank_template(provenance: Provenance, table: Table, path: Path) -> bool:
    with suppress(UserError):
        if is_only_a_template(path):
            read = read_source(provenance.workspace, provenance.sources, table, path)
            return not (read.rows or read.problems)
    return False


def _says_the_same(provenance: Provenance, snapshot: Snapshot, path: Path) -> bool:
    """Whether a changed file gives the period all that it gave the result, and nothing else."""
    sources = provenance.sources
    tables = [sources.schemas[name] for name in _tables_in(sources, path)]
    if path in sources.workbooks:
        is_comparable = _has_the_same_sheets_and_readings(provenance, snapshot, path)
    else:
        is_comparable = bool(tables and _first_date(tables[0]))
    return is_comparable and all(_differs_only_later(provenance, snapshot, table, path) for table in tables)


def _tables_in(sources: Sources, path: Path) -> set[str]:
    return {name for name, each in sources.tables.items() if each == path}


def _has_the_same_sheets_and_readings(provenance: Provenance, snapshot: Snapshot, path: Path) -> bool:
    """Compares a market's workbook with the copy of it that the revision keeps."""
    sources, file = provenance.sources, provenance.workspace.relative(path)
    revision = snapshot if snapshot.revision else latest_revision(provenance.workspace, provenance.month)
    if not revision or sources.next_month_tables:
        return False
    with suppress(UserError, OSError):
        issued, copy = find_sources(Workspace(revision.folder), provenance.month), revision.folder / file
        if copy in issued.workbooks and _tables_in(issued, copy) == _tables_in(sources, path):
            return _readings(revision, issued, copy, file) == _readings(revision, sources, path, file)
    return False


def _readings(revision: Snapshot, sources: Sources, path: Path, file: str) -> str:
    """A fingerprint of the period's readings in a market's workbook. Raises UserError if they cannot be read."""
    if revision.month.kind not in (Kind.MONTH, Kind.RESULTS):
        return ""
    with revision.connect("inputs.meters") as database:
        receiver = Receiver(database)
        sheets = sources.workbooks[path].readings if path in sources.meter_files else ()
        receiver.receive([(file, path.read_bytes())], {file: sheets})
        if errors := [problem for problem in receiver.problems if not problem.is_notice]:
            raise UserError(*errors)
        within = f"interval_end > '{revision.month.first.start}' and interval_end <= '{revision.month.end}'"
        return content_digest(database, f"(select channel_id, interval_end, kwh from temp.received where {within})")


def _first_date(table: Table) -> str | None:
    return next((column.sql_name for column in table.columns if column.kind in ("date", "time", "month")), None)


def _differs_only_later(provenance: Provenance, snapshot: Snapshot, table: Table, path: Path) -> bool:
    try:
        read = read_source(provenance.workspace, provenance.sources, table, path)
        # A season's rows have no line.
        stored = f"(from {snapshot.scan(f'inputs.{table.name}')} where line is not null)"
    except UserError:
        return False
    if any(not problem.is_notice for problem in read.problems):
        return False
    horizon = f"timestamp '{provenance.month.horizon}' + interval {DAYS_AHEAD.get(table.name, 0)} day"
    # A row with no date, such as a meter that has always been installed, holds in every month.
    matters = f"coalesce({_first_date(table) or 'null'} < {horizon}, true)"
    if table.name in provenance.own_rules.tables:
        matters = belongs_to(table, provenance.month.first)
    columns = "* exclude (file, line)"
    if table.optional_span:  # a meter that is removed in a later month is as before in this one
        until = table.optional_span[1]
        columns += f" replace (if({until} < {horizon}, {until}, null) as {until})"
    with connect() as database:
        create_table(database, "now", table.sql_columns)
        append(database, "now", read.rows)
        bearing = (f"(select {columns} from {rows} where {matters})" for rows in ("now", stored))
        return len({content_digest(database, rows) for rows in bearing}) == 1
