"""Times the dispatch of the release's own demos, in the release and in this checkout. Needs Linux.

    python -m benchmarks.demo_dispatch [--release COMMIT]

The release writes and settles each demo, and this checkout then settles a copy of the same files. The benchmark fails
if a check fails, if a day's gap is wider than the demo allows, or if the month costs over 0.5 % more than before.
"""

import argparse
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.sides import RELEASE, Side, install_both

MONTH = "2001-06"
# Each demo's arguments, and how many times each side settles it.
DEMOS = {"`demo`": ((), 3), "`demo --scale 1`": (("--scale", "1"), 1)}
DEMO_GAP, MOST_DEARER = 0.005, 0.005


@dataclass(frozen=True)
class Dispatched:
    seconds: float
    cost: float
    widest_gap: float


def dispatched(side: Side, root: Path) -> Dispatched:
    timings, days = (side.despacho(root, "export", table, MONTH).rows for table in ("timings", "dispatch_days"))
    seconds = next(float(row["seconds"]) for row in timings if row["asset"] == "dispatch")
    return Dispatched(seconds, sum(float(day["cost"]) for day in days), max(float(day["gap"]) for day in days))


def settled_again(side: Side, workspace: Path) -> Dispatched:
    side.despacho(root := side.new_copy(workspace), "run", MONTH)  # it fails if the schedule's checker does
    return dispatched(side, root)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--release", default=RELEASE)
    commit, is_worse = parser.parse_args().release, False
    print(
        "| Demo | The release, s | Now, s | Times faster | Cost against the release's "
        "| The release's widest gap | Widest gap now |"
    )
    print("|---|--:|--:|--:|--:|--:|--:|")
    with TemporaryDirectory() as scratch:
        release, checkout = install_both(Path(scratch), commit)
        for number, (name, (arguments, rounds)) in enumerate(DEMOS.items()):
            release.write_demo(demo := Path(scratch, str(number)), *arguments)
            then, now = [dispatched(release, demo)], [settled_again(checkout, demo)]
            for _ in range(rounds - 1):
                then.append(settled_again(release, demo))
                now.append(settled_again(checkout, demo))
            before, after = (median(each.seconds for each in side) for side in (then, now))
            dearer = now[0].cost / then[0].cost - 1
            is_worse |= dearer > MOST_DEARER or now[0].widest_gap > DEMO_GAP
            print(
                f"| {name} | {before:.1f} | {after:.1f} | {before / after:.1f} | {dearer:+.3%} "
                f"| {then[0].widest_gap:.3%} | {now[0].widest_gap:.3%} |",
                flush=True,
            )
    if is_worse:
        sys.exit("A dispatch is dearer, or less well proven, than is allowed.")


if __name__ == "__main__":
    main()
