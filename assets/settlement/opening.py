"""Opens a run in its own database."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from shutil import rmtree

import duckdb

from assets.modelling.dbt import DATABASE_FILE, Dbt
from assets.season.run import SeasonRun
from assets.settlement.building import Run, Say
from assets.settlement.run import MonthRun
from assets.workspace.basis import Basis
from assets.workspace.database import connect
from assets.workspace.month import Season
from assets.workspace.problems import refusal


@contextmanager
def workspace_run(basis: Basis, say: Say) -> Iterator[Run]:
    """Through dbt. The caller holds the lock of the month or season."""
    folder = basis.workspace.month_work(basis.month) / "database"
    file = folder / DATABASE_FILE
    folder.mkdir(parents=True, exist_ok=True)
    try:
        database = connect(file)
    except duckdb.Error as error:
        if "lock" in str(error).lower():
            raise refusal(
                "Another program has the month's database open.", "Close it, and run again.", str(file)
            ) from None
        say("the month's database was damaged, and is made anew")
        rmtree(folder)
        folder.mkdir()
        database = connect(file)
    for scratch in folder.glob("dbt-*"):  # left by a run that was killed
        rmtree(scratch, ignore_errors=True)
    dbt = Dbt(file, basis.workspace.work / "cache", basis.rules.country.name)
    kind = SeasonRun if isinstance(basis.month, Season) else MonthRun
    with closing(kind(basis, database, dbt, say)) as run:
        yield run
