"""Opens a run in its own database, which is kept from run to run only as long as it is known to be whole."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from shutil import rmtree

import duckdb

from assets.engine.dbt import DATABASE_FILE, Dbt
from assets.results.building import Progress, Run
from assets.results.run import MonthRun
from assets.season.run import SeasonRun
from assets.workspace.database import connect
from assets.workspace.digests import digest, file_digest
from assets.workspace.files import write_atomically
from assets.workspace.month import Season
from assets.workspace.provenance import Provenance

_SEAL = "seal"  # the checksum of the database's files, as the last run closed them


@contextmanager
def workspace_run(provenance: Provenance, say: Progress) -> Iterator[Run]:
    """Through dbt. The caller holds the lock of the month or season."""
    folder = provenance.workspace.month_work(provenance.month) / "database"
    _discard_unless_sealed(folder, say)
    folder.mkdir(parents=True, exist_ok=True)
    file = folder / DATABASE_FILE
    kind = SeasonRun if isinstance(provenance.month, Season) else MonthRun
    run = kind(provenance, connect(file), Dbt(file, provenance.rules.country.name), say)
    try:
        yield run
    finally:
        with suppress(OSError, duckdb.Error):  # no result depends on it: unsealed, it is made anew
            run.close()
            write_atomically(folder / _SEAL, _checksum(folder))


def _discard_unless_sealed(folder: Path, say: Progress) -> None:
    """DuckDB would find a damaged block only on reading it, and would fail there on every later run."""
    seal = folder / _SEAL
    if seal.is_file() and seal.read_bytes() == _checksum(folder):
        seal.unlink()
    elif folder.exists():
        how = "has been damaged or changed" if seal.is_file() else "was left by a run that did not finish"
        say(f"the working database {how}, and is made anew")
        rmtree(folder)


def _checksum(folder: Path) -> bytes:
    return digest(
        {path.name: file_digest(path) for path in folder.glob(f"{DATABASE_FILE}*") if path.is_file()}
    ).encode()
