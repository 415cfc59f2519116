"""Renders rules' templates in a process of their own, with no environment and with limits on time and memory.

Jinja's sandbox does not stop an endless loop or a huge value, and a thread cannot be ended from outside.
"""

import json
import os
import subprocess
import sys
from contextlib import suppress
from dataclasses import asdict

from assets.engine.own_rules.templates import Rendered, render
from assets.language import from_record, to_record, tr

MOST_SECONDS = 20
_MOST_BYTES = 2**30
_SETTINGS_KEPT = ("SYSTEMROOT", "LD_LIBRARY_PATH", "XDG_CACHE_HOME")  # to start Python, and to find the translations


def render_apart(templates: list[tuple[str, dict[str, str]]]) -> list[Rendered]:
    """Renders each text with its renamed tables. If one does not end, the list stops with an error for that one."""
    from assets.engine.cache import python_command  # here, so that the other process does not import it

    try:
        output = subprocess.run(
            python_command(__name__),
            input=json.dumps(templates).encode(),
            capture_output=True,
            timeout=MOST_SECONDS,
            env={name: os.environ[name] for name in _SETTINGS_KEPT if name in os.environ},
        ).stdout
    except subprocess.TimeoutExpired as expired:
        output = expired.stdout or b""
    rendered = [Rendered(**from_record(json.loads(line))) for line in output.split(b"\n")[:-1]]
    if len(rendered) < len(templates):
        rendered.append(
            Rendered(
                error=tr("Its Jinja did not end within {seconds} seconds and 1 GB of memory.", seconds=MOST_SECONDS)
            )
        )
    return rendered


def main() -> None:
    with suppress(ImportError, ValueError, OSError):  # not every system has these limits
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MOST_BYTES, _MOST_BYTES))
        resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS))  # in case its parent is killed
    for text, renamed in json.loads(sys.stdin.buffer.read()):
        print(json.dumps(to_record(asdict(render(text, renamed=renamed)))), flush=True)
