"""The DuckDB file in which a month or a season is settled. It is reused only if it is known to be whole."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from shutil import rmtree
from zlib import crc32

import duckdb

from assets.engine.dbt.executor import run_with_dbt
from assets.engine.dbt.invoking import DATABASE_FILE
from assets.engine.run import Run
from assets.language import tr
from assets.workspace.database import connect
from assets.workspace.digests import digest
from assets.workspace.files import write_atomically
from assets.workspace.progress import Progress
from assets.workspace.provenance import Provenance

_SEAL = "seal"  # this file holds the checksum of the database as the last run closed it
_LAYOUT = b"layout 2 "  # it begins the seal; a database with another layout keeps its fingerprints in another way


def database_folder(provenance: Provenance) -> Path:
    return provenance.workspace.month_work(provenance.month) / "database"


@contextmanager
def workspace_run(provenance: Provenance, say: Progress) -> Iterator[Run]:
    """A run that builds its models through dbt. The caller holds the lock of the month or season."""
    folder = database_folder(provenance)
    _discard_unless_sealed(folder, say)
    folder.mkdir(parents=True, exist_ok=True)
    run = Run(provenance, connect(folder / DATABASE_FILE), run_with_dbt, say)
    try:
        yield run
    finally:
        with suppress(OSError, duckdb.Error):  # no result depends on the seal: without one, the next run starts anew
            run.close()
            write_atomically(folder / _SEAL, _checksum(folder))


def is_sealed(folder: Path) -> bool:
    """Whether the database in that folder is exactly as a run closed it."""
    return (folder / _SEAL).is_file() and (folder / _SEAL).read_bytes() == _checksum(folder)


def _discard_unless_sealed(folder: Path, say: Progress) -> None:
    """DuckDB would find a damaged block only on reading it, and would then fail there in every later run."""
    seal = folder / _SEAL
    if is_sealed(folder):
        seal.unlink()
    elif folder.exists():
        if not seal.is_file():
            say(tr("the working database was left by a run that did not finish, and is made anew"))
        elif seal.read_bytes().startswith(_LAYOUT):
            say(tr("the working database has been damaged or changed, and is made anew"))
        rmtree(folder)


def _checksum(folder: Path) -> bytes:
    """CRC-32 is enough to notice an accident, and is several times quicker than SHA-256 on a large database."""
    checksums = {}
    for path in filter(Path.is_file, folder.glob(f"{DATABASE_FILE}*")):
        checksum = 0
        with path.open("rb") as file:
            while block := file.read(2**20):
                checksum = crc32(block, checksum)
        checksums[path.name] = path.stat().st_size, checksum
    return _LAYOUT + digest(checksums).encode()
