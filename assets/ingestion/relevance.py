"""Tells whether a changed input file affects a settled month.

A table that all months share, such as the exchange rates, grows as rows are added for later months. Those rows do not
make an earlier result out of date.
"""

from assets.ingestion.tables import read_table_file
from assets.workspace.database import append, connect, content_digest, create_table
from assets.workspace.problems import UserError
from assets.workspace.provenance import Provenance, provenance_changes
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.model import Table
from assets.workspace.snapshots import Snapshot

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
    for name, path in provenance.sources.tables.items():
        file = provenance.workspace.relative(path)
        if then["files"].get(file, files[file]) != files[file] and _differs_only_later(
            provenance, snapshot, ALL_TABLES[name], file
        ):
            files[file] = then["files"][file]
    return provenance_changes(then, now | {"files": files})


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
    with connect() as database:
        create_table(database, "now", table.sql_columns)
        append(database, "now", read.rows)
        bearing = (
            f"(select * exclude (file, line) from {rows} where {begins} < {horizon})" for rows in ("now", stored)
        )
        return len({content_digest(database, rows) for rows in bearing}) == 1
