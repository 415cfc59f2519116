"""Keeps a database's tables up to date. It redoes only what a change reaches, and runs no model that must be empty."""

from collections.abc import Callable, Iterable
from dataclasses import astuple
from time import perf_counter
from typing import Any

from assets.engine.direct import Executor, run_models
from assets.engine.fingerprints import Content, Fingerprints, content_of, empty_content
from assets.engine.project import Check, Node, Project, Table
from assets.engine.usage import Usage
from assets.workspace.database import Database, create_tables, more_room, side_by_side
from assets.workspace.digests import digest, python_version, versions
from assets.workspace.problems import OutOfMemoryError


class Builder:
    def __init__(self, database: Database, project: Project, rule_sets: list[str]) -> None:
        self.database, self.project, self._rule_sets = database, project, rule_sets
        self.fingerprints = Fingerprints(database)
        self.contents: dict[str, Content] = {}  # of the tables that are known to be up to date
        self.seconds: dict[str, float] = {}  # of the tables that this builder made
        self._last_usage: tuple[dict[str, bool | None], Usage] | None = None

    def usage(self, unsure_of: Iterable[str] = ()) -> Usage:
        """Which tables can have rows, by what is known so far."""
        known = {name: content.rows > 0 for name, content in self.contents.items()} | dict.fromkeys(unsure_of)
        if self._last_usage is None or self._last_usage[0] != known:
            self._last_usage = known, Usage(self.project, self._rule_sets, known)
        return self._last_usage[1]

    def due(self, names: Iterable[str], usage: Usage | None = None) -> list[str]:
        """Those tables and the ones that they need, in order, less those that are up to date."""
        through = (usage or self.usage()).tables - self.contents.keys()
        return [name for name in self.project.with_ancestors(names, through) if name not in self.contents]

    def take_inputs(self, names: Iterable[str]) -> None:
        """Fingerprints input tables that have just been loaded."""
        tables = [self.project.tables[name] for name in names]
        sql = " union all ".join(f"(select '{table.name}' from {table.name} limit 1)" for table in tables)
        filled = {name for (name,) in self.database.execute(sql).fetchall()}
        self.contents |= {table.name: empty_content(table) for table in tables}
        tables = [table for table in tables if table.name in filled]
        self.contents |= zip(
            (each.name for each in tables), side_by_side(self.database, content_of, tables), strict=True
        )

    def build_models(self, names: list[str], execute: Executor, usage: Usage | None = None) -> None:
        """`names` are in order, and all that they read is either among them or up to date.

        A model that was built before waits until its parents are. If they come out as they were, it is not run.
        """
        while waiting := [self.project.tables[name] for name in names if name not in self.contents]:
            used, empty, stale = (usage or self.usage()).tables, list[str](), list[str]()
            for model in waiting:
                unbuilt = [name for name in model.reads if name not in self.contents]
                if model.name not in used:
                    empty.append(model.name)
                    self.contents[model.name] = empty_content(model)
                elif not unbuilt and self.fingerprints.holds(model.name, self._sources(model)):
                    self.contents[model.name] = Content(*self.fingerprints.note(model.name))
                elif not unbuilt or (set(unbuilt) <= set(stale) and not self.fingerprints.has_note(model.name)):
                    stale.append(model.name)
            self._create_empty(empty)
            self._execute(stale, execute)

    def fill(self, names: list[str], made_from: str, fill_tables: Callable[[], float]) -> None:
        """Creates tables empty and has a function fill them, unless they were last made from the same things.

        The function returns the seconds that it took, which are counted for the first table.
        """
        if all(self.fingerprints.holds(name, made_from) for name in names):
            self.contents |= {name: Content(*self.fingerprints.note(name)) for name in names}
            return
        self.fingerprints.forget(*names)
        create_tables(self.database, {name: self.project.tables[name].types for name in names})
        seconds = fill_tables()
        self.seconds |= dict.fromkeys(names, 0.0) | {names[0]: seconds}
        self._keep(names, lambda table: made_from)

    def answers(self, checks: list[Check], timed_as: str, ask: Callable[[Database, Check], Any]) -> list[Any]:
        """What `ask` returns for each of some checks whose tables are up to date. They are asked side by side."""

        def answer(cursor: Database, check: Check) -> Any:
            return self.remembered(
                f"check {check.path} {check.name}", check.reads, lambda: ask(cursor, check), check.sql
            )

        began = perf_counter()
        found = side_by_side(self.database, answer, checks)
        self.seconds[timed_as] = self.seconds.get(timed_as, 0.0) + perf_counter() - began
        return found

    def remembered(self, name: str, reads: list[str], work_out: Callable[[], Any], code: str = "") -> Any:
        """A value that JSON can hold. It is worked out again only when the tables that it reads, or `code`, change."""
        made_from = digest(code, python_version(), self.fingerprint_of(reads))
        if not self.fingerprints.holds(name, made_from):
            self.fingerprints.keep(name, made_from, work_out())
        return self.fingerprints.note(name)

    def fingerprint_of(self, names: Iterable[str]) -> str:
        return digest({name: self.contents[name].fingerprint for name in names})

    def _sources(self, node: Node) -> str:
        return digest(node.sql, versions()["duckdb"], self.fingerprint_of(node.reads))

    def _keep(self, names: list[str], made_from: Callable[[Table], str]) -> None:
        tables = [self.project.tables[name] for name in names]
        self.contents |= zip(names, side_by_side(self.database, content_of, tables), strict=True)
        for table in tables:
            self.fingerprints.keep(table.name, made_from(table), astuple(self.contents[table.name]))

    def _create_empty(self, names: list[str]) -> None:
        marks = {name: f"empty {self.contents[name].fingerprint}" for name in names}
        if missing := [name for name in names if not self.fingerprints.holds(name, marks[name])]:
            self.fingerprints.forget(*missing)
            create_tables(self.database, {name: self.project.tables[name].types for name in missing})
            for name in missing:
                self.fingerprints.keep(name, marks[name])

    def _execute(self, names: list[str], execute: Executor) -> None:
        if not names:
            return
        self.fingerprints.forget(*names)
        try:
            self._run_in_turns(names, execute)
        except OutOfMemoryError:
            with more_room(self.database):
                self._run_in_turns(names, execute)
        self._keep(names, self._sources)

    def _run_in_turns(self, names: list[str], execute: Executor) -> None:
        """dbt knows only the built-in models. It gets as many at a time as do not wait for one of the others."""
        waiting, is_built_in = [self.project.tables[name] for name in names], True
        while waiting:
            ready, later = list[Table](), dict[str, Table]()
            for model in waiting:
                if model.is_built_in == is_built_in and later.keys().isdisjoint(model.reads):
                    ready.append(model)
                else:
                    later[model.name] = model
            if ready and is_built_in:
                self.seconds |= execute(self.database, [model.name for model in ready], self.project.country)
            elif ready:
                self.seconds |= run_models(self.database, ready)
            waiting, is_built_in = list(later.values()), not is_built_in
