"""Writes the demo market as a workspace."""

from pathlib import Path
from pkgutil import resolve_name

from assets.language import tr
from assets.workspace import market as settings
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.rule_sets import named_rule_set
from assets.workspace.templates import require_empty
from assets.workspace.writing import write_settings

_FIRST = {"ar-1999": Month(2001, 6), "ar-2002": Month(2002, 9), "ar-2020": Month(2020, 6), "bo-2001": Month(2002, 10)}
_STAMP = "Invented by: despacho demo"


def write_demo(folder: Path, rules: str, scale: float, month_count: int, first: Month | None = None) -> list[Month]:
    """Writes the demo and returns its months. A folder that already holds this demo is left as it is, edits and all."""
    rule_set = named_rule_set(rules)
    first = first or _FIRST[rules]
    months = first.through(first + (month_count - 1))
    stamp = f"{_STAMP} --rules {rules} --scale {scale:g} --months {month_count}"
    written = (folder / settings.FILE).read_bytes().splitlines() if (folder / settings.FILE).is_file() else []
    if f"# {stamp}".encode() in written:
        return months
    if any(line.startswith(f"# {_STAMP}".encode()) for line in written):
        raise refusal(
            tr("{folder} holds a demo made with other options.", folder=folder),
            tr("Name another folder, as `despacho demo other`."),
        )
    require_empty(folder)
    market_node = resolve_name(rule_set.country.write_demo)(folder, rule_set, scale, months)
    write_settings(folder, stamp, "Mercado de demostración", market_node, first, rule_set)
    return months
