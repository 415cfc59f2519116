"""The command `despacho`. Each command imports what it needs when it runs, so that read-only commands start fast."""

import gc
import sys

from assets.workspace.problems import UserError
from assets.workspace.unexpected import plain_errors
from orchestration.cli import (  # noqa: F401  (each registers its commands)
    comparing,
    correcting,
    developing,
    documents,
    explaining,
    exporting,
    extracting,
    follow_up,
    operating,
    serving,
    settling,
    starting,
    status,
)
from orchestration.cli.common import app, warn


def prepare_process() -> None:
    gc.set_threshold(100_000)  # Dagster and dbt create millions of long-lived objects, and little garbage
    # Switch threads often, so that a thread that relays SQL does not wait long for the GIL.
    sys.setswitchinterval(0.001)
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding="utf-8", errors="backslashreplace")  # type: ignore[union-attr]


def main() -> None:
    prepare_process()
    try:
        with plain_errors():
            app(prog_name="despacho")
    except UserError as error:
        warn(str(error))
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
    finally:
        gc.freeze()  # skips the garbage collector's scan of every object at exit
