"""What follows from the code alone, such as dbt's parse, kept for each user so that it is worked out only once."""

import hashlib
import json
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from assets.workspace.digests import INSTALLATION, digest, versions
from assets.workspace.files import write_atomically
from assets.workspace.locks import file_lock

_FILES_KEPT = 100  # those of a few versions


def cache_file(name: str) -> Path:
    return user_cache_path("despacho") / f"{name}-{_version()}"


def cached(name: str, make: Callable[[], bytes]) -> bytes:
    """A copy that is damaged is made again, and one that cannot be kept is done without."""
    path = cache_file(name)
    if content := _read(path):
        return content
    with ExitStack() as stack:
        with suppress(OSError):
            stack.enter_context(file_lock(path.with_name(f".{name}.lock")))  # another process may be making it
        if content := _read(path):
            return content
        content = make()
        with suppress(OSError):
            write_atomically(path, hashlib.sha256(content).digest() + content)
            for old in sorted(path.parent.glob("[!.]*"), key=lambda each: each.stat().st_mtime)[:-_FILES_KEPT]:
                old.unlink()
    return content


def cached_json(name: str, make: Callable[[], Any]) -> Any:
    return json.loads(cached(name, lambda: json.dumps(make()).encode()))


def _read(path: Path) -> bytes | None:
    try:
        stored = path.read_bytes()
    except OSError:
        return None
    checksum, content = stored[:32], stored[32:]
    return content if hashlib.sha256(content).digest() == checksum else None


@cache
def _version() -> str:
    libraries = [metadata.version(name) for name in ("dbt-core", "dbt-duckdb", "jinja2", "sqlglot")]
    return digest(versions(), libraries, INSTALLATION)[:16]
