"""Reads the month's dispatch problem from the models' tables."""

from dataclasses import dataclass, fields
from datetime import datetime

import numpy as np
import pandas as pd

from assets.workspace.database import Database, records
from solvers.dispatch.rolling import Settings
from solvers.pricing.argentina import AreaPrice, Conditions, Hour
from solvers.system import Areas, EnergyLimit, FailureSteps, Floats, Links, Offers, System, Units, UnitState


@dataclass(frozen=True)
class DispatchProblem:
    hours: list[datetime]
    system: System
    settings: Settings
    opening: UnitState
    costs_id: list[list[str]]  # by area and hour
    hour_before: Hour


def read_problem(database: Database) -> DispatchProblem | None:
    """None where prices are given."""
    settings = records(database, "from dispatch_settings")
    if not settings:
        return None
    hours = [start for (start,) in database.execute("select start from hours order by start").fetchall()]
    demand = _frame(database, "from area_demand join area_cost_versions using (area, start) order by area, start")
    codes = list(demand.area.unique())
    shape = (len(codes), len(hours))
    areas = Areas(
        codes,
        codes.index(settings[0]["market_area"]),
        demand.demand_mw.to_numpy().reshape(shape),
        demand.metered_mw.to_numpy().reshape(shape),
    )
    units = _units(database, codes)
    system = System(
        units,
        _offers(database, len(units.code), len(hours)),
        areas,
        _links(database, codes),
        _failure_steps(database, len(hours)),
        _energy_limits(database, units.code, hours[0]),
    )
    return DispatchProblem(
        hours,
        system,
        Settings(int(settings[0]["look_ahead_hours"]), float(settings[0]["gap"])),
        _opening_state(database),
        demand.costs_id.to_numpy().reshape(shape).tolist(),
        _hour_before(database),
    )


def _frame(database: Database, sql: str) -> pd.DataFrame:
    """Decimals become floats here. No money passes this way."""
    return database.execute(sql).df()


def _units(database: Database, areas: list[str]) -> Units:
    units = _frame(database, "from dispatched_units order by unit")
    same_name = ("minimum_mw", "start_minutes", "min_up_hours", "min_down_hours", "start_cost")
    return Units(
        code=units.unit.tolist(),
        area=pd.Index(areas).get_indexer(units.area),
        is_thermal=units.is_thermal.to_numpy(bool),
        has_water_value=units.has_water_value.to_numpy(bool),
        ramp_mw_per_hour=units.ramp_mw_per_hour.to_numpy(float, na_value=np.inf),
        **{name: units[name].to_numpy(float) for name in same_name},
    )


def _offers(database: Database, units: int, hours: int) -> Offers:
    numbered = """
        with
            numbered_units as (select *, row_number() over (order by unit) - 1 as u from dispatched_units),
            numbered_hours as (select *, row_number() over (order by start) - 1 as h from hours)
    """
    available = _frame(
        database,
        "select available_mw from unit_availability semi join dispatched_units using (unit) order by unit, start",
    )
    blocks = _frame(
        database,
        f"""{numbered}
        select u, h, block, up_to_mw::double as up_to_mw, cost::double as cost
        from thermal_offers join numbered_units using (unit) join numbered_hours using (date, band)
        union all
        select u, h, unnest([0, 1]), capacity_mw::double, cost::double
        from hydro_offers join numbered_units using (unit) join numbered_hours using (start)
        """,
    )

    def curves(column: str) -> Floats:
        values = np.full((units, hours, blocks.block.max() + 1), np.nan)
        values[blocks.u, blocks.h, blocks.block] = blocks[column]
        assert not np.isnan(values[:, :, :2]).any(), "the input checks give every dispatched unit an offer"
        return np.fmax.accumulate(values, axis=2)  # a short curve repeats its last block

    cost = curves("cost")
    available_mw = available.available_mw.to_numpy().reshape(units, hours)
    return Offers(available_mw, cost[:, :, 0], curves("up_to_mw")[:, :, 1:], cost[:, :, 1:])


def _links(database: Database, areas: list[str]) -> Links:
    links = _frame(database, "from area_links order by from_area, to_area")
    ends = (pd.Index(areas).get_indexer(links[end]) for end in ("from_area", "to_area"))
    limits = (links[limit].to_numpy(float, na_value=np.inf) for limit in ("limit_mw", "reverse_limit_mw"))
    return Links(*ends, *limits)


def _failure_steps(database: Database, hours: int) -> FailureSteps:
    steps = _frame(database, "from failure_steps join hours using (date) order by start, step")
    return FailureSteps(*(steps[column].to_numpy().reshape(hours, -1) for column in ("demand_share", "cost")))


def _energy_limits(database: Database, units: list[str], first_hour: datetime) -> list[EnergyLimit]:
    sql = """
        select unit, date_diff('hour', $first, valid_from), date_diff('hour', $first, valid_to), mwh::double
        from dispatch_energy_limits order by unit, valid_from
    """
    rows = database.execute(sql, {"first": first_hour}).fetchall()
    return [EnergyLimit(units.index(unit), *limit) for unit, *limit in rows]


def _opening_state(database: Database) -> UnitState:
    state = _frame(
        database,
        """
        select is_on is not null as known, is_on, hours_in_state, output_mw
        from dispatched_units left join inputs.earlier_unit_state using (unit) order by unit
        """,
    )
    return UnitState(
        state.known.to_numpy(bool),
        state.is_on.to_numpy(bool, na_value=False),
        state.hours_in_state.to_numpy(float, na_value=np.inf),
        state.output_mw.to_numpy(float, na_value=0.0),
    )


def _hour_before(database: Database) -> Hour:
    return {
        row["area"]: AreaPrice(
            Conditions(*(row[field.name] for field in fields(Conditions))),
            *(row[field.name] for field in fields(AreaPrice)[1:]),
        )
        for row in _frame(database, "from inputs.earlier_area_prices").to_dict("records")
    }
