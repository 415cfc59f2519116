"""Sets the demo at ten times the MEM's size against the demo at its size, in all and step by step.

    python -m benchmarks.scale FOLDER [--times 10]

It leaves both workspaces in FOLDER. Needs Linux.
"""

import argparse
from pathlib import Path

from benchmarks.measuring import DESPACHO, Measure, despacho, measure

MONTH = "2001-06"
STEPS_SHOWN = 6
LEAST_SECONDS = 5  # the growth of a shorter step is mostly noise


def settled(root: Path, scale: float) -> tuple[Measure, dict[str, float]]:
    whole = measure(DESPACHO, "demo", root, "--scale", str(scale))
    return whole, {row["asset"]: float(row["seconds"]) for row in despacho(root, "export", "timings", MONTH).rows}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--times", type=float, default=10)
    given = parser.parse_args()
    given.folder.mkdir(parents=True)
    (small, before), (large, after) = settled(given.folder / "small", 1), settled(given.folder / "large", given.times)

    def report(label: str, one: float, other: float) -> None:
        print(f"| {label} | {one:,.1f} | {other:,.1f} | {other / one:.1f} |")

    print(f"| | `--scale 1` | `--scale {given.times:g}` | Times |\n|---|--:|--:|--:|")
    report("**Seconds of `demo`**", small.seconds, large.seconds)
    long = sorted((name for name in after if after[name] >= LEAST_SECONDS), key=lambda name: -after[name])
    growing = sorted(long[STEPS_SHOWN:], key=lambda name: -after[name] / before[name])
    for name in long[:STEPS_SHOWN] + growing[:STEPS_SHOWN]:
        report(f"– `{name}`", before[name], after[name])
    report("**Peak MB**", small.megabytes, large.megabytes)


if __name__ == "__main__":
    main()
