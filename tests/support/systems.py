"""Small systems for the solvers' tests."""

from dataclasses import replace

import numpy as np

from solvers.dispatch.rolling import dispatch
from solvers.dispatch.settings import Settings
from solvers.pricing.argentina import PriceInputs, spot_prices
from solvers.system import Areas, FailureSteps, Opening, Role, Source, Store, System, Unit

WATER = {"role": Role.HYDRO, "has_water_value": True}
FAILURE = ([0.016, 0.034, 0.05, 0.9], [120.0, 170, 240, 1500])


def system(load, stores=(), links=(), reserve=0, failure=FAILURE, hours=1.0, market=0, **units):
    """Builds a system. `load` is by interval, and then by area if there are several.

    Each extra keyword names a unit, and gives the arguments of `unit` for it.
    """
    demand = np.array(load, dtype=float).reshape(len(load), -1)
    reserves = np.zeros((*demand.shape, 2))
    reserves[:, market, 1] = reserve
    return System(
        tuple(unit(code, len(load), **described) for code, described in units.items()),
        Areas([f"AREA{area}" for area in range(demand.shape[1])], market, demand, 0 * demand, reserves),
        FailureSteps(*(np.tile(each, (len(load), 1)) for each in failure)),
        tuple(links),
        tuple(stores),
        hours,
    )


def unit(code, intervals, cost, mw=100.0, available=None, area=0, ramp=np.inf, start_cost=0, was=None, **more):
    """Builds a unit. `was` is its opening state: its MW, and the hours for which it has been on or off."""
    given = {
        "ramp_up_mw_per_hour": ramp,
        "ramp_down_mw_per_hour": ramp,
        "start_costs": ((0, start_cost),) if start_cost else (),
        "opening": was and Opening(was[0] > 0, was[1], was[0]),
    }
    available_mw = np.array(available or [mw] * intervals, dtype=float)
    source = Source("", np.full((intervals, 2), float(cost)))
    return Unit(code, area, available_mw, np.tile([0.0, mw], (intervals, 1)), (source,), **given | more)


def allowance(name, mwh, intervals):
    return Store(name, np.eye(intervals)[0] * mwh, np.append(np.full(intervals - 1, np.inf), 0))


def reservoir(name, inflow, capacity, opening=0.0, **more):
    return Store(name, np.array(inflow, dtype=float), np.full(len(inflow), float(capacity)), opening, True, **more)


class Solved:
    def __init__(self, problem, day_hours=24, look_ahead=0, programme_days=7):
        self.result = dispatch(problem, Settings(look_ahead, 0.0, programme_days, 0.0, 0.05, day_hours))
        self.system, self.schedule = self.result.system, self.result.schedule
        self.cost = self.schedule.cost.sum()
        self.output = dict(zip([each.code for each in self.system.units], self.schedule.output_mw.T, strict=True))
        self.release = dict(zip([each.name for each in self.system.stores], self.schedule.release.T, strict=True))

    def opening(self, problem):
        """Returns `problem` with each unit starting in the state in which this solution leaves it."""
        state, codes = self.result.closing, list(self.output)
        was = {
            code: Opening(state.is_on[u], state.hours_in_state[u], state.output_mw[u]) for u, code in enumerate(codes)
        }
        return replace(problem, units=tuple(replace(each, opening=was[each.code]) for each in problem.units))

    def area_prices(self):
        none = np.zeros(self.system.areas.demand_mw.shape)
        texts = np.full(none.shape, "").tolist()
        return spot_prices(self.system, self.schedule, PriceInputs(texts, texts, none, none, none[:, 0] + 2))


def prices(problem):
    return [(now["AREA0"].price, now["AREA0"].set_by) for now in Solved(problem).area_prices()]
