"""The checks that every run makes of its own results. Each is a dbt test that selects a message for each fault."""

from dataclasses import dataclass
from functools import cache

from assets.engine.templates import Query, render_folder
from assets.workspace.database import Database
from assets.workspace.rule_sets import ARGENTINA, Country

MAX_EXAMPLES = 5


@dataclass(frozen=True)
class Check:
    query: Query

    @property
    def name(self) -> str:
        return self.query.name

    @property
    def table(self) -> str:
        return str(self.query.config["meta"]["table"])

    @property
    def is_blocking(self) -> bool:
        return self.query.config.get("severity") != "warn"

    @property
    def stops_the_run(self) -> bool:
        """Nothing is settled on a schedule that its checker rejects."""
        return self.query.path.parent.name == "dispatch"


@dataclass(frozen=True)
class CheckResult:
    name: str
    is_blocking: bool
    faults: int
    examples: list[str]


@cache
def checks(of_season: bool = False, country: Country = ARGENTINA) -> dict[str, Check]:
    return {name: Check(query) for name, query in render_folder("tests", country).items() if query.applies(of_season)}


def run_check(database: Database, check: Check) -> CheckResult:
    sql = f"select count(*), min(coalesce(message, 'A value is missing.'), {MAX_EXAMPLES}) from ({check.query.sql})"
    faults, examples = database.execute(sql).fetchall()[0]
    return CheckResult(check.name, check.is_blocking, faults, examples or [])
