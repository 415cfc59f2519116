"""Times a month of the operator's weeks and days at the MEM's size, from each command to its documents.

    python -m benchmarks.programmes [--rules R] [--scale N]

It fails if any of them misses its aim. Needs Linux.
"""

import argparse
import sys
from calendar import SATURDAY
from collections import defaultdict
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from assets.demo.routine import first_week, report_availability
from assets.demo.workspace import write_demo
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Period
from assets.workspace.periods import ONE_DAY, Day, Results
from assets.workspace.programmes import dates_between
from benchmarks.measuring import Measure, despacho

AIM_SECONDS = {"Week": 90, "Predispatch": 30, "Redispatch": 30, "Daily results": 30}


def routine(workspace: Workspace, month: Month) -> dict[str, list[Measure]]:
    """Makes and issues each whole week and each day of the month, one redispatch, and each Saturday's results."""
    root, measures = workspace.root, defaultdict[str, list[Measure]](list)
    _, breakdowns = first_week(workspace, month)
    hour = next(each.next_hour for each in breakdowns if each.next_hour.hour)  # the first that falls within a day

    def step(label: str, period: Period, *flags: str) -> None:
        measures[label].append(despacho(root, *period.command.split()[1:], *flags))
        despacho(root, "issue", str(period))

    for day in map(Day, dates_between(month.start, month.end)):
        if day.start == day.week.start and day.week.end <= month.end:
            report_availability(workspace, day.week, day.start - 4 * ONE_DAY)
            step("Week", day.week)
        report_availability(workspace, day, day.start)
        step("Predispatch", day)
        if day.start < hour < day.end:
            report_availability(workspace, day, hour)
            step("Redispatch", day, "--from", f"{hour:%H:%M}")
        if day.start.weekday() == SATURDAY:
            step("Daily results", Results(day.day))
    return measures


def benchmark(workspace: Workspace, month: Month) -> list[str]:
    """Prints the table, and returns the kinds of step whose slowest run missed the aim."""
    whole = despacho(workspace.root, "run", str(month))
    measures = {"The month, with no programme": [whole], **routine(workspace, month)}
    measures["The month, with every day issued"] = [despacho(workspace.root, "run", str(month))]
    print("| | Runs | Median, s | Slowest, s | Slowest, of the first row | Aim, s | Peak MB |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    slowest = {label: max(each.seconds for each in runs) for label, runs in measures.items()}
    for label, runs in measures.items():
        seconds = f"{median(each.seconds for each in runs):.1f} | {slowest[label]:.1f}"
        share, megabytes = slowest[label] / whole.seconds, max(each.megabytes for each in runs)
        print(f"| {label} | {len(runs)} | {seconds} | {share:.0%} | {AIM_SECONDS.get(label, '')} | {megabytes:,.0f} |")
    return [label for label, aim in AIM_SECONDS.items() if slowest[label] > aim]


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
