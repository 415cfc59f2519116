"""Installs a release and this checkout side by side, with pip. Both use this environment's libraries."""

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from tempfile import mkdtemp
from time import perf_counter
from urllib.request import ProxyHandler, build_opener

from assets.workspace.digests import INSTALLATION
from benchmarks.measuring import Measure, copy_inputs, measure

RELEASE = "665a342"


@dataclass(frozen=True)
class Side:
    """An installation in `folder/site`, with a user's cache of its own in `folder/cache`."""

    folder: Path

    def install(self, source: str) -> None:
        measure(sys.executable, "-m", "pip", "install", "--no-deps", "--target", self.folder / "site", source)

    def despacho(self, root: Path, *arguments: str) -> Measure:
        return measure(*self._command(*arguments, "-w", root))

    def write_demo(self, root: Path, *arguments: str) -> Measure:
        return measure(*self._command("demo", root, *arguments))

    def new_copy(self, workspace: Path) -> Path:
        root = Path(mkdtemp(dir=self.folder))
        copy_inputs(workspace, root)
        return root

    def seconds_until_the_ui_answers(self, root: Path) -> float:
        began = perf_counter()
        command = self._command("ui", "--port", "0", "-w", root)
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
            try:
                assert server.stdout
                address = next(line for line in server.stdout if line.startswith("Open http")).split()[1]
                build_opener(ProxyHandler({})).open(f"{address}/server_info").close()
                return perf_counter() - began
            finally:
                server.terminate()

    def _command(self, *arguments: str | Path) -> list[str | Path]:
        site = self.folder / "site"
        variables = [f"PYTHONPATH={site}", f"XDG_CACHE_HOME={self.folder / 'cache'}"]
        return ["env", *variables, site / "bin" / "despacho", *arguments]


def install_both(scratch: Path, commit: str) -> tuple[Side, Side]:
    """The release at that commit, and this checkout."""
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    release, checkout = Side(scratch / "release"), Side(scratch / "checkout")
    release.install(f"git+{INSTALLATION.as_uri()}@{commit}")
    checkout.install(str(INSTALLATION))
    return release, checkout
