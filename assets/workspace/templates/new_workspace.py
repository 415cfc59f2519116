"""Writes a new workspace: `market.toml`, and the few tables that a first month needs."""

from pathlib import Path
from textwrap import fill

from assets.language import Message, in_language, tr
from assets.workspace.market import FILE
from assets.workspace.month import Month
from assets.workspace.rule_sets import RuleSet
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.metering import READING_LIST
from assets.workspace.schemas.spanish_names import sheet_name
from assets.workspace.sources import METER_FOLDER
from assets.workspace.sources.example_codes import MARKET_NAME
from assets.workspace.sources.market_workbooks import READINGS_SHEET, WORKBOOK_NAME
from assets.workspace.templates import require_empty
from assets.workspace.templates.example import (
    MARKET_TABLES,
    Rows,
    example_in_words,
    example_readings,
    example_tables,
)
from assets.workspace.templates.saving import write_csv, write_workbook
from assets.workspace.templates.settings import market_toml

_EXAMPLE_FILE = Message({"en": "example.csv", "es": "ejemplo.csv"})


def write_empty(root: Path, first_month: Month, rules: RuleSet, as_workbook: bool = False) -> str:
    """Writes the tables with only their headers. Returns what to tell the user."""
    settings = market_toml(tr("My market"), first_month, rules)
    _write(root, settings, first_month, {name: [] for name in MARKET_TABLES}, [], as_workbook)
    advice = tr(
        "Fill in market.toml and the tables, and put the meter files under inputs/{month}/smec/. `despacho template` "
        "explains each table, and adds others.",
        month=first_month,
    )
    return _report(root, first_month, rules, [advice], tr("To see what is missing:"))


def write_example(
    root: Path, first_month: Month, rules: RuleSet, month: Month, parameters: dict[str, int], as_workbook: bool = False
) -> str:
    """Writes the example for `month`, with those values of parameters. Returns what to tell the user."""
    about = [example_in_words(month, rules)]
    if month != first_month:
        about.append(tr("These rules have no values before {month}, so the example is of that month.", month=month))
    if parameters:
        about.append(
            tr(
                "The rules' own values are not known to hold in {month}. The example's rows in parameters take them as "
                "good, so the warning about that comes only with your own data.",
                month=month,
            )
        )
    advice = tr(
        "Replace the example's rows with your own. Once agents has none of the example's agents, any example rows that "
        "remain are left out. `despacho template` explains each table, and adds others."
    )
    settings = market_toml(in_language(MARKET_NAME), first_month, rules, heading=advice)
    _write(root, settings, month, example_tables(month, rules, parameters), example_readings(month), as_workbook)
    return _report(root, first_month, rules, [" ".join(about), advice], tr("To settle the example:"))


def _write(root: Path, settings: str, month: Month, tables: dict[str, Rows], readings: Rows, as_workbook: bool) -> None:
    require_empty(root)
    inputs = root / "inputs"
    (meter_folder := inputs / str(month) / METER_FOLDER).mkdir(parents=True)
    if as_workbook:
        sheets = {in_language(sheet_name(name)): (ALL_TABLES[name], rows) for name, rows in tables.items()}
        sheets[in_language(READINGS_SHEET)] = (READING_LIST, readings)
        write_workbook(inputs / f"{in_language(WORKBOOK_NAME)}.xlsx", sheets)
    else:
        for name, rows in tables.items():
            write_csv(inputs / f"{name}.csv", ALL_TABLES[name], rows)
        if readings:
            write_csv(meter_folder / in_language(_EXAMPLE_FILE), READING_LIST, readings)
    (root / FILE).write_text(settings, encoding="utf-8")


def _report(root: Path, first_month: Month, rules: RuleSet, paragraphs: list[str], next_step: str) -> str:
    wrote = tr(
        "Wrote {folder}, with the rules {rules} ({title}) from {month}:",
        folder=root,
        rules=rules.name,
        title=rules.title,
        month=first_month,
    )
    files = [FILE, *sorted(path.relative_to(root).as_posix() for path in (root / "inputs").rglob("*.*"))]
    listed = "\n".join([wrote, *(f"  {file}" for file in files)])
    return "\n\n".join([listed, *(fill(each, 110, break_on_hyphens=False) for each in paragraphs), next_step])
