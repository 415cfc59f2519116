"""A settled month's demand, generation and prices, in the groups of the season that it is compared with."""

from decimal import Decimal

from assets.reports.follow_up.figures import CONSUMERS, Amounts, Figures, by_key, group_of
from assets.reports.follow_up.tables import has_rows, query
from assets.workspace.database import Database
from assets.workspace.snapshots import Snapshot

_ENERGY = """
    select parties.unit, parties.kind, parties.technology, parties.is_thermal, given_mwh, taken_mwh
    from (
        select party, sum(greatest(mwh, 0)) as given_mwh, sum(greatest(-mwh, 0)) as taken_mwh from {energy} group by 1
    )
    join {parties} as parties using (party)
"""
# A season applies no price cap, so its prices are compared with the marginal cost.
_MARKET = """
    select intervals.band, sum(demand_mwh), sum(demand_mwh::decimal(19, 6) * marginal_cost::decimal(19, 6))
    from {energy_balance} join {intervals} as intervals using (start) join {prices} as prices using (start)
    where prices.node = $node
    group by 1
"""
_PURCHASES = """
    select
        intervals.band, -sum(bought.quantity),
        -sum(bought.quantity::decimal(19, 6) * prices.price::decimal(19, 6)), -sum(bought.amount)
    from {seasonal_energy_purchase} as bought
    join {intervals} as intervals using (start)
    join {prices} as prices using (node, start)
    group by 1
"""


def real_figures(database: Database, result: Snapshot, season: Snapshot) -> Figures:
    reservoir_units = {unit for (unit,) in query(database, season, "select distinct unit from {weekly_turbines}")}
    market = query(database, result, _MARKET, node=result.manifest["basis"]["market"]["market_node"])
    purchases = query(database, result, _PURCHASES) if has_rows(result, "seasonal_energy_purchase") else []
    return Figures(
        *_energy(database, result, reservoir_units),
        *({row[0]: row[column] for row in market} for column in (1, 2)),
        *({row[0]: row[column] for row in purchases} for column in (1, 2, 3)),
    )


def has_given_seasonal_prices(database: Database, result: Snapshot) -> bool:
    """Whether a month's seasonal prices come from the user's table. A row that comes from a season has no line."""
    sql = "from {inputs.seasonal_prices} where line is not null limit 1"
    return has_rows(result, "inputs.seasonal_prices") and bool(query(database, result, sql))


def _energy(database: Database, result: Snapshot, reservoir_units: set[str]) -> tuple[Amounts, Amounts]:
    """Demand by kind of consumer, and generation by group.

    A season does not store thermal generation apart from trade and self-generation, so these are one group.
    """
    demand: list[tuple[str, Decimal]] = []
    generation: list[tuple[str, Decimal]] = []
    for unit, kind, technology, is_thermal, given_mwh, taken_mwh in query(database, result, _ENERGY):
        if unit:
            generation.append(("thermal" if is_thermal else group_of(technology, unit in reservoir_units), given_mwh))
        elif kind in CONSUMERS:
            demand.append((kind, taken_mwh))
            generation.append(("thermal", given_mwh))
        else:
            generation.append(("thermal", given_mwh - taken_mwh))
    return by_key(demand), by_key(generation)
