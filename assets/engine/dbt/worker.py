"""dbt's worker process. It runs `dbt run` on request, and has its parent execute each SQL statement."""

import gc
import os
import sys
import traceback
from concurrent.futures import Future
from itertools import count
from pathlib import Path
from queue import SimpleQueue
from threading import Thread

from assets.engine.dbt.invoking import DATABASE_FILE, invoke_quietly
from assets.engine.dbt.manifests import manifest_of
from assets.engine.dbt.process import Answer, Channel, ModelResult
from assets.workspace.rule_sets import COUNTRIES, Country


class Parent:
    """The process that has the database."""

    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        self.requests = SimpleQueue[tuple[list[str], int]]()  # the models to build, and with how many threads
        self._numbers, self._waiting = count(), dict[int, Future[Answer]]()
        Thread(target=self._listen, daemon=True).start()

    def execute(self, sql: str) -> Answer:
        number, answer = next(self._numbers), Future[Answer]()
        self._waiting[number] = answer
        self.channel.send(("sql", number, sql))
        return answer.result()

    def _listen(self) -> None:
        try:
            while True:
                match self.channel.receive():
                    case ("run", names, threads):
                        self.requests.put((names, threads))
                    case ("answer", number, answer):
                        self._waiting.pop(number).set_result(answer)
        finally:
            os._exit(0)  # the parent has ended, or has been killed


def main() -> None:
    gc.set_threshold(1_000_000)  # dbt makes millions of objects that stay, and little garbage
    parent = Parent(Channel(sys.stdin.buffer, os.fdopen(os.dup(1), "wb")))
    os.dup2(2, 1)  # so that nothing that a library prints gets among the messages
    country = next(each for each in COUNTRIES if each.name == sys.argv[1])
    try:
        from assets.engine.dbt.remote import send_sql_to

        _skip_needless_work()
        # dbt's first run is much slower than later ones. So it rehearses one while the parent is still starting.
        send_sql_to(lambda sql: (None, ["name"], [("main",)]))
        _run(["days"], 1, country)
        gc.freeze()
        send_sql_to(parent.execute)
        while True:
            parent.channel.send(("done", _run(*parent.requests.get(), country)))
    except Exception:
        parent.channel.send(("failed", traceback.format_exc()))
        parent.requests.get()  # waits for a request, so that the parent reads the error and not a closed pipe


def _skip_needless_work() -> None:
    """Switches off three things that dbt has no setting for, and that take a quarter of this process's time.

    If a later version of dbt renames one of them, that one stays on. The run is then slower, with the same results.
    """
    from dbt.contracts.graph.nodes import ParsedNode
    from dbt_common.behavior_flags import BehaviorFlagRendered
    from dbt_common.dataclass_schema import dbtClassMixin

    for owner, name, replacement in (
        # It builds JSON schemas to validate the project's settings, which were validated when it was compiled.
        (dbtClassMixin, "validate", classmethod(lambda cls, data: None)),
        # It writes each model's SQL to two files, which nobody reads.
        (ParsedNode, "write_node", lambda *arguments: None),
        # It searches the source of the whole call stack, to name the adapter in a message that is not shown.
        (BehaviorFlagRendered, "_default_source", staticmethod(lambda: "dbt-duckdb")),
    ):
        if hasattr(owner, name):
            setattr(owner, name, replacement)


def _run(names: list[str], threads: int, country: Country) -> list[ModelResult]:
    arguments = ["run", "--no-populate-cache", "--threads", str(threads)]
    results = invoke_quietly(arguments, country, Path(DATABASE_FILE), manifest_of(names, country)).results
    return [(each.node.name, str(each.status), each.message, each.execution_time) for each in results]
