"""The command `despacho`. A command imports what it needs as it runs, so those that only read start fast."""

import gc
import sys

from assets.workspace.problems import UserError
from assets.workspace.unexpected import plain_errors
from orchestration.cli import developing, documents, reading, serving, settling, starting  # noqa: F401  (each registers its commands)
from orchestration.cli.common import app, warn


def main() -> None:
    gc.set_threshold(100_000)  # Dagster and dbt make millions of objects that stay, and little garbage
    sys.setswitchinterval(0.001)  # a thread that only passes SQL on must not wait long for one that computes
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding="utf-8", errors="backslashreplace")  # type: ignore[union-attr]
    try:
        with plain_errors():
            app(prog_name="despacho")
    except UserError as error:
        warn(str(error))
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
    finally:
        gc.freeze()  # or the interpreter searches them all for garbage as it exits
