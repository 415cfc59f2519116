"""Checksums of files, values and the product's own code."""

import hashlib
import json
import os
import time
from functools import cache, lru_cache
from importlib import metadata
from pathlib import Path

INSTALLATION = Path(__file__).resolve().parents[2]
_CODE_SUFFIXES = {".py", ".sql", ".yml", ".yaml", ".csv", ".md", ".po"}
_DBT_OUTPUT = {"target", "logs", "dbt_packages"}  # folders that dbt writes when it is run in a checkout
# The libraries that read the inputs or compute with them. NumPy also seeds the water values.
_LIBRARIES = ("highspy", "duckdb", "holidays", "numpy", "scipy", "pandas", "pyarrow", "pyomo", "python-calamine")
_COARSEST_CLOCK_SECONDS = 3  # some file systems round timestamps to two seconds


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def remembered_digest(path: Path) -> str:
    """A file's checksum, cached until the file's size, inode or timestamps change.

    A file changed in the last few seconds is always read, because another write could leave its timestamps the same.
    """
    status = path.stat()
    if has_just_changed(status):
        return file_digest(path)
    return _digest_as_of(path, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns)


def has_just_changed(status: os.stat_result) -> bool:
    """Whether another write to the file could still leave its timestamps as they are."""
    return time.time() - max(status.st_mtime, status.st_ctime) < _COARSEST_CLOCK_SECONDS


@lru_cache(maxsize=200_000)
def _digest_as_of(path: Path, *status: int) -> str:
    return file_digest(path)


def digest(*values: object) -> str:
    return hashlib.sha256(json.dumps(values, sort_keys=True, default=str).encode()).hexdigest()


@cache
def folder_digest(package: str) -> str:
    """A checksum of a package's source files, without hidden files and without what dbt has written there."""
    folder = INSTALLATION / package
    sources = (path.relative_to(folder) for path in folder.rglob("*") if path.suffix in _CODE_SUFFIXES)
    return digest(
        {
            source.as_posix(): file_digest(folder / source)
            for source in sources
            if source.parts[0] not in _DBT_OUTPUT and not any(part.startswith(".") for part in source.parts)
        }
    )


@cache
def versions() -> dict[str, str]:
    """Everything besides the inputs that a result depends on: the libraries' versions and a checksum of the code."""
    code = digest(*(folder_digest(package) for package in ("assets", "solvers", "dbt_project")))
    return {**{package: metadata.version(package) for package in ("despacho", *_LIBRARIES)}, "code": code[:16]}


@cache
def python_version() -> str:
    """A checksum of the libraries' versions and of the Python code. Editing a dbt model does not change it."""
    return digest(versions() | {"code": None}, folder_digest("assets"), folder_digest("solvers"))
