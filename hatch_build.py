"""Compiles the dbt project into the wheel, so that the first run after installing it need not wait for dbt."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileProject(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = TemporaryDirectory()
        if version == "editable":  # a checkout changes, so its project is compiled into the user's cache
            return
        command = [sys.executable, "-B", "-m", "assets.engine.precompile", "--into", self._folder.name]
        subprocess.run(command, cwd=self.root, check=True)
        for archive in Path(self._folder.name).iterdir():
            build_data["force_include"][str(archive)] = f"assets/engine/compiled/{archive.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()
