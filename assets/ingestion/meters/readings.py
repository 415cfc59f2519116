"""The month's meter files into `inputs.readings`."""

from assets.ingestion.meters.archives import Unpacker
from assets.ingestion.meters.receive import Receiver
from assets.ingestion.meters.reconcile import reconcile
from assets.workspace.database import Database
from assets.workspace.problems import Problem
from assets.workspace.provenance import Provenance


def load_readings(database: Database, provenance: Provenance) -> list[Problem]:
    """Needs `inputs.meters`, which says what channels to read."""
    database.execute("create schema scratch")
    unpacker, receiver = Unpacker(), Receiver(database)
    receiver.receive(
        unpacker.files({provenance.workspace.relative(path): path for path in provenance.sources.meter_files})
    )
    problems = [
        *unpacker.problems,
        *receiver.problems,
        *reconcile(database, provenance.month, provenance.rules.country),
    ]
    database.execute("drop schema scratch cascade")
    if not provenance.sources.meter_files:
        folder = f"inputs/{provenance.month}/smec"
        problems.append(Problem(folder, None, "There are no meter files.", "Put them in this folder."))
    return problems
