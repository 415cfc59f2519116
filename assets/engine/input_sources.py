"""Writes the input tables' schemas as dbt sources, so that dbt's manifest describes them. `make docs` runs it."""

from collections.abc import Iterator
from typing import Any

import yaml

from assets.engine.dbt.invoking import PROJECT_FOLDER
from assets.ingestion.carried import CARRIED
from assets.language import in_language
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.derived import BUILT_IN, READINGS, Derived
from assets.workspace.schemas.model import Column
from assets.workspace.schemas.recorded import RECORDED

SOURCES_FILE = PROJECT_FOLDER / "models" / "shared" / "_inputs.yml"
_HEADING = "# Written by `make docs` from assets/workspace/schemas. Edit the schemas, not this file.\n"
_PLACE = {"file": '{{ doc("file") }}', "line": '{{ doc("line") }}'}
_READING_COLUMNS = {
    "meter": "The meter's code.",
    "channel": "The number of the meter's channel.",
    "start": "The start of the quarter hour, in the market's standard time.",
    "kwh": "The energy that was read, in kWh, before the meter's multiplier.",
}
_READS = {"readings": ["inputs.meters"], "parameters_in_force": ["inputs.parameters"]}


def sources_yml() -> str:
    source = {
        "name": "inputs",
        "description": "The input files as typed tables, the built-in values, and what earlier results carry over.",
        "schema": "inputs",
        "quoting": {"database": False, "schema": False, "identifier": False},
        "tables": sorted(_tables(), key=lambda table: table["name"]),
    }
    text = yaml.safe_dump(
        {"sources": [source]}, sort_keys=False, allow_unicode=True, width=110, default_flow_style=None
    )
    return _HEADING + text


def _tables() -> Iterator[dict[str, Any]]:
    for name, table in ALL_TABLES.items():
        described = {column.sql_name: _described(column) for column in table.columns}
        yield _table(name, Derived(in_language(table.meaning, "en"), table.sql_columns), "file", described)
    yield _table("readings", READINGS, "meter files", _READING_COLUMNS)
    yield from (_table(name, table, "built in") for name, table in BUILT_IN.items())
    yield from (_table(name, Derived(each.meaning, each.columns), "earlier results") for name, each in CARRIED.items())
    yield from (_table(name, table, "earlier results", tags=["season"]) for name, table in RECORDED.items())


def _table(
    name: str, table: Derived, origin: str, described: dict[str, str] | None = None, tags: list[str] | None = None
) -> dict[str, Any]:
    descriptions = _PLACE | (described or {})
    meta = {"origin": origin} | ({"reads": _READS[name]} if name in _READS else {})
    columns = [
        {"name": column, "data_type": kind} | ({"description": descriptions[column]} if column in descriptions else {})
        for column, kind in table.columns.items()
    ]
    config = {"meta": meta} | ({"tags": tags} if tags else {})
    return {"name": name, "description": table.meaning, "config": config, "columns": columns}


def _described(column: Column) -> str:
    unit = f" Its unit is {column.unit}." if column.unit else ""
    codes = f" Its codes are {', '.join(f'`{code}`' for code in column.choices)}." if column.choices else ""
    return f"{in_language(column.meaning, 'en')}{unit}{codes}".strip()


if __name__ == "__main__":
    SOURCES_FILE.write_text(sources_yml(), encoding="utf-8")
