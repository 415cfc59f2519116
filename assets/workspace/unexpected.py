"""Turns an error that the product did not foresee into a short message and a log file with the traceback."""

import os
import shlex
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from tempfile import mkstemp
from textwrap import shorten

from platformdirs import user_log_path

from assets.language import tr
from assets.workspace.digests import versions
from assets.workspace.problems import Problem, UserError, first_line, user_errors

_LONGEST_CAUSE = 200  # characters


class UnexpectedError(UserError):
    """A fault of the product. Its message names the log that holds the traceback."""


@contextmanager
def plain_errors() -> Iterator[None]:
    """Turns any error into a `UserError`, so that the caller has a message to show. Exits and broken pipes pass."""
    try:
        with user_errors():
            yield
    except (UserError, BrokenPipeError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in a Rust library is not an `Exception`
        kind, message = type(error).__name__, first_line(error)
        summary = shorten(kind if message == kind else f"{kind}: {message}", _LONGEST_CAUSE, placeholder="…")
        log = _write_log(error)
        details = (
            tr("Please report it with this log: {log}", log=log)
            if log
            else tr("No log could be written. Please report it.")
        )
        cause = tr("despacho met an unexpected error ({summary}).", summary=summary)
        raise UnexpectedError(Problem(None, None, cause, tr("No draft or revision was damaged. ") + details)) from None


def _write_log(error: BaseException) -> Path | None:
    """Writes a new file in the user's log folder, or else among the temporary files. A workspace may be read-only."""
    heading = f"Command: {shlex.join(sys.argv)}\nPython: {sys.version}\n"
    with suppress(Exception):  # a broken installation may be the very error that is being logged
        heading += f"Versions: {versions()}\n"
    text = f"{heading}\n{''.join(traceback.format_exception(error))}"
    for folder in (user_log_path("despacho"), None):
        with suppress(OSError):
            if folder:
                folder.mkdir(parents=True, exist_ok=True)
            descriptor, name = mkstemp(".log", f"despacho-{datetime.now():%Y%m%d-%H%M%S}-", folder)
            with os.fdopen(descriptor, "w", encoding="utf-8", errors="backslashreplace") as file:
                file.write(text)
            return Path(name)
    return None
