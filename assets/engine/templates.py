"""Renders the project's SQL as dbt does, without loading dbt. A test holds the two equal."""

from dataclasses import dataclass, field
from functools import cache
from itertools import takewhile
from pathlib import Path
from typing import Any

import jinja2

from assets.engine.cache import cached_json
from assets.workspace.digests import INSTALLATION
from assets.workspace.rule_sets import COUNTRIES, Country

PROJECT = INSTALLATION / "dbt_project"


@dataclass
class Query:
    """A model, a check of results or a check of inputs."""

    path: Path
    description: str
    sql: str = ""
    reads: set[str] = field(default_factory=set)  # `energy`, `inputs.units`
    config: dict[str, Any] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.path.stem

    def applies(self, to_season: bool) -> bool:
        """What lies in a folder called `season` is a season's, and the rest a month's, unless it serves both."""
        is_seasons = "season" in self.path.relative_to(PROJECT).parts
        return is_seasons == to_season or bool(self.config.get("serves_both"))

    @property
    def needs(self) -> list[str]:
        """Input tables or rule sets, with none of which it has no rows."""
        return list(self.config.get("meta", {}).get("needs", ()))


@cache
def render_folder(folder: str, country: Country) -> dict[str, Query]:
    """What lies under another country's name is left out."""
    others = {each.name for each in COUNTRIES} - {country.name}

    def rendered() -> list[tuple[object, ...]]:
        paths = (p for p in _paths(folder) if others.isdisjoint(p.relative_to(PROJECT).parts))
        queries = (render(path.read_text(encoding="utf-8"), path) for path in sorted(paths))
        return [(str(each.path), each.description, each.sql, sorted(each.reads), each.config) for each in queries]

    return {
        Path(path).stem: Query(Path(path), description, sql, set(reads), config)
        for path, description, sql, reads, config in cached_json(f"{folder}-{country.name}", rendered)
    }


def _paths(folder: str) -> list[Path]:
    folders = {"input_checks": ["tests/inputs"], "tests": ["tests/dispatch", "tests/results"]}.get(folder, [folder])
    return [path for each in folders for path in (PROJECT / each).rglob("*.sql")]


def render(text: str, path: Path = Path("query.sql")) -> Query:
    """Models are named without a schema, so the search path decides which copy is read."""
    header = takewhile(lambda line: line.startswith("--"), text.splitlines())
    query = Query(path, " ".join(line.removeprefix("--").strip() for line in header))

    def ref(name: str) -> str:
        query.reads.add(name)
        return name

    def source(schema: str, table: str) -> str:
        return ref(f"inputs.{table}" if schema == "inputs" else table)

    def config(**settings: object) -> str:
        query.config |= settings
        return ""

    environment = _environment()
    names: dict[str, Any] = {"ref": ref, "source": source, "config": config}
    macros = jinja2.Template.from_code(environment, _macros(), environment.make_globals(names)).module
    query.sql = environment.from_string(text).render({**vars(macros), **names})
    return query


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(undefined=jinja2.StrictUndefined)


@cache
def _macros() -> Any:
    texts = (path.read_text(encoding="utf-8") for path in sorted((PROJECT / "macros").glob("*.sql")))
    return _environment().compile(
        "\n".join(text for text in texts if "{% materialization" not in text and "{% test" not in text)
    )
