"""A system that is solved in parts, as a very large one is, against the same system solved whole."""

import numpy as np
import pytest
from pytest import approx

from solvers.dispatch import splitting
from solvers.dispatch.window import Window
from solvers.schedule import State
from solvers.system import Link, Role
from tests.support.systems import Solved, allowance, system

HOURS = 8


def seeded(seed, thermal, hydro):
    """Two areas behind a narrow link, with reserve, and at times more demand than they can meet."""
    random = np.random.default_rng(seed)
    units = {
        f"T{n}": {
            "cost": random.uniform(10, 90),
            "mw": 100,
            "area": n % 2,
            "minimum_mw": 30 * (n % 3 == 0),
            "ramp": random.choice([40, 100]),
            "start_cost": random.uniform(1, 500) * (n % 3 == 0),
            "reserve_mw": (0, 20),
        }
        for n in range(thermal)
    }
    units |= {
        f"H{n}": {"cost": random.uniform(0, 2), "mw": 50, "area": n % 2, "role": Role.HYDRO, "draws": {f"W{n}": 1}}
        for n in range(hydro)
    }
    stores = [allowance(f"W{n}", random.uniform(50, 250), HOURS) for n in range(hydro)]
    link = Link("L", 0, 1, np.full(HOURS, 60.0), np.full(HOURS, 60.0))
    load = random.uniform(0.1, 0.55, (HOURS, 2)) * (100 * thermal + 30 * hydro)
    return system(load, stores, [link], reserve=40, **units)


@pytest.mark.parametrize(("thermal", "hydro"), [(12, 3), (4, 9)])
@pytest.mark.parametrize("seed", range(6))
def test_the_parts_give_the_optimum_of_the_whole(monkeypatch, seed, thermal, hydro):
    problem = seeded(seed, thermal, hydro)
    whole = Solved(problem)
    monkeypatch.setattr(splitting, "UNITS_IN_A_PART", 4)
    window = Window(problem)
    window.load(0, HOURS, State.opening(problem))
    assert window.compiled.parts
    assert Solved(problem).cost == approx(whole.cost, abs=0.5)
