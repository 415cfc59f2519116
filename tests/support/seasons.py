"""Small seasons: the quarter from May 2001, with flat demand and no losses."""

from contextlib import contextmanager
from itertools import product

from assets.engine.run import Run
from assets.results.draft import publish
from assets.results.revision import issue
from assets.season.typical_week import DAYS
from assets.workspace.database import insert_rows
from assets.workspace.month import Season
from assets.workspace.period import Kind
from tests.support.project import all_tables, checks, run_models
from tests.support.reserves import WORKING_DAYS
from tests.support.sketch import Settled, Sketch

MAY = Season(2001, 5)
FUNDS = ("STABILISATION_FUND", "ADDITIONAL_ENERGY_ACCOUNT", "POWER_FUND", "DISPATCHED_POWER_ACCOUNT", "RESERVE_ACCOUNT")


def outlook(root, month="2001-05", months=1):
    """A market with a distributor of 100 MW, a unit of 60 MW that costs 25, and a unit of 100 MW that costs 50."""
    sketch = Sketch(root, month, months=months).parameter("forecast_losses_share", 0)
    sketch.parameter("season_horizon_weeks", 52).parameter("water_value_samples", 10)
    sketch.tables["paid_hours"] = [{"day_type": day, "hour": hour} for day in WORKING_DAYS for hour in range(5, 23)]
    for fund in FUNDS:
        sketch.add("opening_balances", fund=fund, month=MAY - 1, balance=0)
    return burning(burning(expecting(sketch, "CITY", 100), "CHEAP", 25, 60, mw=60), "DEAR", 50, 100, mw=40)


def expecting(sketch, agent, mw, kind="distributor", node="EZEIZA", shape=lambda hour: 1):
    sketch.consumer(agent, mw, kind, node)
    for month in MAY.first.through(MAY + 14):
        sketch.add("demand_outlook", agent=agent, month=month, mwh=mw * len(month.hours))
    for day, hour in product(DAYS, range(24)):
        sketch.add("demand_shapes", agent=agent, day_type=day, hour=hour, mw=shape(hour))
    return sketch


def burning(sketch, unit, cost, capacity, fuel="gas", **more):
    """Adds a thermal unit whose fuel costs `cost` per MWh. Each MWh burns a quarter of a unit of fuel."""
    sketch.unit(unit, capacity=capacity, fuels=(fuel,), **more)
    return sketch.add("fuel_prices", plant=unit, fuel=fuel, price=4 * cost)


def offering_all(sketch):
    for row in sketch.tables["units"]:
        sketch.add("availability_offers", unit=row["unit"], mw=row["capacity_mw"])
    return sketch


def lake(sketch, code, flows, capacity=40, maximum=500, opening=250, **more):
    """Adds a reservoir and its hydro unit, at 100 MWh/hm³ by default, so that 1 m³/s gives 0.36 MW.

    `flows` has one constant inflow in m³/s for each year from May 1990.
    """
    sketch.hydro(f"{code}-HI", capacity=capacity).reservoir(code, f"{code}-HI", opening, maximum, **more)
    for year, flow in enumerate(flows, 1990):
        sketch.add("inflow_history", reservoir=code, since=f"{year}-05-01", until=f"{year + 1}-05-01", m3_per_s=flow)
    return sketch


def programme(sketch, *tables, season=MAY):
    """Builds the season's `tables`. If none are named, builds them all and asserts that every check passes."""
    run = Run(sketch.write().provenance(season))
    run.build(tables or all_tables(Kind.SEASON))
    assert tables or [found for check in checks(Kind.SEASON).values() if (found := run.check(check)).faults] == []
    return Settled(run)


def issue_season(sketch, season=MAY):
    publish(Run(sketch.write().provenance(season)))
    return issue(sketch.workspace, season, "A test")


@contextmanager
def supposing(settled, models, **tables):
    """Replaces the rows of `tables` with an example's and runs `models` again, in a transaction that is rolled back."""
    database = settled.run.database
    database.begin()
    try:
        for name, rows in tables.items():
            table = name if name in all_tables(Kind.SEASON) else f"inputs.{name}"
            database.execute(f"delete from {table}")
            insert_rows(database, table, rows)
        run_models(database, models.split())
        yield settled
    finally:
        database.rollback()
