"""Reads the year ahead from a season's tables, in the form that the solvers take."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from assets.dispatch.arrays import gridded, listed
from assets.workspace.database import Database, records
from solvers.hydro.system import Reservoir, System, Turbine, Week
from solvers.system import Floats

BANDS = ("peak", "rest", "valley")
WEEKS_A_YEAR, HOURS_A_WEEK = 52, 168
_TURBINE = "unit, reservoir, area, mwh_per_hm3, pump_mwh_per_hm3, is_flat"


class Grid:
    """The weeks, the areas and their links. Both the simulation and the predispatch use them."""

    def __init__(self, database: Database) -> None:
        self.database = database
        (self.settings,) = records(database, "from season_settings")
        self.weeks = listed(database, "select week_start from season_weeks")
        self.months = listed(database, "select month from season_weeks")
        self.month_of = np.array(
            [self.months.index(row["month"]) for row in records(database, "from season_weeks order by week_start")]
        )
        self.areas = list(self.settings["areas"])
        self.market = self.areas.index(self.settings["market_area"])
        links = records(database, "select distinct link, from_area, to_area from weekly_links order by link")
        self.links = tuple((self.areas.index(row["from_area"]), self.areas.index(row["to_area"])) for row in links)
        sql = "select week_start, link, coalesce(columns('limit_mw$')::double, 'inf') from weekly_links"
        self.link_mw = np.moveaxis(gridded(database, sql, [self.weeks, [row["link"] for row in links]]), 0, -1)
        steps = database.execute("select demand_share::double, cost::double from season_failure_steps order by step")
        self.failure_steps = tuple(steps.fetchall())


class Outlook(Grid):
    def __init__(self, database: Database) -> None:
        super().__init__(database)
        self._reservoirs = records(database, "from season_reservoirs order by reservoir")
        self.reservoirs = [row["reservoir"] for row in self._reservoirs]
        self._turbines = records(database, f"select distinct {_TURBINE} from weekly_turbines order by unit")
        self.units = [row["unit"] for row in self._turbines]
        self._offers = records(database, "select distinct offer, area, kind from weekly_offers order by offer")
        self.years = listed(database, "select year from weekly_inflows") or [self.weeks[0].year]
        sql = "select year, week_start, reservoir, hm3, historical_hm3 from weekly_inflows"
        self.inflows, self.history = gridded(database, sql, [self.years, self.weeks, self.reservoirs])
        sql = "select week_start, area, band, mw, export_mw from weekly_demand"
        self._demand_mw, self.export_mw = gridded(database, sql, [self.weeks, self.areas, BANDS])

    def volumes(self, column: str) -> Floats:
        """One volume for each reservoir, from that column of `season_reservoirs`. A missing volume is NaN."""
        return np.array([row[column] for row in self._reservoirs], dtype=float)

    @cached_property
    def system(self) -> System:
        place = {name: number for number, name in enumerate(self.reservoirs)}
        reservoirs = tuple(
            Reservoir(
                float(row["useful_hm3"]),
                place.get(row["downstream"]),
                row["travel_hours"] / HOURS_A_WEEK,
                float(row["final_value"]),
            )
            for row in self._reservoirs
        )
        turbines = tuple(
            Turbine(
                place[row["reservoir"]],
                self.areas.index(row["area"]),
                float(row["mwh_per_hm3"]),
                row["is_flat"],
                row["pump_mwh_per_hm3"] and float(row["pump_mwh_per_hm3"]),
            )
            for row in self._turbines
        )
        return System(
            tuple(float(self.settings[f"{band}_hours"]) for band in BANDS),
            len(self.areas),
            tuple(self.areas.index(row["area"]) for row in self._offers),
            reservoirs,
            turbines,
            self.failure_steps,
            self.links,
            (1 + float(self.settings["water_discount_rate"])) ** (-1 / WEEKS_A_YEAR),
        )

    @cached_property
    def year(self) -> list[Week]:
        def weekly(columns: str, table: str, *axes: list[str] | tuple[str, ...]) -> Floats:
            return gridded(self.database, f"select week_start, {columns} from {table}", [self.weeks, *axes])

        offers = weekly("offer, band, mw, cost", "weekly_offers", [row["offer"] for row in self._offers], BANDS)
        turbines = weekly("unit, mw, pump_mw", "weekly_turbines", self.units)
        (least,) = weekly("reservoir, sum(least_hm3)", "weekly_turbines group by all", self.reservoirs)
        inflows = map(_outcomes, self.inflows.swapaxes(0, 1))
        weeks = zip(self._demand_mw, *offers, *turbines, self.link_mw, least, inflows, strict=True)
        return [Week(*parts) for parts in weeks]

    @property
    def horizon(self) -> list[Week]:
        """Every week of the horizon.

        Later years repeat the first year, with grown demand and the historical inflows.
        """
        weeks = self.year[:]
        for number in range(len(weeks), int(self.settings["season_horizon_weeks"])):
            before, like = weeks[number - WEEKS_A_YEAR], number % WEEKS_A_YEAR or WEEKS_A_YEAR
            demand = _scaled_demand(before, self.export_mw[like], 1 + float(self.settings["demand_growth"]))
            inflows = _outcomes(self.history[:, like])
            weeks.append(replace(before, demand_mw=demand, inflows_hm3=inflows))
        return weeks

    def inflows_in_sequence(self, weeks: int) -> Floats:
        """Inflows by first year, week and reservoir.

        Each historical year is followed by the next one on record, and the last year is followed by the first.
        """
        later = (divmod(number - 1, WEEKS_A_YEAR) for number in range(len(self.weeks), weeks))
        following = [np.roll(self.history[:, [week + 1]], -years, axis=0) for years, week in later]
        return np.concatenate([self.inflows, *following], axis=1)

    def under(self, demand: float, availability: float, fuel: float, trade: float) -> list[Week]:
        """The weeks of the first year, with a scenario's factors applied."""
        kinds = np.array([row["kind"] for row in self._offers])[:, None]
        power = np.where(kinds == "thermal", availability, np.where(kinds == "trade", trade, 1))
        return [
            replace(
                week,
                demand_mw=_scaled_demand(week, exports, demand),
                offer_mw=week.offer_mw * power,
                offer_cost=week.offer_cost * np.where(kinds == "thermal", fuel, 1),
            )
            for week, exports in zip(self.year, self.export_mw, strict=True)
        ]


def _scaled_demand(week: Week, export_mw: Floats, factor: float) -> Floats:
    """A week's demand, with consumers' demand multiplied by `factor`. Firm exports stay as contracted."""
    return (week.demand_mw - export_mw) * factor + export_mw


def _outcomes(by_year: Floats) -> Floats:
    """A week's possible inflows. If they are the same in every year, as a forecast is, there is only one outcome."""
    return by_year[:1] if (by_year == by_year[0]).all() else by_year
