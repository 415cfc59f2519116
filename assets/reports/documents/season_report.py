"""A season's report: the prices that may come, the fund, the reservoirs, and what distributors will pay."""

from pathlib import Path

from plotly.offline import get_plotlyjs

from assets.reports.documents import season_charts, sheets
from assets.reports.documents.edition import Edition, Sheet
from assets.reports.documents.page import write_page
from assets.workspace.database import records

TABLES = (
    *("water_trials", "simulated_prices", "simulated_reservoirs", "water_value_curves", "season_reservoirs"),
    *("hydro_classes", "probable_prices", "fund_state", "reference_energy_prices", "seasonal_energy_prices"),
    *("seasonal_additional_prices", "seasonal_power_prices", "tariff_prices", "inputs.recorded_balances"),
    *("season_assignments", "contingent_weeks", "season_weeks", "expected_marginal_costs"),
)
_BANDS = ("peak", "rest", "valley")


def write_report(edition: Edition) -> Path:
    database = edition.database
    reservoirs = [row["reservoir"] for row in records(database, "from season_reservoirs where is_seasonal order by 1")]
    is_priced = edition.snapshot.has("seasonal_energy_prices")
    figures = {"fan": season_charts.price_fan(edition), "fund": season_charts.fund(edition)}
    for number in range(len(reservoirs)):
        figures[f"path-{number}"] = season_charts.reservoir_path(edition, number)
        figures[f"curves-{number}"] = season_charts.value_curves(edition, number)
    return write_page(
        edition.path("report", "html"),
        edition,
        "season.html",
        bands=edition.records("reference_energy_prices", "where not is_indicative order by band"),
        trial=records(database, "from water_trials order by iteration desc")[0],
        fund=next(iter(edition.records("fund_state")), None),
        reservoirs=reservoirs,
        figures=figures,
        probable=_probable(edition),
        sheets=[*([*_prices(edition), *_supply(edition)] if is_priced else []), sheets.checks(edition)],
        plotly=get_plotlyjs(),
    )


def _probable(edition: Edition) -> Sheet:
    if edition.snapshot.has("probable_prices"):
        return _by_band(edition, "fan_title", {"quarter": "date", "exceedance": "count"}, "probable_prices")
    months = """(
        select month, band, avg(price) as price
        from expected_marginal_costs join season_weeks using (week_start) group by all
    )"""
    return _by_band(edition, "fan_title", {"month": "date"}, months)


def _by_band(edition: Edition, title: str, keys: dict[str, str], rows: str) -> Sheet:
    prices = ", ".join(f"max(price) filter (band = '{band}')" for band in _BANDS)
    columns = keys | {f"in_{band}": "price" for band in _BANDS}
    return edition.sheet(title, columns, f"select {', '.join(keys)}, {prices} from {rows} group by all order by all")


def _prices(edition: Edition) -> list[Sheet]:
    standing = "(select *, if(is_indicative, 'indicative', 'binding') as standing from {})"
    when = {"quarter": "date", "standing": "value"}
    tariffs = "(select agent as party, power_price as tariff_power, band, energy_price as price from tariff_prices)"
    energy = standing.format("(select agent as party, * from seasonal_energy_prices)")
    return [
        _by_band(edition, "season_energy", when | {"party": "text"}, energy),
        _by_band(edition, "season_additional", when, standing.format("seasonal_additional_prices")),
        edition.sheet(
            "season_power",
            when | {"kind": "value", "area": "text", "price": "price"},
            f"select quarter, standing, kind, area, price from {standing.format('seasonal_power_prices')} "
            "order by quarter, kind, area nulls first",
        ),
        _by_band(edition, "season_tariffs", {"party": "text", "tariff_power": "price"}, tariffs),
    ]


def _supply(edition: Edition) -> list[Sheet]:
    services = ("medium_term", "spinning", "planned_cold")
    sums = ", ".join(f"sum(if(service = '{service}', mw, 0)) as {service}" for service in services)
    return [
        edition.sheet(
            "season_reserves",
            {"from": "date", **dict.fromkeys((f"mw_{name}" for name in (*services, "contingent")), "count")},
            f"""
            select month, avg(columns({list(services)})), avg(needed_mw)
            from (select week_start, {sums} from season_assignments group by all)
            join contingent_weeks using (week_start) join season_weeks using (week_start) group by month order by month
            """,
        ),
        edition.sheet(
            "hydro_classes",
            {"reservoir": "text", "kind": "value", "mw": "count", "firm_energy": "count", "storage_days": "price"},
            "select reservoir, 'class_' || class, capacity_mw, firm_mwh, days from hydro_classes order by 1",
        ),
    ]
