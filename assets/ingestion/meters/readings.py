"""Loads the month's meter files into `inputs.readings`."""

from assets.ingestion.meters.archives import Unpacker
from assets.ingestion.meters.receive import Receiver
from assets.ingestion.meters.reconcile import reconcile
from assets.language import tr
from assets.workspace.database import Database
from assets.workspace.period import Kind
from assets.workspace.problems import Problem
from assets.workspace.provenance import Provenance

# The steps pass their rows in temporary tables, which DuckDB neither compresses nor writes to its log.
_WORKING_TABLES = ("channels", "files", "received", "service", "even", "timed", "other", "fifths", "repeats")
_DROP_WORKING_TABLES = "drop view temp.with_intervals; " + "; ".join(f"drop table temp.{n}" for n in _WORKING_TABLES)


def load_readings(database: Database, provenance: Provenance) -> list[Problem]:
    """Writes `inputs.readings`. `inputs.meters` must be loaded first, because it lists the channels to read."""
    unpacker, receiver = Unpacker(), Receiver(database)
    relative, sources = provenance.workspace.relative, provenance.sources
    receiver.receive(
        unpacker.files({relative(path): path for path in sources.meter_files}),
        {relative(path): book.readings for path, book in sources.workbooks.items()},
    )
    problems = [
        *unpacker.problems,
        *receiver.problems,
        *reconcile(database, provenance.month.first, provenance.rules.country),
    ]
    database.execute(_DROP_WORKING_TABLES)
    is_provisional = provenance.month.kind == Kind.RESULTS
    if is_provisional:
        database.execute("delete from inputs.readings where start >= ?", [provenance.month.end])
    if not provenance.sources.meter_files:
        folder = f"inputs/{provenance.month.first}/smec"
        problems.append(
            Problem(folder, None, tr("There are no meter files."), tr("Put them in this folder."), is_provisional)
        )
    return problems
