"""Fills the cache before a run needs it. `make install` does so for every country.

python -m assets.engine.precompile [COUNTRY]
"""

import gc
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from assets.engine.cache import cache_file
from assets.engine.checks import checks
from assets.engine.columns import table_types
from assets.engine.concepts import concepts
from assets.engine.dbt import DATABASE_FILE, Dbt, manifest_name
from assets.ingestion.rule_checks import input_checks
from assets.workspace.rule_sets import COUNTRIES, Country


@contextmanager
def warming(country: Country) -> Iterator[None]:
    """A first parse takes seconds, so another process does it while this one starts and reads the inputs."""
    if cache_file(manifest_name(country.name)).is_file():
        yield
        return
    command = [sys.executable, "-P", "-m", __name__, country.name]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as parser:
        try:
            yield
        finally:
            parser.terminate()


def warm(country: Country) -> None:
    with TemporaryDirectory() as folder:
        _ = Dbt(Path(folder, DATABASE_FILE), country.name).manifest
    _ = table_types(country), input_checks(country), checks(False, country), concepts(country)


if __name__ == "__main__":
    gc.disable()
    for each in COUNTRIES:
        if each.name in sys.argv[1:] or not sys.argv[1:]:
            warm(each)
