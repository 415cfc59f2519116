"""The lines of the summary that a season's run prints."""

from typing import Any

from assets.reports import argentina_season_summary as argentina
from assets.workspace.database import Database, records
from assets.workspace.schemas.season import OWN
from assets.workspace.snapshots import Snapshot


def season_lines(draft: Snapshot, database: Database) -> dict[str, str]:
    """The text of each line, by its label. A line that the country's rules do not produce is empty."""

    def rows(table: str, sql: str = "from {}") -> list[dict[str, Any]]:
        return records(database, sql.format(draft.scan(table))) if draft.has(table) else []

    currency = draft.currency
    (trial,) = rows("water_trials", "from {} order by iteration desc limit 1")
    (cases,) = rows(
        "simulated_prices", "select count(distinct year) as years, count(distinct scenario) as scenarios from {}"
    )
    bands = rows("reference_energy_prices", "from {} where not is_indicative order by band")
    bands += rows("expected_marginal_costs", "select band, avg(price) as price from {} group by band order by band")
    stop = "the gap was met" if trial["has_converged"] else "the passes ran out"
    return {
        "Water": f"bound {trial['lower_bound']:,.0f} {currency}, simulated {trial['simulated_cost']:,.0f} "
        f"± {trial['half_width']:,.0f} at 95 %; gap {trial['gap']:.2%} after {trial['iteration']} passes: {stop}",
        "Cases": f"years of inflows: {cases['years']}; scenarios: {cases['scenarios']}",
        "Fund": "".join(map(argentina.fund_line, rows("fund_state"))),
        "Energy": ", ".join(f"{band['band']} {band['price']:,.2f}" for band in bands)
        + (f" {currency}/MWh" if bands else ""),
        "Power": argentina.power_line(rows("seasonal_power_prices")),
    }


def absent_season_tables(absent: list[str]) -> str:
    """Lists the season's optional input tables that were not given, with what is done in their absence."""
    return "; ".join(f"{table.name} ({table.when_absent})" for table in OWN if table.name in absent)
