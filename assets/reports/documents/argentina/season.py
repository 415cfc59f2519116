"""The tables of Argentina's seasonal programming."""

from assets.reports.documents.common_sheets import prices_by_band
from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Sheet


def probable_prices(edition: Edition) -> Sheet:
    """For each quarter, the price (PPROB) that is exceeded in each percentage of the cases."""
    return prices_by_band(edition, "fan_title", {"quarter": "date", "exceedance": "count"}, "probable_prices")


def all_sheets(edition: Edition) -> list[Sheet]:
    """The seasonal prices, the reserves and the hydro plants' classes. Other countries get no sheets."""
    if not edition.snapshot.has("seasonal_energy_prices"):
        return []
    return [*_seasonal_prices(edition), *_reserves_and_hydro(edition)]


def _seasonal_prices(edition: Edition) -> list[Sheet]:
    standing = "(select *, if(is_indicative, 'indicative', 'binding') as standing from {})"
    when = {"quarter": "date", "standing": "value"}
    tariffs = "(select agent as party, power_price as tariff_power, band, energy_price as price from tariff_prices)"
    energy = standing.format("(select agent as party, * from seasonal_energy_prices)")
    return [
        prices_by_band(edition, "season_energy", when | {"party": "text"}, energy),
        prices_by_band(edition, "season_additional", when, standing.format("seasonal_additional_prices")),
        edition.sheet(
            "season_power",
            when | {"kind": "value", "area": "text", "price": "price"},
            f"select quarter, standing, kind, area, price from {standing.format('seasonal_power_prices')} "
            "order by quarter, kind, area nulls first",
        ),
        prices_by_band(edition, "season_tariffs", {"party": "text", "tariff_power": "price"}, tariffs),
    ]


def _reserves_and_hydro(edition: Edition) -> list[Sheet]:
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
