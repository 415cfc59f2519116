"""Reads a rule's yml files. They have dbt's form, with only the settings that a rule may use."""

from dataclasses import dataclass
from functools import partial
from typing import Any, Literal

import yaml
from pydantic import StrictBool

from assets.language import tr
from assets.workspace.own_rules.forms import Form, Name, Place, Text, parse
from assets.workspace.problems import refusal

Severity = Literal["error", "warn"]


class ChargeMeta(Form):
    title: Text
    formula: Text
    quantity_unit: str = ""
    family: str = "other"
    position: int | None = None
    evidence: list[str] | None = None


class ModelConfig(Form):
    meta: ChargeMeta | None = None  # a model that has it is a charge
    materialized: Literal["table", "view"] = "table"  # accepted for dbt's users; every model is built as a table


class ModelColumn(Form):
    name: str
    description: str = ""


class ModelEntry(Form):
    name: Name
    description: str = ""
    config: ModelConfig = ModelConfig()
    columns: list[ModelColumn] = []


class ColumnMeta(Form):
    optional: StrictBool = False
    spanish: list[str] = []
    unit: str = ""
    at_least: int | None = None
    at_most: int | None = None
    values: list[str] = []
    refers_to: Literal["agents.agent", "units.unit", "nodes.node"] | None = None


class ColumnConfig(Form):
    meta: ColumnMeta = ColumnMeta()


class TableColumn(Form):
    name: str
    data_type: Literal["text", "number", "ratio", "integer", "date", "time", "month"]
    description: str = ""
    config: ColumnConfig = ColumnConfig()


class TableMeta(Form):
    key: list[str] | None = None
    dated_by: str | None = None
    all_months: StrictBool = False
    optional: StrictBool = False


class TableConfig(Form):
    meta: TableMeta = TableMeta()


class TableEntry(Form):
    name: Name
    description: str = ""
    config: TableConfig = TableConfig()
    columns: list[TableColumn]


class Source(Form):
    name: Literal["inputs"]
    description: str = ""
    tables: list[TableEntry]


class CheckConfig(Form):
    severity: Severity = "error"


class CheckEntry(Form):
    name: Name
    description: str = ""
    config: CheckConfig = CheckConfig()


class _Document(Form):
    version: Literal[2] = 2
    models: list[ModelEntry] = []
    sources: list[Source] = []
    data_tests: list[CheckEntry] = []


@dataclass(frozen=True)
class Described:
    """One entry of a yml file, and where it stands."""

    entry: Any  # a `ModelEntry`, a `TableEntry` or a `CheckEntry`
    file: str
    line: int | None


def read_descriptions(file: str, text: str) -> list[Described]:
    """The models, input tables and checks that one yml file describes."""
    try:
        tree = yaml.compose(text, yaml.SafeLoader)
        _refuse_repeats(tree, file, set())
        given = yaml.safe_load(text)  # this builds plain values only, and refuses tags such as !!python/object
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        mark, problem = getattr(error, "problem_mark", None), getattr(error, "problem", error)
        remedy = tr("Indent with spaces, and put quotes round a text that has a colon or starts with a sign.")
        raise refusal(
            tr("This is not valid YAML: {problem}.", problem=problem), remedy, file, mark.line + 1 if mark else None
        ) from None
    document = parse(_Document, given, file, partial(_line_of, tree))
    places: list[tuple[Place, Form]] = [
        *((("models", number), entry) for number, entry in enumerate(document.models)),
        *((("data_tests", number), entry) for number, entry in enumerate(document.data_tests)),
        *(
            (("sources", first, "tables", second), entry)
            for first, source in enumerate(document.sources)
            for second, entry in enumerate(source.tables)
        ),
    ]
    return [Described(entry, file, _line_of(tree, place)) for place, entry in places]


def _refuse_repeats(node: Any, file: str, seen: set[int]) -> None:
    """Of two equal keys, YAML keeps the last in silence. Aliases of aliases can make a small file a huge one."""
    if id(node) in seen:
        remedy = tr("Write the value out in each place.")
        raise refusal(tr("A rule's yml cannot use anchors and aliases."), remedy, file, node.start_mark.line + 1)
    seen.add(id(node))
    if isinstance(node, yaml.SequenceNode):
        for item in node.value:
            _refuse_repeats(item, file, seen)
    elif isinstance(node, yaml.MappingNode):
        keys = set()
        for key, value in node.value:
            _refuse_repeats(key, file, seen)
            _refuse_repeats(value, file, seen)
            if str(key.value) in keys:
                raise refusal(
                    tr("{key} is given twice.", key=key.value),
                    tr("Keep one of them."),
                    file,
                    key.start_mark.line + 1,
                )
            keys.add(str(key.value))


def _line_of(node: Any, place: Place) -> int | None:
    """The line of a value, or of the nearest group round it if the value is missing."""
    line = None
    for part in place:
        if isinstance(node, yaml.SequenceNode) and isinstance(part, int):
            first = node = node.value[part]
        elif isinstance(node, yaml.MappingNode) and (pairs := [each for each in node.value if each[0].value == part]):
            first, node = pairs[0]
        else:
            break
        line = first.start_mark.line + 1
    return line
