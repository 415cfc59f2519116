"""The problem that both sides solve, and the one way in which their answers are checked and costed.

There is one area. Thermal units have one cost block, minimums, ramps, starts and minimum times. In the simple problem
all else is taken at its meter. In the hydrothermal problem, each larger hydro plant has a reservoir of its own. Its
power is the most that it gave in an hour, and its inflow is its mean output. The reservoir begins half full, and must
end so.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

DAY_HOURS, LOOK_AHEAD_HOURS = 24, 12
LEAST_PLANT_MW = 50
RESERVOIR_HOURS = 168  # a reservoir holds this many hours of its inflow
TOLERANCE_MWH = 0.01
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
    select sum(greatest(mwh, 0))::double from energy join parties using (party)
    where is_thermal or party in (select party from plants)
    group by start order by start
"""
_PLANTS = f"""
    select party, max(mwh)::double as hydro_mw, avg(greatest(mwh, 0))::double as inflow_mw
    from energy join parties using (party) where technology = 'HI' and $1
    group by party having hydro_mw >= {LEAST_PLANT_MW}
"""
_FAILURE = "select demand_share::double, cost::double from failure_steps join hours using (date) order by start, step"


@dataclass(frozen=True)
class Answer:
    """Each array is by hour, and then by thermal unit or by hydro plant."""

    output_mw: Any
    is_on: Any
    hydro_mw: Any


def state(workspace: Path, month: str, has_reservoirs: bool) -> Problem:
    from assets.engine.run import Run
    from assets.workspace.month import Month
    from assets.workspace.provenance import Options, Provenance

    run = Run(Provenance.now(workspace, Month.parse(month), Options()))
    run.build(["dispatched_units", "unit_availability", "thermal_offers", "energy", "parties", "failure_steps"])
    run.database.execute(f"create table units as {_UNITS}")
    run.database.execute(f"create table plants as {_PLANTS}", [has_reservoirs])

    def columns(sql: str) -> list[Any]:
        return list(run.database.execute(sql).fetchnumpy().values())

    (demand,), (cost,), (share, failure_cost) = columns(_DEMAND), columns(_COSTS), columns(_FAILURE)
    by_hour = {"cost": cost, "failure_share": share, "failure_cost": failure_cost}
    units = run.database.execute("select * exclude (unit, node) from units order by unit").fetchnumpy()
    plants = run.database.execute("select * exclude (party) from plants order by party").fetchnumpy()
    return {
        "demand": demand,
        **units,
        **plants,
        "reservoir_mwh": RESERVOIR_HOURS * plants["inflow_mw"],
        **{name: np.reshape(each, (len(demand), -1)) for name, each in by_hour.items()},
    }


def cost_of(problem: Problem, answer: Answer) -> float:
    """The same sum for both sides, from their schedules. It refuses a schedule that uses more water than it has."""
    level = half = problem["reservoir_mwh"] / 2
    for hydro_mw in answer.hydro_mw:
        level = np.minimum(level + problem["inflow_mw"] - hydro_mw, problem["reservoir_mwh"])
        if (level < -TOLERANCE_MWH).any():
            raise ValueError("The schedule draws on an empty reservoir.")
    if (level < half - TOLERANCE_MWH).any():
        raise ValueError(f"The schedule leaves a reservoir {(half - level).max():,.2f} MWh short of half full.")

    starts = np.diff(answer.is_on.astype(int), axis=0).clip(min=0) @ problem["start_cost"]
    steps = problem["failure_share"] * problem["demand"][:, None]
    unserved = problem["demand"] - answer.output_mw.sum(axis=1) - answer.hydro_mw.sum(axis=1)
    failed = (unserved[:, None] - (steps.cumsum(axis=1) - steps)).clip(0, steps)
    return float((answer.output_mw * problem["cost"]).sum() + starts.sum() + (failed * problem["failure_cost"]).sum())
