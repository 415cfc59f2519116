"""Runs the dbt tests in `tests/inputs`. Each selects the `file`, `line`, `cause` and `remedy` of every problem.

A test with severity `warn` gives notes, and any other gives errors. Two settings under `meta` keep one mistake from
being reported many times:

- `damages` names an input table that later checks cannot trust once this check has found a problem;
- `row_by_row` marks a check that still makes sense when other rows or tables are faulty.
"""

import re
from contextlib import suppress

from assets.engine.builder import Builder
from assets.engine.check_queries import fault_of, query_check
from assets.engine.direct import run_directly
from assets.engine.failures import ModelError
from assets.engine.project import INPUT_PREFIX, Check, Node
from assets.ingestion.ingest import ANY_COLUMN, Damage
from assets.language.sql import unmarked
from assets.workspace.database import Database
from assets.workspace.problems import MAX_SHOWN_PER_FILE, Problem, UserError

_TIMED_AS = "input checks"


def input_problems(builder: Builder, checks: list[Check], damage: Damage) -> tuple[list[Problem], list[Problem]]:
    """Returns the problems that the checks find, and the failures of the queries that could not be run.

    It builds any model that a check needs and that is missing, with the direct executor. It leaves out a check that
    reads damaged values, because that check would only repeat a problem that is already reported.
    """
    usage, problems, failures = builder.usage(), list[Problem](), list[Problem]()
    if not any(damage.values()):
        ready = [check for check in checks if builder.contents.keys() >= set(check.reads)]
        with suppress(UserError):  # this only saves time: the loop below takes the answers, and meets any error again
            builder.answers(ready, _TIMED_AS, _found)
    # A table whose file could not be read is empty, but the models that read it are affected all the same.
    meant = builder.usage(INPUT_PREFIX + name for name, columns in damage.items() if columns).tables
    for check in checks:
        if any(damage.values()) and not check.meta.get("row_by_row"):
            needed = builder.project.with_ancestors(check.reads, meant)
            if _reads_damage([check, *(builder.project.tables[name] for name in needed if name in meant)], damage):
                continue
        try:
            if not builder.contents.keys() >= set(check.reads):
                builder.build_models(builder.due(check.reads, usage), run_directly, usage)
            rows = builder.answers([check], _TIMED_AS, _found)[0]
        except ModelError as failure:
            failures += failure.problems
            continue
        except UserError as error:  # the disk or the memory gave out
            return [*problems, *error.problems], []
        if rows and "damages" in check.meta:
            damage = damage | {check.meta["damages"]: {ANY_COLUMN}}
        problems += map(Problem.from_record, rows)
    return problems, failures


def _found(database: Database, check: Check) -> list[dict[str, object]]:
    """The check's problems, as records that JSON can hold."""
    rows = query_check(database, check, "distinct *", f"order by all limit {MAX_SHOWN_PER_FILE + 1}")
    return [
        Problem(
            row["file"], row["line"], fault_of(row["cause"]), unmarked(row["remedy"]), not check.is_blocking
        ).as_record()
        for row in rows
    ]


def _reads_damage(queries: list[Node], damage: Damage) -> bool:
    return any(
        column == ANY_COLUMN or re.search(rf"\b{column}\b", query.sql)
        for query in queries
        for table in query.reads
        if query.sql and table.startswith(INPUT_PREFIX)
        for column in damage.get(table.removeprefix(INPUT_PREFIX), ())
    )
