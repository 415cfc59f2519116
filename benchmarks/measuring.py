"""Times a command, in a process of its own and on a copy of the workspace. Needs Linux."""

import csv
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile
from time import perf_counter

DESPACHO = Path(sys.executable).with_name("despacho")


@dataclass(frozen=True)
class Measure:
    seconds: float
    megabytes: float
    output: str

    @property
    def rows(self) -> list[dict[str, str]]:
        return list(csv.DictReader(self.output.splitlines()))


def measure(*command: str | Path) -> Measure:
    with TemporaryFile("w+") as output, TemporaryFile("w+") as errors:
        began = perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors)
        _, process.returncode, usage = os.wait4(process.pid, 0)
        seconds = perf_counter() - began
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{errors.read()}")
        return Measure(seconds, usage.ru_maxrss / 1024, output.read())


def despacho(root: Path, *arguments: str) -> Measure:
    return measure(DESPACHO, *arguments, "-w", root)


def copy_inputs(workspace: Path, root: Path) -> None:
    shutil.copytree(workspace / "inputs", root / "inputs", copy_function=shutil.copyfile)
    if (workspace / "rules").is_dir():
        shutil.copytree(workspace / "rules", root / "rules", copy_function=shutil.copyfile)
    shutil.copyfile(workspace / "market.toml", root / "market.toml")


def raise_a_seasonal_price(path: Path) -> None:
    """Adds a digit to the price in the file's first row."""
    header, first, *rest = path.read_text(encoding="utf-8").splitlines()
    path.write_text("\n".join([header, f"{first}1", *rest]), encoding="utf-8")
