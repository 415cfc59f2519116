"""Writes a season's report: the probable prices, the fund, the reservoirs, and what distributors will pay."""

from pathlib import Path

from plotly.offline import get_plotlyjs

from assets.reports.documents import season_charts
from assets.reports.documents.argentina import season
from assets.reports.documents.argentina.charts import stabilisation_fund
from assets.reports.documents.bolivia.season import expected_costs
from assets.reports.documents.checks import checks
from assets.reports.documents.edition import Edition
from assets.reports.documents.page import write_page
from assets.reports.documents.sheet import Sheet
from assets.workspace.period import Kind


def write_report(edition: Edition) -> Path:
    reservoirs = [row["reservoir"] for row in edition.records("season_reservoirs", "where is_seasonal order by 1")]
    figures = {"fan": season_charts.price_fan(edition), "fund": stabilisation_fund(edition)}
    for number in range(len(reservoirs)):
        figures[f"path-{number}"] = season_charts.reservoir_path(edition, number)
        figures[f"curves-{number}"] = season_charts.value_curves(edition, number)
    price_table = season.probable_prices if edition.snapshot.has("probable_prices") else expected_costs
    if is_update := edition.snapshot.month.kind == Kind.UPDATE:
        price_table = _water_values
    return write_page(
        edition.path("report", "html"),
        edition,
        "season.html",
        bands=edition.records("reference_energy_prices", "where not is_indicative order by band"),
        trial=edition.records("water_trials", "order by iteration desc")[0],
        fund=next(iter(edition.records("fund_state")), None),
        reservoirs=reservoirs,
        figures=figures,
        probable=price_table(edition),
        sheets=[*season.all_sheets(edition), checks(edition)],
        is_update=is_update,
        plotly=get_plotlyjs(),
    )


def _water_values(edition: Edition) -> Sheet:
    """What an update is for: each plant's mean water value in each month."""
    return edition.sheet(
        "water_values_title",
        {"unit": "text", "month": "date", "water_value": "price"},
        "select unit, month, avg(value) from season_water_values join season_weeks using (week_start) "
        "group by all order by all",
    )
