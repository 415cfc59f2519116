"""Times a month from the command line with and without the example of an own rule.

    python -m benchmarks.own_rules WORKSPACE MONTH

It works on copies, and takes the quicker of two runs of each. Needs Linux.
"""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import Measure, copy_inputs, despacho


def first_run(workspace: Path, month: str, has_rule: bool) -> Measure:
    with TemporaryDirectory() as scratch:
        root = Path(scratch)
        copy_inputs(workspace, root)
        if has_rule:
            despacho(root, "new-rule", "fee", "--from", month)
        return despacho(root, "run", month)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workspace", type=Path)
    parser.add_argument("month")
    given = parser.parse_args()
    runs = [first_run(given.workspace, given.month, has_rule) for has_rule in (False, True) * 2]
    without, with_fee = (min(runs[side::2], key=lambda run: run.seconds) for side in (0, 1))
    print("| | Seconds | Ratio | Peak MB |\n|---|--:|--:|--:|")
    for label, run in (("The built-in rules", without), ("With a fee on all energy taken", with_fee)):
        print(f"| {label} | {run.seconds:.1f} | {run.seconds / without.seconds:.2f} | {run.megabytes:,.0f} |")


if __name__ == "__main__":
    main()
