"""What an asset's page shows whatever the month: its description, its SQL or function, and its columns."""

import ast
import json
import re
from functools import cached_property
from typing import Any

import dagster as dg

from assets.engine.cache import compiled_file
from assets.engine.lineage import Lineage, lineage_with_own_rules
from assets.engine.project import INPUT_PREFIX, Node, Step, Table
from assets.workspace.digests import INSTALLATION
from orchestration.graph import Graph

_READERS = {
    "file": "assets.ingestion.tables:read_table_file",
    "meter files": "assets.ingestion.meters.readings:load_readings",
    "built in": "assets.ingestion.built_in:load_built_in",
    "earlier results": "assets.ingestion.carried:load_carried",
}
_SEASONS_RECORD = "assets.ingestion.record:load_record"
_UNUSED = "No month of this workspace gives this table any rows, so it stands apart from the graph."


class TablePages:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph

    def description(self, table: Table) -> str:
        """As Markdown. The graph shows its first line on the asset's box."""
        paragraphs = [as_markdown(table)]
        if table.name not in self._graph.used:
            paragraphs.append(_UNUSED)
        elif reads := [name for name in table.reads if name in self._graph.used]:
            keys = (self._graph.key(name).to_user_string() for name in reads)
            paragraphs.append(f"It reads {', '.join(f'[{key}](/assets/{key})' for key in keys)}.")
        if table.own_rule and table.sql:
            paragraphs += [f"It is built from the workspace's {_escaped(table.path)}:", _code(table.source_sql)]
        elif table.own_rule:
            name, rule = table.name.removeprefix(INPUT_PREFIX), table.own_rule
            paragraphs.append(f"It is read from `{name}.csv` in the month's folder, `inputs/` or `rules/{rule}/`.")
        elif table.sql:
            paragraphs += [f"dbt builds it from `{table.path}`:", _code(table.source_sql)]
        elif table.meta.get("origin") == "file":
            name = table.name.removeprefix(INPUT_PREFIX)
            paragraphs.append(
                f"`{self._function(table)}` reads it from `inputs/{name}.csv`, or from a workbook of that name. "
                "A file of that name in the period's own folder replaces that one."
            )
        elif table.step == Step.READ:
            paragraphs.append(f"`{self._function(table)}` fills it.")
        else:
            function = self._function(table)
            paragraphs += [f"`{function}` fills it:", f"```python\n{_source_of(function)}\n```"]
        return "\n\n".join(paragraphs)

    def metadata(self, table: Table) -> dict[str, Any]:
        columns = [dg.TableColumn(name, each.type, each.description or None) for name, each in table.columns.items()]
        metadata: dict[str, Any] = {"dagster/column_schema": dg.TableSchema(columns)}
        if table.name in self._graph.used and (made_from := self._lineage.get(table.name)):
            metadata["dagster/column_lineage"] = dg.TableColumnLineage(
                {
                    column: [dg.TableColumnDep(self._graph.key(t), name) for t, name in pairs if t in self._graph.used]
                    for column, pairs in made_from.items()
                }
            )
        return metadata

    def _function(self, table: Table) -> str:
        if table.step != Step.READ:
            return self._graph.project.solver(table.step, self._graph.kind).function
        return _SEASONS_RECORD if "season" in table.tags else _READERS[table.meta["origin"]]

    @cached_property
    def _lineage(self) -> Lineage:
        project = self._graph.project
        built_in: Lineage = json.loads(compiled_file(project.country, "lineage.json"))
        return built_in | lineage_with_own_rules(project, built_in)


def as_markdown(node: Node) -> str:
    """A table's or check's description. That of an own rule is a user's text, so none of it is taken as Markdown."""
    return _escaped(node.description) if node.own_rule else node.description.replace("$", r"\$")


def _escaped(text: str) -> str:
    return re.sub(r"([!#$&*:<>@\[\]\\_`|~])", r"\\\1", " ".join(text.split()))


def _code(sql: str) -> str:
    """The fence is longer than any run of backticks in the SQL, so that the SQL cannot close it."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", sql))])
    return f"{fence}sql\n{sql.strip()}\n{fence}"


def _source_of(function: str) -> str:
    """The code of `module:function`. It is read and not imported, because a solver's imports take a second."""
    module, name = function.split(":")
    text = (INSTALLATION / f"{module.replace('.', '/')}.py").read_text(encoding="utf-8")
    definition = next(each for each in ast.parse(text).body if isinstance(each, ast.FunctionDef) and each.name == name)
    return ast.get_source_segment(text, definition) or ""
