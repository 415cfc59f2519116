"""Loads the tables that come with the product: the month's dates, funds, holidays, parameters and default freights."""

import csv
from typing import Any

import holidays

from assets.ingestion.arrow_arrays import text_table
from assets.ingestion.horizon import horizon_of
from assets.ingestion.parameter_definitions import PARAMETER_FOLDER
from assets.ingestion.parameters import parameters_in_force
from assets.workspace.database import Database, append, create_tables
from assets.workspace.period import Kind
from assets.workspace.problems import Problem
from assets.workspace.programmes import moment_of
from assets.workspace.provenance import Provenance
from assets.workspace.rule_sets import Country
from assets.workspace.schemas import FUNDS
from assets.workspace.schemas.derived import BUILT_IN


def load_built_in(database: Database, provenance: Provenance) -> list[Problem]:
    """Fills the built-in tables, and returns any problems with the parameters. `inputs.parameters` must be loaded."""
    month, country = provenance.month, provenance.rules.country
    parameters, problems = parameters_in_force(database, provenance)
    years = {
        (month.first - 1).year,
        month.start.year,
        month.horizon.year,
    }  # the month's weeks may reach into any of these years
    rows: dict[str, list[dict[str, Any]]] = {
        "funds": [{"fund": code} for code in dict.fromkeys([*FUNDS[country.name], *provenance.own_rules.accounts])],
        "holidays": [{"date": day} for day in sorted(holidays.country_holidays(country.code, years=years))],
        "parameters_in_force": parameters,
        "default_freights": _default_freights(country),
    }
    create_tables(database, {f"inputs.{name}": table.columns for name, table in BUILT_IN.items()})
    database.execute(
        "insert into inputs.month (month_start, month_end, rule_sets, market_node) values (?, ?, ?, ?)",
        [month.start, horizon_of(database, month), provenance.rules.lineage, provenance.workspace.market.market_node],
    )
    if month.kind.is_programme:
        clock = provenance.options.redispatch_from
        span = [month.start, month.end, moment_of(month, clock) if clock else None]
        database.execute("insert into inputs.programme_span values (?, ?, ?)", span)
    if month.kind == Kind.RESULTS:
        database.execute("insert into inputs.results_day values (?)", [month.key])
    if provenance.alternative is not None:
        append(database, "inputs.alternative_schedule", provenance.alternative)
    for name, listed in rows.items():
        if listed:
            append(database, f"inputs.{name}", text_table(list(listed[0]), listed))
    return problems


def _default_freights(country: Country) -> list[dict[str, Any]]:
    if not (path := PARAMETER_FOLDER / f"{country.name}_freights.csv").is_file():
        return []
    with path.open(encoding="utf-8", newline="") as file:
        return [{column: cell or None for column, cell in row.items()} for row in csv.DictReader(file)]
