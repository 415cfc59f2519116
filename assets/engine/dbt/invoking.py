"""Calls dbt's command line within this process."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from assets.workspace.digests import INSTALLATION
from assets.workspace.rule_sets import Country

PROJECT_FOLDER = INSTALLATION / "dbt_project"
DATABASE_FILE = "despacho.duckdb"  # the manifest names its catalogue after this file


def invoke(arguments: list[str], country: Country, database_file: Path, manifest: Any = None) -> Any:
    """Returns dbt's `dbtRunnerResult`. With a manifest, dbt does not parse the project."""
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    settings = {
        "DESPACHO_DATABASE": str(database_file),
        "DESPACHO_COUNTRY": country.name,
        "DBT_PROJECT_DIR": str(PROJECT_FOLDER),
        "DBT_PROFILES_DIR": str(PROJECT_FOLDER),
    }
    try:
        with environment(settings):
            return dbtRunner(manifest=manifest).invoke(arguments)
    finally:
        DuckDBConnectionManager.close_all_connections()  # the profile keeps them open from one model to the next


def invoke_quietly(arguments: list[str], country: Country, database_file: Path, manifest: Any = None) -> Any:
    """Like `invoke`, but dbt prints nothing and leaves no files, and its exception is raised.

    The user's own settings for dbt, such as DBT_TARGET or DBT_EMPTY, are meant for other projects and do not apply.
    """
    with TemporaryDirectory(prefix="despacho-dbt-") as scratch:
        options = [
            *("--target-path", scratch, "--log-path", scratch, "--log-level", "none", "--log-level-file", "none"),
            *("--no-write-json", "--no-send-anonymous-usage-stats"),
        ]
        with environment({name: None for name in os.environ if name.startswith("DBT_")}):
            outcome = invoke([*arguments, *options], country, database_file, manifest)
    if outcome.exception:
        raise outcome.exception
    return outcome.result


@contextmanager
def environment(settings: Mapping[str, str | None]) -> Iterator[None]:
    """Sets those environment variables for a while. None unsets one."""

    def apply(values: Mapping[str, str | None]) -> None:
        for name, value in values.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value

    before = {name: os.environ.get(name) for name in settings}
    apply(settings)
    try:
        yield
    finally:
        apply(before)
