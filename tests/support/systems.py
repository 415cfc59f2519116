"""One-area systems for the solvers' tests."""

import numpy as np

from solvers.dispatch.rolling import Settings, dispatch
from solvers.pricing.argentina import spot_prices
from solvers.system import Areas, FailureSteps, Links, Offers, System, Units, UnitState

_DEFAULTS = {
    "is_thermal": True,
    "has_water_value": False,
    "minimum_mw": 0.0,
    "start_minutes": 0.0,
    "min_up_hours": 0.0,
    "min_down_hours": 0.0,
    "ramp_mw_per_hour": np.inf,
    "start_cost": 0.0,
}
WATER = {"is_thermal": False, "has_water_value": True}


def system(load, limits=(), **units):
    """Each unit is a dict with its `cost`, and may give `mw` (100), `available` by hour, and any field of Units."""
    hours, described = len(load), list(units.values())
    capacity = np.array([[unit.get("mw", 100.0)] * hours for unit in described], dtype=float)
    available = np.array(
        [unit.get("available", row) for unit, row in zip(described, capacity, strict=True)], dtype=float
    )
    cost = np.array([[unit["cost"]] * hours for unit in described], dtype=float)
    fields = {name: np.array([unit.get(name, default) for unit in described]) for name, default in _DEFAULTS.items()}
    none = np.zeros(0, dtype=np.int64)
    return System(
        Units(code=list(units), area=np.zeros(len(units), dtype=np.int64), **fields),
        Offers(available, cost, capacity[:, :, None], cost[:, :, None]),
        Areas(["AREA"], 0, np.array([load], dtype=float), np.zeros((1, hours))),
        Links(none, none, np.zeros(0), np.zeros(0)),
        FailureSteps(np.tile([0.016, 0.034, 0.05, 0.9], (hours, 1)), np.tile([120.0, 170, 240, 1500], (hours, 1))),
        list(limits),
    )


def state(*units):
    """For each unit: its output, and the hours for which it has been on or off."""
    output, hours = np.array(units, dtype=float).T
    return UnitState(np.ones(len(units), dtype=bool), output > 0, hours, output)


def solved(problem, opening=None, day_hours=24, look_ahead=0):
    return dispatch(problem, opening or UnitState.free(len(problem.units.code)), Settings(look_ahead, 0.0, day_hours))


def cost_of(problem, result, opening):
    schedule = result.schedule
    starts = np.diff(schedule.is_on.astype(int), prepend=opening.is_on[:, None].astype(int)).clip(min=0)
    running = (schedule.output_mw * problem.offers.minimum_cost).sum() + (
        schedule.failure_mw * problem.failure.cost
    ).sum()
    return running + (starts * problem.units.start_cost[:, None]).sum()


def prices(problem, opening=None):
    opening = opening or UnitState.free(len(problem.units.code))
    hours = spot_prices(problem, solved(problem, opening).schedule, opening, [["same"] * problem.hours], {})
    return [(hour["AREA"].price, hour["AREA"].set_by) for hour in hours]
