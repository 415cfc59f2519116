"""Sets the product against PyPSA with HiGHS on one month, in one run.

    python -m benchmarks.against_pypsa WORKSPACE MONTH

It needs the `benchmarks` extra, and works on a copy.
"""

import argparse
import json
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from shutil import rmtree
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.measuring import Measure, copy_inputs, despacho, measure

GAP = "0.005"
RUNS = 3  # of our side, whose few seconds vary more than the minutes of the other
_PEER = (sys.executable, "-m", "benchmarks.peer")


def benchmark(root: Path, month: str) -> None:
    pypsa, simple = _both_sides(root, month, "simple")
    wholes = [_whole_month(root, month) for _ in range(RUNS)]
    whole, dispatch_seconds = _median((run for run, _ in wholes), lambda run: run.seconds), median(s for _, s in wholes)
    days = despacho(root, "export", "dispatch_days", month).rows
    pypsa_hydro, hydro = _both_sides(root, month, "hydrothermal")

    print("| | Seconds | Times faster | Peak MB |\n|---|--:|--:|--:|")
    for label, seconds, peer, megabytes in (
        ("The simple problem in PyPSA", _result(pypsa)["seconds"], pypsa, pypsa.megabytes),
        ("The simple problem in despacho", _result(simple)["seconds"], pypsa, simple.megabytes),
        ("The full `dispatch` asset", dispatch_seconds, pypsa, None),
        ("The whole month, from files to ledger and report", whole.seconds, pypsa, whole.megabytes),
        ("The hydrothermal problem in PyPSA", _result(pypsa_hydro)["seconds"], pypsa_hydro, pypsa_hydro.megabytes),
        ("The hydrothermal problem in despacho", _result(hydro)["seconds"], pypsa_hydro, hydro.megabytes),
    ):
        memory = f"{megabytes:,.0f}" if megabytes else ""
        print(f"| {label} | {seconds:.1f} | {_result(peer)['seconds'] / seconds:.1f} | {memory} |")
    print(f"\nThe full dispatch's worst day is proven within {max(float(day['gap']) for day in days):.3%}.")
    for theirs, ours in ((_result(pypsa), _result(simple)), (_result(pypsa_hydro), _result(hydro))):
        print(
            f"With {ours['units']} units and {ours['reservoirs']} reservoirs, the month costs {theirs['cost']:,.0f} "
            f"in PyPSA and {ours['cost']:,.0f} here ({ours['cost'] / theirs['cost'] - 1:+.3%})."
        )


def _both_sides(root: Path, month: str, kind: str) -> tuple[Measure, Measure]:
    """PyPSA's run of that kind of problem, and the median of ours."""
    problem = root / f"{kind}.npz"
    measure(*_PEER, kind, root, month, problem)
    theirs = measure(*_PEER, "pypsa", problem, GAP)
    ours = (measure(*_PEER, "despacho", problem, GAP) for _ in range(RUNS))
    return theirs, _median(ours, lambda run: _result(run)["seconds"])


def _whole_month(root: Path, month: str) -> tuple[Measure, float]:
    """With nothing kept in the workspace. Also gives the seconds of the `dispatch` asset."""
    for made in root.iterdir():
        if made.is_dir() and made.name != "inputs":
            rmtree(made)
    run, timings = despacho(root, "run", month), despacho(root, "export", "timings", month).rows
    return run, next(float(row["seconds"]) for row in timings if row["asset"] == "dispatch")


def _median(runs: Iterable[Measure], seconds: Callable[[Measure], float]) -> Measure:
    return sorted(runs, key=seconds)[RUNS // 2]


def _result(run: Measure) -> dict[str, float]:
    return dict(json.loads(run.output.splitlines()[-1]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workspace", type=Path)
    parser.add_argument("month")
    given = parser.parse_args()
    with TemporaryDirectory() as scratch:
        copy_inputs(given.workspace, Path(scratch))
        benchmark(Path(scratch), given.month)


if __name__ == "__main__":
    main()
