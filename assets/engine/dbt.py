"""Runs models in dbt, in this process, on a manifest that is parsed once for each version of the project."""

import os
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from assets.engine.cache import cached
from assets.engine.direct import model_failure
from assets.engine.templates import PROJECT
from assets.workspace.database import Database, thread_count
from assets.workspace.problems import disk_refusal
from assets.workspace.rule_sets import Country

MAX_THREADS = 2  # one compiles while the other's SQL runs
DATABASE_FILE = "despacho.duckdb"  # the manifest names its catalogue after it


@dataclass
class Dbt:
    database_file: Path
    country: str

    def __call__(self, database: Database, names: list[str], country: Country) -> dict[str, float]:
        """dbt opens the same file, and so shares `database`."""
        options = "--no-populate-cache", "--threads", str(min(thread_count(database), MAX_THREADS))
        files = [f"file:{name}.sql" for name in names]  # a bare name would also select a folder that has it
        results = self._invoke(["run", *options, "--select", *files], self.manifest).results
        for result in results:
            if result.status == "error":
                raise _failure(result.node.name, result.message)
        return {result.node.name: result.execution_time for result in results}

    @cached_property
    def manifest(self) -> Any:
        # dbt loads only if a model is out of date; all of it now, before any wait for the parse.
        import dbt.cli.main  # noqa: F401
        from dbt.contracts.graph.manifest import Manifest

        parsed = cached(manifest_name(self.country), lambda: self._invoke(["parse", "--no-partial-parse"]).to_msgpack())
        return Manifest.from_msgpack(parsed)

    def _invoke(self, arguments: list[str], manifest: Any = None) -> Any:
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager
        from dbt.cli.main import dbtRunner

        os.environ["DESPACHO_DATABASE"] = str(self.database_file)
        os.environ["DESPACHO_COUNTRY"] = self.country
        with TemporaryDirectory(dir=self.database_file.parent, prefix="dbt-") as scratch:
            options = [
                *("--project-dir", str(PROJECT), "--profiles-dir", str(PROJECT), "--target", "month"),
                *("--target-path", scratch, "--log-path", scratch),
                *("--log-level", "none", "--log-level-file", "none"),
                *("--no-write-json", "--no-send-anonymous-usage-stats"),
            ]
            try:
                outcome = dbtRunner(manifest=manifest).invoke([*arguments, *options])
            finally:
                # With `keep_open: false` dbt would instead close the file, and write it out, after every model.
                DuckDBConnectionManager.close_all_connections()
        if outcome.exception:
            raise outcome.exception
        return outcome.result


def _failure(model: str, message: str) -> Exception:
    """dbt gives every error as text. Only DuckDB's, such as "Conversion Error: …", can come from the user's data."""
    if " Error: " in message or disk_refusal(message):
        return model_failure(model, message)
    return RuntimeError(f"dbt could not run {model}: {message}")


def manifest_name(country: str) -> str:
    return f"manifest-{country}"
