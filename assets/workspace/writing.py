"""Writes a workspace's files, for the demo and the importers."""

import csv
from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path

import pandas as pd

from assets.workspace.market import FILE
from assets.workspace.month import Month
from assets.workspace.rule_sets import RuleSet
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.templates.settings import automation_section

# A row is a tuple of its table's first columns, in order, or a dict of any columns by name.
Row = tuple[object, ...] | dict[str, object]
Tables = dict[str, Sequence[Row]]
_SETTINGS = """\
# {note}
name = "{name}"
currency = "{rules.country.currency}"
market_node = "{node}"
language = "es"

{automation}
[rules]
"{first}" = "{rules.name}"
"""


def write_settings(root: Path, note: str, name: str, node: str, first: Month, rules: RuleSet) -> None:
    automation = automation_section()
    text = _SETTINGS.format(note=note, name=name, node=node, first=first, rules=rules, automation=automation)
    (root / FILE).write_text(text, encoding="utf-8")


def write_hourly_readings(folder: Path, mw_by_meter: Mapping[str, pd.Series]) -> None:
    """Writes every meter's readings to one file, `readings.csv`. Each series is in MW, indexed by the hour's start."""
    folder.mkdir(parents=True, exist_ok=True)
    rows = (
        pd.DataFrame({"meter": meter, "end": mw.index + pd.Timedelta(hours=1), "kwh": (1000 * mw).round(3).to_numpy()})
        for meter, mw in mw_by_meter.items()
    )
    pd.concat(rows).to_csv(folder / "readings.csv", index=False, lineterminator="\n", date_format="%Y-%m-%d %H:%M")


def write_tables(folder: Path, rows_by_table: Tables, rules: RuleSet) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in rows_by_table.items():
        if not rules.reads(ALL_TABLES[name]):
            continue
        names = [column.name for column in ALL_TABLES[name].columns]
        named = [row if isinstance(row, dict) else dict(zip(names, row, strict=False)) for row in rows]
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(
                file, [each for each in names if any(each in row for row in named)], lineterminator="\n"
            )
            writer.writeheader()
            writer.writerows({column: _as_written(cell) for column, cell in row.items()} for row in named)


def _as_written(cell: object) -> object:
    if isinstance(cell, datetime):
        return f"{cell:%Y-%m-%d %H:%M}"
    return round(cell, 6) if isinstance(cell, float) else cell
