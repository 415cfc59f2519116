"""The shared problem in PyPSA, with committable generators, storage units and a rolling horizon.

With reservoirs, one linear problem for the month comes first, with no commitment. Each day's window must then end at
that problem's levels. This is less work than the product does, which also makes a weekly programme every day.
"""

from typing import Any

import numpy as np
import pandas as pd
import pypsa

from benchmarks.peer.problem import DAY_HOURS, LOOK_AHEAD_HOURS, Answer, Problem


def solve(problem: Problem, gap: float) -> Answer:
    network, units, plants = _network(problem, is_committed=True), _names("unit", problem["mw"]), _plants(problem)
    levels = _planned_levels(problem) if plants else None
    for first in range(0, len(network.snapshots), DAY_HOURS):
        window = network.snapshots[first : first + DAY_HOURS + LOOK_AHEAD_HOURS]
        if levels is not None:
            _end_at(network, window[-1], levels.loc[window[-1]])
            if first:
                network.storage_units["state_of_charge_initial"] = network.storage_units_t.state_of_charge.loc[
                    first - 1
                ]
        _optimise(network, window, mip_rel_gap=gap)
    return Answer(
        network.generators_t.p[units].to_numpy(),
        network.generators_t.status.reindex(columns=units, fill_value=1).to_numpy() > 0.5,
        network.storage_units_t.p.reindex(columns=plants).to_numpy(),
    )


def _planned_levels(problem: Problem) -> pd.DataFrame:
    network = _network(problem, is_committed=False)
    _end_at(network, network.snapshots[-1], problem["reservoir_mwh"] / 2)
    _optimise(network, network.snapshots)
    return network.storage_units_t.state_of_charge


def _end_at(network: Any, hour: int, levels: Any) -> None:
    required = pd.DataFrame(np.nan, index=network.snapshots, columns=network.storage_units.index)
    required.loc[hour] = levels
    network.storage_units_t.state_of_charge_set = required


def _optimise(network: Any, hours: Any, **options: float) -> None:
    outcome = network.optimize(hours, solver_name="highs", solver_options={"output_flag": False, **options})
    assert outcome[0] == "ok", outcome


def _network(problem: Problem, is_committed: bool) -> Any:
    demand, network = problem["demand"], pypsa.Network()
    network.set_snapshots(range(len(demand)))
    network.add("Bus", "market")
    network.add("Load", "demand", bus="market", p_set=demand)
    units, steps = _names("unit", problem["mw"]), _names("failure", problem["failure_cost"][0])
    network.add(
        "Generator",
        units,
        bus="market",
        p_nom=problem["mw"],
        marginal_cost=pd.DataFrame(problem["cost"], columns=units),
        **(_commitment(problem) if is_committed else {}),
    )
    network.add(
        "Generator",
        steps,
        bus="market",
        p_nom=demand.max(),
        p_max_pu=pd.DataFrame(problem["failure_share"] * demand[:, None] / demand.max(), columns=steps),
        marginal_cost=pd.DataFrame(problem["failure_cost"], columns=steps),
    )
    if plants := _plants(problem):
        network.add(
            "StorageUnit",
            plants,
            bus="market",
            p_nom=problem["hydro_mw"],
            p_min_pu=0,
            max_hours=problem["reservoir_mwh"] / problem["hydro_mw"],
            state_of_charge_initial=problem["reservoir_mwh"] / 2,
            inflow=pd.DataFrame(np.tile(problem["inflow_mw"], (len(demand), 1)), columns=plants),
        )
    return network


def _commitment(problem: Problem) -> dict[str, Any]:
    mw = problem["mw"]
    ramp = np.where(problem["ramp_mw"] < mw, problem["ramp_mw"] / mw, np.nan)
    first_step = np.maximum(ramp, problem["minimum_mw"] / mw)
    return {
        "committable": (problem["minimum_mw"] > 0) | (problem["start_cost"] > 0),
        "p_min_pu": problem["minimum_mw"] / mw,
        "min_up_time": problem["up_hours"],
        "min_down_time": problem["down_hours"],
        "up_time_before": int(problem["up_hours"].max()) + 1,  # free to stop, as with no state from the month before
        "start_up_cost": problem["start_cost"],
        "ramp_limit_up": ramp,
        "ramp_limit_down": ramp,
        "ramp_limit_start_up": first_step,
        "ramp_limit_shut_down": first_step,
    }


def _plants(problem: Problem) -> list[str]:
    return _names("plant", problem["hydro_mw"])


def _names(kind: str, each: Any) -> list[str]:
    return [f"{kind} {number}" for number in range(len(each))]
