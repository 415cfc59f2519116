"""Times a month, `status`, `explain` and a sensor's tick with one year of revisions behind them, and with ten.

    python -m benchmarks.history

The market is the tests' smallest, so that history would show. The nine oldest years are copies of one month.
"""

import shutil
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.measuring import despacho
from benchmarks.ticks import later_tick
from tests.support.sketch import small_market

OLDER_MONTHS, REVISIONS_A_MONTH, REPEATS = 108, 3, 3


def seconds(root: Path, month: str) -> dict[str, float]:
    def run() -> float:
        for folder in ("work", "drafts"):
            shutil.rmtree(root / folder, ignore_errors=True)
        return despacho(root, "run", month).seconds

    commands = {
        "run": run,
        "status": lambda: despacho(root, "status").seconds,
        "explain": lambda: despacho(root, "explain", month, "MILL", "spot_energy_purchase").seconds,
        "changed_inputs": lambda: later_tick(root),
    }
    return {name: median(command() for _ in range(REPEATS)) for name, command in commands.items()}


def main() -> None:
    with TemporaryDirectory() as scratch:
        root = Path(scratch)
        market = small_market(root, month="2010-01", months=13)
        *issued, last = market.months
        first, *_ = [market.issue(month) for month in issued]
        short = seconds(root, str(last))
        for month in (issued[0] - OLDER_MONTHS).through(issued[0] - 1):
            shutil.copytree(root / "inputs" / str(issued[0]), root / "inputs" / str(month))
            for number in range(1, REVISIONS_A_MONTH + 1):
                shutil.copytree(first.folder, root / "revisions" / str(month) / str(number))
        long = seconds(root, str(last))
    print("| Seconds | One year | Ten years | Times |\n|---|--:|--:|--:|")
    for name in short:
        print(f"| `{name}` | {short[name]:.2f} | {long[name]:.2f} | {long[name] / short[name]:.2f} |")


if __name__ == "__main__":
    main()
