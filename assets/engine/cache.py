"""Where the compiled dbt project is kept, so that dbt parses and compiles it only once for each version.

A wheel brings it along. In a checkout, or beside other versions of dbt or DuckDB than the wheel was built with, it is
compiled on first use into the user's cache folder.
"""

import subprocess
import sys
from contextlib import ExitStack, suppress
from functools import cache
from importlib import metadata
from io import BytesIO
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from platformdirs import user_cache_path

from assets.language import tr
from assets.workspace.digests import INSTALLATION, digest, folder_digest
from assets.workspace.files import write_atomically
from assets.workspace.locks import file_lock
from assets.workspace.problems import refusal
from assets.workspace.progress import Progress
from assets.workspace.rule_sets import Country

PACKAGED = Path(__file__).with_name("compiled")
REFUSED = 3  # the exit status of a compilation that found a mistake in the project, and printed it
_ARCHIVES_KEPT = 12  # those of a few versions


def archive_name(country: Country) -> str:
    return f"{country.name}-{_version()}.zip"


def compiled_file(country: Country, name: str) -> bytes:
    """One of the files that `assets.engine.precompile` makes. A damaged archive is compiled again."""
    path = user_cache_path("despacho") / archive_name(country)
    return _read(PACKAGED / path.name, name) or _read(path, name) or _compile_and_keep(country, path, name)


def python_command(module: str) -> list[str]:
    """The command that calls `main()` of a module of this very installation, whatever the current folder holds."""
    return [
        sys.executable,
        "-P",
        "-c",
        f"import sys; sys.path.insert(0, {str(INSTALLATION)!r}); import {module} as m; m.main()",
    ]


def compile_if_needed(country: Country, say: Progress) -> None:
    """For a command to call first, so that the user is told why it waits."""
    if not any((folder / archive_name(country)).is_file() for folder in (PACKAGED, user_cache_path("despacho"))):
        say(tr("compiling the dbt project, once for this version"))
        compiled_file(country, "project.json")


def _read(archive: Path, name: str) -> bytes | None:
    try:
        with ZipFile(archive) as opened:
            return opened.read(name)  # this tests the file's checksum
    except (OSError, BadZipFile, EOFError, KeyError, NotImplementedError, RuntimeError, ValueError):
        return None


def _compile_and_keep(country: Country, path: Path, name: str) -> bytes:
    """If the cache folder cannot be written, each process compiles the project for itself."""
    with ExitStack() as stack:
        with suppress(OSError):
            stack.enter_context(file_lock(path.with_name(f".{country.name}.lock")))  # another process may be compiling
        if found := _read(path, name):
            return found
        content = compile_apart(country)
        with suppress(OSError):
            write_atomically(path, content)
            for old in sorted(path.parent.glob("*.zip"), key=lambda each: each.stat().st_mtime)[:-_ARCHIVES_KEPT]:
                old.unlink()
    return ZipFile(BytesIO(content)).read(name)


@cache
def compile_apart(country: Country) -> bytes:
    """Runs dbt in another process, so that this one need not import it, and keeps none of its memory."""
    done = subprocess.run([*python_command("assets.engine.precompile"), "--print", country.name], capture_output=True)
    said = done.stderr.decode(errors="replace").strip()
    if done.returncode == REFUSED:
        raise refusal(said, "")
    if done.returncode:
        raise RuntimeError(f"The dbt project could not be compiled.\n{said}")
    return done.stdout


@cache
def _version() -> str:
    """A library's patch release changes neither the manifest's format nor the SQL, so it does not count."""
    libraries = [metadata.version(name).split(".")[:2] for name in ("dbt-core", "dbt-duckdb", "duckdb")]
    return digest(folder_digest("dbt_project"), folder_digest("assets/engine"), libraries)[:16]
