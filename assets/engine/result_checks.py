"""Runs the dbt tests in `tests/dispatch` and `tests/results`. Each selects a `message` for every fault."""

from dataclasses import dataclass

from assets.engine.check_queries import fault_of, query_check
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
    selected = f"count(*) as faults, min(coalesce(message, ''), {MAX_EXAMPLES}) as examples"
    (found,) = query_check(database, check, selected)
    examples: list[str] = [fault_of(message) for message in found["examples"] or ()]
    return CheckResult(check.name, check.is_blocking, found["faults"], examples)
