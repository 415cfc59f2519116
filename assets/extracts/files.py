"""Writes the settings and the input tables of an agent's workspace."""

import csv
import json
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

from assets.extracts.excerpt import Excerpt
from assets.workspace.market import FILE
from assets.workspace.schemas.model import Column, Table
from assets.workspace.sources import METER_FOLDER

_READINGS = """
    select meter, channel, start + interval 15 minute as "end", kwh from own.readings order by meter, channel, start
"""


def write_settings(excerpt: Excerpt, root: Path, language: str) -> None:
    market = excerpt.result.manifest["basis"]["market"]
    settings = {name: market[name] for name in ("name", "currency", "market_node")} | {"language": language}
    lines = [f"{name} = {as_toml(value)}" for name, value in settings.items()]
    lines += ["", "[rules]", f'"{excerpt.result.month}" = "{excerpt.rules.name}"']
    write_text(root / FILE, "\n".join(lines) + "\n")


def write_inputs(excerpt: Excerpt, root: Path) -> None:
    folder = root / "inputs" / str(excerpt.result.month)
    for table in excerpt.tables.values():
        _write_table(excerpt, table, folder)
    write_csv(folder / METER_FOLDER / "readings.csv", ["meter", "channel", "end", "kwh"], excerpt.rows(_READINGS))


def write_csv(path: Path, columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(columns)
        writer.writerows([_as_cell(row[column]) for column in columns] for row in rows)


def write_text(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")


def as_toml(value: object) -> str:
    """Text, a truth value, or a list or dict of those, as a TOML value on one line."""
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{as_toml(key)} = {as_toml(each)}" for key, each in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(as_toml, value)) + "]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")  # TOML forbids DEL, and JSON allows it


def _write_table(excerpt: Excerpt, table: Table, folder: Path) -> None:
    """Writes a table that has rows, without its optional columns that are empty. Copied rows keep their order."""
    selected = ", ".join(f'{_selected(column)} as "{column.name}"' for column in table.columns)
    order = ", ".join(f'listed."{column.sql_name}"' for column in table.columns)
    if rows := excerpt.rows(f"select {selected} from own.{table.name} as listed order by listed.line, {order}"):
        used = [each.name for each in table.columns if each.required or any(row[each.name] is not None for row in rows)]
        write_csv(folder / f"{table.name}.csv", used, rows)


def _selected(column: Column) -> str:
    name = f'"{column.sql_name}"'
    if column.kind == "choices":
        return f"nullif(array_to_string({name}, ' '), '')"
    return f"strftime({name}, '%Y-%m')" if column.kind == "month" else name


def _as_cell(value: object) -> object:
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds" if value.second else "minutes")
    if isinstance(value, Decimal):
        digits = f"{value:f}"
        return digits.rstrip("0").rstrip(".") if "." in digits else digits
    return value.isoformat() if isinstance(value, date) else value
