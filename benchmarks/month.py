"""Times a month from the command line, asset by asset, and each other command as a share of that run.

    python -m benchmarks.month [WORKSPACE MONTH] [--rules R]

With no workspace it writes the demo at the MEM's size. It works on a copy. Needs Linux.
"""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

from assets.demo.workspace import write_demo
from benchmarks.measuring import Measure, copy_inputs, despacho, raise_a_seasonal_price

ASSETS_SHOWN = 10


def benchmark(root: Path, month: str, run: list[str]) -> None:
    first = despacho(root, *run)

    def report(label: str, seconds: float, megabytes: float | None = None) -> None:
        memory = f"{megabytes:,.0f}" if megabytes else ""
        print(f"| {label} | {seconds:.1f} | {seconds / first.seconds:.1%} | {memory} |", flush=True)

    def command(label: str, *arguments: str) -> Measure:
        measured = despacho(root, *arguments)
        report(label, measured.seconds, measured.megabytes)
        return measured

    print("| | Seconds | Of the first run | Peak MB |\n|---|--:|--:|--:|")
    report("**First `run`**", first.seconds, first.megabytes)
    timings = [(row["asset"], float(row["seconds"])) for row in despacho(root, "export", "timings", month).rows]
    for asset, seconds in timings[:ASSETS_SHOWN]:
        report(f"– `{asset}`", seconds)
    report(f"– the other {len(timings) - ASSETS_SHOWN} assets", sum(seconds for _, seconds in timings[ASSETS_SHOWN:]))
    command("`run`, nothing changed", *run)
    ledger = command("`export ledger`", "export", "ledger", month).rows
    command("`export energy`", "export", "energy", month)
    line = next(row for row in ledger if row["concept"] == "spot_energy_purchase")
    command("`explain`", "explain", month, line["party"], line["concept"])
    command("`statement`, one agent", "statement", month, line["party"])
    command("`issue`", "issue", month)
    command("`verify`", "verify", month)
    raise_a_seasonal_price(root / "inputs" / month / "seasonal_prices.csv")
    command("`run`, one seasonal price changed", *run)
    command("`statement`, every agent", "statement", month)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workspace", nargs="?", type=Path)
    parser.add_argument("month", nargs="?")
    parser.add_argument("--rules")
    given = parser.parse_args()
    if given.workspace and not given.month:
        parser.error("a workspace needs its month")
    with TemporaryDirectory() as scratch:
        root = Path(scratch)
        if given.workspace:
            copy_inputs(given.workspace, root)
        month = given.month or str(write_demo(root, given.rules or "ar-1999", scale=1, month_count=1)[0])
        benchmark(root, month, ["run", month, *(["--rules", given.rules] if given.rules else [])])


if __name__ == "__main__":
    main()
