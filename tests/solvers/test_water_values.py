"""Worked examples, and small trees solved whole by a linear programme that shares no code with the method."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from scipy.optimize import linprog

from solvers.hydro.predispatch import export_limits, spinning_reserve
from solvers.hydro.sddp import Policy, Settings
from solvers.hydro.simulation import own_values, simulate
from solvers.hydro.system import Reservoir, System, Turbine, Week

EXACT = Settings(gap=1e-9, most_iterations=500, samples=1000, seed=1)


def system_of(reservoirs, turbines, **more):
    return System((1.0,), 1, (0, 0), reservoirs, turbines, ((1, 240),), **more)


def week_of(demand, turbine_mw, inflows):
    count = len(turbine_mw)
    offers = np.array([[40.0], [30.0]]), np.array([[20.0], [50.0]])
    hydro = np.array(turbine_mw, dtype=float), np.zeros(count), np.zeros((0, 2)), np.zeros(count)
    return Week(np.array([[float(demand)]]), *offers, *hydro, np.array(inflows, dtype=float))


def stochastic(storage=47.0):
    weeks = [week_of(demand, [60], [[10], [40]]) for demand in (90, 100, 110)]
    return Policy(system_of((Reservoir(80),), (Turbine(0, 0, 1),)), weeks, np.array([storage]))


@pytest.mark.parametrize("storage", [46, 47, 48])
def test_the_stochastic_example(storage):
    policy = stochastic(storage)
    last = policy.train(EXACT)[-1]
    assert (last.lower_bound, last.simulated_cost) == pytest.approx([5796.25 - 73.75 * (storage - 47)] * 2)
    assert policy.expected(0, policy.opening_hm3)[1] == pytest.approx([73.75])


def test_the_stochastic_examples_first_decisions():
    policy = stochastic()
    policy.train(EXACT)
    for inflow, generated, cost, value in ((10, 20, 6792.5, 97.5), (40, 37, 4800, 50)):
        water = np.array([47.0 + inflow])
        assert policy.stages[0].value(water) == (pytest.approx(cost), pytest.approx([value]))
        assert policy.stages[0].operate(water).turbine_mw.item() == pytest.approx(generated)


def test_the_cascade_example():
    system = system_of((Reservoir(40, 1, delayed_share=1), Reservoir(8)), (Turbine(0, 0, 2), Turbine(1, 0, 1)))
    weeks = [week_of(demand, [30, 20], [[2, 0]]) for demand in (50, 70, 135, 100)]
    policy = Policy(system, weeks, np.array([30.0, 4 + 3]))
    assert policy.train(EXACT)[-1].lower_bound == pytest.approx(10050)
    (path,) = simulate(policy, weeks, np.array([[[2, 0]] * 4]), policy.opening_hm3)
    released = np.array([each.turbine_mw.ravel() / (2, 1) for each in path]).T
    assert released == pytest.approx(np.array([[2, 15, 15, 6], [1, 0, 20, 18]]), abs=1e-3)
    assert [each.failure_mw.sum() for each in path] == pytest.approx([0, 0, 15, 0], abs=1e-3)
    assert own_values(system, np.array([150, 50])) == pytest.approx([50, 50])


def random_tree(random):
    """Two reservoirs in cascade, two areas, two blocks and three weeks."""
    upper = Reservoir(random.uniform(20, 60), 1, random.choice([0, 0.4, 1]), random.uniform(0, 30))
    turbines = Turbine(0, 1, random.uniform(1, 3)), Turbine(1, 0, random.uniform(0.5, 2))
    reservoirs, steps = (upper, Reservoir(random.uniform(0, 30))), ((0.1, 150), (0.9, 400))
    system = System((1.0, 2.0), 2, (0, 0, 1), reservoirs, turbines, steps, ((1, 0),), random.choice([1, 0.9]))
    draw = random.uniform
    weeks = [
        Week(
            *(draw(10, 70, (2, 2)), draw(5, 35, (3, 2)), draw(10, 90, (3, 2))),
            *(draw(10, 40, 2), np.zeros(2), draw(0, 25, (1, 2)), np.zeros(2), draw(0, 30, (random.integers(2, 4), 2))),
        )
        for _ in range(3)
    ]
    return system, weeks, draw(0, 20, 2)


def whole_tree(system, weeks, opening):
    columns, rows = {}, []

    def variable(*name, upper=None, lower=0, cost=0):
        columns[name] = (cost, (lower, upper))
        return name

    def outflow(node, plant, sign):
        rate = system.turbines[plant].mwh_per_hm3
        used = {(node, "hydro", plant, block): sign * hours / rate for block, hours in enumerate(system.block_hours)}
        return used | {(node, "spill", plant): sign}

    for depth, week in enumerate(weeks):
        counts = [len(each.inflows_hm3) for each in weeks[: depth + 1]]
        weight = system.discount**depth / np.prod(counts)
        for node in product(*map(range, counts)):
            for block, hours in enumerate(system.block_hours):
                flow = variable(node, "flow", block, upper=week.link_mw[0, 0], lower=-week.link_mw[0, 1])
                supply = [{flow: 1}, {flow: -1}]
                for offer, area in enumerate(system.offer_areas):
                    limits = {
                        "upper": week.offer_mw[offer, block],
                        "cost": weight * hours * week.offer_cost[offer, block],
                    }
                    supply[area][variable(node, "thermal", offer, block, **limits)] = 1
                for plant, turbine in enumerate(system.turbines):
                    supply[turbine.area][variable(node, "hydro", plant, block, upper=week.turbine_mw[plant])] = 1
                for area, (share, cost) in product((0, 1), system.failure_steps):
                    limits = {"upper": share * week.demand_mw[area, block], "cost": weight * hours * cost}
                    supply[area][variable(node, "failure", area, cost, block, **limits)] = 1
                rows += zip(supply, week.demand_mw[:, block], strict=True)
            late = system.reservoirs[0].delayed_share
            for plant, reservoir in enumerate(system.reservoirs):
                variable(node, "spill", plant)
                final = -weight * reservoir.final_value * (depth == len(weeks) - 1)
                row = outflow(node, plant, 1) | {
                    variable(node, "level", plant, upper=reservoir.useful_hm3, cost=final): 1
                }
                row |= outflow(node, 0, late - 1) if plant else {}
                if depth:
                    row |= {(node[:-1], "level", plant): -1} | (outflow(node[:-1], 0, -late) if plant else {})
                rows.append((row, week.inflows_hm3[node[-1], plant] + (0 if depth else opening[plant])))
    costs, bounds = zip(*columns.values(), strict=True)
    matrix = [[row.get(name, 0) for name in columns] for row, _ in rows]
    return linprog(costs, A_eq=matrix, b_eq=[total for _, total in rows], bounds=bounds).fun


@pytest.mark.parametrize("seed", range(12))
def test_a_random_tree_costs_what_it_does_as_one_programme(seed):
    tree = random_tree(np.random.default_rng(seed))
    last = Policy(*tree).train(EXACT)[-1]
    assert (last.lower_bound, last.simulated_cost) == pytest.approx([whole_tree(*tree)] * 2, rel=1e-7)


def test_a_sampled_run_repeats_with_its_seed_and_has_an_interval():
    tree, settings = random_tree(np.random.default_rng(3)), replace(EXACT, samples=6, most_iterations=3)
    (first,), (again,) = (Policy(*tree).train(settings) for _ in range(2))
    assert first == again and first.half_width > 0
    assert Policy(*tree).train(replace(settings, seed=2)) != [first]


def test_spinning_reserve_is_cut_to_what_its_area_can_send():
    output, available = np.array([[60.0], [40], [0], [10]]), np.array([[90.0], [50], [70], [30]])
    found = spinning_reserve(output, available, np.array([0, 0, 0, 1]), np.array([[120], [np.inf]]))
    assert found.ravel() == pytest.approx([15, 5, 0, 20])


def test_an_area_exports_by_its_links_towards_the_market():
    system = replace(system_of((), ()), areas=4, links=((0, 1), (2, 1)))
    assert list(export_limits(system, np.array([[10, 20], [30, 40]]), 0)) == [np.inf, 20, 30, 0]
