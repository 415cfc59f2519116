"""Dispatches a month's typical week hour by hour, in the mean year and in the driest (Anexo 37 §7; Anexo 21 §4)."""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from assets.dispatch.arrays import gridded
from assets.season.outlook import BANDS, Grid
from assets.workspace.database import records
from solvers.compiled_model import Stencil
from solvers.hydro.formulation import formulate
from solvers.hydro.predispatch import cold_reserve, dispatch_week, export_limits, spinning_reserve
from solvers.hydro.system import Reservoir, System, Turbine, Week
from solvers.system import Floats

DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "half_day", "holiday")


@dataclass(frozen=True)
class TypicalDays:
    """Means over each typical day's paid hours. The day is the last axis of each array."""

    medium_term: Floats  # by offer
    spinning: Floats
    planned_cold: Floats
    dry_thermal_mw: Floats  # including any demand that is not served
    room_mw: Floats  # by area


class TypicalWeeks:
    """Dispatches typical weeks.

    A unit with a reservoir is modelled as a turbine with a week's energy to use. Every other unit is modelled as a
    plain offer. In `offers`, the plain offers come first.
    """

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        sql = "select distinct * exclude (month, band, mw, cost) from predispatch_units order by role = 'hydro', offer"
        self.offers = records(grid.database, sql)
        self._names = [row["offer"] for row in self.offers]
        self._areas = np.array([grid.areas.index(row["area"]) for row in self.offers], dtype=int)
        self.is_thermal = np.array([row["role"] == "thermal" for row in self.offers], dtype=bool)
        hydro = [row for row in self.offers if row["role"] == "hydro"]
        self._plain = len(self.offers) - len(hydro)
        self._pump_mw = np.array([float(row["pump_mw"]) for row in hydro])
        turbines = tuple(
            Turbine(number, grid.areas.index(row["area"]), 1, row["is_flat"], float(row["pumping_ratio"] or 0))
            for number, row in enumerate(hydro)
        )
        self._system = System(
            (1,) * 24 * len(DAYS),
            len(grid.areas),
            tuple(self._areas[: self._plain]),
            (Reservoir(0),) * len(hydro),
            turbines,
            grid.failure_steps,
            grid.links,
        )
        self._stencil: Stencil = formulate(self._system)

    def of(self, month: date) -> TypicalDays:
        grid, areas = self._grid, np.arange(len(self._grid.areas))
        sql = """
            select area, day_type, hour, mw, dry_mw, is_paid::integer, list_position($2, band) - 1
            from predispatch_demand where month = $1
        """
        by_hour = gridded(grid.database, sql, [grid.areas, DAYS, range(24)], month, BANDS).reshape(4, len(areas), -1)
        demand, dry_demand, is_paid, bands = *by_hour[:2], by_hour[2, 0] > 0, by_hour[3, 0].astype(int)
        sql = "select offer, band, mw, cost from predispatch_units where month = ?"
        available, cost = gridded(grid.database, sql, [self._names, BANDS], month)[:, :, bands]
        sql = "select unit, mean_mwh, dry_mwh from predispatch_hydro where month = ?"
        energy, dry_energy = gridded(grid.database, sql, [self._names[self._plain :]], month)
        link_mw = grid.link_mw[grid.month_of == grid.months.index(month)].mean(axis=0)

        plain, turbine_mw = slice(self._plain), available[self._plain :, 0]
        hydro = turbine_mw, np.where(turbine_mw > 0, self._pump_mw, 0), link_mw, np.zeros_like(energy), energy[None]
        week = Week(demand, available[plain], cost[plain], *hydro)
        mean = dispatch_week(self._stencil, self._system, week)
        dry = dispatch_week(
            self._stencil, self._system, replace(week, demand_mw=dry_demand, inflows_hm3=dry_energy[None])
        )
        output, dry_output = (np.vstack([each.offer_mw, each.turbine_mw]) for each in (mean, dry))

        operable = demand + export_limits(self._system, link_mw, grid.market)[:, None]
        can_rise = np.array([row["role"] != "taken" and not row["is_flat"] for row in self.offers], dtype=bool)
        spinning = spinning_reserve(output, np.where(can_rise[:, None], available, output), self._areas, operable)
        days = zip(*(np.split(each, len(DAYS), axis=-1) for each in (output, available, is_paid)), strict=True)
        cold = np.hstack([cold_reserve(*day) for day in days]) * self.is_thermal[:, None]
        placed = (self._areas == areas[:, None]) @ np.where(self.is_thermal[:, None], output, dry_output)
        dry_thermal = dry_output[self.is_thermal].sum(axis=0) + dry.failure_mw.sum(axis=(0, 1))

        def daily(hourly: Floats) -> Floats:
            paid = np.where(is_paid, hourly, 0).reshape(*hourly.shape[:-1], len(DAYS), 24).sum(axis=-1)
            return np.asarray(paid / np.maximum(is_paid.reshape(len(DAYS), 24).sum(axis=1), 1))

        return TypicalDays(*map(daily, (output, spinning, cold, dry_thermal, np.maximum(operable - placed, 0))))
