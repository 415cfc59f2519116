"""Runs models in dbt, in this process, on a manifest that is parsed once for each version of the project."""

import gc
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from importlib import metadata
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from assets.modelling.direct import model_failure
from assets.modelling.templates import PROJECT
from assets.workspace.database import Database, thread_count
from assets.workspace.digests import digest, folder_digest
from assets.workspace.files import write_atomically
from assets.workspace.locks import file_lock
from assets.workspace.rule_sets import Country

MAX_THREADS = 2  # one compiles while the other's SQL runs
DATABASE_FILE = "despacho.duckdb"  # the manifest names its catalogue after it


@dataclass
class Dbt:
    database_file: Path
    cache: Path
    country: str

    def __call__(self, database: Database, names: list[str], country: Country) -> dict[str, float]:
        """dbt opens the same file, and so shares `database`."""
        options = "--no-populate-cache", "--threads", str(min(thread_count(database), MAX_THREADS))
        files = [f"file:{name}.sql" for name in names]  # a bare name would also select a folder that has it
        results = self._invoke(["run", *options, "--select", *files], self.manifest).results
        for result in results:
            if result.status == "error":
                raise model_failure(result.node.name, result.message)
        return {result.node.name: result.execution_time for result in results}

    @cached_property
    def manifest(self) -> Any:
        # dbt loads only if a model is out of date; all of it now, before any wait for the parse.
        import dbt.cli.main  # noqa: F401
        from dbt.contracts.graph.manifest import Manifest

        path = _manifest_file(self.cache, self.country)
        self.cache.mkdir(parents=True, exist_ok=True)
        with file_lock(self.cache / "manifest.lock"):
            if path.is_file():
                try:
                    return Manifest.from_msgpack(path.read_bytes())
                except (ValueError, LookupError, TypeError, AttributeError):
                    path.unlink()
            manifest = self._invoke(["parse", "--no-partial-parse"])
            write_atomically(path, manifest.to_msgpack())
            return manifest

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


@contextmanager
def parsing_ahead(cache: Path, country: str) -> Iterator[None]:
    """A first parse takes seconds, so another process does it while this one starts and reads the inputs."""
    if _manifest_file(cache, country).is_file():
        yield
        return
    command = [sys.executable, "-P", "-m", __name__, str(cache), country]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as parser:
        try:
            yield
        finally:
            parser.kill()


def _manifest_file(cache: Path, country: str) -> Path:
    libraries = [metadata.version(name) for name in ("dbt-core", "dbt-duckdb")]
    return cache / f"manifest-{digest(folder_digest('dbt_project'), libraries, PROJECT, country)[:16]}.msgpack"


if __name__ == "__main__":
    gc.disable()
    _ = Dbt(Path(sys.argv[1], DATABASE_FILE), Path(sys.argv[1]), sys.argv[2]).manifest
