"""Checksums of files, values and the product's own code."""

import hashlib
import json
from functools import cache
from importlib import metadata
from pathlib import Path

INSTALLATION = Path(__file__).resolve().parents[2]
_CODE_SUFFIXES = {".py", ".sql", ".yml", ".csv"}


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def digest(*values: object) -> str:
    return hashlib.sha256(json.dumps(values, sort_keys=True, default=str).encode()).hexdigest()


@cache
def folder_digest(package: str) -> str:
    folder = INSTALLATION / package
    sources = (path for path in folder.rglob("*") if path.suffix in _CODE_SUFFIXES)
    return digest({path.relative_to(folder).as_posix(): file_digest(path) for path in sources})


@cache
def versions() -> dict[str, str]:
    """Everything besides the inputs that a result depends on."""
    packages = ("despacho", "highspy", "duckdb", "holidays")
    code = digest(*(folder_digest(package) for package in ("assets", "solvers", "dbt_project")))
    return {**{package: metadata.version(package) for package in packages}, "code": code[:16]}
