"""The shared problem in the product's own dispatch, with its outlook and its weekly programme."""

import numpy as np

from benchmarks.peer.problem import LOOK_AHEAD_HOURS, Answer, Problem
from solvers.dispatch.rolling import dispatch
from solvers.dispatch.settings import Settings
from solvers.system import Areas, FailureSteps, Role, Source, Store, System, Unit

PROGRAMME_DAYS, PROGRAMME_TOLERANCE = 7, 0.05  # the usual values of those parameters


def solve(problem: Problem, gap: float) -> Answer:
    demand = problem["demand"][:, None]
    units = [
        Unit(
            str(u),
            0,
            np.full(len(demand), mw),
            np.tile([0, mw], (len(demand), 1)),
            (Source("", problem["cost"][:, [u, u]]),),
            minimum_mw=problem["minimum_mw"][u],
            min_up_hours=problem["up_hours"][u],
            min_down_hours=problem["down_hours"][u],
            ramp_up_mw_per_hour=problem["ramp_mw"][u],
            ramp_down_mw_per_hour=problem["ramp_mw"][u],
            start_costs=((0, problem["start_cost"][u]),) if problem["start_cost"][u] else (),
        )
        for u, mw in enumerate(problem["mw"])
    ]
    thermal, hours, stores = len(units), len(demand), []
    for plant, (mw, mwh) in enumerate(zip(problem["hydro_mw"], problem["reservoir_mwh"], strict=True)):
        code, free = str(thermal + plant), Source("", np.zeros((hours, 2)))
        blocks, inflow = np.tile([0, mw], (hours, 1)), np.full(hours, problem["inflow_mw"][plant])
        units.append(Unit(code, 0, np.full(hours, mw), blocks, (free,), Role.HYDRO, draws={code: 1.0}))
        stores.append(Store(code, inflow, np.full(hours, mwh), opening=mwh / 2, is_reservoir=True, target=mwh / 2))
    areas = Areas([""], 0, demand, 0 * demand, np.zeros((hours, 1, 2)))
    failure = FailureSteps(problem["failure_share"], problem["failure_cost"])
    system = System(tuple(units), areas, failure, stores=tuple(stores))
    result = dispatch(system, Settings(LOOK_AHEAD_HOURS, gap, PROGRAMME_DAYS, gap, PROGRAMME_TOLERANCE))
    order = np.argsort([int(unit.code) for unit in result.system.units])
    output, is_on = result.schedule.output_mw[:, order], result.schedule.is_on[:, order]
    return Answer(output[:, :thermal], is_on[:, :thermal], output[:, thermal:])
