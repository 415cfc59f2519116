"""A month as one problem that PyPSA and the product can both state, and each one's answer to it.

    python -m benchmarks.simple_month state WORKSPACE MONTH FILE
    python -m benchmarks.simple_month despacho|pypsa FILE GAP

One area; thermal units with one cost block, minimums, ramps, starts and minimum times; all else at its meter. Each
side imports only what it needs, so that its memory is its own.
"""

import json
import sys
from pathlib import Path
from time import perf_counter
from typing import Any

import numpy as np

DAY_HOURS, LOOK_AHEAD_HOURS = 24, 12
Problem = dict[str, Any]

_UNITS = """
    select
        unit, node, min(available_mw)::double as mw, least(minimum_mw, mw)::double as minimum_mw,
        ceil(min_up_hours)::integer as up_hours, ceil(min_down_hours)::integer as down_hours,
        coalesce(ramp_mw_per_hour::double, 'infinity') as ramp_mw, (start_cost / node_factor)::double as start_cost
    from dispatched_units join unit_availability using (unit) join inputs.nodes using (node)
    where role = 'thermal'
    group by unit, node, minimum_mw, min_up_hours, min_down_hours, ramp_mw_per_hour, start_cost, node_factor
    having mw > 0
"""
_COSTS = """
    select max(cost / node_factor)::double
    from units join thermal_offers using (unit) join hours using (date, band) join inputs.nodes using (node)
    where is_cheapest group by start, unit order by start, unit
"""
_DEMAND = """
    select sum(greatest(mwh, 0))::double from energy join parties using (party) where is_thermal
    group by start order by start
"""
_FAILURE = "select demand_share::double, cost::double from failure_steps join hours using (date) order by start, step"


def state(workspace: Path, month: str) -> Problem:
    from assets.engine.run import Run
    from assets.workspace.month import Month
    from assets.workspace.provenance import Options, Provenance

    run = Run(Provenance.now(workspace, Month.parse(month), Options()))
    run.build(["dispatched_units", "unit_availability", "thermal_offers", "energy", "parties", "failure_steps"])
    run.database.execute(f"create table units as {_UNITS}")

    def columns(sql: str) -> list[Any]:
        return list(run.database.execute(sql).fetchnumpy().values())

    (demand,), (cost,), (share, failure_cost) = columns(_DEMAND), columns(_COSTS), columns(_FAILURE)
    by_hour = {"cost": cost, "failure_share": share, "failure_cost": failure_cost}
    units = run.database.execute("select * exclude (unit, node) from units order by unit").fetchnumpy()
    return {"demand": demand, **units, **{name: np.reshape(each, (len(demand), -1)) for name, each in by_hour.items()}}


def with_despacho(problem: Problem, gap: float) -> tuple[Any, Any, float]:
    """Output and commitment by hour and unit, and the seconds from the arrays to the schedule."""
    from solvers.dispatch.rolling import dispatch
    from solvers.dispatch.settings import Settings
    from solvers.system import Areas, FailureSteps, Source, System, Unit

    began, demand = perf_counter(), problem["demand"][:, None]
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
    areas = Areas([""], 0, demand, 0 * demand, np.zeros((len(demand), 1, 2)))
    system = System(tuple(units), areas, FailureSteps(problem["failure_share"], problem["failure_cost"]))
    result = dispatch(system, Settings(LOOK_AHEAD_HOURS, gap, 7, gap, 0))
    order = np.argsort([int(unit.code) for unit in result.system.units])
    return result.schedule.output_mw[:, order], result.schedule.is_on[:, order], perf_counter() - began


def with_pypsa(problem: Problem, gap: float) -> tuple[Any, Any, float]:
    import pandas as pd
    import pypsa

    began, mw, demand = perf_counter(), problem["mw"], problem["demand"]
    names, steps = [f"unit {u}" for u in range(len(mw))], [f"failure {n}" for n in range(4)]
    network = pypsa.Network()
    network.set_snapshots(range(len(demand)))
    network.add("Bus", "market")
    network.add("Load", "demand", bus="market", p_set=demand)
    ramp = np.where(problem["ramp_mw"] < mw, problem["ramp_mw"] / mw, np.nan)
    first_step = np.maximum(ramp, problem["minimum_mw"] / mw)
    network.add(
        "Generator",
        names,
        bus="market",
        p_nom=mw,
        marginal_cost=pd.DataFrame(problem["cost"], columns=names),
        committable=(problem["minimum_mw"] > 0) | (problem["start_cost"] > 0),
        p_min_pu=problem["minimum_mw"] / mw,
        min_up_time=problem["up_hours"],
        min_down_time=problem["down_hours"],
        up_time_before=int(problem["up_hours"].max()) + 1,  # free to stop, as with no state from the month before
        start_up_cost=problem["start_cost"],
        ramp_limit_up=ramp,
        ramp_limit_down=ramp,
        ramp_limit_start_up=first_step,
        ramp_limit_shut_down=first_step,
    )
    network.add(
        "Generator",
        steps,
        bus="market",
        p_nom=demand.max(),
        p_max_pu=pd.DataFrame(problem["failure_share"] * demand[:, None] / demand.max(), columns=steps),
        marginal_cost=pd.DataFrame(problem["failure_cost"], columns=steps),
    )
    for first in range(0, len(demand), DAY_HOURS):
        window = network.snapshots[first : first + DAY_HOURS + LOOK_AHEAD_HOURS]
        outcome = network.optimize(
            window, solver_name="highs", solver_options={"mip_rel_gap": gap, "output_flag": False}
        )
        assert outcome[0] == "ok", outcome
    output = network.generators_t.p[names].to_numpy()
    is_on = network.generators_t.status.reindex(columns=names, fill_value=1).to_numpy() > 0.5
    return output, is_on, perf_counter() - began


def cost_of(problem: Problem, output: Any, is_on: Any) -> float:
    """The same sum for both sides, from their schedules."""
    starts = np.diff(is_on.astype(int), axis=0).clip(min=0) @ problem["start_cost"]
    steps = problem["failure_share"] * problem["demand"][:, None]
    failed = ((problem["demand"] - output.sum(axis=1))[:, None] - (steps.cumsum(axis=1) - steps)).clip(0, steps)
    return float((output * problem["cost"]).sum() + starts.sum() + (failed * problem["failure_cost"]).sum())


def main(task: str, *arguments: str) -> None:
    if task == "state":
        np.savez(arguments[2], **state(Path(arguments[0]), arguments[1]))
        return
    problem = dict(np.load(arguments[0]))
    output, is_on, seconds = {"despacho": with_despacho, "pypsa": with_pypsa}[task](problem, float(arguments[1]))
    print(json.dumps({"cost": cost_of(problem, output, is_on), "seconds": seconds, "units": len(problem["mw"])}))


if __name__ == "__main__":
    main(*sys.argv[1:])
