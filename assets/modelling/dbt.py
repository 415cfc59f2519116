"""Runs models in dbt, in this process, on a manifest that is parsed once for each version of the project."""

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

from filelock import FileLock

from assets.modelling.direct import model_failure
from assets.modelling.templates import PROJECT
from assets.workspace.database import Database
from assets.workspace.digests import digest, folder_digest
from assets.workspace.files import write_atomically


@dataclass
class Dbt:
    database_file: Path
    cache: Path

    def __call__(self, database: Database, names: list[str]) -> dict[str, float]:
        """dbt opens the same file, and so shares `database`."""
        results = self._invoke(["run", "--no-populate-cache", "--select", *names], self.manifest).results
        for result in results:
            if result.status == "error":
                raise model_failure(result.node.name, result.message)
        return {result.node.name: result.execution_time for result in results}

    @contextmanager
    def parsing_ahead(self) -> Iterator[None]:
        """A first parse takes seconds, so another process does it while this one reads the inputs."""
        if self._manifest_file.is_file():
            yield
            return
        command = [sys.executable, "-P", "-m", __name__, str(self.database_file), str(self.cache)]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as parser:
            try:
                yield
            finally:
                parser.kill()

    @property
    def _manifest_file(self) -> Path:
        libraries = [metadata.version(name) for name in ("dbt-core", "dbt-duckdb")]
        return self.cache / f"manifest-{digest(folder_digest('dbt_project'), libraries, PROJECT)[:16]}.msgpack"

    @cached_property
    def manifest(self) -> Any:
        # dbt loads only if a model is out of date; all of it now, before any wait for the parse.
        import dbt.cli.main  # noqa: F401
        from dbt.contracts.graph.manifest import Manifest

        path = self._manifest_file
        self.cache.mkdir(parents=True, exist_ok=True)
        with FileLock(self.cache / "manifest.lock"):
            if path.is_file():
                try:
                    return Manifest.from_msgpack(path.read_bytes())
                except (ValueError, LookupError, TypeError, AttributeError):
                    path.unlink()
            manifest = self._invoke(["parse", "--no-partial-parse"])
            write_atomically(path, manifest.to_msgpack())
            return manifest

    def _invoke(self, arguments: list[str], manifest: Any = None) -> Any:
        from dbt.cli.main import dbtRunner

        os.environ["DESPACHO_DATABASE"] = str(self.database_file)
        with TemporaryDirectory(dir=self.database_file.parent, prefix="dbt-") as scratch:
            options = [
                *("--project-dir", str(PROJECT), "--profiles-dir", str(PROJECT), "--target", "month"),
                *("--target-path", scratch, "--log-path", scratch),
                *("--log-level", "none", "--log-level-file", "none"),
                *("--no-write-json", "--no-send-anonymous-usage-stats"),
            ]
            outcome = dbtRunner(manifest=manifest).invoke([*arguments, *options])
        if outcome.exception:
            raise outcome.exception
        return outcome.result


if __name__ == "__main__":
    _ = Dbt(*map(Path, sys.argv[1:])).manifest
