"""Turns the typical days into each week's reserves, and auctions the contingent one (Anexo 37 §8.2; Anexo 21 §5)."""

from decimal import Decimal

import numpy as np

from assets.dispatch.arrays import gridded, store
from assets.language import tr
from assets.season.outlook import Grid
from assets.season.typical_week import DAYS, TypicalWeeks
from assets.workspace.database import Database, records, scalar
from assets.workspace.problems import refusal
from assets.workspace.progress import Progress
from assets.workspace.rule_sets import Country
from solvers.problem import NoSolutionError
from solvers.reserves.auction import Auction, Bid
from solvers.system import Floats

_WORKING_DAYS = np.arange(len(DAYS)) < DAYS.index("half_day")


def predispatch(database: Database, country: Country, say: Progress) -> None:
    if not scalar(database, "select count(*) from predispatch_units"):
        return
    say(tr("predispatching the mean year and the driest"))
    grid = Grid(database)
    typical = TypicalWeeks(grid)
    try:
        months = [typical.of(month) for month in grid.months]
    except NoSolutionError as error:
        raise refusal(tr("No predispatch was found: {error}.", error=error), error.remedy) from None
    sql = "select week_start, month, typical_day, count(distinct date) from season_hours where is_paid group by all"
    (days,) = gridded(database, sql, [grid.weeks, grid.months, DAYS])

    def weekly(figure: str, counted: Floats = days) -> Floats:
        """A figure's mean over each week's days that have paid hours. The week is the first axis."""
        shares = counted / np.maximum(counted.sum(axis=(1, 2), keepdims=True), 1)
        daily = np.nan_to_num([getattr(month, figure) for month in months], posinf=0)
        return np.asarray(np.einsum("wmd,m...d->w...", shares, daily))

    assigned = [number for number, row in enumerate(typical.offers) if row["unit"]]
    units, is_thermal = [typical.offers[number]["unit"] for number in assigned], typical.is_thermal[assigned]
    sql = "select distinct week_start, unit, offered_mw from weekly_units where list_contains(?, unit)"
    (offered,) = gridded(database, sql, [grid.weeks, units], units)
    # A month's mean availability would commit a unit in the very week of its maintenance.
    medium = np.minimum(weekly("medium_term")[:, assigned], offered)
    spinning = np.minimum(weekly("spinning")[:, assigned], offered - medium)
    cold = np.minimum(weekly("planned_cold", days * _WORKING_DAYS)[:, assigned], offered - medium)
    for service, mw in (("medium_term", medium), ("spinning", spinning), ("planned_cold", cold)):
        store(database, "planned_reserves", {"week_start": grid.weeks, "unit": units}, service=service, mw=mw.round(3))
    database.execute("delete from planned_reserves where mw = 0")

    is_limited = np.asarray(np.isfinite([month.room_mw for month in months]).all(axis=(0, 2)))
    axes = {"week_start": grid.weeks, "area": [area for area, has in zip(grid.areas, is_limited, strict=True) if has]}
    store(database, "contingent_limits", axes, mw=weekly("room_mw")[:, is_limited].round(3))
    thermal = weekly("dry_thermal_mw")
    _auction(grid, thermal, np.maximum(thermal - (medium + spinning)[:, is_thermal].sum(axis=1), 0))


def _auction(grid: Grid, thermal_mw: Floats, needed_mw: Floats) -> None:
    """Auctions each week's contingent reserve.

    If there are no offers at all, the whole need is assumed to be met at the power price.
    """
    database, highest = grid.database, grid.settings["power_price"]
    year = scalar(database, "select max(dry_year) from predispatch_hydro")
    has_bids = scalar(database, "select count(*) from contingent_bids")
    sql = """
        select unit, area, bids.mw, price, greatest(offerable_mw - coalesce(sum(planned.mw), 0), 0) as offerable_mw
        from contingent_bids as bids
        left join (from planned_reserves where service <> 'planned_cold') as planned using (week_start, unit)
        where week_start = ? group by unit, area, bids.mw, price, bids.offerable_mw
    """
    for week, thermal, needed in zip(grid.weeks, thermal_mw, needed_mw, strict=True):
        need = Decimal(f"{needed:.3f}")
        limits = database.execute("select area, mw from contingent_limits where week_start = ?", [week]).fetchall()
        bids = tuple(Bid(**row) for row in records(database, sql, [week]))
        won, price = Auction(need, bids, dict(limits), highest).clear()
        row = [week, year, round(thermal, 3), need, sum(won.values()) if has_bids else need, price]
        database.execute("insert into contingent_weeks values (?, ?, ?, ?, ?, ?)", row)
