"""Sets the product against PyPSA with HiGHS on one month, in one run.

    python -m benchmarks.against_pypsa WORKSPACE MONTH

It needs the `benchmarks` extra, and works on a copy.
"""

import argparse
import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import copy_inputs, despacho, measure

GAP = "0.005"
_SIMPLE = (sys.executable, "-m", "benchmarks.simple_month")


def benchmark(root: Path, month: str) -> None:
    problem = root / "simple.npz"
    measure(*_SIMPLE, "state", root, month, problem)
    runs = {side: measure(*_SIMPLE, side, problem, GAP) for side in ("pypsa", "despacho")}
    theirs, ours = (json.loads(run.output.splitlines()[-1]) for run in runs.values())
    whole = despacho(root, "run", month)
    timings = {row["asset"]: float(row["seconds"]) for row in despacho(root, "export", "timings", month).rows}
    days = despacho(root, "export", "dispatch_days", month).rows

    print("| | Seconds | Times faster | Peak MB |\n|---|--:|--:|--:|")
    for label, seconds, megabytes in (
        ("The simple problem in PyPSA", theirs["seconds"], runs["pypsa"].megabytes),
        ("The simple problem in despacho", ours["seconds"], runs["despacho"].megabytes),
        ("The full `dispatch` asset", timings["dispatch"], None),
        ("The whole month, from files to ledger and report", whole.seconds, whole.megabytes),
    ):
        memory = f"{megabytes:,.0f}" if megabytes else ""
        print(f"| {label} | {seconds:.1f} | {theirs['seconds'] / seconds:.1f} | {memory} |")
    print(
        f"\nWith {ours['units']} units, the simple problem costs {theirs['cost']:,.0f} in PyPSA and "
        f"{ours['cost']:,.0f} here ({ours['cost'] / theirs['cost'] - 1:+.3%}). The full dispatch's worst day is "
        f"proven within {max(float(day['gap']) for day in days):.3%}."
    )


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
