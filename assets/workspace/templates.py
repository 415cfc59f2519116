"""Writes an empty workspace: `market.toml`, and a file with only a header row for each input table."""

from pathlib import Path

from assets.workspace import automation_settings
from assets.workspace.market import FILE
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.rule_sets import RuleSet
from assets.workspace.schemas import country_tables

_MARKET = """\
name = "My market"
currency = "{currency}"
# The node whose price is the Market's. It must be in inputs/nodes.csv.
market_node = "{node}"
# Of statements and reports: "es" or "en".
language = "es"

{automation}
# Each rule set's first month.
[rules]
"{month}" = "{rules}"
"""


def write_templates(root: Path, first_month: Month, rules: RuleSet) -> None:
    require_empty(root)
    (root / "inputs" / str(first_month) / "smec").mkdir(parents=True)
    (root / FILE).write_text(
        _MARKET.format(
            node=rules.country.usual_market_node,
            month=first_month,
            currency=rules.country.currency,
            rules=rules.name,
            automation=automation_settings.TEMPLATE,
        ),
        encoding="utf-8",
    )
    for table in country_tables(rules.country.name).values():
        header = ",".join(column.name for column in table.columns)
        (root / "inputs" / f"{table.name}.csv").write_text(header + "\n", encoding="utf-8")


def require_empty(root: Path) -> None:
    if root.exists() and (root.is_file() or any(p.name[0] != "." for p in root.iterdir())):
        raise refusal(f"{root} already holds files.", "Name a new or empty folder.")
