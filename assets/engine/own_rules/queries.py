"""Finds the models and checks of the own rules in force, and renders each to SQL."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from assets.engine.failures import with_compiled_sql
from assets.engine.own_rules.rendering import render_apart
from assets.engine.own_rules.templates import Rendered
from assets.language import tr
from assets.workspace.own_rules.descriptions import CheckEntry, Described, ModelEntry, TableEntry
from assets.workspace.own_rules.forms import REFERENCE, name_fault
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.own_rules.rule import OwnRule, Source
from assets.workspace.problems import Problem, UserError, refusal, suggestion

BUILT_IN = "built_in_"  # begins the name under which a replaced table is still built
_CHECK_FOLDERS = ("checks", "tests")


@dataclass
class Query:
    """One SQL file of a rule."""

    rule: OwnRule
    source: Source
    name: str
    is_check: bool
    described: Described | None
    rendered: Rendered

    @property
    def entry(self) -> Any:
        """Its entry in the yml, or an empty one."""
        return self.described.entry if self.described else (CheckEntry if self.is_check else ModelEntry)(name=self.name)

    def node_fields(self) -> dict[str, Any]:
        """What its table or check in the project has in common with any other."""
        return {
            "name": self.name,
            "description": self.entry.description.strip() or f"It is part of the rule {self.rule.name}.",
            "reads": sorted(self.rendered.reads),
            "path": self.source.file,
            "source_sql": self.source.text,
            "sql": self.rendered.sql,
            "meta": {"parameters": sorted(set(self.rendered.parameters))},
            "own_rule": self.rule.name,
        }

    def mistake(self, cause: str, remedy: str = "") -> UserError:
        """An error that names the file, and shows its compiled SQL."""
        remedy = remedy or tr("{reference} says what a rule can use.", reference=REFERENCE)
        return refusal(with_compiled_sql(self.name, self.rendered.sql, cause), remedy, self.source.file)


def rendered_queries(rules: RulesInForce) -> list[Query]:
    queries = [query for rule in rules.rules for query in _queries_of(rule)]
    seen: dict[tuple[str, bool], Query] = {}
    for query in queries:
        if (other := seen.setdefault((query.name, query.is_check), query)) is not query:
            remedy = tr("Rename one of them. If one rule follows the other, end it with last_month, or use --without.")
            raise refusal(tr("{file} has the same name.", file=other.source.file), remedy, query.source.file)
    # In a model that replaces a built-in charge, `ref` of its own name gives that charge.
    templates = [
        (each.source.text, {each.name: BUILT_IN + each.name} if each.name in each.rule.settings.replaces else {})
        for each in queries
    ]
    problems = []
    for query, rendered in zip(queries, render_apart(templates) if templates else [], strict=False):
        query.rendered = rendered
        if rendered.error:
            problems.append(
                Problem(query.source.file, rendered.line, rendered.error, tr("See {reference}.", reference=REFERENCE))
            )
    if problems:
        raise UserError(*problems)
    return queries


def _queries_of(rule: OwnRule) -> Iterator[Query]:
    entries: dict[tuple[str, bool], Described] = {}
    for each in (each for each in rule.descriptions if not isinstance(each.entry, TableEntry)):
        if entries.setdefault((each.entry.name, isinstance(each.entry, CheckEntry)), each) is not each:
            raise refusal(
                tr("{name} is described twice.", name=each.entry.name), tr("Keep one entry."), each.file, each.line
            )
    names = []
    for source in (source for source in rule.sources if source.file.lower().endswith(".sql")):
        path = PurePosixPath(source.file)
        if fault := name_fault(path.stem):
            raise refusal(fault, tr("Rename the file, since a model or check has its file's name."), source.file)
        is_check = path.parts[2].lower() in _CHECK_FOLDERS  # the path is rules/NAME/…
        names.append(path.stem)
        yield Query(rule, source, path.stem, is_check, entries.pop((path.stem, is_check), None), Rendered())
    for (name, is_check), each in entries.items():
        cause = tr("The rule has no file {file}.", file=f"checks/{name}.sql" if is_check else f"{name}.sql")
        raise refusal(cause, suggestion(name, names) + tr("Write it, or remove this entry."), each.file, each.line)
