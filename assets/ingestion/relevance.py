"""Tells whether a changed input file affects a settled month.

A table that all months share, such as the exchange rates, grows as rows are added for later months. Those rows do not
make an earlier result out of date.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from assets.ingestion.rule_parameters import RuleValue, latest_values, read_rule_values
from assets.ingestion.tables import read_table_file
from assets.workspace.database import append, connect, content_digest, create_table
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.own_rules import own_rules
from assets.workspace.own_rules.in_force import belongs_to
from assets.workspace.problems import UserError
from assets.workspace.provenance import Provenance, provenance_changes
from assets.workspace.schemas.model import Table
from assets.workspace.snapshots import Snapshot, latest_revision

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
    for name, path in provenance.sources.tables.items() if is_declared_alike else ():
        file = provenance.workspace.relative(path)
        if file in changed and _differs_only_later(provenance, snapshot, provenance.sources.schemas[name], file):
            files[file] = then["files"][file]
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


def _differs_only_later(provenance: Provenance, snapshot: Snapshot, table: Table, file: str) -> bool:
    begins = next((column.sql_name for column in table.columns if column.kind in ("date", "time", "month")), None)
    path = provenance.workspace.root / file
    if not begins:
        return False
    try:
        read = read_table_file(table, file, path, provenance.workspace.market.currency)
        # A season's rows have no line.
        stored = f"(from {snapshot.scan(f'inputs.{table.name}')} where line is not null)"
    except UserError:
        return False
    if any(not problem.is_notice for problem in read.problems):
        return False
    horizon = f"timestamp '{provenance.month.horizon}' + interval {DAYS_AHEAD.get(table.name, 0)} day"
    matters = f"{begins} < {horizon}"
    if table.name in provenance.own_rules.tables:
        matters = belongs_to(table, provenance.month.first)
    with connect() as database:
        create_table(database, "now", table.sql_columns)
        append(database, "now", read.rows)
        bearing = (f"(select * exclude (file, line) from {rows} where {matters})" for rows in ("now", stored))
        return len({content_digest(database, rows) for rows in bearing}) == 1
