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
from assets.workspace.period import Kind
from assets.workspace.rule_sets import Country
from assets.workspace.schemas import tables_of

INPUT_PREFIX = "inputs."
CHARGE_FIELDS = ("family", "quantity_unit", "title", "formula", "evidence")  # under `meta` in a charge's yml


_KIND_TAGS = {kind.tag for kind in Kind}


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
    own_rule: str = ""  # the workspace's own rule that it is part of; its `path` is then within the workspace
    is_adapted: bool = False  # it is the product's, but was changed or added to fit the workspace's own rules

    @property
    def is_built_in(self) -> bool:
        """Whether it is as dbt compiled it."""
        return not (self.own_rule or self.is_adapted)

    @property
    def code_version(self) -> str:
        return digest(self.sql)[:16]

    def is_tagged(self, kind: Kind) -> bool:
        """Whether the node has that kind's tag. A node with no kind's tag counts as a month's."""
        return kind.tag in self.tags or (kind == Kind.MONTH and _KIND_TAGS.isdisjoint(self.tags))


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
    family: Kind  # a month or a season; the other kinds of period use the solvers of their family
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

    def parameters_of(self, name: str) -> list[str]:
        """The parameters that a model of an own rule reads, itself or through other own models."""
        own = {each for each, table in self.tables.items() if table.own_rule}
        tables = (self.tables[each] for each in self.with_ancestors([name], own))
        return sorted({parameter for table in tables for parameter in table.meta.get("parameters", ())})

    def tables_of(self, kind: Kind) -> dict[str, Table]:
        """The tables of a kind of period: its inputs, the models with its tag, and all that those are made from.

        Each period has its own database, and many models serve in several kinds.
        """
        return self._tables_by_kind[kind]

    @cached_property
    def _tables_by_kind(self) -> dict[Kind, dict[str, Table]]:
        by_kind = {}
        for kind in Kind:
            own = [
                *(INPUT_PREFIX + name for name in tables_of(self.country.name, kind)),
                *(name for name, table in self.tables.items() if table.tags and table.is_tagged(kind)),
            ]
            through = None if kind.family == Kind.SEASON else self._may_have_rows(kind)
            needed = self.with_ancestors(own, through)
            solved = (name for solver in self.solvers if solver.makes[0] in needed for name in solver.makes)
            by_kind[kind] = {name: self.tables[name] for name in self.with_ancestors([*needed, *solved], through)}
        return by_kind

    def _may_have_rows(self, kind: Kind) -> set[str]:
        """The tables that can have rows in some period of that kind, whatever its files hold."""
        read = tables_of(self.country.name, kind)
        facts = facts_of(kind)
        for name, table in self.tables.items():
            is_unread = table.meta.get("origin") == "file" and name.removeprefix(INPUT_PREFIX) not in read
            facts.setdefault(name, None if not is_unread and may_hold(table.condition, facts.get) else False)
        return {name for name in self.tables if facts[name] is not False}

    def tables_in_database(self, kind: Kind) -> list[str]:
        """A period's tables, and those that only its checks read, such as an input that only another country gives."""
        checks = [*self.input_checks_of(kind).values(), *self.result_checks_of(kind).values()]
        return self.with_ancestors([*self.tables_of(kind), *(name for check in checks for name in check.reads)])

    def input_checks_of(self, kind: Kind) -> dict[str, Check]:
        return {name: check for name, check in self.input_checks.items() if self._applies(check, kind)}

    def result_checks_of(self, kind: Kind) -> dict[str, Check]:
        return {name: check for name, check in self.result_checks.items() if self._applies(check, kind)}

    def _applies(self, check: Check, kind: Kind) -> bool:
        """A period has the checks with its tag. It also has those of its family whose models it builds.

        For example, a day has every check of a month that reads only a day's models. A check that makes no sense for a
        kind lists that kind, or its tag, under `meta.not_for`.
        """
        if {kind.tag, kind.value} & set(check.meta.get("not_for", ())):
            return False
        if check.is_tagged(kind):
            return True
        models = {name for name in check.reads if not name.startswith(INPUT_PREFIX)}
        return check.is_tagged(kind.family) and models <= self.tables_of(kind).keys()

    def solver(self, step: Step, kind: Kind) -> Solver:
        return next(each for each in self.solvers if (each.step, each.family) == (step, kind.family))

    def models_beside_solver(self, used: Set[str], kind: Kind) -> set[str]:
        """Of the tables in use, the first models that neither the first solver nor any check of inputs needs."""
        checks = [
            check
            for check in self.input_checks_of(kind).values()
            if may_hold(check.condition, lambda fact: None if fact in used or fact not in self.tables else False)
        ]
        read = [*self.solver(Step.SOLVE, kind).reads, *(name for check in checks for name in check.reads)]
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


def facts_of(kind: Kind) -> dict[str, bool | None]:
    """Whether each of the input tables that depend only on the kind of period has rows."""
    facts: dict[str, bool | None] = {
        "inputs.programme_span": kind.is_programme,
        "inputs.results_day": kind == Kind.RESULTS,
    }
    return facts | ({"inputs.readings": False} if kind.is_programme else {})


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
        [Solver(**each | {"step": Step(each["step"]), "family": Kind(each["family"])}) for each in stored["solvers"]],
        checks(stored["input_checks"]),
        checks(stored["result_checks"]),
        stored["analyses"],
    )
