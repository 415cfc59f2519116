"""The lines of the summary that a season's run prints."""

from typing import Any

from assets.language import composed, current_language, tr
from assets.reports import argentina_season_summary as argentina
from assets.reports.documents.language import Language
from assets.workspace.database import Database, records
from assets.workspace.snapshots import Snapshot


def season_lines(draft: Snapshot, database: Database) -> dict[str, str]:
    """The text of each line, by its label. A line that the country's rules do not produce is empty."""

    def rows(table: str, sql: str = "from {}") -> list[dict[str, Any]]:
        return records(database, sql.format(draft.scan(table))) if draft.has(table) else []

    currency, words = draft.currency, Language(current_language())
    (trial,) = rows("water_trials", "from {} order by iteration desc limit 1")
    (cases,) = rows(
        "simulated_prices", "select count(distinct year) as years, count(distinct scenario) as scenarios from {}"
    )
    bands = rows("reference_energy_prices", "from {} where not is_indicative order by band")
    bands += rows("expected_marginal_costs", "select band, avg(price) as price from {} group by band order by band")
    stop = tr("the gap was met") if trial["has_converged"] else tr("the passes ran out")
    return {
        tr("Water", context="summary"): tr(
            "bound {lower_bound:,.0f} {currency}, simulated {simulated_cost:,.0f} ± {half_width:,.0f} at 95 %; "
            "gap {gap:.2%} after {iteration} passes: {stop}",
            lower_bound=trial["lower_bound"],
            currency=currency,
            simulated_cost=trial["simulated_cost"],
            half_width=trial["half_width"],
            gap=trial["gap"],
            iteration=trial["iteration"],
            stop=stop,
        ),
        tr("Cases", context="summary"): tr(
            "years of inflows: {years}; scenarios: {scenarios}", years=cases["years"], scenarios=cases["scenarios"]
        ),
        tr("Fund", context="summary"): "".join(map(argentina.fund_line, rows("fund_state"))),
        tr("Energy", context="summary"): ", ".join(
            composed("{band} {price:,.2f}", band=words.value(band["band"]), price=band["price"]) for band in bands
        )
        + (f" {currency}/MWh" if bands else ""),
        tr("Power", context="summary"): argentina.power_line(rows("seasonal_power_prices")),
    }
