"""Recognises a market's workbook, which has a sheet for each table and may have sheets of readings."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from assets.language import Message
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.spanish_names import table_called
from assets.workspace.sources.sheet_names import sheet_names
from assets.workspace.text import fold

WORKBOOK_NAME = Message({"en": "market", "es": "mercado"})
READINGS_SHEET = Message({"en": "readings", "es": "lecturas"})
_READINGS = re.compile(rf"\s*({'|'.join(READINGS_SHEET.texts.values())}|reading[ _]list)(?![a-z])", re.IGNORECASE)
WORKBOOK_SUFFIXES = (".xlsx", ".xls", ".ods")


@dataclass(frozen=True)
class MarketWorkbook:
    tables: dict[str, str]  # by sheet: the table that it holds
    readings: list[str]  # the sheets of readings, such as `lecturas` or `readings 2020-02`
    unknown: list[str]  # the other sheets, but for those that say that they are only for people


def sheet_place(file: str, sheet: str) -> str:
    """How a row or a message names a sheet. Results store it, so it has no word of any language."""
    return f"{file} [{sheet}]"


def is_named_as_the_market(path: Path) -> bool:
    return path.suffix.lower() in WORKBOOK_SUFFIXES and fold(path.stem) in WORKBOOK_NAME.texts.values()


def market_workbook(path: Path, known: Collection[str]) -> MarketWorkbook | None:
    """The sheets of a file, if it may be a market's workbook. `known` has the name of every table.

    It may be if it is called `market` or `mercado`, or if at least two sheets are named as built-in tables or as
    readings. One such sheet is not enough, since that is how an old copy such as `contracts (2019).xlsx` looks.
    """
    names = sheet_names(path) if path.suffix.lower() in WORKBOOK_SUFFIXES and path.is_file() else None
    if names is None:
        return None
    tables = {sheet: table for sheet in names if (table := table_called(sheet, known))}
    readings = [sheet for sheet in names if sheet not in tables and _READINGS.match(sheet)]
    if sum(table in ALL_TABLES for table in tables.values()) + len(readings) < 2 and not is_named_as_the_market(path):
        return None
    unknown = [sheet for sheet in names if sheet not in (*tables, *readings) and not _is_for_people(sheet)]
    return MarketWorkbook(tables, readings, unknown)


def _is_for_people(sheet: str) -> bool:
    return sheet.startswith("_") or fold(sheet) in ("readme", "leame")
