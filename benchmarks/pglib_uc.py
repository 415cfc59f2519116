"""Solves a day of pglib-uc with the product's model, and prints its cost, bound and seconds as JSON.

It fails if they contradict the instance's known bounds.

python -m benchmarks.pglib_uc FILE --gap 0.01
"""

import argparse
import json
from pathlib import Path
from time import perf_counter
from typing import Any

import numpy as np

from solvers.dispatch.search import Search
from solvers.dispatch.window import Window
from solvers.problem import NoSolutionError
from solvers.schedule import State
from solvers.system import Areas, FailureSteps, Opening, Role, Source, System, Unit

# By instance: a cost that no schedule can beat, and the cost of the best schedule known.
KNOWN_BOUNDS = {
    "rts_gmlc/2020-01-27": (1_226_761.4, 1_235_239.44),
    "rts_gmlc/2020-03-05": (2_501_752.40, 2_513_633.78),
    "rts_gmlc/2020-06-09": (3_713_014.78, 3_723_100.34),
    "rts_gmlc/2020-07-06": (3_725_001.5, 3_729_194.9),
    "rts_gmlc/2020-08-12": (5_059_784.66, 5_067_539.92),
    "rts_gmlc/2020-10-27": (1_783_950.08, 1_792_799.87),
    "ca/2014-09-01_reserves_0": (48_229.4, 48_230.7),
    "ca/2015-03-01_reserves_3": (31_877.37, 31_877.74),
    "ferc/2015-01-01_lw": (84_785_289.27, 84_790_283.22),
}


def read_instance(path: Path) -> System:
    data = json.loads(path.read_text(encoding="utf-8"))
    hours = data["time_periods"]
    units = [_thermal(code, unit, hours) for code, unit in data["thermal_generators"].items()]
    if renewables := list(data["renewable_generators"].values()):
        least, most = (
            np.sum([each[f"power_output_{end}"] for each in renewables], axis=0) for end in ("minimum", "maximum")
        )
        blocks, free = np.column_stack([0 * most, most]), Source("", np.zeros((hours, 2)))
        units.append(Unit("renewables", 0, most, blocks, (free,), Role.HYDRO, must_run=True, forced_mw=least))
    demand = np.array(data["demand"], dtype=float)[:, None]
    reserve = np.column_stack([np.zeros(hours), data["reserves"]])[:, None]
    # The instances have no failure machines. This cost only scales the penalties on what `solve` then forbids.
    return System(tuple(units), Areas([""], 0, demand, 0 * demand, reserve), FailureSteps(0 * demand, 0 * demand + 1))


def _thermal(code: str, unit: dict[str, Any], hours: int) -> Unit:
    mw, cost = (np.array([point[key] for point in unit["piecewise_production"]], dtype=float) for key in ("mw", "cost"))
    minimum, maximum = unit["power_output_minimum"], unit["power_output_maximum"]
    if not minimum and cost[0]:
        raise ValueError(f"{code} costs money at 0 MW, which the model cannot state.")
    slopes = [cost[0] / minimum if minimum else 0.0, *(np.diff(cost) / np.diff(mw))]
    is_on = bool(unit["unit_on_t0"])
    return Unit(
        code,
        0,
        np.full(hours, float(maximum)),
        np.tile([0.0, *mw[1:]], (hours, 1)),
        (Source("", np.tile(slopes, (hours, 1))),),
        minimum_mw=minimum,
        min_up_hours=unit["time_up_minimum"],
        min_down_hours=unit["time_down_minimum"],
        ramp_up_mw_per_hour=unit["ramp_up_limit"],
        ramp_down_mw_per_hour=unit["ramp_down_limit"],
        start_ramp_mw=min(unit["ramp_startup_limit"], minimum + unit["ramp_up_limit"]),
        stop_ramp_mw=min(unit["ramp_shutdown_limit"], minimum + unit["ramp_down_limit"]),
        start_costs=tuple((start["lag"], start["cost"]) for start in unit["startup"]),
        reserve_mw=(0.0, np.inf),
        must_run=bool(unit["must_run"]),
        opening=Opening(is_on, unit["time_up_t0" if is_on else "time_down_t0"], unit["power_output_t0"]),
    )


def load(path: Path) -> Window:
    """The instances allow no shortfall of any kind, and put no cost on reserve."""
    system = read_instance(path)
    window = Window(system)
    window.load(0, system.intervals, State.opening(system))
    for family in ("surplus", "unmet", "missing_reserve"):
        window.compiled.assign(window.columns(family), upper=0)
    window.compiled.cost[window.columns("reserve")] = 0
    return window


def measure(path: Path, gap: float) -> dict[str, float]:
    began = perf_counter()
    window = load(path)
    if not (solution := Search(window.compiled, window.columns("on"), gap).run()):
        raise ValueError("it has no schedule")
    lowest, best = KNOWN_BOUNDS.get(f"{path.parent.name}/{path.stem}", (-np.inf, np.inf))
    if solution.cost < lowest or solution.bound > best:
        raise ValueError(f"its cost {solution.cost} and bound {solution.bound} contradict the known {lowest} to {best}")
    return {"cost": solution.cost, "bound": solution.bound, "seconds": round(perf_counter() - began, 3)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--gap", type=float, default=0.01)
    given = parser.parse_args()
    try:
        print(json.dumps(measure(given.file, given.gap)))
    except (OSError, ValueError, KeyError, NoSolutionError) as error:
        parser.exit(1, f"{given.file} could not be solved as a pglib-uc instance: {error}\n")


if __name__ == "__main__":
    main()
