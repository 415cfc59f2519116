"""What the product itself knows about a month: its dates, holidays, parameters and default freights."""

import csv
from typing import Any

import holidays

from assets.engine.templates import PROJECT
from assets.ingestion.parameters import parameters_in_force
from assets.workspace.database import Database, create_table, insert_rows
from assets.workspace.problems import Problem
from assets.workspace.provenance import Provenance
from assets.workspace.rule_sets import Country
from assets.workspace.schemas import FUNDS
from assets.workspace.schemas.derived import BUILT_IN


def load_built_in(database: Database, provenance: Provenance) -> list[Problem]:
    month, country = provenance.month, provenance.rules.country
    parameters, problems = parameters_in_force(database, provenance)
    years = {(month - 1).year, month.year, month.end.year}  # its weeks may reach into each
    rows: dict[str, list[dict[str, Any]]] = {
        "month": [
            {
                "month_start": month.start,
                "month_end": month.end,
                "rule_sets": provenance.rules.lineage,
                "market_node": provenance.workspace.market.market_node,
            }
        ],
        "funds": [{"fund": code} for code in FUNDS[country.name]],
        "holidays": [{"date": day} for day in sorted(holidays.country_holidays(country.code, years=years))],
        "parameters_in_force": parameters,
        "default_freights": _default_freights(country),
    }
    for name, table in BUILT_IN.items():
        create_table(database, f"inputs.{name}", table.columns)
        insert_rows(database, f"inputs.{name}", rows[name])
    return problems


def _default_freights(country: Country) -> list[dict[str, Any]]:
    if not (path := PROJECT / "parameters" / f"{country.name}_freights.csv").is_file():
        return []
    with path.open(encoding="utf-8", newline="") as file:
        return [{column: cell or None for column, cell in row.items()} for row in csv.DictReader(file)]
