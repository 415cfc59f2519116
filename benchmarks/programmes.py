"""Times the operator's week and day at the MEM's size, from the command to its documents, against the month's run.

    python -m benchmarks.programmes [--rules R] [--scale N]

It fails if a day or the week misses its aim. Needs Linux.
"""

import argparse
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from assets.demo.routine import first_week, report_availability
from assets.demo.workspace import write_demo
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.periods import ONE_DAY, Day, Results
from benchmarks.measuring import despacho

DAY_AIM_SECONDS = 30
WEEK_AIM_SECONDS = 90


def benchmark(workspace: Workspace, month: Month) -> list[str]:
    """Prints the table, and returns the steps that missed their aim. Each step is issued before the next."""
    root, missed = workspace.root, []
    whole = despacho(root, "run", str(month))
    print("| | Seconds | Of the month's run | Aim, s | Pages | Peak MB |\n|---|--:|--:|--:|--:|--:|")
    print(f"| The month, with no programme | {whole.seconds:.1f} | 100% | | | {whole.megabytes:,.0f} |")

    def step(label: str, period: Period, aim: int, *flags: str) -> None:
        measured = despacho(root, *period.command.split()[1:], *flags)
        pages = len(list((root / "documents" / str(period) / "draft").rglob("*.html")))
        figures = f"{measured.seconds:.1f} | {measured.seconds / whole.seconds:.0%} | {aim} | {pages}"
        print(f"| {label} | {figures} | {measured.megabytes:,.0f} |", flush=True)
        if measured.seconds > aim:
            missed.append(label)
        despacho(root, "issue", str(period))

    week, breakdowns = first_week(workspace, month)
    report_availability(workspace, week, week.start - 4 * ONE_DAY)
    step("The week", week, WEEK_AIM_SECONDS)
    for day in (Day(week.day + ONE_DAY * ahead) for ahead in range(7)):
        report_availability(workspace, day, day.start)
        step(f"{day.start:%A}", day, DAY_AIM_SECONDS)
        if day.start <= (hour := breakdowns[0].next_hour) < day.end:
            report_availability(workspace, day, hour)
            step(f"{day.start:%A}, from {hour:%H:%M}", day, DAY_AIM_SECONDS, "--from", f"{hour:%H:%M}")
    for label, last in (("Sunday's results", week.end - ONE_DAY), ("The last day's results", month.end - ONE_DAY)):
        step(label, Results(last.date()), DAY_AIM_SECONDS)
    return missed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rules", default="ar-1999")
    parser.add_argument("--scale", type=float, default=1)
    given = parser.parse_args()
    with TemporaryDirectory() as scratch:
        (month,) = write_demo(Path(scratch), given.rules, scale=given.scale, month_count=1)
        if missed := benchmark(Workspace.open(Path(scratch)), month):
            sys.exit(f"These missed their aim: {', '.join(missed)}.")


if __name__ == "__main__":
    main()
