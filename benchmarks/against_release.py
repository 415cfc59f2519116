"""Times this checkout, installed by pip, against a release. Both use this environment's libraries. Needs Linux.

    python -m benchmarks.against_release WORKSPACE MONTH [--release COMMIT] [--rounds N]

WORKSPACE is a large market with a table `seasonal_prices.csv` in that month's folder. The two sides take turns, each
in a new copy of the workspace, and each figure is the median of the rounds.
"""

import argparse
import sys
from collections import defaultdict
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from assets.workspace.digests import INSTALLATION
from benchmarks.measuring import raise_a_seasonal_price
from benchmarks.sides import RELEASE, Side, install_both

SMALL_CASE, SMALL_MONTH = INSTALLATION / "tests" / "scenarios" / "cases" / "merit-order", "2000-07"


def one_round(side: Side, workspace: Path, month: str, is_first: bool) -> tuple[dict[str, float], list[str]]:
    """Returns the seconds of each piece of work, and the ledgers. Slow work that varies little is done only once."""
    seconds = {}
    if is_first:
        seconds["`merit-order`, the first run after `pip install`"] = side.despacho(
            side.new_copy(SMALL_CASE), "run", SMALL_MONTH
        ).seconds
    small, large = side.new_copy(SMALL_CASE), side.new_copy(workspace)
    seconds["`merit-order`, a later run in a new workspace"] = side.despacho(small, "run", SMALL_MONTH).seconds
    seconds["`merit-order`, `check`"] = side.despacho(small, "check", SMALL_MONTH).seconds

    whole = seconds[f"{month}, the whole run"] = side.despacho(large, "run", month).seconds
    timings = {row["asset"]: float(row["seconds"]) for row in side.despacho(large, "export", "timings", month).rows}
    seconds[f"{month}, the run less its dispatch"] = whole - timings["dispatch"]
    raise_a_seasonal_price(large / "inputs" / month / "seasonal_prices.csv")
    seconds[f"{month}, again with one seasonal price changed"] = side.despacho(large, "run", month).seconds
    if is_first:
        seconds[f"{month}, every statement"] = side.despacho(large, "statement", month).seconds
        seconds["`despacho ui`, until it first answers"] = side.seconds_until_the_ui_answers(large)
    ledgers = [side.despacho(root, "export", "ledger", m).output for root, m in ((small, SMALL_MONTH), (large, month))]
    return seconds, ledgers


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("workspace", type=Path)
    parser.add_argument("month")
    parser.add_argument("--release", default=RELEASE)
    parser.add_argument("--rounds", type=int, default=3)
    given = parser.parse_args()
    with TemporaryDirectory() as scratch:
        release, checkout = install_both(Path(scratch), given.release)
        taken: dict[str, dict[Side, list[float]]] = defaultdict(lambda: defaultdict(list))
        ledgers = {}
        for number in range(given.rounds):
            for side in (release, checkout):
                seconds, ledgers[side] = one_round(side, given.workspace, given.month, is_first=number == 0)
                for work, each in seconds.items():
                    taken[work][side].append(each)
    print("| Work | The release, s | Now, s | Times faster |\n|---|--:|--:|--:|")
    for work, sides in taken.items():
        before, now = median(sides[release]), median(sides[checkout])
        print(f"| {work} | {before:.1f} | {now:.1f} | {before / now:.1f} |")
    if ledgers[release] != ledgers[checkout]:
        sys.exit("The two sides' ledgers differ.")
    print("\nBoth sides' ledgers are the same.")


if __name__ == "__main__":
    main()
