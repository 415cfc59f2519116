"""Sets the product's search against HiGHS's own, on the same formulation of each pglib-uc day, in one run.

    python -m benchmarks.against_plain_mip FILE... [--gap 0.01] [--limit 600]

HiGHS is stopped after --limit seconds, which can only understate the ratio.
"""

import argparse
from contextlib import suppress
from pathlib import Path
from statistics import geometric_mean
from time import perf_counter

from benchmarks.pglib_uc import load, measure
from solvers.problem import NoSolutionError


def plain_seconds(path: Path, gap: float, limit: float) -> float:
    began = perf_counter()
    window = load(path)
    with suppress(NoSolutionError):
        window.compiled.solve_mip(window.columns("on"), mip_rel_gap=gap, time_limit=limit)
    return min(perf_counter() - began, limit)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--gap", type=float, default=0.01)
    parser.add_argument("--limit", type=float, default=600.0)
    given, ratios = parser.parse_args(), []
    print("| Instance | Cost | Bound | Seconds | Plain MIP | Times faster |\n|---|--:|--:|--:|--:|--:|")
    for path in given.files:
        ours, plain = measure(path, given.gap), plain_seconds(path, given.gap, given.limit)
        ratios.append(plain / ours["seconds"])
        over = "over " * (plain == given.limit)
        print(
            f"| {path.parent.name}/{path.stem} | {ours['cost']:,.0f} | {ours['bound']:,.0f} | {ours['seconds']:.1f} "
            f"| {over}{plain:.1f} | {over}{ratios[-1]:.1f} |",
            flush=True,
        )
    print(f"| **Geometric mean** | | | | | **{geometric_mean(ratios):.1f}** |")


if __name__ == "__main__":
    main()
