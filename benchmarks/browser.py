"""Times each page of the results browser, as a new server's first request and as its second.

    python -m benchmarks.browser WORKSPACE MONTH

The month must be settled. The comparisons are timed if it has two results. Nothing is written to the workspace.
Needs Linux.
"""

import argparse
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from time import perf_counter, process_time
from typing import Any

from assets.engine.project import project
from assets.reports.lines import statement_lines
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.snapshots import latest_revision, open_snapshot, revisions, unissued_draft
from tests.support.browsing import browsing

Request = tuple[str, dict[str, Any]]  # a page and its parameters


def requests_of(workspace: Workspace, month: Month) -> dict[str, Request]:
    """The pages of the agent with most lines, and of the largest line of each of the four largest concepts."""
    draft = unissued_draft(workspace, month)
    result = draft or latest_revision(workspace, month) or open_snapshot(workspace, month)
    with result.connect("ledger") as database:
        lines = database.sql("from ledger where counterparty is not null")
        ((agent,),) = lines.aggregate("mode(party)").fetchall()
        largest = lines.aggregate("concept, arg_max(party, abs(amount)), sum(abs(amount)) as size").order("size desc")
        concepts = largest.limit(4).fetchall()
    by_title: dict[str, Request] = {
        "The months": ("", {}),
        "The month and its agents": (f"{month}", {}),
        "The agent with most lines": (f"{month}/party", {"code": agent}),
    }
    for concept, party, _ in concepts:
        first = next(line for line in statement_lines(result, [party]) if line.concept == concept)
        by_title[f"A line of `{concept}`"] = f"{month}/line", {"party": party, "line": first.id}
    by_title |= {
        "The concepts": (f"{month}/concepts", {}),
        "The month's prices": (f"{month}/prices", {}),
        "One price": (f"{month}/price", {"node": workspace.market.market_node, "start": month.hours[-5]}),
        "The tables": (f"{month}/tables", {}),
        "A search": ("search", {"q": "san"}),
        "Prices across months": ("history/prices", {}),
        "Funds across months": ("history/funds", {}),
        "An agent across months": ("history/agent", {"code": agent}),
    }
    if len(revisions(workspace, month)) + bool(draft) > 1:
        by_title["Two results side by side"] = f"{month}/compare", {}
        by_title["The input rows that differ"] = f"{month}/changes", {}
    return by_title


def seconds(workspace: Workspace, request: Request) -> list[float]:
    """The wall time and the processor time of the first request, and then of the second."""
    project(workspace.market.country)  # `despacho ui` loads it before it answers
    taken = []
    with browsing(workspace) as visitor:
        visitor.open("static/icon.svg")  # waits until the server has started
        for _ in range(2):
            wall, processor = perf_counter(), process_time()
            visitor.open(request[0], **request[1])
            taken += [perf_counter() - wall, process_time() - processor]
    return taken


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workspace", type=Workspace.open)
    parser.add_argument("month", type=Month.parse)
    given = parser.parse_args()
    print("| Page | First, s | Processor, s | Again, s | Processor, s |\n|---|--:|--:|--:|--:|")
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as new_process:
        for title, request in requests_of(given.workspace, given.month).items():
            taken = new_process.submit(seconds, given.workspace, request).result()
            print(f"| {title} | {' | '.join(f'{each:.2f}' for each in taken)} |", flush=True)


if __name__ == "__main__":
    main()
