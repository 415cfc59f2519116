"""Renders one template in Jinja's sandbox, with the dbt project's own macros. It imports nothing heavy."""

import difflib
import re
import traceback
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NoReturn

import jinja2
from jinja2.exceptions import SecurityError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from assets.engine.own_rules import offered
from assets.language import message_of, tr
from assets.workspace.digests import INSTALLATION

_MACRO_FILES = ("arithmetic", "rules", "terms", "ledger", "own_rules")
_FILE = "<rule>"  # what tracebacks call the template
_LONGEST_SQL = 2**20
# The parts of dbt's own context that reach outside a model.
_OF_DBT = ("env_var", "var", "modules", "run_query", "statement", "adapter", "api", "builtins", "context", "target")


@dataclass
class Rendered:
    sql: str = ""
    reads: list[str] = field(default_factory=list)  # the tables that `ref` and `source` named, macros' included
    named: list[str] = field(default_factory=list)  # those that the template itself named
    parameters: list[str] = field(default_factory=list)
    severity: str | None = None
    error: str | None = None
    line: int | None = None  # of the error


class _RefusedError(Exception):
    pass


class _Sandbox(ImmutableSandboxedEnvironment):
    def unsafe_undefined(self, obj: Any, attribute: str) -> NoReturn:
        """Jinja would return an undefined value, which a template could pass over with `default`."""
        raise SecurityError(tr("it reaches for {attribute}", attribute=attribute))


def render(text: str, macros: Iterable[str] = offered.MACROS, renamed: dict[str, str] | None = None) -> Rendered:
    """Renders a template that may call those macros. `renamed` maps a name in `ref` to the table that it stands for."""
    found = Rendered()
    try:
        context = _context(found, macros, renamed or {})
        code = _environment().compile(text, filename=_FILE)
        found.sql = jinja2.Template.from_code(_environment(), code, _environment().make_globals(context)).render()
        if len(found.sql) > _LONGEST_SQL:
            raise _RefusedError(tr("It makes over 1 MB of SQL, which is the limit."))
    except Exception as error:  # a template can raise anything, as by dividing by zero
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == _FILE]
        return Rendered(error=_explained(error), line=lines[-1] if lines else getattr(error, "lineno", None))
    found.sql = re.sub(r";[ \t]*(--.*)?(\n[ \t]*(--.*)?)*\Z", "", found.sql.strip())
    return found


def _context(found: Rendered, macros: Iterable[str], renamed: dict[str, str]) -> dict[str, Callable[..., str]]:
    def functions(*lists: list[str]) -> dict[str, Callable[..., str]]:
        def read(table: str) -> str:
            for listed in (listed for listed in lists if table not in listed):
                listed.append(table)
            return table if table.startswith("inputs.") else f"main.{table}"

        def source(source_name: str, table: str) -> str:
            if source_name != "inputs":
                raise _RefusedError(
                    tr("There is no source called {source_name}. The only one is inputs.", source_name=source_name)
                )
            return read(f"inputs.{table}")

        return {"ref": lambda name: read(renamed.get(str(name), str(name))), "source": source}

    def config(**settings: object) -> str:
        for name, value in settings.items():
            if name == "severity" and value in ("warn", "error"):
                found.severity = str(value)
            elif not (name == "materialized" and value in ("table", "view")):
                allowed = tr("It can set only a check's severity, so it runs no hook and writes no file.")
                raise _RefusedError(
                    tr(
                        "A rule cannot set {name}={value!r} in config(). {allowed}",
                        name=name,
                        value=value,
                        allowed=allowed,
                    )
                )
        return ""

    library = _library().make_module(functions(found.reads))

    def macro(name: str) -> Callable[..., str]:
        """A plain function, so that a template cannot reach the rest of the library through Jinja's own object."""

        def call(*arguments: object, **keywords: object) -> str:
            if name == "parameter":
                found.parameters += map(str, (*arguments, *keywords.values()))
            return str(getattr(library, "own_term" if name == "term" else name)(*arguments, **keywords))

        return call

    return {**{name: macro(name) for name in macros}, **functions(found.reads, found.named), "config": config}


def _explained(error: Exception) -> str:
    if isinstance(error, _RefusedError):
        return message_of(error)
    if isinstance(error, SecurityError):
        return tr("A rule's Jinja cannot run code or change values: {error}.", error=error)
    if isinstance(error, jinja2.UndefinedError) and (name := re.fullmatch(r"'(\w+)' is undefined", str(error))):
        return _undefined(name[1])
    if isinstance(error, jinja2.TemplateNotFound):
        return tr("A rule's Jinja cannot include, import or extend another file.")
    if isinstance(error, MemoryError | RecursionError):
        return tr("Its Jinja needs more memory than a rule may use.")
    return tr("Its Jinja cannot be rendered: {error}.", error=str(error).rstrip(".").replace("own_term", "term"))


def _undefined(name: str) -> str:
    usable = ("ref", "source", "config", *offered.MACROS)
    if name in _OF_DBT:
        hint = tr("A rule's Jinja cannot read files or the environment, or run code.")
    elif nearest := difflib.get_close_matches(name, usable, n=1, cutoff=0.75):
        hint = tr("Did you mean {name}?", name=nearest[0])
    else:
        hint = tr("A column or a parameter's name goes between quotes, as '{name}'.", name=name)
    return tr(
        "{name} is not defined. {hint} A rule can use only {names}.", name=name, hint=hint, names=", ".join(usable)
    )


def _printed(value: object) -> object:
    if callable(value) and not isinstance(value, jinja2.Undefined):
        raise _RefusedError(tr("A macro must be called, with brackets after its name."))
    return value


@cache
def _environment() -> jinja2.Environment:
    environment = _Sandbox(undefined=jinja2.StrictUndefined, loader=jinja2.DictLoader({}), finalize=_printed)
    # A month must give the same amounts each time that it is settled.
    del environment.globals["lipsum"], environment.filters["random"]
    return environment


@cache
def _library() -> jinja2.Template:
    """The macros as one template, because they call each other across their files."""
    folder = INSTALLATION / "dbt_project" / "macros"
    text = "\n".join((folder / f"{name}.sql").read_text(encoding="utf-8") for name in _MACRO_FILES)
    return _environment().from_string(text)
