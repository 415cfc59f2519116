"""Finds the messages in the source: calls of `tr` and `tr_plural` in Python and Jinja, and `$$text$$` in SQL."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import jinja2

from assets.language.sql import CONTEXT, MISSING_CONTEXT, sql_text

ROOT = Path(__file__).parents[2]
SQL_TEXT = re.compile(r"\$\$(.+?)\$\$", re.DOTALL)
# Each folder's catalogue. A file belongs to the first folder here that holds it.
CATALOGUES = {
    "assets/engine": "engine",
    "assets/extracts": "extracts",
    "assets/importers": "importers",
    "assets/ingestion": "ingestion",
    "assets/reports/documents": "documents",
    "assets/reports/explain": "explain",
    "assets/reports": "reports",
    "assets/workspace/own_rules": "own_rules",
    "assets/workspace/schemas": "schemas",
    "assets/workspace/sources": "sources",
    "assets/workspace/templates": "templates",
    "assets/workspace": "workspace",
    "assets": "results",
    "dbt_project": "checks",
    "despacho": "api",
    "orchestration/browser": "browser",
    "orchestration/cli": "commands",
    "orchestration": "orchestration",
    "solvers": "results",
}
_TEXTS_TAKEN = {"tr": 1, "tr_plural": 2}  # how many of each function's first arguments are texts
_NOT_SOURCE = {"target", "logs", "dbt_packages"}  # what dbt may leave in its project


@dataclass(frozen=True)
class Use:
    """One place where a message is used."""

    file: str
    line: int
    texts: tuple[str, ...]  # the text, or its singular and its plural
    context: str | None = None
    values: frozenset[str] | None = None  # the names of the values that the call gives, if they can be told

    @property
    def catalogue(self) -> str:
        return next(name for folder, name in CATALOGUES.items() if self.file.startswith(f"{folder}/"))


def all_uses() -> Iterator[Use]:
    finders = {".py": _in_python, ".html": _in_jinja, ".sql": _in_sql}
    for top in sorted({folder.split("/")[0] for folder in CATALOGUES}):
        for path in sorted((ROOT / top).rglob("*")):
            file = path.relative_to(ROOT)
            if path.suffix in finders and _NOT_SOURCE.isdisjoint(file.parts) and path.is_file():
                yield from finders[path.suffix](file.as_posix(), path.read_text(encoding="utf-8"))


def _in_python(file: str, source: str) -> Iterator[Use]:
    for call in ast.walk(ast.parse(source)):
        if isinstance(call, ast.Call) and isinstance(call.func, ast.Name) and call.func.id in _TEXTS_TAKEN:
            texts = [_constant(each) for each in call.args[: _TEXTS_TAKEN[call.func.id]]]
            keywords = {each.arg: _constant(each.value) for each in call.keywords}
            yield _use(file, call.lineno, texts, keywords)


def _in_jinja(file: str, source: str) -> Iterator[Use]:
    for call in jinja2.Environment().parse(source).find_all(jinja2.nodes.Call):
        if isinstance(call.node, jinja2.nodes.Name) and call.node.name in _TEXTS_TAKEN:
            texts = [_constant(each) for each in call.args[: _TEXTS_TAKEN[call.node.name]]]
            keywords: dict[str | None, object] = {each.key: _constant(each.value) for each in call.kwargs}
            yield _use(file, call.lineno, texts, keywords | ({None: None} if call.dyn_kwargs else {}))


def _in_sql(file: str, source: str) -> Iterator[Use]:
    if file.startswith("dbt_project/"):
        code = re.sub(r"\{#.*?#\}", lambda comment: "\n" * comment[0].count("\n"), source, flags=re.DOTALL)
        for found in SQL_TEXT.finditer(code):
            yield Use(file, code.count("\n", 0, found.start()) + 1, (sql_text(found[1]),), CONTEXT)
        if "required" in code:
            yield from _required_values(file, source)


def _required_values(file: str, source: str) -> Iterator[Use]:
    """What a model's error may say is missing, such as "a price" in `required('prices.price', 'a price')`."""
    for call in jinja2.Environment().parse(source).find_all(jinja2.nodes.Call):
        if isinstance(call.node, jinja2.nodes.Name) and call.node.name in ("required", "required_for"):
            what = _constant(call.args[1]) if len(call.args) > 1 else "a value"
            if isinstance(what, str):
                yield Use(file, call.lineno, (what,), MISSING_CONTEXT)


def _constant(node: object) -> object:
    return node.value if isinstance(node, ast.Constant | jinja2.nodes.Const) else None


def _use(file: str, line: int, texts: list[object], keywords: dict[str | None, object]) -> Use:
    """`keywords` has the key None if the call passes `**values`."""
    if not all(isinstance(text, str) for text in texts):
        raise ValueError(f"{file}, line {line}: a message must be a literal string, or it cannot be translated.")
    context = keywords.pop("context", None)
    values = None if None in keywords else frozenset(map(str, keywords))
    return Use(file, line, tuple(map(str, texts)), None if context is None else str(context), values)
