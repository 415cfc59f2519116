"""Times the valuation of water on an invented system, with invented inflows or with Bolivia's.

    python -m benchmarks.water_values [--dispa-set FOLDER] [--weeks 156]

FOLDER holds Dispa-SET's `Inflows`. The yardstick is the same week built in Pyomo and loaded anew for each solve.
"""

import argparse
import resource
from pathlib import Path
from time import perf_counter

import numpy as np
import pandas as pd

from solvers.hydro.formulation import formulate
from solvers.hydro.sddp import Policy, Settings
from solvers.hydro.stage import Stage
from solvers.hydro.system import Reservoir, System, Turbine, Week
from solvers.system import Floats

HM3_A_WEEK = 0.6048  # of one m³/s
UNITS, YEARS, HOURS, LOADS = 400, 50, (35.0, 91.0, 42.0), (1.2, 1.0, 0.78)
RIVERS = ("CORANI", "SANTA ISABEL", "MISICUNI", "CHOJLLA", "YANACACHI", "SAN JACINTO")
DOWNSTREAM = (1, None, None, 4, None, None)
MEAN_MW, HYDRO_SHARE = 14_000, 0.35


def invented_inflows(random: np.random.Generator) -> Floats:
    """By year, week and reservoir: seasons, wet and dry years, and weekly noise that the rivers partly share."""
    seasons = 1 + 0.6 * np.sin(2 * np.pi * (np.arange(52)[:, None] / 52 + random.uniform(0, 0.2, 6)))
    noise = sum(random.normal(0, 0.25, shape) for shape in ((YEARS, 1, 1), (YEARS, 52, 1), (YEARS, 52, 6)))
    return np.asarray(random.uniform(80, 300, 6) * seasons * np.exp(noise))


def bolivian_inflows(folder: Path) -> Floats:
    files = sorted((folder / "Inflows").glob("Inflows_*.csv"))
    days = pd.concat([pd.read_csv(file, index_col=0, encoding="utf-8-sig") for file in files], axis=1)[list(RIVERS)]
    dates = pd.to_datetime(days.index, dayfirst=True)
    weeks = days.groupby([dates.year, np.minimum((dates.day_of_year - 1) // 7, 51)]).mean()
    return np.asarray(weeks.to_numpy().reshape(-1, 52, 6) * HM3_A_WEEK)


def invent(inflows: Floats, count: int, random: np.random.Generator) -> Policy:
    """Each reservoir holds four months of its river, and hydro gives 35 % of the energy."""
    river = inflows.mean(axis=(0, 1))
    for upper, lower in enumerate(DOWNSTREAM):
        if lower:
            river[lower] += river[upper]
    mean_mw = HYDRO_SHARE * MEAN_MW / 6
    system = System(
        HOURS,
        3,
        tuple(random.choice(3, UNITS, p=(0.7, 0.15, 0.15))),
        tuple(Reservoir(17 * hm3, below) for hm3, below in zip(river, DOWNSTREAM, strict=True)),
        tuple(Turbine(number, 1 + number % 2, mean_mw * 168 / hm3) for number, hm3 in enumerate(river)),
        ((0.016, 120), (0.034, 170), (0.05, 240), (0.9, 1500)),
        ((1, 0), (2, 0)),
    )
    sizes, costs = random.lognormal(0, 0.8, UNITS), random.uniform(12, 95, UNITS)
    sizes *= 0.95 * MEAN_MW / sizes.sum()
    weeks = [
        Week(
            MEAN_MW * (1 + 0.08 * np.cos(4 * np.pi * week / 52)) * np.outer((0.8, 0.1, 0.1), LOADS),
            np.repeat((sizes * (random.random(UNITS) > 0.06))[:, None], 3, axis=1),
            np.outer(costs, (1.04, 1, 1)),
            np.full(6, 2.2 * mean_mw),
            np.zeros(6),
            np.full((2, 2), 4200.0),
            np.zeros(6),
            inflows[:, week % 52],
        )
        for week in range(count)
    ]
    return Policy(system, weeks, 8 * river)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dispa-set", type=Path)
    parser.add_argument("--weeks", type=int, default=156)
    given, random = parser.parse_args(), np.random.default_rng(22)
    inflows = bolivian_inflows(given.dispa_set) if given.dispa_set else invented_inflows(random)
    began = perf_counter()
    policy = invent(inflows, given.weeks, random)
    last = policy.train(Settings(gap=0.01, most_iterations=200, samples=200, seed=1))[-1]
    seconds = perf_counter() - began

    began = perf_counter()
    policy.expected(0, policy.opening_hm3)
    warm, began = perf_counter() - began, perf_counter()
    for inflow in policy.weeks[0].inflows_hm3:
        Stage(formulate(policy.system), policy.system, policy.weeks[0]).value(policy.opening_hm3 + inflow)
    print("| Years | Passes | Bound | Simulated | ± | Gap | Seconds | MB | Rebuilt ÷ warm |\n|" + "--:|" * 9)
    print(
        f"| {len(inflows)} | {last.iteration} | {last.lower_bound:,.0f} | {last.simulated_cost:,.0f} "
        f"| {last.half_width / last.simulated_cost:.2%} | {last.gap:.2%} | {seconds:.0f} "
        f"| {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} | {(perf_counter() - began) / warm:.0f} |"
    )


if __name__ == "__main__":
    main()
