"""What a season expects of one calendar month. A week that lies in two months is shared by its hours."""

from decimal import Decimal

from assets.reports.follow_up.figures import Amounts, Figures, by_key, group_of, total
from assets.reports.follow_up.tables import has_rows, query
from assets.workspace.database import Database
from assets.workspace.month import Month
from assets.workspace.snapshots import Snapshot

_HOURS_A_WEEK = 168
_HOURS = "(select week_start, band, count(*) as hours from {season_hours} where month = $month group by all)"

_DEMAND = """
    select kind, sum(mwh) from {forecast_energy} join {inputs.agents} using (agent) where month = $month group by 1
"""
# Demand with its losses, in each week and band.
_LOAD = """
    select week_start, band, sum(demand_mw)
    from {area_forecast} join {season_hours} using (start) where month = $month group by all
"""
_WITHOUT_RESERVOIR = f"""
    select technology, sum(least(taken_mw, available_mw) * hours)
    from {{weekly_units}} join {_HOURS} using (week_start, band) join {{inputs.units}} using (unit)
    where role = 'taken' group by 1
"""
_HYDRO = f"""
    select sum(mwh * hours), sum(pumped_mwh * hours), count(distinct year)
    from {{simulated_hydro}} join {_HOURS} using (week_start) where opening = 'forecast'
"""
_FAILURE = f"""
    select weight, sum(mwh * hours)
    from {{simulated_failure}} join {_HOURS} using (week_start) group by scenario, year, weight
"""
_SIMULATED_PRICES = """
    select week_start, band, sum(price::decimal(19, 6) * weight::decimal(19, 12)), sum(weight)
    from {simulated_prices} group by all
"""
_EXPECTED_COSTS = "select week_start, band, price, 1 from {expected_marginal_costs}"
# The first quarter's prices hold until another season replaces them (§2.10).
_PURCHASES = """
    select band, month_mwh, forecast.seasonal_mwh, forecast.demand_mwh, forecast.node_factor, prices.price
    from (select agent, band, sum(mw * days) as month_mwh from {typical_forecast} where month = $month group by all)
    join {distributor_forecast} as forecast using (agent, band)
    join {seasonal_energy_prices} as prices using (agent, quarter, band)
    where not prices.is_indicative and forecast.demand_mwh > 0
"""


def programmed_figures(database: Database, season: Snapshot, month: Month) -> Figures:
    load = query(database, season, _LOAD, month=month.start)
    sql = _EXPECTED_COSTS if season.has("expected_marginal_costs") else _SIMULATED_PRICES
    prices = {(week, band): value / weight for week, band, value, weight in query(database, season, sql)}
    market_mwh = by_key((band, mwh) for _, band, mwh in load)
    market_value = by_key((band, mwh * prices[week, band]) for week, band, mwh in load)
    band_prices = {band: market_value[band] / mwh for band, mwh in market_mwh.items() if mwh}
    return Figures(
        dict(query(database, season, _DEMAND, month=month.start)),
        _generation(database, season, month, total(market_mwh)),
        market_mwh,
        market_value,
        *_purchases(database, season, month, band_prices),
    )


def _generation(database: Database, season: Snapshot, month: Month, load_mwh: Decimal) -> Amounts:
    """The mean over the years of inflows. Thermal units and trade supply whatever the other groups leave."""
    outputs = query(database, season, _WITHOUT_RESERVOIR, month=month.start)
    groups = by_key((group_of(technology, has_reservoir=False), mwh) for technology, mwh in outputs)
    if has_rows(season, "simulated_hydro"):
        ((turbined, pumped, years),) = query(database, season, _HYDRO, month=month.start)
        groups["reservoir_hydro"] = turbined / (years * _HOURS_A_WEEK)
        load_mwh += pumped / (years * _HOURS_A_WEEK)
    if cases := query(database, season, _FAILURE, month=month.start):
        load_mwh -= sum(weight * mwh for weight, mwh in cases) / (sum(weight for weight, _ in cases) * _HOURS_A_WEEK)
    return groups | {"thermal": load_mwh - total(groups)}


def _purchases(database: Database, season: Snapshot, month: Month, prices: Amounts) -> tuple[Amounts, Amounts, Amounts]:
    """Distributors' energy at seasonal prices, its expected spot value, and its seasonal value, each by band.

    Contracts are taken to cover the same share of a distributor's demand in every month as in the first quarter.
    """
    rows = query(database, season, _PURCHASES, month=month.start) if has_rows(season, "seasonal_energy_prices") else []
    bought = [
        (band, month_mwh * seasonal_mwh / demand_mwh, prices[band] * node_factor, seasonal_price)
        for band, month_mwh, seasonal_mwh, demand_mwh, node_factor, seasonal_price in rows
        if month_mwh
    ]
    return (
        by_key((band, mwh) for band, mwh, _, _ in bought),
        by_key((band, mwh * spot) for band, mwh, spot, _ in bought),
        by_key((band, mwh * seasonal) for band, mwh, _, seasonal in bought),
    )
