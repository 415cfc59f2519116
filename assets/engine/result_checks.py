"""Runs the dbt tests in `tests/dispatch` and `tests/results`. Each selects a `message` for every fault."""

from dataclasses import dataclass

import duckdb

from assets.engine.failures import model_failure
from assets.engine.own_rules.sandbox import database_for
from assets.engine.project import Check
from assets.workspace.database import Database

MAX_EXAMPLES = 5


@dataclass(frozen=True)
class CheckResult:
    name: str
    is_blocking: bool
    faults: int
    examples: list[str]


def run_check(database: Database, check: Check) -> CheckResult:
    sql = f"select count(*), min(coalesce(message, 'A value is missing.'), {MAX_EXAMPLES}) from ({check.sql}\n)"
    try:
        with database_for(check, database) as fitting:
            ((faults, examples),) = fitting.execute(sql).fetchall()
    except duckdb.Error as error:
        raise model_failure(check, str(error)) from error
    return CheckResult(check.name, check.is_blocking, faults, examples or [])
