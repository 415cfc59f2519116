"""One country's dbt project as dbt compiled it: its tables, checks and solvers, and what each of them reads.

Everything here comes from dbt's manifest, by way of `assets.engine.manifest`. It is kept as plain data, so that a
command can use the graph and the SQL without importing dbt.
"""

import json
from collections.abc import Iterable, Set
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache, cached_property
from math import inf
from typing import Any

from assets.engine.cache import compiled_file
from assets.engine.conditions import ALWAYS, Condition, from_json, may_hold
from assets.workspace.digests import digest
from assets.workspace.rule_sets import Country
from assets.workspace.schemas import tables_of

INPUT_PREFIX = "inputs."
CHARGE_FIELDS = ("family", "quantity_unit", "title", "formula", "evidence")  # under `meta` in a charge's yml


class Step(StrEnum):
    """The steps of a run, in order. Each table is made in one of them."""

    READ = "read"  # the input tables
    PREPARE = "prepare"  # the models that need no solver
    SOLVE = "solve"  # a month's dispatch, or a season's water values
    OFFER = "offer"  # the models between the two solvers
    ALLOCATE = "allocate"  # a month's reserves or firm capacity, or a season's predispatch
    SETTLE = "settle"  # all the other models


@dataclass(frozen=True)
class Column:
    type: str
    description: str = ""


@dataclass(kw_only=True)
class Node:
    """What tables and checks have in common."""

    name: str  # such as `energy`, or `inputs.units`
    description: str
    reads: list[str]  # the names of the tables that it is made from
    path: str = ""  # of its SQL, within the dbt project
    source_sql: str = ""  # as it is written, with Jinja
    sql: str = ""  # as dbt compiled it; empty for a table that Python makes
    condition: Condition = ALWAYS  # it has no rows unless this holds
    tags: list[str] = field(default_factory=list)
    meta: dict[str, Any] = field(default_factory=dict)

    @property
    def code_version(self) -> str:
        return digest(self.sql)[:16]

    def belongs_to(self, of_season: bool) -> bool:
        """Whether a season has this node, or else whether a month has it. A node with neither tag is a month's."""
        return "season" in self.tags if of_season else "month" in self.tags or "season" not in self.tags


@dataclass(kw_only=True)
class Table(Node):
    """An input table, a dbt model, or a table that a solver makes."""

    step: Step
    group: str
    columns: dict[str, Column]

    @property
    def types(self) -> dict[str, str]:
        return {name: column.type for name, column in self.columns.items()}


@dataclass(kw_only=True)
class Check(Node):
    """A dbt test. A check of inputs selects problems, and a check of results selects a `message` for each fault."""

    is_blocking: bool  # dbt's severity is `error`, not `warn`

    @property
    def table(self) -> str:
        """The table on whose page Dagster shows a check of results."""
        return str(self.meta["table"])

    @property
    def stops_the_run(self) -> bool:
        """The checks of the dispatch do, because nothing may be settled on a schedule that they reject."""
        return self.path.startswith("tests/dispatch/")


@dataclass(frozen=True)
class Solver:
    """A Python function that fills some tables from others. The dbt project declares it as an exposure."""

    name: str
    description: str
    function: str  # as `module:function`; it is called with the database, the country and a `Progress`
    step: Step
    of_season: bool
    reads: list[str]
    makes: list[str]  # the main table first
    idle_without: str | None  # a table without whose rows it makes none; only Dagster's graph relies on this


@dataclass(frozen=True)
class Project:
    country: Country
    tables: dict[str, Table]  # each after those that it reads
    solvers: list[Solver]
    input_checks: dict[str, Check]  # in the order in which they are run
    result_checks: dict[str, Check]
    analyses: dict[str, str]  # compiled SQL by name

    @cached_property
    def models(self) -> dict[str, Table]:
        return {name: table for name, table in self.tables.items() if table.sql}

    @cached_property
    def charges(self) -> dict[str, dict[str, Any]]:
        """Each charge's family, unit of quantity, titles, formula and evidence, in the order that documents use.

        That is the order of their `position`. Charges that have none come last, by name.
        """
        charges = [(name, model) for name, model in self.models.items() if "charge" in model.tags]
        charges.sort(key=lambda each: (each[1].meta.get("position", inf), each[0]))
        return {name: {key: model.meta[key] for key in CHARGE_FIELDS} for name, model in charges}

    def tables_of(self, of_season: bool) -> dict[str, Table]:
        """A season's tables, or else a month's. Each has its own database, and some models serve in both."""
        own = [
            *(INPUT_PREFIX + name for name in tables_of(self.country.name, of_season)),
            *(name for name, table in self.tables.items() if table.tags and table.belongs_to(of_season)),
        ]
        return {name: self.tables[name] for name in self.with_ancestors(own)}

    def tables_in_database(self, of_season: bool) -> list[str]:
        """A period's tables, and those that only its checks read, such as an input that only another country gives."""
        checks = [each for each in (self.input_checks | self.result_checks).values() if each.belongs_to(of_season)]
        return self.with_ancestors([*self.tables_of(of_season), *(name for check in checks for name in check.reads)])

    def result_checks_of(self, of_season: bool) -> dict[str, Check]:
        return {name: check for name, check in self.result_checks.items() if check.belongs_to(of_season)}

    def solver(self, step: Step, of_season: bool) -> Solver:
        return next(each for each in self.solvers if (each.step, each.of_season) == (step, of_season))

    def models_beside_solver(self, used: Set[str], of_season: bool) -> set[str]:
        """Of the tables in use, the first models that neither the first solver nor any check of inputs needs."""
        checks = [
            check
            for check in self.input_checks.values()
            if check.belongs_to(of_season)
            and may_hold(check.condition, lambda fact: None if fact in used or fact not in self.tables else False)
        ]
        read = [*self.solver(Step.SOLVE, of_season).reads, *(name for check in checks for name in check.reads)]
        first = {name for name in used if self.tables[name].step == Step.PREPARE}
        return first.difference(self.with_ancestors(read, used))

    def with_ancestors(self, names: Iterable[str], through: Set[str] | None = None) -> list[str]:
        """Those tables and all that they are made from, each after the tables that it reads.

        If `through` is given, only the tables in it bring their own ancestors along.
        """
        needed = set(names)
        if unknown := needed - self.tables.keys():
            raise KeyError(f"{self.country.name} has no table {min(unknown)}")
        for name in reversed(self.tables):
            if name in needed and (through is None or name in through):
                needed.update(self.tables[name].reads)
        return [name for name in self.tables if name in needed]


@cache
def project(country: Country) -> Project:
    return load_project(country, json.loads(compiled_file(country, "project.json")))


def load_project(country: Country, stored: dict[str, Any]) -> Project:
    """Reads what `assets.engine.manifest.describe_project` wrote."""

    def table(fields: dict[str, Any]) -> Table:
        columns = {name: Column(*column) for name, column in fields["columns"].items()}
        converted = {"step": Step(fields["step"]), "columns": columns, "condition": from_json(fields["condition"])}
        return Table(**fields | converted)

    def checks(listed: list[dict[str, Any]]) -> dict[str, Check]:
        return {each["name"]: Check(**each | {"condition": from_json(each["condition"])}) for each in listed}

    return Project(
        country,
        {each["name"]: table(each) for each in stored["tables"]},
        [Solver(**each | {"step": Step(each["step"])}) for each in stored["solvers"]],
        checks(stored["input_checks"]),
        checks(stored["result_checks"]),
        stored["analyses"],
    )
