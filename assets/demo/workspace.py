"""Writes the demo market as a workspace."""

import csv
from datetime import datetime
from pathlib import Path

import numpy as np

from assets.demo import contracts, dispatching, orders, remuneration, reserves, rivers, season, tables, trade
from assets.demo.market import MARKET_NODE, invent_market
from assets.demo.meter_files import meter_rows, write_meter_files
from assets.demo.operation import operate
from assets.workspace import market as settings
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.rule_sets import RuleSet, built_rule_set
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.templates import require_empty

SEED = 545
# For each rule set: the demo's first month, the US dollar then, and whether its grid is lines rather than areas.
_ERAS = {
    "ar-1999": (Month(2001, 6), 1.0, False),
    "ar-2002": (Month(2002, 9), 3.6, False),
    "ar-2020": (Month(2020, 6), 69.5, True),
}
_STAMP = "# Invented by: despacho demo"
_SETTINGS = """\
{stamp}
name = "Mercado de demostración"
currency = "ARS"
market_node = "{node}"
language = "es"

[rules]
"{first}" = "{rules}"
"""


def write_demo(folder: Path, rules: str, scale: float, month_count: int, first: Month | None = None) -> list[Month]:
    """A folder that already holds this same demo is left as it is, with whatever has been changed in it."""
    rule_set = built_rule_set(rules)
    usual_first, rate, has_lines = _ERAS[rules]
    first = first or usual_first
    months = first.through(first + (month_count - 1))
    stamp = f"{_STAMP} --rules {rules} --scale {scale:g} --months {month_count}"
    written = (folder / settings.FILE).read_bytes().splitlines() if (folder / settings.FILE).is_file() else []
    if stamp.encode() in written:
        return months
    if any(line.startswith(_STAMP.encode()) for line in written):
        raise refusal(
            f"{folder} holds a demo made with other options.", "Name another folder, as `despacho demo other`."
        )
    require_empty(folder)
    random = np.random.default_rng(SEED)
    market, is_later_text = invent_market(scale, random), rules != "ar-1999"
    registry = tables.registry(market, months, rate, random)
    registry["meters"] = meter_rows(market)
    registry |= rivers.registry(market) | dispatching.registry(market, rate, has_lines)
    registry |= contracts.registry(market, months, rate, is_later_text) | reserves.registry(
        market, months, rate, is_later_text
    )
    registry["parameters"] = [*registry["parameters"], *reserves.parameters(first, is_later_text)]
    registry |= trade.registry(market, months, rate) | orders.registry(market, months)
    _write_tables(folder / "inputs", registry | remuneration.opening(market, months, random), rule_set)
    for month in months:
        random = np.random.default_rng([SEED, month.year, month.number])
        operation = operate(market, month, random)
        monthly = tables.monthly(market, month, operation, rate, random) | remuneration.monthly(market, month)
        monthly |= rivers.monthly(market, month, rate, random) | dispatching.monthly(market, month, rate, has_lines)
        monthly |= contracts.monthly(market, month) | trade.monthly(market, month, rate)
        monthly |= orders.monthly(market, month, operation, rate, is_first=month == first)
        monthly |= reserves.monthly(market, month, operation, rate, is_later_text)
        _write_tables(folder / "inputs" / str(month), monthly, rule_set)
        write_meter_files(folder / "inputs" / str(month) / "smec", market, operation)
    ahead = season.next_season(months)
    _write_tables(
        folder / "inputs" / str(ahead), season.tables(market, ahead, month, operation, rate, registry), rule_set
    )
    text = _SETTINGS.format(stamp=stamp, node=MARKET_NODE, first=first, rules=rules)
    (folder / settings.FILE).write_text(text, encoding="utf-8")
    return months


def _write_tables(folder: Path, rows_by_table: tables.Tables, rules: RuleSet) -> None:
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
