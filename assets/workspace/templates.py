"""An empty workspace: `market.toml`, and each input table with its header alone."""

from pathlib import Path

from assets.workspace.market import FILE
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.schemas import ALL_TABLES

_MARKET = """\
name = "My market"
currency = "ARS"
# The node whose price is the Market's. It must be in inputs/nodes.csv.
market_node = "EZEIZA"
# Of statements and reports: "es" or "en".
language = "es"

# Each rule set's first month.
[rules]
"{month}" = "ar-1999"
"""


def write_templates(root: Path, first_month: Month) -> None:
    require_empty(root)
    (root / "inputs" / str(first_month) / "smec").mkdir(parents=True)
    (root / FILE).write_text(_MARKET.format(month=first_month), encoding="utf-8")
    for table in ALL_TABLES.values():
        header = ",".join(column.name for column in table.columns)
        (root / "inputs" / f"{table.name}.csv").write_text(header + "\n", encoding="utf-8")


def require_empty(root: Path) -> None:
    if root.exists() and (root.is_file() or any(p.name[0] != "." for p in root.iterdir())):
        raise refusal(f"{root} already holds files.", "Name a new or empty folder.")
